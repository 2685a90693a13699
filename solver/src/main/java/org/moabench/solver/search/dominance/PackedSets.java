package org.moabench.solver.search.dominance;

import org.moabench.solver.spi.DominanceSets;

/**
 * Sets that also take a truncated vector of up to four 32-bit costs as two pairs of {@link
 * org.moabench.solver.search.labels.HalfWords}. Places beyond its length hold zero.
 */
public interface PackedSets extends DominanceSets {
  /** As {@link #isDominated(int, long[])}. */
  boolean isDominated(int set, long first, long second);

  /** As {@link #add(int, long[])}. */
  void add(int set, long first, long second);
}
