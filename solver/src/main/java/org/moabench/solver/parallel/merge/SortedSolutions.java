package org.moabench.solver.parallel.merge;

import org.moabench.solver.model.Path;

/** Solutions in lexicographic order, of which none weakly dominates another. */
public interface SortedSolutions {
  /** Their number. */
  int size();

  /** The true costs of one, in a new array. */
  long[] costs(int solution);

  /** The path of one. */
  Path path(int solution);
}
