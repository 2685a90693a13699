package org.moabench.solver.fast.window;

import static org.moabench.solver.fast.window.KeyedVectors.VECTOR;
import static org.moabench.solver.jit.ObjectiveCount.K;

import org.moabench.solver.jit.OutOfLine;

/**
 * A fixed set of vectors that says whether one of them weakly dominates a given vector, after a
 * look at a small share of them. Any thread may ask.
 *
 * <p>The vectors are in {@link KdOrder}, in blocks of 64 words of 64. A block has bit sets as a
 * {@link FrontIndex} does, and for each a summary of its words that are not zero. The AND of the
 * summaries leaves the few words that are worth a look. The blocks' lower corners are indexed
 * alike.
 */
final class FrontTree {
  static final int MOST_MEMBERS = Long.SIZE * Long.SIZE * Long.SIZE;

  private static final int BLOCK = Long.SIZE * Long.SIZE;
  private static final int AXES = K - 1;
  private static final int LEVELS = 32;
  private static final int SCALE_BITS = 25;
  private static final int CACHE_LINE = 64;
  private static final int TESTS_WORTH_A_FETCH = 64;

  final int[] members;
  private final Block[] blocks;
  private final Block corners;

  /** Copies the first {@code count} vectors of an array, from 1 to {@link #MOST_MEMBERS}. */
  FrontTree(int[] vectors, int count) {
    members = KdOrder.of(vectors, count, Long.SIZE);
    blocks = new Block[(count + BLOCK - 1) / BLOCK];
    int[] lowest = new int[blocks.length * VECTOR];
    for (int i = 0; i < blocks.length; i++) {
      blocks[i] = new Block(members, i * BLOCK, Math.min(BLOCK, count - i * BLOCK));
      System.arraycopy(blocks[i].axes, 0, lowest, i * VECTOR + 1, AXES);
    }
    corners = new Block(lowest, 0, blocks.length);
  }

  int size() {
    return members.length / VECTOR;
  }

  long bytes() {
    return (long) members.length * Integer.BYTES + (long) size() * AXES * LEVELS / Byte.SIZE;
  }

