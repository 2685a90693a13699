package org.moabench.solver.internal.fast;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.moabench.solver.internal.fast.hierarchy.Hierarchy;
import org.moabench.solver.internal.fast.query.BoundedGraph;
import org.moabench.solver.internal.fast.query.CoreGraph;
import org.moabench.solver.internal.fast.query.Subgraph;
import org.moabench.solver.internal.labels.CostOverflowException;
import org.moabench.solver.internal.run.Run;
import org.moabench.solver.internal.run.StoppedException;
import org.moabench.solver.model.ParetoFront;
import org.moabench.solver.model.Query;

/**
 * One query, from start to end. It is searched in windows on the best hierarchy at hand, or by
 * NWMOA* if they do not suit it. Contraction takes turns with either, and the query begins again
 * whenever the core has become much smaller.
 */
final class FastQuery {
  /** The part near the goal is searched alone if it has at most one node in so many. */
  private static final int NEAR_SHARE = 32;

  /**
   * With few costs NWMOA* often ends long before contraction would. It earns less, so that
   * contraction waits until the searches have taken about as long as it will in a cold JVM.
   */
  private static final int FEW_COSTS_DISCOUNT = 5;

  private final FastEngine engine;
  private final Preparation preparation;
  private final HandOverRule rule;
  private final Query query;
  private final Run run;
  private final ContractionTurns turns;
  private long lastPoll;

  FastQuery(FastEngine engine, Query query, Run run) {
    this.engine = engine;
    this.query = query;
    this.run = run;
    preparation = engine.preparation;
    rule = engine.handOverRule;
    turns = new ContractionTurns(preparation, run);
  }

  ParetoFront answer() {
    try {
      for (Optional<CoreGraph> core = preparation.atHand(run); core.isPresent(); ) {
        ParetoFront front = rule.isDue() ? handOver(core.get().hierarchy()) : search(core.get());
        if (front != null) {
          return front;
        }
        run.discardMeters();
        core = preparation.atHand(run);
      }
    } catch (CostOverflowException e) {
      run.discardMeters();
    }
    return nwmoa();
  }

  /** The front, or null to begin again. */
  private @Nullable ParetoFront search(CoreGraph core) {
    Hierarchy hierarchy = core.hierarchy();
    Subgraph whole = run.setup(() -> core.subgraph(query));
    Optional<Subgraph> near = run.setup(() -> whole.nearGoal(whole.size() / NEAR_SHARE, run));
    // Only now does a query prove large enough to be worth a look into the store.
    if (near.isEmpty() && !preparation.best(run).equals(Optional.of(core))) {
      return null;
    }
    if (near.isEmpty() && rule.isDueAtOnce(hierarchy)) {
      return handOver(hierarchy);
    }
    Optional<BoundedGraph> graph =
        run.setup(() -> BoundedGraph.of(near.orElse(whole), run, Fast.threads(run)));
    if (graph.isEmpty()) {
      run.finish();
      return run.front(List.of());
    }
    RestartingSearch search =
        new RestartingSearch(
            graph.get(),
            engine.thresholds.beforeCut() * graph.get().work(),
            run,
            (work, overhead, foreseen) -> {
              boolean behind = rule.windowsDid(hierarchy, work, overhead);
              return turns.earn(hierarchy, foreseen) || behind;
            });
    while (!search.advance()) {
      if (turnShrinks(hierarchy)) {
        return null;
      }
      if (rule.isDue()) {
        rule.handedOver();
        return null;
      }
    }
    if (run.isFinished()) {
      preparation.save(run);
    }
    return run.front(search.solutions(engine.graph, query.start()));
  }

  /** Gives contraction its turn, and says whether that makes up for beginning again. */
  private boolean turnShrinks(Hierarchy searched) {
    turns.take();
    Hierarchy best = preparation.atHand(run).orElseThrow().hierarchy();
    boolean shrunk = best.stage() > searched.stage() && 2L * best.coreSize() <= searched.coreSize();
    if (shrunk) {
      rule.reset();
    }
    return shrunk;
  }

  /** The front by NWMOA*, or null if contraction has made windows worth another try. */
  private @Nullable ParetoFront handOver(Hierarchy hierarchy) {
    String variant = run.variant();
    lastPoll = System.nanoTime();
    run.betweenSteps(() -> earnAndContract(hierarchy));
    try {
      return nwmoa();
    } catch (AllowanceSpentException e) {
      run.underVariant(variant);
      return null;
    } finally {
      run.betweenSteps(null);
    }
  }

  private void earnAndContract(Hierarchy hierarchy) {
    long work = System.nanoTime() - lastPoll;
    rule.fallbackDid(work);
    long earned = rule.isDueAtOnce(hierarchy) ? work / FEW_COSTS_DISCOUNT : work;
    try {
      if (turns.earn(null, earned) && turnShrinks(hierarchy)) {
        throw new AllowanceSpentException();
      }
    } catch (StoppedException e) {
      // The search sees the stop at its next step.
    }
    lastPoll = System.nanoTime();
  }

  /** Threads of NWMOA* would each repeat the search, in an order of their own, so it gets one. */
  private ParetoFront nwmoa() {
    return engine.fallback.solve(query, run.underVariant(Fast.STANDARD));
  }
}
