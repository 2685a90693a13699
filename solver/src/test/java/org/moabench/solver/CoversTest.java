package org.moabench.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.moabench.solver.model.Graph;
import org.moabench.solver.model.Options;
import org.moabench.solver.model.ParetoFront;
import org.moabench.solver.model.Query;
import org.moabench.solver.model.Status;
import org.moabench.solver.oracle.Graphs;
import org.moabench.solver.oracle.Oracles;
import org.moabench.solver.testing.Case;
import org.moabench.solver.testing.Covers;

/** Covers, picks and anytime searches against brute force and against Martins's algorithm. */
class CoversTest {
  private static final double[] EPSILONS = {0, 0.004, 0.02, 0.1, 0.15, 0.25, 0.5, 1, 7};
  private static final List<Case> CASES =
      IntStream.range(0, 300).mapToObj(CoversTest::known).toList();

  /** Small graphs with zeros and ties, grids with larger fronts, and some with huge costs. */
  private static Case known(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int k = 1 + seed % 7;
    if (seed % 4 != 0) {
      Graph graph = Graphs.multigraph(random, k);
      return Case.byBruteForce("seed " + seed, graph, Graphs.anyQuery(random, graph));
    }
    Graph grid = Graphs.grid(random, k <= 3 ? 9 : 5, k, seed % 3 == 0 ? 4 : 100);
    Graph graph =
        seed % 5 == 0
            ? Graphs.withCosts(grid, (arc, i) -> (grid.cost(arc, i) << (44 - 6 * i)) + arc % 3)
            : grid;
    Query query = Graphs.across(graph);
    return new Case("seed " + seed, graph, query, Oracles.martins(graph, query));
  }

  private interface Check {
    void of(Case known, Solver solver, Options options, SplittableRandom random);
  }

  /** Half the solvers are prepared, and a third of the queries have limits. */
  private static void forAllCases(String algorithm, int stride, Check check) {
    SplittableRandom random = new SplittableRandom(7);
    for (int i = 0; i < CASES.size(); i += stride) {
      Case known = CASES.get(i);
      Solver solver = Solver.of(known.graph());
      Options options = Options.defaults().withAlgorithm(algorithm);
      if (random.nextBoolean()) {
        solver.prepare(options);
      }
      options = random.nextInt(3) == 0 ? Covers.withRandomLimits(options, known, random) : options;
      check.of(known, solver, options, random);
    }
  }

  @ParameterizedTest
  @CsvSource({"fast,1", "apex,1", "nwmoa,5"})
  void coversAreAsTightAsAsked(String algorithm, int stride) {
    forAllCases(
        algorithm,
        stride,
        (known, solver, options, random) -> {
          for (double epsilon : EPSILONS) {
            ParetoFront cover = solver.solve(known.query(), options.withEpsilon(epsilon));
            assertThat(cover.epsilon()).isLessThanOrEqualTo(epsilon);
            Covers.assertCover(known, options, cover);
          }
        });
  }

  @ParameterizedTest
  @CsvSource({"fast,1", "apex,3", "nwmoa,3"})
  void picksAreAsTightAsTheyClaim(String algorithm, int stride) {
    forAllCases(
        algorithm,
        stride,
        (known, solver, options, random) -> {
          int whole = Covers.within(known.expected(), options).size();
          for (int count : new int[] {1, random.nextInt(2, 8), Math.max(1, whole)}) {
            ParetoFront picked = solver.solve(known.query(), options.withPick(count));
            Covers.assertCover(known, options, picked);
            assertThat(picked.size()).isLessThanOrEqualTo(count);
            assertThat(picked.epsilon() == 0).as(known.name()).isEqualTo(count >= whole);
          }
        });
  }

  /** Fronts of thousands, so that labels merge, groups of boxes split, and threads share them. */
  @ParameterizedTest
  @CsvSource({"2,40", "3,16", "4,11", "5,9", "6,8"})
  void largeFrontsAreCoveredOnSeveralThreads(int k, int side) {
    SplittableRandom random = new SplittableRandom(k);
    Graph graph = Graphs.grid(random, side, k, 1000);
    Query query = Graphs.across(graph);
    Solver solver = Solver.of(graph);
    Options options = Options.defaults().withThreads(3);
    List<long[]> front = Case.costs(solver.solve(query, Options.defaults().withAlgorithm("nwmoa")));
    Case known = new Case("k = " + k, graph, query, front);
    for (Options asked : List.of(options, Covers.withRandomLimits(options, known, random))) {
      Covers.assertCover(known, asked, solver.solve(query, asked.withEpsilon(0.03)));
      Covers.assertCover(known, asked, solver.solve(query, asked.withPick(6)));
      assertThat(Case.costs(solver.solve(query, asked.withMinimize(0))).toArray())
          .isEqualTo(Covers.within(front, asked).stream().limit(1).toArray());
      solver.prepare(options);
    }
    // A tight limit leaves a front that the boxes find, and a loose one hands it to the windows.
    for (int place : new int[] {60, front.size() / 2}) {
      Options limited = options.withLimit(0, front.get(place)[0]);
      assertThat(Case.costs(solver.solve(query, limited)).toArray())
          .isEqualTo(Covers.within(front, limited).toArray());
    }
  }

