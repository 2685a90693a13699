package org.moabench.benchmarks.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Predicts the wall seconds of all the runs of a case together. The guess is a power of the case's
 * {@link Difficulty}, and grows from what its instance takes at the k below. Finished cases give
 * its scale at each k, and the cost of a process.
 */
final class Forecast {
  /** Time grows somewhat faster than the front, and with further costs as its square. */
  private static final double POWER = 1.3;

  private static final double MOST_POWER = 2;
  private static final double SEARCH_OVER_PROBE = 5;
  private static final double LEAST_SECONDS = 0.02;

  private final Plan plan;
  private final Map<Case, Guess> guesses = new HashMap<>();
  private final Map<Case, Double> taken = new HashMap<>();
  private final Map<Integer, Sums> finished = new HashMap<>();
  private final List<Double> overheads = new ArrayList<>();

  /** The seconds before any correction, those if every run meets its limit, and the processes. */
  private record Guess(double seconds, double most, int batches) {}

  private record Sums(double taken, double guessed) {
    Sums plus(Sums other) {
      return new Sums(taken + other.taken, guessed + other.guessed);
    }
  }

  Forecast(Plan plan, Difficulty difficulty) {
    this.plan = plan;
    double probed =
        difficulty.sizes().values().stream().mapToDouble(size -> Math.pow(size, POWER)).sum();
    double unit = probed > 0 ? SEARCH_OVER_PROBE * difficulty.seconds() / probed : 1;
    for (Case problem : plan.cases()) {
      int further = Math.max(0, problem.k() - difficulty.objectives());
      double power = MOST_POWER - (MOST_POWER - POWER) * Math.pow(3, -further);
      double search = LEAST_SECONDS + unit * Math.pow(difficulty.size(problem.instance()), power);
      List<Batch> batches = plan.batches(List.of(problem));
      double most = batches.stream().mapToDouble(plan::wallSeconds).sum();
      if (most > 0) {
        guesses.put(
            problem, new Guess(search * most / plan.limits().timeout(), most, batches.size()));
      }
    }
  }

  /** The seconds of a case's searches. */
  double work(Case problem) {
    Sums known = finished.getOrDefault(problem.k(), new Sums(1, 1));
    return Math.min(guess(problem).most, unscaled(problem) * known.taken / known.guessed);
  }

  private double unscaled(Case problem) {
    for (int k = problem.k() - 1; k > 0; k--) {
      Case lower = new Case(k, problem.instance());
      if (guesses.containsKey(lower)) {
        double seconds = taken.containsKey(lower) ? taken.get(lower) : work(lower);
        return guess(problem).seconds * Math.max(LEAST_SECONDS, seconds) / guess(lower).seconds;
      }
    }
    return guess(problem).seconds;
  }

  private Guess guess(Case problem) {
    return Objects.requireNonNull(guesses.get(problem));
  }

  /** The seconds of some cases of one k, with starting and warming up their processes. */
  double seconds(List<Case> cases) {
    double overhead =
        overheads.isEmpty() ? plan.forkSeconds() : overheads.get(overheads.size() / 2);
    double blocks = Math.ceil((double) cases.size() / plan.limits().runsPerFork());
    int batches = batches(cases);
    double work = cases.stream().mapToDouble(this::work).sum();
    return (overhead * batches * blocks + work) / atOnce(batches);
  }

  private int batches(List<Case> block) {
    return block.stream().mapToInt(problem -> guess(problem).batches).max().orElse(1);
  }

  /** At the end of a block, the other jobs wait for about half a batch. */
  private double atOnce(int batches) {
    double jobs = Math.min(plan.limits().jobs(), batches);
    return jobs / (1 + (jobs - 1) / 2 / batches);
  }

  /** Learns what a case's searches took. */
  void searched(Case problem, double seconds) {
    finished.merge(problem.k(), new Sums(seconds, unscaled(problem)), Sums::plus);
    taken.put(problem, seconds);
  }

  /** Learns what a block took beside the work of its searches. */
  void waited(List<Case> block, double seconds, double work) {
    int batches = batches(block);
    overheads.add(Math.max(0, seconds * atOnce(batches) - work) / batches);
    Collections.sort(overheads);
  }
}
