package org.moabench.solver.fast.window;

import static org.moabench.solver.fast.window.BoxTrees.CHILD;
import static org.moabench.solver.fast.window.BoxTrees.COUNT_MASK;
import static org.moabench.solver.fast.window.BoxTrees.NODE;
import static org.moabench.solver.fast.window.BoxTrees.SHAPE;

import it.unimi.dsi.fastutil.ints.IntArrays;
import org.moabench.solver.jit.OutOfLine;

/**
 * One thread's part in a {@link ParetoSum}: it divides pairs of boxes down to pairs of labels, and
 * keeps those that lie beyond the slice. Between two slices, it belongs to the goal's visitor.
 */
final class PairDivider {
  /** The pairs that are divided in one call. */
  private static final int RUN = 64;

  final WaitingPairs waiting = new WaitingPairs();

  /** The pairs of labels that it has offered, and the boxes that it has looked at. */
  long offered;

  long boxes;

  private final Candidates candidates;
  private final Runnable dividing = this::divideSome;
  private int[] nodes = IntArrays.EMPTY_ARRAY;
  private int sliceEnd;

  /** A stack of pairs within the slice, which have passed the filter of solutions. */
  private int[] due = IntArrays.EMPTY_ARRAY;

  private int size;

  PairDivider(Candidates candidates) {
    this.candidates = candidates;
  }

  /** Divides a range of pairs as far as they reach below a primary cost. */
  void divideAll(int[] trees, int[] pairs, int from, int to, int end) {
    nodes = trees;
    sliceEnd = end;
    due = IntArrays.grow(due, 2 * (to - from), 0);
    for (int at = 2 * from; at < 2 * to; at += 2) {
      due[size] = pairs[at];
      due[size + 1] = pairs[at + 1];
      size += 2 * candidates.mayImprove(trees, pairs[at], 1, 0, pairs[at + 1]);
    }
    while (size > 0) {
      due = IntArrays.grow(due, size + 2 * RUN * COUNT_MASK);
      long before = boxes;
      OutOfLine.run(dividing);
      candidates.work.divided((int) (boxes - before));
      candidates.screenIfFull();
    }
  }

  /** Removes the offered pairs that pass the goal's front, as rows of {@link Candidates}. */
  int[] takeRows() {
    candidates.screen();
    return candidates.takeRows();
  }

  private void divideSome() {
    for (int i = 0; i < RUN && size > 0; i++) {
      size -= 2;
      divide(due[size], due[size + 1]);
    }
  }

  /** Divides the larger box of a pair, or offers the pair if both are labels. */
  private void divide(int forward, int backward) {
    boolean first = nodes[forward + SHAPE] > nodes[backward + SHAPE];
    int larger = first ? forward : backward;
    int other = first ? backward : forward;
    int children = nodes[larger + SHAPE] & COUNT_MASK;
    if (children == 0) {
      offered++;
      candidates.write(
          nodes, forward, nodes, backward, nodes[forward + CHILD], nodes[backward + CHILD]);
      return;
    }
    boxes += children;
    int eldest = nodes[larger + CHILD];
    int passed = candidates.mayImprove(nodes, eldest, children, NODE, other);
    for (; passed != 0; passed &= passed - 1) {
      int child = eldest + Integer.numberOfTrailingZeros(passed) * NODE;
      put(nodes[child] + nodes[other], first ? child : other, first ? other : child);
    }
  }

  private void put(int primary, int forward, int backward) {
    if (primary < sliceEnd) {
      due[size++] = forward;
      due[size++] = backward;
    } else {
      waiting.add(primary, forward, backward);
    }
  }
}
