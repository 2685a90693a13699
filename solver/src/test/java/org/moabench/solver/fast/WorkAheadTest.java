package org.moabench.solver.fast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.moabench.solver.fast.FastTesting.FAST;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.moabench.solver.fast.query.BoundedGraph;
import org.moabench.solver.fast.query.CoreGraph;
import org.moabench.solver.fast.query.Cuts;
import org.moabench.solver.graph.Subgraph;
import org.moabench.solver.model.Graph;
import org.moabench.solver.oracle.Graphs;
import org.moabench.solver.parallel.merge.Front;
import org.moabench.solver.run.QueryRun;
import org.moabench.solver.spi.Search;
import org.moabench.solver.testing.Case;

/** Slices of a Pareto sum with thousands of candidates, so that threads work ahead of the goal. */
class WorkAheadTest {
  private static final Case KNOWN = manyTies();

  @Test
  void noPairIsLostUnderSeededInterleavings() {
    for (int seed = 0; seed < 3; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      assertSolved(
          (threads, run) -> {
            while (!run.isStopped()) {
              step(threads.get(random.nextInt(threads.size())), run);
            }
          });
    }
  }

  /** Only here does the goal come back while a part of the work ahead is done. */
  @Test
  void noPairIsLostOnRealThreads() {
    for (int repeat = 0; repeat < 4; repeat++) {
      assertSolved(
          (threads, run) ->
              run.parallel(
                  threads.size(),
                  number -> {
                    while (!run.isStopped()) {
                      step(threads.get(number), run);
                    }
                  }));
    }
  }

  private static Case manyTies() {
    SplittableRandom random = new SplittableRandom(1);
    Graph.Builder line = Graph.builder(5, 5);
    for (int arc = 0; arc < 4 * 14; arc++) {
      long[] costs = random.longs(5, 0, 1000).toArray();
      costs[0] = 10_000 + arc % 5;
      costs[4] = 3000 - costs[1] - costs[2] - costs[3] + costs[4] / 20;
      line.addArc(arc / 14, arc / 14 + 1, costs);
    }
    Graph graph = line.build();
    return FastTesting.byLtmoa("ties", graph, Graphs.across(graph));
  }

  private static void step(Search thread, QueryRun run) {
    if (!thread.step()) {
      run.finish();
    }
  }

  private static void assertSolved(BiConsumer<List<Search>, QueryRun> driver) {
    assertThat(KNOWN.expected()).hasSizeGreaterThan(20_000);
    QueryRun run = new QueryRun(FAST.withThreads(2), Fast.PARALLEL);
    Subgraph whole = new CoreGraph(FastTesting.flat(KNOWN.graph())).subgraph(KNOWN.query());
    BoundedGraph graph = BoundedGraph.of(whole, run, 1).orElseThrow();
    RestartingSearch search =
        new RestartingSearch(
            graph, Long.MAX_VALUE, run, (work, overhead, foreseen, shrinkage) -> false);
    Cuts cuts = new Cuts(graph, run, 1);
    search.cutAt(cuts, cuts.at(0));

    driver.accept(search.threads(), run);

    KNOWN.assertAnswer(Front.of(run, search.solutions(KNOWN.graph(), KNOWN.query().start())));
  }
}
