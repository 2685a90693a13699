package org.moabench.solver.fast;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.moabench.solver.contraction.Hierarchy;
import org.moabench.solver.fast.query.BoundedGraph;
import org.moabench.solver.fast.query.CoreGraph;
import org.moabench.solver.graph.Subgraph;
import org.moabench.solver.model.ParetoFront;
import org.moabench.solver.model.Query;
import org.moabench.solver.model.Status;
import org.moabench.solver.parallel.merge.Front;
import org.moabench.solver.parallel.merge.FrontView;
import org.moabench.solver.run.QueryRun;
import org.moabench.solver.run.StoppedException;

/**
 * One query, from start to end. A search books its work in an {@link Account} for each change of
 * method, and pauses when one is due: to contract further, to cut it in two, or to hand over to
 * NWMOA*.
 */
final class FastQuery {
  /** The part near the goal is searched alone if it has at most one node in so many. */
  private static final int NEAR_SHARE = 32;

  /** Windows get another try when NWMOA* has done so many times the work that they lost. */
  private static final int PATIENCE = 10;

  /** About what NWMOA* keeps for each label. */
  private static final int BYTES_PER_LABEL = 12;

  private final FastEngine engine;
  private final Account handOver;
  private final Query query;
  private final QueryRun run;
  private final SideWork side;
  private final String variant;
  private final boolean followsAnother;

  private final Preparation preparation;
  private final ContractionTurns turns;

  /** The work of the present search, and the forecast of all of it. */
  private final AtomicLong done = new AtomicLong();

  private final AtomicLong forecast = new AtomicLong();
  private double verticesPerState;
  private boolean isShortOfMemory;
  private boolean isLastResort;

  FastQuery(FastEngine engine, Query query, QueryRun run, SideWork side) {
    this.side = side;
    this.engine = engine;
    this.query = query;
    this.run = run;
    variant = run.variant();
    followsAnother = engine.hasBeenAsked.getAndSet(true);
    preparation = engine.preparation;
    handOver = engine.handOver;
    turns = new ContractionTurns(preparation, run);
  }

  ParetoFront answer() {
    while (true) {
      ParetoFront front = Front.guard(run, this::attempt);
      if (front.status() == Status.OUT_OF_MEMORY ? !makeRoomForNwmoa() : !run.resume()) {
        return front.isComplete() && followsAnother && turns.isPutOff() ? afterTurn(front) : front;
      }
      run.discardMeters();
    }
  }

  private ParetoFront afterTurn(ParetoFront front) {
    turns.takeAfterAnswer();
    return new FrontView(front, engine.graph.objectives(), run.measurements());
  }

  /** Searches until the run stops. One that is abandoned begins again. */
  private ParetoFront attempt() {
    verticesPerState = 1;
    done.set(0);
    forecast.set(0);
    Optional<CoreGraph> core = isShortOfMemory ? Optional.empty() : preparation.atHand(run);
    if (core.isEmpty()) {
      isLastResort = true;
      return byNwmoa(this::takeSideTurn);
    }
    Hierarchy hierarchy = core.get().hierarchy();
    return handOver.isDue() || isTooLateForWindows(hierarchy)
        ? byNwmoa(() -> bookNwmoa(hierarchy))
        : byWindows(core.get());
  }

  /**
   * With two or three costs NWMOA* needs no scan to test a label, so windows gain only by two
   * stages of contraction, for which a short time limit has no room.
   */
  private boolean isTooLateForWindows(Hierarchy hierarchy) {
    return Prices.areFew(hierarchy.objectives())
        && turns.isLimitShort()
        && preparation.best(run).orElseThrow().hierarchy().stage() < 2;
  }

  /** Frees the hierarchy, unless the labels alone would fill the memory of NWMOA* too. */
  private boolean makeRoomForNwmoa() {
    long memory = Math.min(Runtime.getRuntime().maxMemory(), run.options().memoryLimit());
    if (isLastResort || BYTES_PER_LABEL * verticesPerState * run.expansions() > memory) {
      return false;
    }
    isShortOfMemory = true;
    if (memory < run.options().memoryLimit()) {
      preparation.release();
    }
    run.resume();
    run.continueUnder(run.options(), variant);
    return true;
  }

