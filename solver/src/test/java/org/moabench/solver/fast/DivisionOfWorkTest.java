package org.moabench.solver.fast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.moabench.solver.fast.FastTesting.FAST;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.moabench.solver.fast.query.BoundedGraph;
import org.moabench.solver.fast.query.CoreGraph;
import org.moabench.solver.fast.window.SharedWindowSearch;
import org.moabench.solver.fast.window.WindowSearch;
import org.moabench.solver.graph.Subgraph;
import org.moabench.solver.model.Graph;
import org.moabench.solver.oracle.Graphs;
import org.moabench.solver.parallel.merge.Front;
import org.moabench.solver.run.QueryRun;
import org.moabench.solver.spi.Meter;
import org.moabench.solver.spi.Search;
import org.moabench.solver.testing.Case;

/** Simulates a core for each thread, on clocks that count work, so that the result repeats. */
class DivisionOfWorkTest {
  private static final int STEP = 200;
  private static final int EXPANSION = 200;
  private static final int COMPARISON = 3;

  private final Graph graph = Graphs.grid(new SplittableRandom(1), 24, 3, 1000);
  private final Case known = FastTesting.byLtmoa("grid", graph, Graphs.across(graph));

  @Test
  void moreCoresFinishSooner() {
    double alone = finishingTime(1);

    assertThat(alone / finishingTime(2)).isBetween(1.7, 2.0);
    assertThat(alone / finishingTime(4)).isBetween(3.0, 4.0);
  }

  /** The thread that is furthest behind takes the next step. A step of waiting counts too. */
  private long finishingTime(int cores) {
    QueryRun run = new QueryRun(FAST.withThreads(cores), Fast.PARALLEL);
    Subgraph whole = new CoreGraph(FastTesting.flat(graph)).subgraph(known.query());
    WindowSearch search =
        SharedWindowSearch.of(BoundedGraph.of(whole, run, 1).orElseThrow().states(), FAST);
    Meter[] meters = new Meter[cores];
    Search[] threads = new Search[cores];
    for (int core = 0; core < cores; core++) {
      meters[core] = run.newMeter();
      threads[core] = search.newThread(meters[core], (work, overhead) -> {});
    }
    long[] steps = new long[cores];
    long[] clocks = new long[cores];
    int next = 0;
    while (threads[next].step()) {
      Meter meter = meters[next];
      clocks[next] =
          STEP * ++steps[next] + EXPANSION * meter.expansions() + COMPARISON * meter.comparisons();
      for (int core = 0; core < cores; core++) {
        next = clocks[core] < clocks[next] ? core : next;
      }
    }
    run.finish();
    known.assertAnswer(Front.of(run, search.solutions(graph, known.query().start())));
    return clocks[next];
  }
}
