package org.moabench.solver.fast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.moabench.solver.fast.FastTesting.FAST;
import static org.moabench.solver.fast.FastTesting.byLtmoa;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.moabench.solver.fast.query.BoundedGraph;
import org.moabench.solver.fast.query.CoreGraph;
import org.moabench.solver.model.Graph;
import org.moabench.solver.model.Options;
import org.moabench.solver.model.ParetoFront;
import org.moabench.solver.oracle.Graphs;
import org.moabench.solver.parallel.merge.Front;
import org.moabench.solver.run.QueryRun;
import org.moabench.solver.testing.Case;

/** Whole searches within the search region, which must lose no solution and save much work. */
class PruningTest {
  @ParameterizedTest
  @CsvSource({"2, 36, 0.5", "3, 22, 0.5", "4, 15, 0.8", "5, 10, 0.95"})
  void labelsAreRuledOutMostWherePathsAreLong(int k, int side, double mostShare) {
    Graph graph = Graphs.grid(new SplittableRandom(k), side, k, 100);
    Case known = byLtmoa("k " + k, graph, Graphs.across(graph));

    assertThat((double) labels(known, FAST, true) / labels(known, FAST, false))
        .isLessThan(mostShare);
  }

  /** Its visits find few labels each, but NWMOA* would have to search the whole grid. */
  @Test
  void aSearchThatPruningHasShrunkIsNotHandedOver() {
    Graph graph = Graphs.grid(new SplittableRandom(1), 100, 2, 100);
    Case known = byLtmoa("grid", graph, Graphs.across(graph));
    FastEngine engine =
        FastTesting.engine(graph, new FastTesting.Store(), new Prices(1000, 1, 0.1));

    ParetoFront front = FastTesting.solve(engine, known.query(), FAST.withThreads(1));

    known.assertAnswer(front);
    assertThat(front.statistics().algorithm()).isEqualTo("fast");
  }

  /** With many objectives nearly every vertex of a small grid may lie on some solution. */
  @Test
  void pruningThatLeavesMostNodesIsPutOff() {
    Graph graph = Graphs.grid(new SplittableRandom(1), 11, 5, 100);
    Case known = byLtmoa("grid", graph, Graphs.across(graph));
    QueryRun run = FastTesting.newRun();
    CoreGraph core = new CoreGraph(FastTesting.flat(graph));
    BoundedGraph whole = BoundedGraph.of(core.subgraph(known.query()), run, 1).orElseThrow();
    long unpruned = labels(known, FAST.withThreads(1), false);
    // A label is about 500 units of work, so the search reaches this price, but not eight times it.
    long price = 200 * unpruned;

    assertThat(whole.pruned(0.9, run, 1)).isEmpty();
    assertThat(labels(known, FAST.withThreads(1), false, price)).isEqualTo(unpruned);
    assertThat(labels(known, FAST.withThreads(1), false, price / 16)).isLessThan(unpruned);
  }

  /** A float holds 24 bits, so these fronts lie wholly or partly within its rounding error. */
  @Test
  void differencesThatFloatsHideSurvive() {
    for (int seed = 0; seed < 300; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int k = random.nextInt(2, 6);
      Graph small = Graphs.grid(random, 5, k, random.nextInt(1, 30));
      long[] bases = random.ints(k, 10, 50).mapToLong(bits -> (1L << bits) - 5).toArray();
      long[] steps = random.ints(k, 0, 3).mapToLong(i -> 1L << (i * 9)).toArray();
      Graph graph = Graphs.withCosts(small, (arc, i) -> bases[i] + steps[i] * small.cost(arc, i));
      labels(byLtmoa("seed " + seed, graph, Graphs.anyQuery(random, graph)), FAST, true);
    }
  }

  @Test
  void limitsAtASolutionKeepItAlsoWithNegativeCosts() {
    for (int seed = 0; seed < 200; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int k = random.nextInt(2, 6);
      Graph graph = Graphs.withHills(random, Graphs.grid(random, 6, k, 100), 1 + seed % 2 * 1000);
      Case all = byLtmoa("seed " + seed, graph, Graphs.across(graph));
      long[] solution = all.expected().get(random.nextInt(all.expected().size()));
      Options options = FAST;
      for (int i = 0; i < k; i++) {
        options = options.withLimit(i, solution[i]);
      }
      labels(new Case(all.name(), graph, all.query(), List.of(solution)), options, true);
      Options beyond = options.withLimit(k - 1, solution[k - 1] - 1);
      labels(new Case(all.name(), graph, all.query(), List.of()), beyond, true);
    }
  }

  @Test
  void limitsThatNoPathKeepsEndTheSearchAtOnce() {
    Graph graph = Graphs.grid(new SplittableRandom(1), 30, 2, 100);
    List<long[]> front = byLtmoa("grid", graph, Graphs.across(graph)).expected();
    long[] middle = Arrays.stream(front.get(front.size() / 2)).map(cost -> cost * 9 / 10).toArray();
    Case none = new Case("grid", graph, Graphs.across(graph), List.of());
    Options limited = FAST.withLimit(0, middle[0]).withLimit(1, middle[1]);

    assertThat(labels(none, limited, false)).isGreaterThan(100);
    assertThat(labels(none, limited, true)).isEqualTo(1);
  }

  /** Checks the answer too. */
  private static long labels(Case known, Options options, boolean pruned) {
    return labels(known, options, pruned, Long.MAX_VALUE);
  }

  private static long labels(Case known, Options options, boolean pruned, long priceOfCut) {
    QueryRun run = new QueryRun(options, Fast.STANDARD);
    CoreGraph core = new CoreGraph(FastTesting.flat(known.graph()));
    BoundedGraph graph = BoundedGraph.of(core.subgraph(known.query()), run, 1).orElseThrow();
    RestartingSearch search =
        new RestartingSearch(
            pruned ? graph.pruned(1, run, 1).orElseThrow() : graph,
            priceOfCut,
            run,
            (work, overhead, foreseen, shrinkage) -> false);
    search.advance();
    ParetoFront front = Front.of(run, search.solutions(known.graph(), known.query().start()));
    known.assertAnswer(front);
    return front.statistics().expansions();
  }
}
