package org.moabench.benchmarks.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * Chooses a plan's cases for a time budget, a block at a time. All that it learns of a case is the
 * sum of its runs' times, so it cannot favour a method.
 */
public final class Sample {
  /** What its {@link #rule} begins with. */
  public static final String RULE = "Within a time budget,";

  /** The lowest k draws so many cases times the root of the minutes, and each further one half. */
  private static final int CASES = 4;

  private static final int FEWEST_CASES = 3;

  /** The share of the time left that is planned for, and the least use of the budget. */
  private static final double PLANNED = 0.9;

  private static final double LEAST_USE = 0.62;

  /** A block must fit in the time left even if it takes so many times its forecast. */
  private static final double MARGIN = 3;

  /** A forecast is trusted for so many times the longest case so far, or this part of a share. */
  private static final double MOST_STEP = 1.5;

  private static final double FIRST_STEP = 0.02;

  /** A block of several cases takes at most this part of a share, so that plans can change. */
  private static final double MOST_BLOCK = 0.2;

  /** A sample that reaches this share of the ranks has the whole range. */
  private static final double WHOLE_RANGE = 0.9;

  private static final int MOST_TRIALS = 64;

  private final Plan plan;
  private final Difficulty difficulty;
  private final double budget;
  private final Forecast forecast;
  private final EvenDraw draw;
  private final TimeShares time;

  /** By k, from the easiest. */
  private final Map<Integer, List<Case>> open;

  private final Set<Case> unfinished;
  private final Set<Case> begun = new HashSet<>();
  private final Map<Integer, NavigableSet<Integer>> sampledRanks = new HashMap<>();
  private final Map<Integer, DoubleSummaryStatistics> worked = new HashMap<>();

  /** An empty sample for a budget of so many seconds. */
  public Sample(Plan plan, Difficulty difficulty, double budget) {
    this.plan = plan;
    this.difficulty = difficulty;
    this.budget = budget;
    forecast = new Forecast(plan, difficulty);
    draw = new EvenDraw(difficulty, plan.suite().seed());
    time = new TimeShares(budget);
    unfinished = new HashSet<>(plan.cases());
    unfinished.removeIf(problem -> plan.batches(List.of(problem)).isEmpty());
    open =
        Plan.byObjectives(unfinished.stream().sorted(Comparator.comparingInt(draw::rank)).toList());
  }

  /** Notes a case that has some of its rows. It is completed before others are begun. */
  public void begun(Case problem) {
    begun.add(problem);
  }

  /** Notes a case that has all its rows, and the seconds of all its searches together. */
  public void finished(Case problem, double work) {
    if (unfinished.remove(problem)) {
      open.getOrDefault(problem.k(), new ArrayList<>()).remove(problem);
      sampled(problem.k()).add(draw.rank(problem));
      worked(problem.k()).accept(work);
      forecast.searched(problem, work);
    }
  }

  /** Notes a block that has just run: the seconds of each case's searches, and those in all. */
  public void finished(Map<Case, Double> work, double seconds) {
    List<Case> block = List.copyOf(work.keySet());
    work.forEach(this::finished);
    forecast.waited(block, seconds, work.values().stream().mapToDouble(each -> each).sum());
    time.spend(block.get(0).k(), seconds);
  }

  /** The seconds that a block is expected to take. */
  public double seconds(List<Case> block) {
    return forecast.seconds(block);
  }

  /** Goes on as if a block had taken just what was expected, and returns those seconds. */
  public double assume(List<Case> block) {
    double seconds = seconds(block);
    finished(block.stream().collect(Collectors.toMap(each -> each, forecast::work)), seconds);
    return seconds;
  }

  /** The cases to run next, all of one k; none if nothing more fits in the seconds left. */
  public List<Case> next(double left) {
    for (int k : open.keySet()) {
      for (Case problem : candidates(k, Set.of())) {
        if (begun.contains(problem) && seconds(List.of(problem)) <= left) {
          return List.of(problem);
        }
      }
    }
    Map<Integer, Double> needs = new HashMap<>();
    open.forEach((k, cases) -> needs.put(k, seconds(cases)));
    List<Case> block = nextWithin(time.share(needs, PLANNED * left), left);
    // Time that would go unused is open to any k.
    block = block.isEmpty() && left > (1 - PLANNED) * budget ? nextWithin(budget, left) : block;
    return block.isEmpty() && left > (1 - LEAST_USE) * budget ? nearest(left / MARGIN) : block;
  }

  /** The case of any k whose forecast is nearest to so many seconds, even if it may be cut off. */
  private List<Case> nearest(double seconds) {
    return open.keySet().stream()
        .flatMap(k -> candidates(k, Set.of()).stream())
        .map(List::of)
        .min(Comparator.comparingDouble(block -> Math.abs(seconds(block) - seconds)))
        .orElse(List.of());
  }