  private ParetoFront byWindows(CoreGraph core) {
    run.underVariant(variant).searchBy(Fast.NAME);
    Hierarchy hierarchy = core.hierarchy();
    verticesPerState = Prices.verticesPerState(hierarchy);
    Subgraph whole = run.setup(() -> core.subgraph(query));
    Optional<Subgraph> near = run.setup(() -> whole.nearGoal(whole.size() / NEAR_SHARE, run));
    // Only now does a query prove large enough to be worth a look into the store.
    if (near.isEmpty() && !preparation.best(run).equals(Optional.of(core))) {
      return abandoned();
    }
    Optional<BoundedGraph> graph =
        run.setup(() -> BoundedGraph.of(near.orElse(whole), run, Fast.threads(run)));
    if (graph.isEmpty()) {
      run.finish();
      return Front.merge(run, List.of());
    }
    book(graph.get().work(), graph.get().work());
    Lead lead = new Lead();
    RestartingSearch search =
        new RestartingSearch(
            graph.get(),
            engine.prices.ofCut(graph.get().work(), hierarchy.objectives()),
            run,
            (work, overhead, foreseen, shrinkage) -> {
              long nwmoa = Prices.nwmoaInPlaceOf(hierarchy, shrinkage, work - overhead);
              long loss = work - (long) (Prices.TOLERATED * nwmoa);
              handOver.book(lead.beyond(loss));
              return book(work, foreseen) || handOver.isDue() || side.isDue();
            });
    while (!search.advance()) {
      takeSideTurn();
      if (turns.isDue() ? turnPaysForRestart(hierarchy) : handOver.isDue()) {
        return abandoned();
      }
    }
    if (run.isFinished()) {
      preparation.save(run);
    }
    run.searchedOn(search.threadsUsed());
    return Front.of(run, search.solutions(engine.graph, query.start()));
  }

  /** Takes in more work and more forecast, from any thread, and says if contraction is due. */
  private boolean book(long work, long foreseen) {
    done.addAndGet(work);
    forecast.addAndGet(foreseen);
    return turns.book(foreseen);
  }

  private void takeSideTurn() {
    if (side.isDue()) {
      side.takeTurn();
    }
  }

  private ParetoFront abandoned() {
    run.abandon();
    return Front.merge(run, List.of());
  }

  /**
   * Gives contraction its turn, and says whether a search of the smaller core would save more than
   * the work done so far. A search is expected to take twice its forecast, and since a smaller core
   * is denser, its work falls as the root of the size.
   */
  private boolean turnPaysForRestart(Hierarchy searched) {
    turns.take();
    Hierarchy best = preparation.atHand(run).orElseThrow().hierarchy();
    if (best.stage() > searched.stage()) {
      handOver.reset(engine.prices.ofHandOver(engine.graph));
    }
    double shareSaved = 1 - Math.sqrt((best.coreSize() + 1.0) / (searched.coreSize() + 1.0));
    return shareSaved > 0 && shareSaved * 2 * forecast.get() >= done.get();
  }

  /** Threads of NWMOA* would each repeat the search, in an order of their own, so it gets one. */
  private ParetoFront byNwmoa(Runnable betweenSteps) {
    run.betweenSteps(betweenSteps);
    try {
      return engine.nwmoa.solve(query, run.underVariant(Fast.STANDARD));
    } finally {
      run.betweenSteps(null);
    }
  }

  /** Contraction takes its turns between the steps of NWMOA*, which a useless one leaves intact. */
  private void bookNwmoa(Hierarchy hierarchy) {
    long work =
        Prices.nwmoaSetup(engine.graph)
            + Prices.nwmoaSearch(run.expansions(), run.comparisons())
            - done.get();
    handOver.book(-work / PATIENCE);
    takeSideTurn();
    try {
      if (book(work, work) && turnPaysForRestart(hierarchy)) {
        run.abandon();
      }
    } catch (StoppedException e) {
      // The search sees the stop at its next step, and keeps its solutions.
    }
  }
}
