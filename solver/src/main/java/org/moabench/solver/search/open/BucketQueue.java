package org.moabench.solver.search.open;

import java.util.BitSet;
import org.moabench.solver.search.labels.LabelCodec;
import org.moabench.solver.spi.Capacity;
import org.moabench.solver.spi.Label;
import org.moabench.solver.spi.Meter;
import org.moabench.solver.spi.OpenList;

/**
 * The open list of NWMOA*: buckets by primary cost, with no tie-breaking.
 *
 * <p>One bucket for each value would fail on costs in the billions, so buckets come in levels, one
 * for each digit of the cost. A label sits at the level of the highest digit in which it differs
 * from the base. A bucket of level 0 holds one cost; a higher one is spread over the lower levels
 * when its turn comes.
 *
 * <p>A bucket is a stack of blocks of eight records, all drawn from one pool. Slot 0 means none.
 */
public final class BucketQueue implements OpenList {
  private static final int BLOCK_BITS = 3;
  private static final int BLOCK_MASK = (1 << BLOCK_BITS) - 1;
  private static final int WORDS_PER_LINE = 8;
  private static final int FEWEST_DIGIT_BITS = 4;
  private static final int MOST_DIGIT_BITS = 12;

  private final LabelCodec codec;
  private final Meter meter;
  private final int words;
  private final int digitBits;
  private final BitSet occupied = new BitSet();

  /** For each bucket, the slot just past its top record. */
  private int[] tops = {};

  /** For each block, the bucket's top before the block was put on it; or the next free block. */
  private int[] below = {};

  private long[] pool = {};
  private int blockCount;
  private int freeBlock = -1;
  private long base;
  private int current;

  /** Written only so that the compiler keeps the reads of {@link #fetch}. */
  @SuppressWarnings("UnusedVariable")
  private long fetched;

  /**
   * An empty queue. Its fixed part is in proportion to the number of states, up to 16 kB a level.
   */
  public BucketQueue(LabelCodec codec, int states, Meter meter) {
    this.codec = codec;
    this.meter = meter;
    words = codec.words();
    int stateBits = Integer.SIZE - Integer.numberOfLeadingZeros(states);
    digitBits = Math.max(FEWEST_DIGIT_BITS, Math.min(MOST_DIGIT_BITS, stateBits));
    tops = Capacity.grow(tops, 1L << digitBits, meter);
  }

  @Override
  public void add(Label label) {
    int at = addRecord(label.f[0]);
    codec.write(label, pool, at);
  }

  @Override
  public boolean poll(Label into) {
    int at = pollRecord();
    if (at >= 0) {
      codec.read(pool, at, into);
    }
    return at >= 0;
  }

  /** The array of the records. Adding one may replace it. */
  public long[] records() {
    return pool;
  }

  /** Returns where a new record goes. It must hold its primary cost where the codec does. */
  public int addRecord(long primaryCost) {
    return push(bucketOf(primaryCost));
  }

  /** Removes the next record, and returns where it lies until the next call; or -1 if none. */
  public int pollRecord() {
    if (tops[current] == 0 && !advance()) {
      return -1;
    }
    int at = (tops[current] - 1) * words;
    pop(current);
    return at;
  }

  /** Whether a label with the primary cost of the one that just left is waiting. */
  boolean hasTie() {
    return tops[current] != 0;
  }

  private int bucketOf(long cost) {
    long difference = cost ^ base;
    int digitMask = (1 << digitBits) - 1;
    if (difference <= digitMask) {
      return (int) cost & digitMask;
    }
    int level = (Long.SIZE - 1 - Long.numberOfLeadingZeros(difference)) / digitBits;
    if ((level + 1) << digitBits > tops.length) {
      tops = Capacity.grow(tops, (level + 1L) << digitBits, meter);
    }
    return level << digitBits | ((int) (cost >>> (level * digitBits)) & digitMask);
  }

  /** Moves on from an empty bucket to the next one of level 0 that holds a label. */
  private boolean advance() {
    occupied.clear(current);
    int next = occupied.nextSetBit(current);
    while (next >= 1 << digitBits) {
      spread(next);
      next = occupied.nextSetBit(0);
    }
    current = Math.max(0, next);
    if (next < 0) {
      return false;
    }
    fetch(tops[current]);
    return true;
  }

  /** Reads the top two blocks of a bucket, so that their cache misses overlap. */
  private void fetch(int top) {
    fetched = fetchBlock(top) + fetchBlock(below[(top - 1) >>> BLOCK_BITS]);
  }

  private long fetchBlock(int top) {
    long sum = 0;
    int first = (Math.max(0, top - 1) & ~BLOCK_MASK) * words;
    for (int at = top * words - 1; at >= first; at -= WORDS_PER_LINE) {
      sum += pool[at];
    }
    return sum;
  }

  private void spread(int bucket) {
    int shift = (bucket >>> digitBits) * digitBits;
    base = codec.primaryCost(pool, (tops[bucket] - 1) * words) >>> shift << shift;
    while (tops[bucket] != 0) {
      int from = (tops[bucket] - 1) * words;
      int to = push(bucketOf(codec.primaryCost(pool, from)));
      System.arraycopy(pool, from, pool, to, words);
      pop(bucket);
    }
    occupied.clear(bucket);
  }

  /** Returns where in the pool the bucket's new top record goes. */
  private int push(int bucket) {
    int slot = tops[bucket];
    if ((slot & BLOCK_MASK) == 0) {
      if (slot == 0) {
        occupied.set(bucket);
      }
      int block = takeBlock();
      below[block] = slot;
      slot = block << BLOCK_BITS;
    }
    tops[bucket] = slot + 1;
    return slot * words;
  }

  private void pop(int bucket) {
    int slot = tops[bucket] - 1;
    if ((slot & BLOCK_MASK) == 0) {
      int block = slot >>> BLOCK_BITS;
      slot = below[block];
      below[block] = freeBlock;
      freeBlock = block;
    }
    tops[bucket] = slot;
  }

  private int takeBlock() {
    int block = freeBlock;
    if (block >= 0) {
      freeBlock = below[block];
      return block;
    }
    if (blockCount == below.length) {
      below = Capacity.grow(below, blockCount + 2L, meter);
      pool = Capacity.grow(pool, ((long) below.length << BLOCK_BITS) * words, meter);
    }
    return blockCount++;
  }
}
