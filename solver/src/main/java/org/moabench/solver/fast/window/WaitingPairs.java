package org.moabench.solver.fast.window;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/**
 * The pairs of boxes that one thread has put off, by the primary cost of their corner. Those within
 * the range of a round of the {@link ParetoSum} lie in buckets, whose arrays serve every round.
 *
 * <p>Layout: the forward and the backward box of each pair, and beyond the range its cost too.
 */
final class WaitingPairs {
  private static final int BUCKET_BITS = 10;

  private final int[][] buckets = new int[1 << BUCKET_BITS][];
  private final int[] sizes = new int[buckets.length];
  private final IntArrayList beyond = new IntArrayList();
  private Range range = new Range(0, 1);
  private int earliestBeyond = OpenStates.NEVER;
  private long capacity;

  WaitingPairs() {
    Arrays.fill(buckets, IntArrays.EMPTY_ARRAY);
  }

  long bytes() {
    return (capacity + beyond.elements().length) * Integer.BYTES;
  }

  /** The least primary cost of any pair beyond the range. */
  int earliest() {
    return earliestBeyond;
  }

  /** Goes on to a later range. The buckets must be empty. */
  void begin(Range next) {
    range = next;
    earliestBeyond = OpenStates.NEVER;
    int[] pairs = beyond.elements();
    int size = beyond.size();
    // Those that stay are written over those that have been read.
    beyond.clear();
    for (int at = 0; at < size; at += 3) {
      add(pairs[at + 2], pairs[at], pairs[at + 1]);
    }
  }

  void add(int primary, int forward, int backward) {
    if (primary >= range.end) {
      earliestBeyond = Math.min(earliestBeyond, primary);
      beyond.add(forward);
      beyond.add(backward);
      beyond.add(primary);
      return;
    }
    int bucket = Math.max(0, primary - range.start) >> range.shift;
    int size = sizes[bucket];
    if (size == buckets[bucket].length) {
      capacity += size + 16;
      buckets[bucket] = Arrays.copyOf(buckets[bucket], 2 * size + 16);
    }
    buckets[bucket][size] = forward;
    buckets[bucket][size + 1] = backward;
    sizes[bucket] = size + 2;
  }

  /** Moves the pairs of some buckets to the end of a list. */
  void take(int from, int to, IntArrayList pairs) {
    for (int bucket = from; bucket < to; bucket++) {
      if (sizes[bucket] > 0) {
        pairs.addElements(pairs.size(), buckets[bucket], 0, sizes[bucket]);
        sizes[bucket] = 0;
      }
    }
  }

  /** Primary costs, in buckets of one width. The first also takes all that are lower. */
  static final class Range {
    final int end;

    private final int start;
    private final int shift;

    Range(int start, int end) {
      this.start = start;
      this.end = end;
      shift = BucketSort.bits((end - 1 - start) >> BUCKET_BITS);
    }

    int buckets() {
      return ((end - 1 - start) >> shift) + 1;
    }

    /** The buckets that span about so many primary costs, and at least one. */
    int bucketsIn(int width) {
      return Math.max(1, width >> shift);
    }

    int startOf(int bucket) {
      return (int) Math.min(end, start + ((long) bucket << shift));
    }
  }
}
