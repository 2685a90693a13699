package org.moabench.solver.fast.window;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * The pairs of boxes in one slice of a {@link ParetoSum}. Threads that would otherwise wait take a
 * share of them, since with many objectives nearly all the work is here.
 *
 * <p>While the goal accepts the candidates of one slice, they work <em>ahead</em> on the next: they
 * only divide its pairs, which then wait again. Invariant: in any other slice, the goal's front
 * does not change until every share has been handed in.
 */
final class SumSlice {
  /** A claim is at most this share of the pairs, as a few of them may hold most of the work. */
  private static final int CLAIMS = 128;

  /** The primary costs that it spans. */
  final int start;

  final int end;

  final boolean isAhead;
  final int[] nodes;
  final int[] pairs;

  private final int count;
  private final AtomicInteger claimed = new AtomicInteger();
  private final List<int[]> shares = new ArrayList<>();
  private volatile int finished;

  /** Takes a forward and a backward box for each pair. */
  SumSlice(int[] nodes, IntArrayList pairs, int start, int end, boolean isAhead) {
    this.isAhead = isAhead;
    this.nodes = nodes;
    this.pairs = pairs.elements();
    this.start = start;
    this.end = end;
    count = pairs.size() / 2;
  }

  /** Whether some pairs have yet to be claimed. */
  boolean isOpen() {
    return claimed.get() < count;
  }

  boolean isFinished() {
    return finished == count;
  }

  /** The rows that have passed the goal's front, from each thread. It must be finished. */
  List<int[]> shares() {
    return shares;
  }

  /** Claims the last pairs, those that are still open, without work. Returns how many they are. */
  int withdraw() {
    int left = Math.max(0, count - claimed.getAndSet(count));
    handIn(IntArrays.EMPTY_ARRAY, left);
    return left;
  }

  /** Works on pairs until none is left, with candidates that have just begun at the goal. */
  void work(PairDivider divider) {
    int claim = 1 + count / CLAIMS;
    int done = 0;
    for (int from = claimed.getAndAdd(claim); from < count; from = claimed.getAndAdd(claim)) {
      int to = Math.min(count, from + claim);
      divider.divideAll(this, from, to);
      done += to - from;
    }
    if (done > 0) {
      handIn(divider.takeRows(), done);
    }
  }

  private synchronized void handIn(int[] rows, int done) {
    shares.add(rows);
    finished += done;
  }
}