  /** Whether a member weakly dominates the vector at {@code rows[at]}. */
  boolean dominates(int[] rows, int at, Probe probe) {
    for (long left = suspectBlocks(rows, at, probe); left != 0; left &= left - 1) {
      if (blockDominates(Long.numberOfTrailingZeros(left), rows, at, probe)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Keeps those of a range of places in {@code rows} whose vector no member weakly dominates, and
   * returns their end. All vectors meet one block before any meets the next, while it is cached.
   */
  int retainUndominated(int[] rows, int[] places, int from, int to, Probe probe) {
    probe.makeRoom(to);
    long all = 0;
    for (int i = from; i < to; i++) {
      probe.blocks[i] = suspectBlocks(rows, places[i], probe);
      all |= probe.blocks[i];
    }
    for (; all != 0; all &= all - 1) {
      int block = Long.numberOfTrailingZeros(all);
      OutOfLine.run(() -> strikeOut(block, rows, places, from, to, probe));
    }
    int kept = from;
    for (int i = from; i < to; i++) {
      places[kept] = places[i];
      kept += ~places[i] >>> 31;
    }
    return kept;
  }

  /** Makes the places of the vectors that a block dominates negative. */
  private void strikeOut(int block, int[] rows, int[] places, int from, int to, Probe probe) {
    int count = 0;
    for (int i = from; i < to; i++) {
      probe.chosen[count] = i;
      count += (int) (probe.blocks[i] >> block) & 1;
    }
    if (count >= TESTS_WORTH_A_FETCH) {
      probe.fetched = fetch(block);
    }
    for (int j = 0; j < count; j++) {
      int i = probe.chosen[j];
      if (blockDominates(block, rows, places[i], probe)) {
        probe.blocks[i] = 0;
        places[i] = -1;
      }
    }
  }

  /** Reads a block in order, far quicker than the tests would bring it into the cache. */
  private long fetch(int block) {
    long sum = 0;
    long[] bits = blocks[block].bits;
    for (int i = 0; i < bits.length; i += CACHE_LINE / Long.BYTES) {
      sum += bits[i];
    }
    int end = Math.min(members.length, (block + 1) * BLOCK * VECTOR);
    for (int i = block * BLOCK * VECTOR; i < end; i += CACHE_LINE / Integer.BYTES) {
      sum += members[i];
    }
    return sum;
  }

  private long suspectBlocks(int[] rows, int at, Probe probe) {
    if (blocks.length == 1) {
      return 1;
    }
    corners.locate(rows, at, probe.bitSets);
    return corners.suspects(1, probe.bitSets);
  }

  private boolean blockDominates(int number, int[] rows, int at, Probe probe) {
    Block block = blocks[number];
    int[] bitSets = probe.bitSets;
    block.locate(rows, at, bitSets);
    long words = block.suspects(0, bitSets);
    probe.words += AXES + Long.bitCount(words);
    for (; words != 0; words &= words - 1) {
      int word = Long.numberOfTrailingZeros(words);
      for (long left = block.suspects(1 + word, bitSets); left != 0; left &= left - 1) {
        probe.comparisons++;
        int member = number * BLOCK + word * Long.SIZE + Long.numberOfTrailingZeros(left);
        if (KeyedVectors.atMost(members, member * VECTOR, rows, at)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Layout: for each axis and level, the summary and then the words. Level 0 is below all keys. */
  private static final class Block {
    /** The least key on each axis, and then the scale of each. */
    final int[] axes = new int[2 * AXES];

    private final int width;
    private final long[] bits;

    Block(int[] vectors, int first, int count) {
      width = 1 + (count + Long.SIZE - 1) / Long.SIZE;
      bits = new long[AXES * LEVELS * width];
      for (int axis = 0; axis < AXES; axis++) {
        scale(axis, vectors, first * VECTOR + 1 + axis, count);
        enter(axis, vectors, first * VECTOR + 1 + axis, count);
        accumulate(axis);
      }
    }

    private void scale(int axis, int[] vectors, int at, int count) {
      int least = Integer.MAX_VALUE;
      int most = 0;
      for (int i = 0; i < count; i++) {
        least = Math.min(least, vectors[at + i * VECTOR]);
        most = Math.max(most, vectors[at + i * VECTOR]);
      }
      axes[axis] = least;
      axes[AXES + axis] = 1 + ((LEVELS - 1) << SCALE_BITS) / Math.max(LEVELS, most - least + 1);
    }

    private void enter(int axis, int[] vectors, int at, int count) {
      for (int i = 0; i < count; i++) {
        int bitSet = bitSet(axis, vectors[at + i * VECTOR]);
        bits[bitSet] |= 1L << (i >> 6);
        bits[bitSet + 1 + (i >> 6)] |= 1L << i;
      }
    }

    private void accumulate(int axis) {
      for (int i = (axis * LEVELS + 1) * width; i < (axis + 1) * LEVELS * width; i++) {
        bits[i] |= bits[i - width];
      }
    }

    private int bitSet(int axis, int key) {
      int level = (int) (((long) (key - axes[axis]) * axes[AXES + axis]) >> SCALE_BITS);
      return (axis * LEVELS + 1 + Math.max(-1, Math.min(LEVELS - 2, level))) * width;
    }

    void locate(int[] rows, int at, int[] bitSets) {
      for (int axis = 0; axis < AXES; axis++) {
        bitSets[axis] = bitSet(axis, rows[at + 1 + axis]);
      }
    }

    long suspects(int place, int[] bitSets) {
      long suspects = -1;
      for (int axis = 0; axis < AXES; axis++) {
        suspects &= bits[bitSets[axis] + place];
      }
      return suspects;
    }
  }
}
