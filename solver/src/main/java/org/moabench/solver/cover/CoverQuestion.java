package org.moabench.solver.cover;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.moabench.solver.cover.paths.CostedPath;
import org.moabench.solver.cover.paths.Cover;
import org.moabench.solver.cover.paths.Selection;
import org.moabench.solver.fast.FastEngine;
import org.moabench.solver.model.Options;
import org.moabench.solver.model.ParetoFront;
import org.moabench.solver.model.Query;
import org.moabench.solver.model.Status;
import org.moabench.solver.parallel.merge.Front;
import org.moabench.solver.run.Answerer;
import org.moabench.solver.run.QueryRun;
import org.moabench.solver.run.StoppedException;
import org.moabench.solver.spi.Tolerance;

/** Answers a question for a cover: one of a given epsilon, a pick, or the best in the time. */
final class CoverQuestion {

  /** The steps of an anytime search. Each takes a few times as long as the one before. */
  private static final double[] STEPS = {0.5, 0.2, 0.1, 0.05, 0.03, 0.02, 0.015, 0.01};

  /** Further steps, for as long as an exact search that runs beside them has not ended. */
  private static final double[] FINE_STEPS = {0.007, 0.005};

  private static final double FIRST_EPSILON_OF_A_PICK = 0.2;
  private static final double LEAST_EPSILON_OF_A_PICK = 1e-5;

  /** A cover is fine enough to pick from when its epsilon is this share of the pick's. */
  private static final double SHARE_OF_A_PICK = 0.2;

  private static final int ROUTES_TO_PICK_FROM = 1000;

  private final CoverFinder finder;
  private final QueryRun run;
  private final Options options;
  private @Nullable Cover best;
  private Answerer finderOfBest;

  /** The run whose counters go with the best cover. */
  private QueryRun runOfBest;

  CoverQuestion(CoverFinder finder, QueryRun run) {
    this.finder = finder;
    this.run = run;
    options = run.options();
    finderOfBest = run.answerer();
    runOfBest = run;
  }

  /**
   * Searches until the question is answered or the run stops.
   *
   * @param leastCosts if given, they prove a cover from the routes of a search that was cut short
   */
  ParetoFront answer(Optional<long[]> leastCosts) {
    return answer(this::search, leastCosts);
  }

  /** The same for an anytime search whose covers take {@link CoverTurns} with an exact search. */
  ParetoFront answerBeside(FastEngine fast, Query query) {
    return answer(() -> searchBeside(fast, query), Optional.empty());
  }

  /** The same for an anytime search that goes straight to the whole front. */
  ParetoFront answerExactly() {
    return answer(() -> tightenTo(0), Optional.empty());
  }

  private ParetoFront answer(Runnable search, Optional<long[]> leastCosts) {
    Status stop;
    try {
      search.run();
      stop = Status.SOLVED;
    } catch (StoppedException e) {
      stop = run.reason();
    } catch (OutOfMemoryError e) {
      stop = Status.OUT_OF_MEMORY;
    }
    if (best == null && stop != Status.CANCELLED) {
      leastCosts.ifPresent(this::offerUnfinished);
    }
    if (best == null) {
      return new Cover(finder.unfinished(), Double.POSITIVE_INFINITY)
          .asFront(stop, run.measurements());
    }
    runOfBest.credit(finderOfBest);
    return best.asFront(stop == Status.CANCELLED ? stop : Status.SOLVED, runOfBest.measurements());
  }

  private void search() {
    double wanted = options.epsilon().orElse(0);
    if (options.pick().isPresent()) {
      pick(options.pick().getAsInt());
      return;
    }
    if (options.anytime().isPresent()) {
      for (double step : STEPS) {
        tightenTo(Math.max(wanted, step));
      }
    }
    tightenTo(wanted);
  }

  /** Picks from ever finer covers, until the finder proves a pick itself or little is to gain. */
  private void pick(int count) {
    double epsilon = FIRST_EPSILON_OF_A_PICK;
    while (true) {
      Cover cover = finder.cover(epsilon < LEAST_EPSILON_OF_A_PICK ? 0 : epsilon);
      Cover picked = Selection.pick(cover, count, run::checkpoint);
      offer(picked);
      if (cover.epsilon() == 0) {
        return;
      }
      double enough = SHARE_OF_A_PICK * (picked.epsilon() - epsilon) / (1 + epsilon);
      int size = cover.routes().size();
      boolean last = epsilon <= enough || size > Math.max(ROUTES_TO_PICK_FROM, 3L * count);
      Optional<Cover> tighter =
          last || size > count ? finder.tighterPick(count, epsilon) : Optional.empty();
      tighter.ifPresent(this::offer);
      if (last || tighter.isPresent()) {
        return;
      }
      epsilon = Math.max(epsilon / 2, Math.min(enough, epsilon / 1.2));
    }
  }

  private void searchBeside(FastEngine fast, Query query) {
    double aim = finder.firstAim();
    CoverTurns turns =
        new CoverTurns(run, this::takeAllSteps, () -> best != null && best.epsilon() <= aim);
    if (Double.isFinite(aim)) {
      turns.takeTurn();
    }
    if (best != null && best.epsilon() == 0) {
      return;
    }
    QueryRun exact = run.alongside();
    ParetoFront front = Front.guard(exact, () -> solveUnlessStopped(fast, query, exact, turns));
    if (front.isComplete()) {
      offer(new Cover(CostedPath.allOf(front), 0), exact);
      return;
    } else if (front.status() == Status.OUT_OF_MEMORY) {
      takeAllSteps();
    }
    run.resume();
    run.stop(front.status());
    run.checkpoint();
  }

  private static ParetoFront solveUnlessStopped(
      FastEngine fast, Query query, QueryRun exact, CoverTurns turns) {
    exact.checkpoint();
    return fast.solve(query, exact, turns);
  }

  private void takeAllSteps() {
    Arrays.stream(STEPS).forEach(this::tightenTo);
    Arrays.stream(FINE_STEPS).forEach(this::tightenTo);
    finder.release();
  }

  private void tightenTo(double epsilon) {
    if (best == null || best.epsilon() > epsilon) {
      run.checkpoint();
      offer(finder.cover(epsilon));
    }
  }

  /** No path costs less than the least costs, so a route that covers those covers all. */
  private void offerUnfinished(long[] least) {
    List<CostedPath> routes = finder.unfinished();
    Comparator<CostedPath> closest =
        Comparator.comparingDouble(route -> Tolerance.needed(route.costs(), least));
    routes.stream()
        .min(closest)
        .map(
            route ->
                new Cover(
                    routes.size() > options.pick().orElse(routes.size()) ? List.of(route) : routes,
                    Tolerance.roundUp(Tolerance.needed(route.costs(), least))))
        .filter(cover -> Double.isFinite(cover.epsilon()))
        .ifPresent(this::offer);
  }

  private void offer(Cover cover) {
    offer(cover, run);
  }

  private void offer(Cover cover, QueryRun by) {
    if (best == null || cover.epsilon() < best.epsilon()) {
      best = cover;
      finderOfBest = by.answerer();
      runOfBest = by;
      options
          .anytime()
          .ifPresent(listener -> listener.accept(cover.asFront(Status.SOLVED, by.measurements())));
    }
  }
}
