package org.moabench.solver.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.moabench.solver.graph.ReducedGraph;
import org.moabench.solver.model.Options;
import org.moabench.solver.model.ParetoFront;
import org.moabench.solver.parallel.SharedBounds;
import org.moabench.solver.parallel.TruncatingBound;
import org.moabench.solver.parallel.merge.Front;
import org.moabench.solver.parallel.merge.Solutions;
import org.moabench.solver.parallel.schedule.Scheduler;
import org.moabench.solver.run.QueryRun;
import org.moabench.solver.search.OwnBound;
import org.moabench.solver.search.PackedSearchLoop;
import org.moabench.solver.spi.Algorithm;
import org.moabench.solver.spi.GoalBound;
import org.moabench.solver.spi.Problem;
import org.moabench.solver.spi.Search;
import org.moabench.solver.spi.Session;
import org.moabench.solver.spi.Variant;

/** A query as its variant sees it, with narrow or with wide costs. */
final class SearchSession implements Session {
  private final Algorithm algorithm;
  private final Scheduler scheduler;
  private final QueryRun run;
  private final boolean wide;
  private final ReducedGraph forward;
  private final Options watched;
  private final SharedBounds shared;
  private final CostLimits limits;
  private final List<OrderedProblem> problems = new ArrayList<>();
  private @Nullable ReducedGraph backward;
  private boolean running;
  private volatile boolean epsilonRead;

  SearchSession(
      Algorithm algorithm, Scheduler scheduler, QueryRun run, boolean wide, ReducedGraph forward) {
    this.algorithm = algorithm;
    this.scheduler = scheduler;
    this.run = run;
    this.wide = wide;
    this.forward = forward;
    watched = run.options().withEpsilonListener(() -> epsilonRead = true);
    shared = new SharedBounds(forward.objectives());
    limits = new CostLimits(run.options());
  }

  /** Has a variant search, and merges the solutions. They are a cover if it has read epsilon. */
  ParetoFront solve(Variant variant) {
    variant.solve(this);
    if (!run.isStopped()) {
      throw new IllegalStateException("the variant " + variant.name() + " ran no search");
    }
    if (problems.stream().anyMatch(OrderedProblem::isUnmetered)) {
      run.withholdBytes();
    }
    List<Solutions> solutions = problems.stream().map(OrderedProblem::solutions).toList();
    return Front.merge(run, solutions, epsilonRead ? run.options().epsilon().orElse(0) : 0);
  }

  /** Setup beside running searches would take their time off the clock too. */
  <T> T setup(Supplier<T> work) {
    if (running) {
      throw new IllegalStateException(
          "setup must come before the searches run: do it in newSearch");
    }
    return run.setup(work);
  }

  @Override
  public Algorithm algorithm() {
    return limits.applyTo(algorithm);
  }

  @Override
  public Options options() {
    return watched;
  }

  @Override
  public int objectives() {
    return forward.objectives();
  }

  @Override
  public int[] cyclicOrder(int position) {
    return cyclicOrder(options(), objectives(), position);
  }

  static int[] cyclicOrder(Options options, int k, int position) {
    List<Integer> chosen = options.objectiveOrder();
    return IntStream.range(0, k)
        .map(i -> Math.floorMod(position + i, k))
        .map(i -> chosen.isEmpty() ? i : chosen.get(i))
        .toArray();
  }

  @Override
  public Problem forward(int[] order) {
    return newProblem(forward, order);
  }

  @Override
  public Problem backward(int[] order) {
    if (backward == null) {
      backward = forward.reversed(run);
    }
    return newProblem(backward, order);
  }

  @Override
  public GoalBound ownBound(Problem problem) {
    return limits.applyTo(problem, new OwnBound(algorithm().newDominanceSets(problem, 1, 1)));
  }

  @Override
  public GoalBound sharedBound(Problem problem) {
    int[] order = IntStream.range(0, objectives()).map(problem::objective).toArray();
    return limits.applyTo(
        problem,
        new TruncatingBound(
            shared, order, truncations -> algorithm().newDominanceSets(problem, 1, truncations)));
  }

  @Override
  public void run(List<Search> searches) {
    if (searches.isEmpty()) {
      throw new IllegalArgumentException("a variant must run at least one search");
    }
    if (!searches.stream().allMatch(PackedSearchLoop.class::isInstance)) {
      // Work that all searches share must not fall into the first turn of one.
      problems.forEach(OrderedProblem::table);
    }
    running = true;
    scheduler.run(searches, run);
  }

  private Problem newProblem(ReducedGraph graph, int[] order) {
    int[] all = IntStream.range(0, objectives()).toArray();
    if (!Arrays.equals(Arrays.stream(order).sorted().toArray(), all)) {
      throw new IllegalArgumentException(Arrays.toString(order) + " is no order of the objectives");
    }
    run.checkpoint();
    OrderedProblem problem = new OrderedProblem(graph, order, wide, run, this);
    problems.add(problem);
    return problem;
  }
}
