package org.moabench.solver.fast.window;

import static org.moabench.solver.fast.window.KeyedVectors.VECTOR;
import static org.moabench.solver.jit.ObjectiveCount.K;
import static org.moabench.solver.jit.ObjectiveCount.WIDE;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.BitSet;
import org.moabench.solver.fast.query.PathUnpacker;
import org.moabench.solver.fast.query.StateGraph;
import org.moabench.solver.fast.query.TracedSolutions;
import org.moabench.solver.spi.Capacity;

/** Makes the front of the goal's labels: those that are not dominated, in lexicographic order. */
final class GoalLabels {
  private final int[] labels;
  private final int count;

  /** For each objective its column, and its lower bound. */
  private final int[] columns = new int[K];

  private final long[] lowerBounds = new long[K];

  /** For each objective, how many bits of its keys a first sort takes, and how many it drops. */
  private final int[] taken = new int[K];

  private final int[] dropped = new int[K];
  private final int numberBits;

  GoalLabels(StateGraph graph, int[] labels, int count) {
    this.labels = labels;
    this.count = count;
    for (int column = 0; column < K; column++) {
      columns[graph.objective(column)] = column;
      lowerBounds[graph.objective(column)] = graph.lowerBound(column);
    }
    numberBits = BucketSort.bits(count);
    for (int i = 0, left = Long.SIZE - 1 - numberBits; i < K && left > 0; i++) {
      int bits = bitsOf(columns[i]);
      taken[i] = Math.min(left, bits);
      dropped[i] = bits - taken[i];
      // Equal keys of a wide column may stand for unequal costs, so no later key decides.
      left = columns[i] < WIDE ? 0 : left - taken[i];
    }
  }

  private int bitsOf(int column) {
    int all = 0;
    for (int label = 0; label < count; label++) {
      all |= labels[label * VECTOR + column];
    }
    return BucketSort.bits(all);
  }

  TracedSolutions sorted(PathUnpacker tracer) {
    long[] keys = leadingKeys(LateSolutions.dominatedAmong(labels, count));
    new BucketSort().sort(keys, keys.length);
    int[] order = breakTies(keys);
    long[] costs = new long[Capacity.checked((long) order.length * K)];
    for (int solution = 0; solution < order.length; solution++) {
      copyCosts(order[solution], costs, solution * K);
    }
    return new TracedSolutions(K, costs, order, tracer);
  }

  /** For each label that stays, the first bits of its keys and then its number. */
  private long[] leadingKeys(BitSet dominated) {
    long[] keys = new long[count - dominated.cardinality()];
    for (int label = 0, end = 0; label < count; label++) {
      if (!dominated.get(label)) {
        keys[end++] = leadingKey(label) << numberBits | label;
      }
    }
    return keys;
  }

  private long leadingKey(int label) {
    long key = 0;
    for (int i = 0; i < K; i++) {
      int bits = labels[label * VECTOR + columns[i]] >> dropped[i];
      key = key << taken[i] | (bits & ((1L << taken[i]) - 1));
    }
    return key;
  }

  private int[] breakTies(long[] keys) {
    int[] order = new int[keys.length];
    for (int from = 0, to = 1; to <= keys.length; to++) {
      order[to - 1] = (int) (keys[to - 1] & ((1L << numberBits) - 1));
      if (to == keys.length || (keys[to] ^ keys[from]) >> numberBits != 0) {
        if (to - from > 1) {
          IntArrays.quickSort(order, from, to, this::compare);
        }
        from = to;
      }
    }
    return order;
  }

  private int compare(int first, int second) {
    int order = 0;
    for (int i = 0; i < K && order == 0; i++) {
      order = Long.compare(cost(first, i), cost(second, i));
    }
    return order;
  }

  private void copyCosts(int label, long[] costs, int to) {
    for (int i = 0; i < K; i++) {
      costs[to + i] = cost(label, i) + lowerBounds[i];
    }
  }

  private long cost(int label, int objective) {
    return KeyedVectors.cost(labels, label * VECTOR, columns[objective]);
  }
}