  /** The best pair is found by trying all pairs of the front. */
  @ParameterizedTest
  @ValueSource(strings = {"fast", "nwmoa"})
  void picksComeCloseToTheBestPossible(String algorithm) {
    for (int seed = 0; seed < 10; seed++) {
      Graph graph = Graphs.grid(new SplittableRandom(seed), 7, 3, 100);
      List<long[]> front = Oracles.martins(graph, Graphs.across(graph));
      double best = Double.POSITIVE_INFINITY;
      for (long[] a : front) {
        for (long[] b : front) {
          double worst = 0;
          for (long[] costs : front) {
            worst = Math.max(worst, Math.min(excess(a, costs), excess(b, costs)));
          }
          best = Math.min(best, worst);
        }
      }
      Options options = Options.defaults().withAlgorithm(algorithm).withPick(2);
      assertThat(Solver.of(graph).solve(Graphs.across(graph), options).epsilon())
          .isBetween(best, 1.3 * best);
    }
  }

  private static double excess(long[] row, long[] costs) {
    return IntStream.range(0, row.length)
        .mapToDouble(i -> (double) row[i] / costs[i] - 1)
        .max()
        .orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({"fast,1", "apex,3", "nwmoa,5"})
  void anytimeHandsOverEverTighterCoversAndEndsInTheFront(String algorithm, int stride) {
    forAllCases(
        algorithm,
        stride,
        (known, solver, options, random) -> {
          List<ParetoFront> heard = new ArrayList<>();
          ParetoFront last = solver.solve(known.query(), options.withAnytime(heard::add));
          heard.forEach(cover -> Covers.assertCover(known, options, cover));
          assertThat(heard.stream().map(ParetoFront::epsilon).toList())
              .isSortedAccordingTo(Comparator.reverseOrder())
              .doesNotHaveDuplicates()
              .endsWith(0.0);
          assertThat(Case.costs(last).toArray())
              .isEqualTo(Covers.within(known.expected(), options).toArray());
        });
  }

  @ParameterizedTest
  @ValueSource(strings = {"fast", "apex", "nwmoa"})
  void anytimeIsSolvedWhenItMeetsALimit(String algorithm) {
    Graph ladder = Graphs.exponential(26, 2);
    Graph graph = Graphs.withCosts(ladder, (arc, i) -> ladder.cost(arc, i) + 100_000);
    Options options =
        Options.defaults().withAlgorithm(algorithm).withAnytime().withMemoryLimit(1_000_000);
    ParetoFront cover = Solver.of(graph).solve(Graphs.across(graph), options);
    assertThat(cover.epsilon()).isPositive().isFinite();

    List<long[]> sample = new ArrayList<>();
    for (long first = 0; first < 1 << 26; first += 999_983) {
      sample.add(new long[] {2_600_000 + first, 2_600_000 + (1 << 26) - 1 - first});
    }
    for (long[] costs : sample) {
      assertThat(Case.costs(cover)).anyMatch(row -> excess(row, costs) <= cover.epsilon());
    }
    assertThat(cover.status()).isEqualTo(Status.SOLVED);
  }

  @Test
  void anInterruptCancelsAnAnytimeSearchAndKeepsItsCover() {
    Graph ladder = Graphs.exponential(26, 2);
    Graph graph = Graphs.withCosts(ladder, (arc, i) -> ladder.cost(arc, i) + 100_000);
    Thread caller = Thread.currentThread();
    Options options = Options.defaults().withAnytime(cover -> caller.interrupt());
    ParetoFront cover = Solver.of(graph).solve(Graphs.across(graph), options);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(cover.status()).isEqualTo(Status.CANCELLED);
    assertThat(cover.epsilon()).isPositive().isFinite();
    assertThat(cover.size()).isPositive();
  }

  @Test
  void withOneCostAnytimeDoesOnlyTheExactSearch() {
    Graph graph = Graphs.grid(new SplittableRandom(1), 30, 1, 100);
    Options options = Options.defaults().withThreads(1);
    List<ParetoFront> heard = new ArrayList<>();
    ParetoFront exact = Solver.of(graph).solve(Graphs.across(graph), options);
    Solver.of(graph).solve(Graphs.across(graph), options.withAnytime(heard::add));

    assertThat(heard).hasSize(1);
    assertThat(heard.get(0).fingerprint()).isEqualTo(exact.fingerprint());
    assertThat(heard.get(0).statistics().expansions()).isEqualTo(exact.statistics().expansions());
  }

  @Test
  void noFactorCoversAZero() {
    Graph graph = Graph.builder(2, 2).addArc(0, 1, 0, 5).addArc(0, 1, 5, 0).build();
    ParetoFront picked = Solver.of(graph).solve(new Query(0, 1), Options.defaults().withPick(1));
    assertThat(picked.size()).isOne();
    assertThat(picked.epsilon()).isInfinite();
    assertThat(picked.isComplete()).isTrue();
  }

  @Test
  void refusesWhatHasNoMeaning() {
    Options options = Options.defaults();
    for (double bad : new double[] {-0.1, Double.NaN, Double.POSITIVE_INFINITY}) {
      assertThatIllegalArgumentException().isThrownBy(() -> options.withEpsilon(bad));
    }
    assertThatIllegalArgumentException().isThrownBy(() -> options.withPick(0));
    Solver solver = Solver.of(Graph.builder(2, 2).addArc(0, 1, 1, -1).build());
    Map.of(
            options.withEpsilon(0.1), "objective 2 has some",
            options.withPick(3), "not negative",
            options.withAnytime(), "not negative",
            options.withPick(3).withEpsilon(0.1), "only one of the two",
            options.withPick(3).withMinimize(0), "one exact path")
        .forEach(
            (refused, reason) ->
                assertThatIllegalArgumentException()
                    .isThrownBy(() -> solver.solve(new Query(0, 1), refused))
                    .withMessageContaining(reason));
    assertThat(solver.solve(new Query(0, 1), options.withEpsilon(0)).size()).isOne();
  }
}