  /** Draws anew what each k has yet to run, and begins with the k that has had least time. */
  private List<Case> nextWithin(double share, double left) {
    Set<Case> drawn = new HashSet<>();
    double wanted = CASES * Math.sqrt(budget / 60);
    for (int k : open.keySet()) {
      List<Case> candidates = new ArrayList<>(candidates(k, drawn));
      candidates.removeIf(problem -> MARGIN * seconds(List.of(problem)) > left);
      int missing = (int) Math.max(FEWEST_CASES, Math.round(wanted)) - sampled(k).size();
      drawn.addAll(affordable(k, candidates, missing, share));
      wanted /= 2;
    }
    return open.keySet().stream()
        .sorted(Comparator.comparingDouble(time::spent))
        .map(k -> block(k, drawn, Math.min(share, budget / open.size()), left))
        .filter(block -> !block.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  /**
   * The missing cases, up to the highest rank at which they fit. Further ones widen the sample's
   * range and, once it has the whole range, fill its gaps.
   */
  private List<Case> affordable(int k, List<Case> candidates, int missing, double share) {
    double allowed = share - time.spent(k);
    boolean hasRange = ranksReached(k) >= WHOLE_RANGE * difficulty.tried();
    int count = Math.max(hasRange ? plan.limits().runsPerFork() : 1, missing);
    boolean isWholeRange = candidates.size() == open.getOrDefault(k, List.of()).size();
    if (isWholeRange) {
      int atLeast = Math.max(count, plan.limits().runsPerFork());
      List<Case> drawn = draw.of(candidates, atLeast, sampled(k), false);
      if (seconds(drawn) <= allowed) {
        return drawn;
      }
    }
    for (count = Math.min(count, candidates.size()); count > 0; count /= 2) {
      for (int end = candidates.size(); end >= count; end -= 1 + end / MOST_TRIALS) {
        List<Case> drawn = draw.of(candidates.subList(0, end), count, sampled(k), !hasRange);
        if (seconds(drawn) <= allowed
            && (missing > 0 || hasRange || forecast.work(drawn.get(0)) >= worked(k).getAverage())) {
          return drawn;
        }
      }
    }
    return List.of();
  }

  /**
   * A k begins with its shortest cases, so that a whole table comes early. Then the longest come
   * first, as far as the forecast is trusted, so that the others absorb its errors.
   */
  private List<Case> block(int k, Set<Case> drawn, double share, double left) {
    Comparator<Case> byWork = Comparator.comparingDouble(forecast::work);
    List<Case> own =
        candidates(k, drawn).stream()
            .filter(drawn::contains)
            .sorted(sampled(k).isEmpty() ? byWork : byWork.reversed())
            .toList();
    double trusted = Math.max(FIRST_STEP * share, MOST_STEP * worked(k).getMax());
    Set<Case> ready = new HashSet<>(candidates(k, Set.of()));
    List<Case> block = new ArrayList<>();
    Case shortest = own.stream().min(byWork).orElse(null);
    for (Case problem : own) {
      boolean isShortest = block.isEmpty() && problem.equals(shortest);
      if (ready.contains(problem)
          && (isShortest || forecast.work(problem) <= trusted)
          && block.size() < plan.limits().runsPerFork()) {
        block.add(problem);
        if (block.size() > 1 && seconds(block) > Math.min(MOST_BLOCK * share, left / MARGIN)) {
          block.remove(problem);
        }
      }
    }
    return block;
  }

  /** The open cases of a k whose instances are finished, or else drawn, at every lower k. */
  private List<Case> candidates(int k, Set<Case> drawn) {
    return open.getOrDefault(k, List.of()).stream()
        .filter(
            problem ->
                open.keySet().stream()
                    .filter(lower -> lower < k)
                    .map(lower -> new Case(lower, problem.instance()))
                    .allMatch(lower -> !unfinished.contains(lower) || drawn.contains(lower)))
        .toList();
  }

  private DoubleSummaryStatistics worked(int k) {
    return worked.computeIfAbsent(k, key -> new DoubleSummaryStatistics());
  }

  private NavigableSet<Integer> sampled(int k) {
    return sampledRanks.computeIfAbsent(k, key -> new TreeSet<>());
  }

  /** How the cases were chosen, and what share of the instances they stand for. */
  public String rule() {
    return ("%s the instances were ranked by the size of their fronts in the first %s costs%s. Each"
            + " k drew, with seed %s and evenly over the ranks that it could afford, from the"
            + " instances of the k below. Only the summed time of all methods decided what was"
            + " affordable. %s.")
        .formatted(
            RULE,
            difficulty.objectives(),
            difficulty.sizes().size() < difficulty.ranked().size()
                ? " (%s were not found in time, and came last)"
                    .formatted(difficulty.ranked().size() - difficulty.sizes().size())
                : "",
            plan.suite().seed(),
            shares());
  }

  /** For each k, the size of the sample and the share of the instances that it stands for. */
  public String shares() {
    return open.keySet().stream()
        .map(k -> "%s at k = %s (%s%%)".formatted(sampled(k).size(), k, percent(k)))
        .collect(
            Collectors.joining(
                ", ",
                "Of %s instances the sample has ".formatted(difficulty.ranked().size()),
                "; each stands for that share of them, counted from the easiest"));
  }

  /**
   * A rank says little of a case's time, and those that were too dear had no chance to be drawn.
   */
  private long percent(int k) {
    int reached = ranksReached(k);
    long tooDear =
        open.getOrDefault(k, List.of()).stream()
            .filter(each -> draw.rank(each) < reached && forecast.work(each) > worked(k).getMax())
            .count();
    return Math.min(100, Math.round(100.0 * (reached - tooDear) / Math.max(1, difficulty.tried())));
  }

  private int ranksReached(int k) {
    return sampled(k).isEmpty() ? 0 : sampled(k).last() + 1;
  }
}
