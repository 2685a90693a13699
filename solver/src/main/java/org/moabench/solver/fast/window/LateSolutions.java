package org.moabench.solver.fast.window;

import static org.moabench.solver.fast.window.KeyedVectors.VECTOR;
import static org.moabench.solver.jit.ObjectiveCount.WIDE;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;

/**
 * Finds the solutions that were accepted before one that dominates them.
 *
 * <p>Solutions come nearly in an {@link #order} in which none dominates an earlier one. One is late
 * if it belongs before an earlier one. Of the solutions after a given one, only a late one can
 * dominate it.
 */
final class LateSolutions {
  private final int[] labels;

  /** The late solutions after the one in hand, less some that are too dear to matter any more. */
  private final IntArrayList late = new IntArrayList();

  private FrontIndex index = new FrontIndex(new int[0], 0);
  private int sizeAtLastTrim;

  private LateSolutions(int[] labels) {
    this.labels = labels;
  }

  /** The numbers of the dominated ones among the goal's labels. */
  static BitSet dominatedAmong(int[] labels, int count) {
    LateSolutions after = new LateSolutions(labels);
    int[] highest = after.highestSoFar(count);
    Probe probe = new Probe();
    BitSet dominated = new BitSet();
    int least = count - 1;
    for (int i = count - 1; i >= 0; i--) {
      if (after.order(i, least) <= 0) {
        least = i;
      } else if (after.index.dominates(labels, i * VECTOR, probe)) {
        dominated.set(i);
      }
      if (highest[i] != i && !dominated.get(i)) {
        after.add(i, highest[i]);
      }
    }
    return dominated;
  }

  private int[] highestSoFar(int count) {
    int[] highest = new int[count];
    for (int i = 1; i < count; i++) {
      highest[i] = order(i, highest[i - 1]) >= 0 ? i : highest[i - 1];
    }
    return highest;
  }

  /** Negative if the first solution comes first: by primary cost, then by the sum of the others. */
  private long order(int first, int second) {
    long order = difference(first, second, 0);
    if (order == 0) {
      order =
          KeyedVectors.sumOfOthers(labels, first * VECTOR)
              - KeyedVectors.sumOfOthers(labels, second * VECTOR);
    }
    for (int column = 1; column < WIDE && order == 0; column++) {
      order = difference(first, second, column);
    }
    return order;
  }

  private long difference(int first, int second, int column) {
    return KeyedVectors.cost(labels, first * VECTOR, column)
        - KeyedVectors.cost(labels, second * VECTOR, column);
  }

  private void add(int solution, int highest) {
    if (late.size() > sizeAtLastTrim + sizeAtLastTrim / 2 + Long.SIZE) {
      late.removeIf((int other) -> order(other, highest) >= 0);
      sizeAtLastTrim = late.size();
      index = new FrontIndex(new int[0], 0);
      late.forEach((int other) -> index.add(labels, other * VECTOR, null));
    }
    late.add(solution);
    index.add(labels, solution * VECTOR, null);
    index.endBatch(null);
    index.mark(0);
  }
}
