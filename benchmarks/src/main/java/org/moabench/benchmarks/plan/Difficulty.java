package org.moabench.benchmarks.plan;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.moabench.analysis.results.RunStatus;
import org.moabench.solver.Solver;
import org.moabench.solver.model.Options;
import org.moabench.solver.model.ParetoFront;

/**
 * How hard instances are, by the size of their fronts in the first few costs. That is quick to
 * find, and says nothing of any method, not even of the one that found it.
 *
 * @param objectives how many costs the fronts have
 * @param ranked all instances from the easiest, with those of unknown size last
 * @param sizes by instance, where the front was found in time
 * @param tried how many instances there was time to try; they are a random choice
 * @param seconds what it took to find the fronts of known size
 */
public record Difficulty(
    int objectives, List<Integer> ranked, Map<Integer, Integer> sizes, int tried, double seconds) {
  private static final int MOST_OBJECTIVES = 3;
  private static final double SHARE_OF_BUDGET = 0.1;
  private static final double MOST_SECONDS = 180;
  private static final double SHARE_OF_ONE_QUERY = 0.1;

  /** Finds the fronts of a plan's instances, in a tenth of a budget's seconds at most. */
  public static Difficulty probe(Plan plan, Workload workload, double budget) {
    long began = System.nanoTime();
    double allowed = Math.min(MOST_SECONDS, SHARE_OF_BUDGET * budget);
    int largest = plan.cases().get(plan.cases().size() - 1).k();
    int objectives = Math.min(MOST_OBJECTIVES, largest);
    List<Integer> instances =
        new ArrayList<>(plan.cases().stream().map(Case::instance).distinct().sorted().toList());
    Collections.shuffle(instances, new Random(plan.suite().seed()));
    Solver solver = Solver.of(workload.network().firstObjectives(objectives).graph());
    Options options =
        Options.defaults()
            .withTimeout(Duration.ofNanos((long) Math.ceil(SHARE_OF_ONE_QUERY * allowed * 1e9)))
            .withMemoryLimit(Runtime.getRuntime().maxMemory() / 4);
    Map<Integer, Integer> sizes = new HashMap<>();
    double seconds = 0;
    int tried = 0;
    while (tried < instances.size() && (System.nanoTime() - began) / 1e9 < allowed) {
      int instance = instances.get(tried++);
      try {
        ParetoFront front = solver.solve(workload.query(new Case(objectives, instance)), options);
        if (RunStatus.of(front.status()) == RunStatus.SOLVED) {
          sizes.put(instance, Math.max(1, front.size()));
          seconds += front.statistics().searchSeconds();
        }
      } catch (IllegalArgumentException | ArithmeticException ignored) {
        // Its size stays unknown. If its runs fail too, their rows say why.
      }
    }
    instances.sort(Comparator.comparingInt(each -> sizes.getOrDefault(each, Integer.MAX_VALUE)));
    return new Difficulty(objectives, instances, sizes, tried, seconds);
  }

  /** An instance's size; an unknown one is taken to be twice the largest. */
  double size(int instance) {
    double largest = sizes.isEmpty() ? 1 : sizes.getOrDefault(ranked.get(sizes.size() - 1), 1);
    return sizes.containsKey(instance) ? sizes.get(instance) : 2 * largest;
  }
}
