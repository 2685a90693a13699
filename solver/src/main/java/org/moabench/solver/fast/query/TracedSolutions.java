package org.moabench.solver.fast.query;

import java.util.Arrays;
import java.util.Objects;
import org.moabench.solver.model.Path;
import org.moabench.solver.parallel.merge.SortedSolutions;

/** A search's solutions in two arrays, with no object for each. */
public final class TracedSolutions implements SortedSolutions {
  private final int k;
  private final long[] costs;
  private final int[] labels;
  private final PathUnpacker tracer;

  /** Keeps the k costs of each solution, and its number among the goal's labels. */
  public TracedSolutions(int k, long[] costs, int[] labels, PathUnpacker tracer) {
    this.k = k;
    this.costs = costs;
    this.labels = labels;
    this.tracer = tracer;
  }

  @Override
  public int size() {
    return labels.length;
  }

  @Override
  public long[] costs(int solution) {
    int from = Objects.checkIndex(solution, size()) * k;
    return Arrays.copyOfRange(costs, from, from + k);
  }

  @Override
  public Path path(int solution) {
    return tracer.path(labels[solution]);
  }
}
