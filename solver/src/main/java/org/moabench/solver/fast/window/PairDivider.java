package org.moabench.solver.fast.window;

import static org.moabench.solver.fast.window.BoxTrees.CHILD;
import static org.moabench.solver.fast.window.BoxTrees.COUNT_MASK;
import static org.moabench.solver.fast.window.BoxTrees.MOST_CHILDREN;
import static org.moabench.solver.fast.window.BoxTrees.NODE;
import static org.moabench.solver.fast.window.BoxTrees.SHAPE;

import it.unimi.dsi.fastutil.ints.IntArrays;
import org.moabench.solver.jit.OutOfLine;

/**
 * One thread's part in a {@link ParetoSum}: it divides pairs of boxes down to pairs of labels, and
 * keeps those that lie beyond the slice. Between two slices, it belongs to the goal's visitor.
 *
 * <p>Pairs go through each step in runs and with few branches, so that their cache misses overlap.
 */
final class PairDivider {
  private static final int RUN = 64;
  private static final int INTS_OF_A_RUN = 2 * RUN * MOST_CHILDREN;

  final WaitingPairs waiting = new WaitingPairs();

  /** The pairs of labels that it has offered, and the pairs of boxes that it has looked at. */
  long offered;

  long boxes;

  private final Candidates candidates;
  private final Runnable dividing = this::divide;
  private final Runnable filtering = this::filter;
  private final Runnable sorting = this::sortOut;
  private int[] nodes = IntArrays.EMPTY_ARRAY;
  private int sliceEnd;

  /** Pairs of labels from this primary cost on are put off too. */
  private int offeredEnd;

  /** The pairs that have yet to pass the filter of solutions. */
  private final int[] run = new int[INTS_OF_A_RUN];

  private final long[] scratch = new long[INTS_OF_A_RUN / 2];
  private int runEnd;

  /** A stack of the pairs that have passed it, lie within the slice and can be divided. */
  private int[] due = IntArrays.EMPTY_ARRAY;

  private int dueEnd;

  PairDivider(Candidates candidates) {
    this.candidates = candidates;
  }

  /** Divides a range of a slice's pairs as far as they reach into it. */
  void divideAll(SumSlice slice, int from, int to) {
    nodes = slice.nodes;
    sliceEnd = slice.end;
    offeredEnd = slice.isAhead ? 0 : sliceEnd;
    for (int next = from; next < to || dueEnd > 0; ) {
      if (next < to && dueEnd < 2 * RUN) {
        runEnd = 2 * Math.min(RUN, to - next);
        System.arraycopy(slice.pairs, 2 * next, run, 0, runEnd);
        next += RUN;
      } else {
        OutOfLine.run(dividing);
        boxes += runEnd / 2;
        candidates.work.divided(runEnd / 2);
      }
      due = IntArrays.grow(due, dueEnd + INTS_OF_A_RUN);
      OutOfLine.run(filtering);
      OutOfLine.run(sorting);
      candidates.screenIfFull();
    }
  }

  /** Removes the offered pairs that pass the goal's front, as rows of {@link Candidates}. */
  int[] takeRows() {
    candidates.screen();
    return candidates.takeRows();
  }

  /** Makes a run of the newest due pairs, by dividing the larger box of each. */
  private void divide() {
    int from = Math.max(0, dueEnd - 2 * RUN);
    int end = 0;
    for (int at = from; at < dueEnd; at += 2) {
      int side = (nodes[due[at] + SHAPE] - nodes[due[at + 1] + SHAPE]) >>> 31;
      int larger = due[at + side];
      int other = due[at + 1 - side];
      int eldest = nodes[larger + CHILD];
      for (int i = 0; i < MOST_CHILDREN; i++) {
        run[end + 2 * i + side] = eldest + i * NODE;
        run[end + 2 * i + 1 - side] = other;
      }
      end += 2 * (nodes[larger + SHAPE] & COUNT_MASK);
    }
    dueEnd = from;
    runEnd = end;
  }

  private void filter() {
    runEnd = candidates.solutions.retainImproving(nodes, run, runEnd, scratch);
  }

  /** Puts off the pairs beyond the slice, offers those of two labels, and keeps the rest. */
  private void sortOut() {
    for (int at = 0; at < runEnd; at += 2) {
      int forward = run[at];
      int backward = run[at + 1];
      int primary = nodes[forward] + nodes[backward];
      boolean areLabels = (nodes[forward + SHAPE] | nodes[backward + SHAPE]) == 0;
      if (primary >= (areLabels ? offeredEnd : sliceEnd)) {
        waiting.add(primary, forward, backward);
      } else if (areLabels) {
        offered++;
        candidates.write(
            nodes, forward, nodes, backward, nodes[forward + CHILD], nodes[backward + CHILD]);
      } else {
        due[dueEnd++] = forward;
        due[dueEnd++] = backward;
      }
    }
  }
}
