package org.moabench.solver.search;

import org.moabench.solver.spi.DominanceSets;
import org.moabench.solver.spi.GoalBound;

/** The goal bound of Algorithm 1: the search's own solutions, truncated once. */
public final class OwnBound implements GoalBound {
  final DominanceSets solutions;

  /** A bound that keeps its solutions in set 0. */
  public OwnBound(DominanceSets solutions) {
    this.solutions = solutions;
  }

  @Override
  public boolean advance(long primaryCost) {
    return true;
  }

  @Override
  public boolean isDominated(long[] f) {
    return solutions.isDominated(0, f);
  }

  @Override
  public boolean isQuicklyDominated(long[] f) {
    return solutions.isQuicklyDominated(0, f);
  }

  @Override
  public void add(long[] f) {
    solutions.add(0, f);
  }
}
