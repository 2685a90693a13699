package org.moabench.solver.fast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.moabench.solver.fast.FastTesting.FAST;
import static org.moabench.solver.fast.FastTesting.NEVER;
import static org.moabench.solver.fast.FastTesting.byLtmoa;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.moabench.solver.Solver;
import org.moabench.solver.contraction.Hierarchy;
import org.moabench.solver.fast.FastTesting.Store;
import org.moabench.solver.fast.query.BoundedGraph;
import org.moabench.solver.fast.query.CoreGraph;
import org.moabench.solver.fast.query.Cuts;
import org.moabench.solver.graph.Subgraph;
import org.moabench.solver.model.Graph;
import org.moabench.solver.model.Options;
import org.moabench.solver.model.ParetoFront;
import org.moabench.solver.model.Query;
import org.moabench.solver.oracle.Graphs;
import org.moabench.solver.parallel.merge.Front;
import org.moabench.solver.run.QueryRun;
import org.moabench.solver.spi.Search;
import org.moabench.solver.testing.Case;

/**
 * The oracle and interleaving tests, with each method forced on: contraction to every depth, the
 * part near the goal, pruning, half searches at any cut, and the changes of method within a query.
 */
class FastOracleTest {
  private static final Prices AS_IT_IS = new Prices(NEVER, NEVER, NEVER);

  @Test
  void multigraphsMatchBruteForceUnderSeededInterleavings() {
    for (int seed = 0; seed < 8000; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Graph graph = Graphs.multigraph(random, random.nextInt(2, 9));
      Case known = Case.byBruteForce("seed " + seed, graph, Graphs.anyQuery(random, graph));
      ParetoFront front = interleave(known, FAST, random);
      known.assertAnswer(front);
      for (int i = 0; i < front.size(); i++) {
        assertThat(front.path(i).vertices()).as(known.name()).doesNotHaveDuplicates();
      }
    }
  }

  @Test
  void gridsMatchJgraphtUnderSeededInterleavings() {
    for (int seed = 0; seed < 60; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Graph graph = Graphs.grid(random, 5, random.nextInt(2, 6), seed % 2 == 0 ? 4 : 1000);
      Case known = Case.byJgrapht("seed " + seed, graph, Graphs.anyQuery(random, graph));
      for (int order = 0; order < 20; order++) {
        known.assertAnswer(interleave(known, FAST, random));
      }
    }
  }

  /** Where most costs are 0 or 1, vertices that go in one round are each other's witnesses. */
  @Test
  void tiesSurviveContractionInRounds() {
    for (int seed = 0; seed < 400; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Graph grid = Graphs.grid(random, 8, random.nextInt(2, 4), 1);
      int zeros = random.nextInt(4);
      Graph graph = Graphs.withCosts(grid, (arc, i) -> random.nextInt(4) < zeros ? 0 : 1);
      Case known = byLtmoa("seed " + seed, graph, Graphs.anyQuery(random, graph));
      known.assertAnswer(interleave(known, FAST, random));
    }
  }

  /** Witness searches see neither the low bits of a large cost, nor a ninth objective. */
  @Test
  void differencesThatRoundingHidesSurviveContraction() {
    for (int seed = 0; seed < 300; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Graph grid = Graphs.grid(random, 5, new int[] {2, 3, 5, 10}[seed % 4], 1);
      long unit = 1L << random.nextInt(10, 18);
      Graph graph =
          Graphs.withCosts(
              grid,
              (arc, i) ->
                  unit * (random.nextInt(30) == 0 ? 200 : 1)
                      + (i % 8 < 2 ? random.nextInt(-2, 3) : 0));
      Case known = byLtmoa("seed " + seed, graph, Graphs.across(graph));
      known.assertAnswer(interleave(known, FAST, random));
    }
  }

  @Test
  void limitsLeaveExactlyTheSolutionsWithinThem() {
    for (int seed = 0; seed < 200; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Graph graph = Graphs.grid(random, 6, random.nextInt(2, 5), 100);
      Case all = byLtmoa("seed " + seed, graph, Graphs.across(graph));
      int objective = random.nextInt(graph.objectives());
      long limit = all.expected().get(random.nextInt(all.expected().size()))[objective] - seed % 2;
      List<long[]> within = all.expected().stream().filter(c -> c[objective] <= limit).toList();
      Case known = new Case(all.name(), graph, all.query(), within);
      known.assertAnswer(interleave(known, FAST.withLimit(objective, limit), random));
    }
  }

