package org.moabench.solver.search.labels;

/** Two numbers of 32 bits in one long, so that one addition serves both. */
public final class HalfWords {
  /** The bits that are set where a sum of non-negative ints has outgrown an int. */
  public static final long OVERFLOW = 0x8000_0000_8000_0000L;

  private HalfWords() {}

  /** A pair whose low half is not negative. */
  public static long of(long high, long low) {
    return high << Integer.SIZE | low;
  }

  /** The first number. */
  public static int high(long pair) {
    return (int) (pair >>> Integer.SIZE);
  }

  /** The second number. */
  public static int low(long pair) {
    return (int) pair;
  }
}
