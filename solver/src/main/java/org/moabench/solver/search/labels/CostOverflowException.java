package org.moabench.solver.search.labels;

/** A cost does not fit narrow storage. The engine then searches again with wide storage. */
public final class CostOverflowException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Has no stack trace, as it is always caught. */
  public CostOverflowException() {
    super("a cost needs more than 31 bits", null, false, false);
  }

  /** Throws one unless the cost, or the bitwise or of several, fits a non-negative int. */
  public static void check(long costBits) {
    if (costBits >>> (Integer.SIZE - 1) != 0) {
      throw new CostOverflowException();
    }
  }
}