  /** Fronts that fill the indexes, with short cycles that make labels late and zeros that tie. */
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 8})
  void largeFrontsMatchLtmoaOnRealThreadsAndUnderInterleavings(int k) {
    for (int seed = 0; seed < 6; seed++) {
      SplittableRandom random = new SplittableRandom(100 * k + seed);
      int highest = new int[] {4, 60, 100_000}[seed % 3];
      Graph graph =
          Graphs.withCosts(
              Graphs.grid(random, 3 + 28 / k, k, 1),
              (arc, i) -> random.nextInt(random.nextInt(4) == 0 ? 1 + highest / 50 : highest));
      Case known = byLtmoa("k " + k + " seed " + seed, graph, Graphs.across(graph));
      List<Prices> choices =
          List.of(
              AS_IT_IS,
              new Prices(NEVER, seed, NEVER),
              new Prices(0.004, 0, NEVER),
              new Prices(0.004, NEVER, 0),
              new Prices(0.004, 1, 0.001),
              new Prices(NEVER, NEVER, 0.001));
      for (Prices prices : choices) {
        FastEngine engine = FastTesting.engine(graph, new Store(), prices);
        Options threads = FAST.withThreads(new int[] {1, 2, 3, 9}[random.nextInt(4)]);
        known.assertAnswer(FastTesting.solve(engine, known.query(), threads));
      }
      known.assertAnswer(interleave(known, FAST, random));
      known.assertAnswer(interleave(known, FAST, random));
    }
  }

  /** Vertices with hundreds of links are visited in another way. */
  @Test
  void hubsMatchLtmoaUnderSeededInterleavings() {
    for (int seed = 0; seed < 40; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int k = random.nextInt(2, 5);
      Graph.Builder hubs = Graph.builder(260, k);
      for (int vertex = 4; vertex < 260; vertex++) {
        for (int hub = 0; hub < 3; hub++) {
          hubs.addArc(hub + random.nextInt(2), vertex, random.longs(k, 0, 1000).toArray());
          hubs.addArc(vertex, hub + 1, random.longs(k, 0, 1000).toArray());
        }
      }
      Case known = byLtmoa("seed " + seed, hubs.build(), new Query(0, 3));
      known.assertAnswer(interleave(known, FAST, random));
    }
  }

  /** Each arc fits an int, but shortcuts, lower bounds, labels and their sums may not. */
  @Test
  void sumsNearTheLimitOfAnIntAreRight() {
    for (int seed = 0; seed < 400; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int highest = Hierarchy.MOST_NARROW_COST >> random.nextInt(4);
      Graph graph = Graphs.grid(random, 4, random.nextInt(2, 5), highest);
      Case known = Case.byBruteForce("seed " + seed, graph, Graphs.across(graph));
      Solver solver = Solver.of(graph);
      known.assertAnswer(solver.solve(known.query(), FAST));
      solver.prepare(FAST);
      known.assertAnswer(solver.solve(known.query(), FAST));
      FastEngine cutting = FastTesting.engine(graph, new Store(), new Prices(NEVER, 0, NEVER));
      known.assertAnswer(FastTesting.solve(cutting, known.query(), FAST));
      known.assertAnswer(interleave(known, FAST, random));
    }
  }

  private static Hierarchy anyHierarchy(SplittableRandom random, Graph graph) {
    Hierarchy hierarchy = FastTesting.flat(graph);
    int[] limits = {-3, -1, 0, 3, 64};
    for (int stages = random.nextInt(4); stages > 0; stages--) {
      hierarchy = FastTesting.contract(hierarchy, 1, limits[random.nextInt(limits.length)]);
    }
    return hierarchy;
  }

  /** Runs the threads in seeded bursts on this one, until the first says that all is done. */
  private static ParetoFront interleave(Case known, Options options, SplittableRandom random) {
    QueryRun run = new QueryRun(options.withThreads(random.nextInt(1, 5)), Fast.PARALLEL);
    Subgraph part = new CoreGraph(anyHierarchy(random, known.graph())).subgraph(known.query());
    if (random.nextInt(3) == 0) {
      part = part.nearGoal(part.size(), run).orElse(part);
    }
    Optional<BoundedGraph> graph = BoundedGraph.of(part, run, 1);
    if (graph.isEmpty()) {
      run.finish();
      return Front.merge(run, List.of());
    }
    if (random.nextInt(3) == 0) {
      graph = graph.get().pruned(1, run, 1);
    }
    RestartingSearch search =
        new RestartingSearch(
            graph.get(), Long.MAX_VALUE, run, (work, overhead, foreseen, shrinkage) -> false);
    if (known.query().start() != known.query().goal() && random.nextInt(3) > 0) {
      Cuts cuts = new Cuts(graph.get(), run, 1);
      search.cutAt(cuts, random.nextInt(cuts.last() + 1));
    }
    List<Search> threads = search.threads();
    int longestBurst = 1 << random.nextInt(7);
    for (boolean going = true; going; ) {
      Search thread = threads.get(random.nextInt(threads.size()));
      for (int steps = 1 + random.nextInt(longestBurst); steps > 0 && going; steps--) {
        going = thread.step();
      }
    }
    run.finish();
    return Front.of(run, search.solutions(known.graph(), known.query().start()));
  }
}
