package org.moabench.solver.fast.window;

import static org.moabench.solver.fast.window.KeyedVectors.VECTOR;
import static org.moabench.solver.jit.ObjectiveCount.K;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.moabench.solver.fast.query.ParentPointers;
import org.moabench.solver.fast.query.StateGraph;
import org.moabench.solver.fast.window.WaitingPairs.Range;
import org.moabench.solver.spi.Meter;

/**
 * Makes the goal's candidates out of a forward and a backward label wherever two halves meet.
 *
 * <p>It works in rounds. In each, the new labels of a state become a tree of boxes. Pairs of boxes
 * are taken by the primary cost of their corner, and are dropped if a solution dominates it, or
 * else divided. A round is taken in slices, so that its own solutions prune too. Invariant: each
 * pair of labels that meet has been offered to the goal, or is dominated by a solution, or lies in
 * a pair of boxes that waits.
 */
final class ParetoSum {
  /**
   * A round waits until the primary cost has grown by this share. A tree for each window would be
   * thin, and any two trees make a pair; while solutions that come a little late prune as well.
   */
  private static final int GROWTH_SHARE = 6;

  private static final int CANDIDATES_PER_SLICE = 400;

  /** Accepting so many candidates takes long enough for other threads to work ahead. */
  private static final int WORTH_WORK_AHEAD = 1000;

  private static final long[] NO_OFFSET = new long[K];

  /** The state and the number of each label in the trees. */
  final ParentPointers summands = new ParentPointers();

  private final StateGraph graph;
  private final BoxTrees trees = new BoxTrees();

  /** For each meeting, the trees of the forward and of the backward half. */
  private final IntArrayList[] roots;

  /** For each state, the labels that are in those trees. */
  private final int[] seen;

  /** One for each thread. */
  private final List<PairDivider> dividers = new ArrayList<>();

  /** The slice under way, and its pairs. */
  private volatile @Nullable SumSlice current;

  private final IntArrayList pairs = new IntArrayList();

  /** So many of the last of them were left by work ahead. */
  private int withdrawn;

  /** That of the round, and its first bucket that no slice has taken. */
  private Range range = new Range(0, 1);

  private int bucket = 1;

  /** The next round is due once a window reaches this primary cost. */
  private int nextRound;

  private boolean hasSkipped;
  private int sliceWidth = 1;
  private long offered;
  private volatile long work;
  private long bookedBytes;

  ParetoSum(StateGraph graph) {
    this.graph = graph;
    roots = new IntArrayList[2 * graph.meetingCount()];
    seen = new int[graph.size()];
    Arrays.setAll(roots, i -> new IntArrayList());
  }

  /** The part of one more thread. All must be made before the search begins. */
  PairDivider newDivider(Candidates candidates) {
    PairDivider divider = new PairDivider(candidates);
    dividers.add(divider);
    return divider;
  }

  /** Books the growth of its memory since the last call. */
  void book(Meter meter) {
    long bytes = trees.bytes() + summands.bytes();
    for (PairDivider divider : dividers) {
      bytes += divider.waiting.bytes();
    }
    meter.addBytes(bytes - bookedBytes);
    bookedBytes = bytes;
  }

  long work() {
    return work;
  }

  /** The labels of a state that it has no further need of. Another thread may see fewer. */
  int taken(int state) {
    return seen[state];
  }

  /** Begins a visit and, if it is due, a round. */
  void begin(OpenStates open, int windowEnd, Candidates candidates) {
    hasSkipped = windowEnd <= nextRound;
    if (hasSkipped) {
      return;
    }
    range = new Range(Math.min(range.end, windowEnd - 1), windowEnd);
    bucket = 0;
    nextRound = (int) Math.min(OpenStates.NEVER - 1, windowEnd - 1L + windowEnd / GROWTH_SHARE);
    for (PairDivider divider : dividers) {
      divider.waiting.begin(range);
    }
    for (int side = 0; side < roots.length; side++) {
      int state = graph.meetingState(side / 2, side % 2);
      int announced = open.announced(state);
      if (announced > seen[state]) {
        takeIn(side, open.labels(state), announced, candidates);
      }
    }
  }

  /** The slice under way, if there is one. Any thread may work on it. */
  @Nullable SumSlice current() {
    return current;
  }

  /**
   * Opens the next slice of the round that has pairs, or returns false if none is left. One that is
   * opened for work ahead stays the next.
   */
  boolean openSlice(boolean ahead) {
    pairs.removeElements(0, pairs.size() - 2 * withdrawn);
    withdrawn = 0;
    while (bucket < range.buckets()) {
      int first = bucket;
      int end = Math.min(range.buckets(), first + range.bucketsIn(sliceWidth));
      for (PairDivider divider : dividers) {
        divider.waiting.take(first, end, pairs);
      }
      bucket = ahead && !pairs.isEmpty() ? first : end;
      if (!pairs.isEmpty()) {
        current = new SumSlice(trees.nodes, pairs, range.startOf(first), range.startOf(end), ahead);
        return true;
      }
    }
    return false;
  }

  /** Lets no thread begin more work ahead. */
  void withdraw(SumSlice ahead) {
    withdrawn += ahead.withdraw();
  }

  /** Gives the rows of a finished slice to the candidates, and may open the next for work ahead. */
  void closeSlice(SumSlice finished, Candidates candidates) {
    current = null;
    if (finished.isAhead) {
      return;
    }
    for (int[] rows : finished.shares()) {
      candidates.addScreened(rows);
    }
    adjustWidth(finished);
    if (candidates.count() > WORTH_WORK_AHEAD) {
      openSlice(/* ahead= */ true);
    }
  }

  private void adjustWidth(SumSlice finished) {
    long before = offered;
    long boxes = 0;
    offered = 0;
    for (PairDivider divider : dividers) {
      offered += divider.offered;
      boxes += divider.boxes;
    }
    work = WorkCounter.ofPairs(boxes, offered);
    long fitting =
        (finished.end - finished.start + 1L) * CANDIDATES_PER_SLICE / (offered - before + 1);
    sliceWidth = (int) Math.min(range.end, Math.min(2L * sliceWidth + 1, fitting));
  }

  /** The primary cost at which it wants the next visit. */
  int due() {
    int earliest = hasSkipped ? 0 : OpenStates.NEVER;
    for (PairDivider divider : dividers) {
      earliest = Math.min(earliest, divider.waiting.earliest());
    }
    return Math.max(nextRound, earliest);
  }

  private void takeIn(int side, int[] labels, int count, Candidates candidates) {
    boolean isForward = side % 2 == 0;
    int state = graph.meetingState(side / 2, side % 2);
    long[] offset = isForward ? graph.meetingOffset(side / 2) : NO_OFFSET;
    for (int label = seen[state]; label < count; label++) {
      trees.add(
          labels,
          (label - LabelLog.first(labels)) * VECTOR,
          offset,
          graph.keys(),
          summands.add(state, label));
    }
    candidates.work.tested(2 * (count - seen[state]));
    seen[state] = count;
    int root = trees.build();
    roots[side].add(root);
    IntArrayList others = roots[side ^ 1];
    for (int i = 0; i < others.size(); i++) {
      int forward = isForward ? root : others.getInt(i);
      int backward = isForward ? others.getInt(i) : root;
      dividers.get(0).waiting.add(trees.nodes[forward] + trees.nodes[backward], forward, backward);
    }
  }
}
