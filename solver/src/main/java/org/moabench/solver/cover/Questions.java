package org.moabench.solver.cover;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Supplier;
import org.moabench.solver.cover.paths.CostedPath;
import org.moabench.solver.cover.paths.Cover;
import org.moabench.solver.engine.Engine;
import org.moabench.solver.engine.SearchEngine;
import org.moabench.solver.fast.FastEngine;
import org.moabench.solver.model.Graph;
import org.moabench.solver.model.Options;
import org.moabench.solver.model.ParetoFront;
import org.moabench.solver.model.Query;
import org.moabench.solver.run.QueryRun;

/** Chooses the search that answers what a query's options ask of one graph. */
public final class Questions {
  /** The boxes of a cover grow steeply in number with k. Beyond this, A*pex is quicker. */
  private static final int MOST_OBJECTIVES_OF_A_REGION = 6;

  private final Graph graph;
  private final int objectives;
  private final Supplier<SearchEngine> apex;
  private final OptionsCheck check;

  /**
   * Does nothing yet.
   *
   * @param objectives how many of the graph's objectives the user knows of
   */
  public Questions(Graph graph, int objectives, Supplier<SearchEngine> apex) {
    this.graph = graph;
    this.objectives = objectives;
    this.apex = apex;
    check = new OptionsCheck(graph, objectives);
  }

  /**
   * The options to search with.
   *
   * @throws IllegalArgumentException if they contradict each other or do not fit the graph
   */
  public Options checked(Options options) {
    return check.checked(options);
  }

  /** Answers a query whose options are {@link #checked}, with the engine that they name. */
  public ParetoFront answer(Engine engine, Query query, QueryRun run) {
    Options options = run.options();
    if (engine instanceof FastEngine fast) {
      return answerByFast(fast, query, run);
    }
    EngineCovers covers = new EngineCovers(graph, query, run, engine, engine);
    if (options.pick().isEmpty() && options.anytime().isEmpty()) {
      return asked(engine.solve(query, run), covers, options);
    }
    Optional<long[]> least =
        options.anytime().isEmpty() ? Optional.empty() : apex.get().leastCosts(query, run);
    return new CoverQuestion(covers, run).answer(least);
  }

  private ParetoFront answerByFast(FastEngine fast, Query query, QueryRun run) {
    Options options = run.options();
    if (!OptionsCheck.wantsCover(options) && !isConstrained(options)) {
      return fast.solve(query, run);
    }
    EngineCovers searches = new EngineCovers(graph, query, run, fast, apex.get());
    RegionCovers region = new RegionCovers(graph, query, run, fast, searches);
    boolean fewObjectives = objectives <= MOST_OBJECTIVES_OF_A_REGION;
    if (OptionsCheck.wantsCover(options)) {
      CoverQuestion question = new CoverQuestion(fewObjectives ? region : searches, run);
      if (!CoverTurns.areWanted(options)) {
        return question.answer(Optional.empty());
      }
      // With one cost, the lower bounds of a cover take longer than the exact answer.
      return objectives == 1 ? question.answerExactly() : question.answerBeside(fast, query);
    }
    Optional<ParetoFront> quick =
        options.minimize().isPresent()
            ? region.minimize(OptionsCheck.minimizedFirst(options, graph.objectives()))
            : fewObjectives ? region.smallFront() : Optional.empty();
    return quick.orElseGet(() -> asked(fast.solve(query, run), searches, options));
  }

  private static boolean isConstrained(Options options) {
    return !options.limits().isEmpty() || options.minimize().isPresent();
  }

  /** What the options ask for, of the front that one search has found under them. */
  private static ParetoFront asked(ParetoFront front, EngineCovers covers, Options options) {
    if (!isConstrained(options) && !OptionsCheck.wantsCover(options)) {
      return front;
    }
    Cover cover = covers.withinLimits(front);
    if (options.minimize().isPresent()) {
      int objective = options.minimize().getAsInt();
      Comparator<CostedPath> order =
          Comparator.<CostedPath>comparingLong(route -> route.costs()[objective])
              .thenComparing(CostedPath::costs, Arrays::compare);
      cover = new Cover(cover.routes().stream().min(order).stream().toList(), cover.epsilon());
    }
    return cover.asFront(front.status(), front.statistics());
  }
}
