package org.moabench.benchmarks.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.moabench.instances.suite.OptionValue;
import org.moabench.instances.suite.Scope;
import org.moabench.instances.suite.SuiteFile;

/** The choice of cases, on a made-up clock and with seeded, made-up times. */
class SampleTest {
  private static final Plan PLAN =
      Plan.of(
              new SuiteFile(
                      "quick",
                      List.of(
                          new OptionValue("--budget", "budget", "5m"),
                          new OptionValue("--timeout", "timeout", 3600.0),
                          new OptionValue("", "runs-per-fork", 3)))
                  .suite(),
              Scope.OPEN,
              AlgorithmCatalogue.current(),
              List.of(),
              List.of(),
              note -> {})
          .with(AutoSimulation.SIMULATED);

  /** A map whose times follow another law than the forecast's, with a scatter of about 2. */
  private static final class World {
    final Map<Case, Double> work = new HashMap<>();
    final List<Case> done = new ArrayList<>();
    final Difficulty difficulty;
    String rule = "";

    World(int seed, double slowness) {
      Random random = new Random(seed);
      Map<Integer, Integer> sizes = new HashMap<>();
      for (int instance = 1; instance <= 100; instance++) {
        int size = (int) Math.pow(10, 1 + 3.3 * Math.sqrt(random.nextDouble()));
        sizes.put(instance, size);
        double luck = 1;
        for (int k = 3; k <= 5; k++) {
          // As on road maps, an instance that is slow for its size stays so with more costs.
          luck *= Math.exp(0.5 * random.nextGaussian());
          double law = 1e-4 * slowness * Math.pow(size, 1.4 + 0.35 * (k - 3));
          work.put(new Case(k, instance), 0.2 + law * luck);
        }
      }
      List<Integer> ranked =
          sizes.keySet().stream().sorted(Comparator.comparing(sizes::get)).toList();
      difficulty = new Difficulty(3, ranked, sizes, 100, 15);
    }

    /** The seconds that a command would take if nothing cut it off. */
    double run(double budget) {
      Sample sample = new Sample(PLAN, difficulty, budget);
      done.forEach(problem -> sample.finished(problem, work.get(problem)));
      double clock = difficulty.seconds();
      for (List<Case> block; !(block = sample.next(budget - clock)).isEmpty(); ) {
        Map<Case, Double> taken = new LinkedHashMap<>();
        double seconds = 4 * PLAN.batches(block).size();
        for (Case problem : block) {
          assertThat(done).doesNotContain(problem);
          assertThat(
                  problem.k() == 3 || done.contains(new Case(problem.k() - 1, problem.instance())))
              .as("nested")
              .isTrue();
          taken.put(problem, work.get(problem));
          seconds += work.get(problem);
        }
        clock += seconds;
        done.addAll(block);
        sample.finished(taken, seconds);
      }
      rule = sample.rule();
      return clock;
    }

    List<Integer> ranks(int k) {
      return done.stream()
          .filter(problem -> problem.k() == k)
          .map(problem -> difficulty.ranked().indexOf(problem.instance()))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @CsvSource({"300,0.2", "300,1", "300,5", "3600,1", "28800,1", "28800,5"})
  void itUsesTheBudgetAndIsSeldomCutOff(double budget, double slowness) {
    int late = 0;
    for (int seed = 1; seed <= 10; seed++) {
      World world = new World(seed, slowness);
      double seconds = world.run(budget);
      assertThat(seconds).isGreaterThan(0.6 * budget);
      assertThat(world.ranks(5)).isNotEmpty();
      late += seconds > 1.04 * budget ? 1 : 0;
    }
    assertThat(late).isLessThanOrEqualTo(1);
  }

  @Test
  void itSpreadsOverWhatItCanAfford() {
    World world = new World(1, 1);
    world.run(3600);
    List<Integer> ranks = world.ranks(3);
    int reach = ranks.get(ranks.size() - 1) + 1;
    for (int quarter = 0; quarter < 4; quarter++) {
      int wanted = quarter;
      assertThat(ranks.stream().filter(rank -> 4 * rank / reach == wanted).count())
          .isGreaterThanOrEqualTo(ranks.size() / 8);
    }
    assertThat(reach).isGreaterThan(80);
    assertThat(world.rule).contains("seed 1", ranks.size() + " at k = 3 (");
    World again = new World(1, 1);
    again.run(3600);
    assertThat(again.done).isEqualTo(world.done);
  }

  @Test
  void eachFurtherObjectiveHasAboutHalfAsManyCases() {
    for (int seed = 1; seed <= 5; seed++) {
      World world = new World(seed, 1);
      world.run(6000);
      assertThat(world.ranks(3)).hasSizeGreaterThanOrEqualTo(36);
      assertThat(world.ranks(4)).hasSizeBetween(18, 39);
      assertThat(world.ranks(5)).hasSizeBetween(8, 19);
    }
  }

  @Test
  void itStandsOnlyForInstancesThatTakeNoLongerThanItsOwn() {
    World world = new World(5, 1);
    List<Integer> ranked = world.difficulty.ranked();
    Sample sample = new Sample(PLAN, world.difficulty, 3600);
    // Twenty instances of low rank are far slower at k = 3 than all others.
    for (int rank = 0; rank < 100; rank++) {
      sample.finished(new Case(3, ranked.get(rank)), rank < 20 ? 1e4 : 1);
    }
    sample.finished(new Case(4, ranked.get(59)), 50);
    assertThat(sample.shares()).contains("100 at k = 3 (100%), 1 at k = 4 (40%), 0 at k = 5 (0%)");
  }

  @Test
  void oneInstanceThatIsOutOfReachDoesNotKeepTheEasyOnesOut() {
    World world = new World(4, 0.001);
    Map<Integer, Integer> sizes = new HashMap<>(world.difficulty.sizes());
    sizes.put(world.difficulty.ranked().get(99), Integer.MAX_VALUE);
    Sample sample =
        new Sample(PLAN, new Difficulty(3, world.difficulty.ranked(), sizes, 100, 1e6), 7200);
    double left = 7200;
    for (List<Case> block; !(block = sample.next(left)).isEmpty(); ) {
      left -= sample.assume(block);
    }
    assertThat(sample.shares()).contains("99 at k = 3");
  }

  @Test
  void aLargerBudgetReachesFurtherUntilTheInstancesRunOut() {
    World world = new World(2, 1);
    world.run(600);
    List<Integer> before = world.ranks(5);
    world.run(7200);
    assertThat(world.ranks(5)).anyMatch(rank -> rank > before.get(before.size() - 1));
    world.run(1e8);
    assertThat(world.done).hasSize(300);
  }

  @Test
  void aCaseThatWasBegunComesFirst() {
    World world = new World(3, 1);
    Case begun = new Case(3, world.difficulty.ranked().get(70));
    Sample sample = new Sample(PLAN, world.difficulty, 3600);
    sample.begun(begun);
    assertThat(sample.next(3600)).startsWith(begun);
  }
}
