package org.moabench.solver.parallel.merge;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.moabench.solver.model.ParetoFront;
import org.moabench.solver.model.Path;
import org.moabench.solver.model.Statistics;
import org.moabench.solver.model.Status;
import org.moabench.solver.parallel.merge.Solutions.Solution;
import org.moabench.solver.run.QueryRun;
import org.moabench.solver.run.StoppedException;

/** Merged solutions as a {@link ParetoFront}. */
public final class Front implements ParetoFront {
  private static final int MOST_PRINTED = 10;
  private static final SortedSolutions NONE = new Merged(List.of());

  private final Status status;
  private final SortedSolutions solutions;
  private final Statistics statistics;
  private final double epsilon;

  private Front(Status status, SortedSolutions solutions, Statistics statistics, double epsilon) {
    this.epsilon = epsilon;
    this.status = status;
    this.solutions = solutions;
    this.statistics = statistics;
  }

  /** Merges what a run's searches found, and then stops its clock. All threads must have ended. */
  public static ParetoFront merge(QueryRun run, List<Solutions> parts) {
    return merge(run, parts, 0);
  }

  /** The same for searches that have found a cover of this tolerance. */
  public static ParetoFront merge(QueryRun run, List<Solutions> parts, double epsilon) {
    if (epsilon > 0) {
      parts.forEach(Solutions::forgetOrder);
    }
    List<Solution> merged = Merge.of(parts);
    return new Front(
        run.status(), new Merged(merged), run.measurements(), merged.isEmpty() ? 0 : epsilon);
  }

  /** The exact front of a search that needs no merge. It stops the run's clock. */
  public static ParetoFront of(QueryRun run, SortedSolutions solutions) {
    return new Front(run.status(), solutions, run.measurements(), 0);
  }

  /**
   * Does a query's work. If that is unwound by a stop or a full heap, its solutions are lost, so
   * the front is empty and incomplete even if a search had finished.
   */
  public static ParetoFront guard(QueryRun run, Supplier<ParetoFront> work) {
    try {
      return work.get();
    } catch (StoppedException e) {
      return new Front(run.reason(), NONE, run.measurements(), 0);
    } catch (OutOfMemoryError e) {
      return new Front(Status.OUT_OF_MEMORY, NONE, run.measurements(), 0);
    }
  }

  /** A front's status, its size and its first cost vectors, on one line. */
  public static String describe(ParetoFront front) {
    StringBuilder text = new StringBuilder(front.status().name().toLowerCase(Locale.ROOT));
    text.append(", ").append(front.size()).append(front.size() == 1 ? " solution" : " solutions");
    for (int i = 0; i < Math.min(front.size(), MOST_PRINTED); i++) {
      text.append(i == 0 ? ": " : ", ").append(Arrays.toString(front.costs(i)));
    }
    return text.append(front.size() > MOST_PRINTED ? ", ..." : "").toString();
  }

  @Override
  public Status status() {
    return status;
  }

  @Override
  public double epsilon() {
    return isComplete() ? epsilon : Double.POSITIVE_INFINITY;
  }

  @Override
  public int size() {
    return solutions.size();
  }

  @Override
  public long[] costs(int solution) {
    return solutions.costs(solution);
  }

  @Override
  public Path path(int solution) {
    return solutions.path(solution);
  }

  @Override
  public Statistics statistics() {
    return statistics;
  }

  @Override
  public String toString() {
    return describe(this) + (isComplete() && epsilon > 0 ? "; epsilon " + epsilon : "");
  }

  private record Merged(List<Solution> all) implements SortedSolutions {
    @Override
    public int size() {
      return all.size();
    }

    @Override
    public long[] costs(int solution) {
      return all.get(solution).costs.clone();
    }

    @Override
    public Path path(int solution) {
      return all.get(solution).path();
    }
  }
}
