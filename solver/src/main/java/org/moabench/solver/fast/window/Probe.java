package org.moabench.solver.fast.window;

import static org.moabench.solver.jit.ObjectiveCount.K;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;

/** One thread's scratch space and counts for dominance tests, so that threads can share a front. */
public final class Probe {
  /** For each axis, where the bit set of the test under way begins. */
  final int[] bitSets = new int[K - 1];

  /** For each vector of a batch, the blocks of a {@link FrontTree} that may dominate it. */
  long[] blocks = LongArrays.EMPTY_ARRAY;

  /** The vectors of a batch that meet one block. */
  int[] chosen = IntArrays.EMPTY_ARRAY;

  /** The vectors that tests have compared in full. */
  long comparisons;

  /** About the words of a {@link FrontTree} that tests have looked at. */
  long words;

  /** Written only so that the compiler keeps reads that fill the cache. */
  long fetched;

  /** A probe that has counted nothing. */
  public Probe() {}

  /** Gets ready for a batch of so many vectors. */
  void makeRoom(int count) {
    blocks = LongArrays.grow(blocks, count, 0);
    chosen = IntArrays.grow(chosen, count, 0);
  }

  long bytes() {
    return (long) blocks.length * Long.BYTES + (long) chosen.length * Integer.BYTES;
  }
}
