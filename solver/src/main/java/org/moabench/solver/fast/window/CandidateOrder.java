package org.moabench.solver.fast.window;

import it.unimi.dsi.fastutil.longs.LongArrays;
import org.moabench.solver.jit.OutOfLine;

/**
 * Orders candidates by primary cost, and within a tie by the sum of the others, so that one that
 * dominates another comes before it.
 */
final class CandidateOrder {
  private final BucketSort sorter = new BucketSort();

  /** For each row its primary cost, the leading bits of its sum, and its number. */
  private long[] keys = LongArrays.EMPTY_ARRAY;

  long bytes() {
    return (long) keys.length * Long.BYTES + sorter.bytes();
  }

  /** Lists where each of the first {@code count} rows of some width begins, in that order. */
  void sort(int[] rows, int width, int count, int[] places) {
    keys = LongArrays.grow(keys, count, 0);
    int least = Integer.MAX_VALUE;
    int most = 0;
    long sums = 0;
    for (int i = 0; i < count; i++) {
      least = Math.min(least, rows[i * width]);
      most = Math.max(most, rows[i * width]);
      keys[i] = KeyedVectors.sumOfOthers(rows, i * width);
      sums |= keys[i];
    }
    int numberBits = BucketSort.bits(count);
    int sumBits = Long.SIZE - 1 - numberBits - BucketSort.bits(most - least);
    int dropped = BucketSort.bits(sums) - sumBits;
    for (int i = 0; i < count; i++) {
      long sum = keys[i] >> Math.max(0, dropped) << Math.max(0, -dropped);
      keys[i] = ((long) (rows[i * width] - least) << sumBits | sum) << numberBits | i;
    }
    OutOfLine.run(() -> sorter.sort(keys, count));
    for (int i = 0; i < count; i++) {
      places[i] = (int) (keys[i] & ((1L << numberBits) - 1)) * width;
    }
  }
}
