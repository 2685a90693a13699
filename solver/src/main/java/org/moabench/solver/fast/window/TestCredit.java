package org.moabench.solver.fast.window;

/**
 * Pauses a dear test at a state where it seldom stops a candidate. All descendants of a label that
 * it should have stopped fail it too, so they soon make it pay in the states after this.
 */
final class TestCredit {
  private static final int MOST_CREDIT = 64;

  /** A pause lasts for ever more candidates, up to so many. */
  private static final int LONGEST_PAUSE = 64;

  private static final int PAUSE_SHRINKAGE = 4;

  private final int testsPerMiss;

  /** The tests that have paid for themselves; if negative, a pause. */
  private int credit;

  private int pause = 1;

  /** For a test of which so many cost as much as a label that is kept in vain. */
  TestCredit(int testsPerMiss) {
    this.testsPerMiss = testsPerMiss;
  }

  /** Whether some of the next so many candidates should take the test. */
  boolean allows(int candidates) {
    if (credit < 0) {
      credit = Math.min(0, credit + candidates);
    }
    return credit >= 0;
  }

  void tested(boolean stopped) {
    if (stopped) {
      credit = Math.min(MOST_CREDIT, credit + testsPerMiss);
      pause = Math.max(1, pause / PAUSE_SHRINKAGE);
    } else if (--credit < 0) {
      pause = Math.min(LONGEST_PAUSE, 2 * pause);
      credit = -pause;
    }
  }
}
