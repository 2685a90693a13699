package org.moabench.solver.fast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.moabench.solver.fast.FastTesting.FAST;
import static org.moabench.solver.fast.FastTesting.NEVER;
import static org.moabench.solver.fast.FastTesting.newRun;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.SplittableRandom;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.moabench.solver.Solver;
import org.moabench.solver.contraction.stage.Contractor;
import org.moabench.solver.fast.FastTesting.Store;
import org.moabench.solver.fast.query.BoundedGraph;
import org.moabench.solver.fast.query.CoreGraph;
import org.moabench.solver.model.Graph;
import org.moabench.solver.model.Options;
import org.moabench.solver.model.ParetoFront;
import org.moabench.solver.model.Query;
import org.moabench.solver.oracle.Graphs;
import org.moabench.solver.run.QueryRun;
import org.moabench.solver.testing.Case;

/** Graphs and settings that do not suit {@code fast}. Work is counted here, and never timed. */
class AwkwardGraphsTest {
  private static final Options NWMOA = Options.defaults().withAlgorithm("nwmoa");

  @Test
  void negativeCostsStayWithFast() {
    SplittableRandom random = new SplittableRandom(1);
    Graph graph = Graphs.withHills(random, Graphs.grid(random, 4, 16, 100), 1000);
    ParetoFront front = Solver.of(graph).solve(Graphs.across(graph), FAST);
    FastTesting.byLtmoa("hills", graph, Graphs.across(graph)).assertAnswer(front);
    assertThat(front.statistics().algorithm()).isEqualTo("fast");
  }

  @Test
  void aSweepDoesNotPayForTheStatesThatAreNotDue() {
    int length = 10_000;
    QueryRun run = newRun();
    CoreGraph core = new CoreGraph(FastTesting.flat(chainAgainstTheSweep(length)));
    BoundedGraph graph = BoundedGraph.of(core.subgraph(new Query(0, length)), run, 1).orElseThrow();
    LongSummaryStatistics work = new LongSummaryStatistics();
    RestartingSearch search =
        new RestartingSearch(
            graph,
            Long.MAX_VALUE,
            run,
            (done, overhead, foreseen, shrinkage) -> {
              work.accept(done);
              return false;
            });
    assertThat(search.advance()).isTrue();
    assertThat(work.getSum()).isLessThan((long) length * length / 2);
  }

  @Test
  void windowsThatFallBehindHandOverToNwmoaAndGetAnotherTryLater() {
    Graph graph = chainAgainstTheSweep(3000);
    Query query = new Query(0, 3000);
    ParetoFront expected = Solver.of(graph).solve(query, NWMOA);
    FastEngine engine = FastTesting.engine(graph, new Store(), new Prices(NEVER, NEVER, 0.01));
    ParetoFront front = FastTesting.solve(engine, query, FAST);
    assertThat(front.fingerprint()).isEqualTo(expected.fingerprint());
    assertThat(front.statistics().comparisons()).isEqualTo(expected.statistics().comparisons());
    assertThat(front.statistics().algorithm()).isEqualTo("nwmoa");
    for (int queries = 0; queries < 100 && engine.handOver.isDue(); queries++) {
      FastTesting.solve(engine, query, FAST);
    }
    assertThat(engine.handOver.isDue()).isFalse();
  }

  @Test
  void aWastefulStretchDoesNotHandOverASearchThatIsFarAhead() {
    Account handOver = new Account(10);
    Lead lead = new Lead();
    handOver.book(lead.beyond(-1000));
    handOver.book(lead.beyond(900));
    assertThat(handOver.isDue()).isFalse();

    handOver.book(lead.beyond(120));
    assertThat(handOver.isDue()).isTrue();
  }

  @Test
  void whatFitsTheMemoryOfNwmoaIsSolved() {
    Graph graph = Graphs.grid(new SplittableRandom(1), 12, 3, 100);
    Query query = Graphs.across(graph);
    ParetoFront expected = Solver.of(graph).solve(query, NWMOA.withVariant("standard"));
    long bytes = expected.statistics().searchBytes();

    ParetoFront front = Solver.of(graph).solve(query, FAST.withMemoryLimit(bytes));

    assertThat(front.isComplete()).isTrue();
    assertThat(front.fingerprint()).isEqualTo(expected.fingerprint());
  }

  /** Each half has 4,096 labels where they meet, and their 16 million sums take 8,191 values. */
  @Test
  void halvesWhoseSumsAllTieAreGivenUp() {
    Graph.Builder line = Graph.builder(25, 2);
    for (int stage = 0; stage < 24; stage++) {
      long step = 1L << (stage % 12);
      line.addArc(stage, stage + 1, step, 0).addArc(stage, stage + 1, 0, step);
    }
    Graph graph = line.build();
    FastEngine engine = FastTesting.engine(graph, new Store(), new Prices(NEVER, 0, NEVER));
    ParetoFront front = FastTesting.solve(engine, new Query(0, 24), FAST.withThreads(1));
    assertThat(front.size()).isEqualTo(8191);
    assertThat(front.statistics().comparisons()).isLessThan(4096 * 4096);
  }

  /** All paths tie in the primary cost, so one batch holds several trees' worth of solutions. */
  @ParameterizedTest
  @ValueSource(longs = {0, NEVER})
  void aHugeBatchLosesTheCandidatesThatItsOwnDominate(long priceOfCut) {
    SplittableRandom random = new SplittableRandom(1);
    Graph.Builder line = Graph.builder(5, 4);
    for (int arc = 0; arc < 4 * 12; arc++) {
      long[] costs = random.longs(4, 0, 1000).toArray();
      costs[0] = 10_000;
      costs[3] = 2000 - costs[1] - costs[2] + costs[3] / 20;
      line.addArc(arc / 12, arc / 12 + 1, costs);
    }
    Graph graph = line.build();
    Query query = new Query(0, 4);
    FastEngine engine =
        FastTesting.engine(graph, new Store(), new Prices(NEVER, priceOfCut, NEVER));

    ParetoFront front = FastTesting.solve(engine, query, FAST.withThreads(1));

    FastTesting.byLtmoa("ties", graph, query).assertAnswer(front);
    assertThat(front.size()).isBetween(5000, 15_000);
  }

  /** Each label is below all before it in the second cost, where an index has no levels yet. */
  @Test
  void aFrontThatIsALineTakesFewComparisons() {
    Graph.Builder line = Graph.builder(17, 2);
    for (int stage = 0; stage < 16; stage++) {
      line.addArc(stage, stage + 1, 1L << stage, 0).addArc(stage, stage + 1, 0, 1L << stage);
    }
    FastEngine engine =
        FastTesting.engine(line.build(), new Store(), new Prices(NEVER, NEVER, NEVER));
    ParetoFront front = FastTesting.solve(engine, new Query(0, 16), FAST.withThreads(1));

    assertThat(front.size()).isEqualTo(1 << 16);
    assertThat(front.statistics().comparisons()).isLessThan(20 * front.statistics().expansions());
  }

  @Test
  void theWorkOfContractingAStarGrowsWithItsSize() {
    int leaves = 20_000;
    Graph.Builder star = Graph.builder(leaves + 1, 2);
    for (int leaf = 1; leaf <= leaves; leaf++) {
      star.addArc(0, leaf, leaf, 1).addArc(leaf, 0, 1, leaf);
    }
    assertThat(workOfContraction(star.build()).getSum()).isLessThan(4000L * leaves);
  }

  @Test
  void contractionHasCheckpointsAmongManyParallelArcs() {
    SplittableRandom random = new SplittableRandom(1);
    Graph.Builder row = Graph.builder(17, 4);
    for (int arc = 0; arc < 16 * 125; arc++) {
      long[] costs = random.longs(4, 0, 10_000).toArray();
      costs[3] = 30_000 - costs[0] - costs[1] - costs[2];
      row.addArc(arc / 125, arc / 125 + 1, costs);
    }
    assertThat(workOfContraction(row.build()).getMax()).isLessThan(50_000_000);
  }

  @Test
  void aCompleteGraphIsLeftAlone() {
    SplittableRandom random = new SplittableRandom(1);
    Graph.Builder complete = Graph.builder(120, 15);
    for (int arc = 0; arc < 120 * 120; arc++) {
      complete.addArc(arc / 120, arc % 120, random.longs(15, 1, 100).toArray());
    }
    assertThat(workOfContraction(complete.build()).getSum()).isLessThan(50_000_000);
  }

  @Test
  void aClassLoaderThatHidesItsBytesStillGetsTheFront() throws Exception {
    try (URLClassLoader hiding =
        new URLClassLoader(classPath(), ClassLoader.getPlatformClassLoader()) {
          @Override
          public @Nullable URL getResource(String name) {
            return name.endsWith(".class") ? null : super.getResource(name);
          }
        }) {
      Object solver =
          hiding.loadClass(ThreeObjectives.class.getName()).getConstructor().newInstance();
      assertThat(((LongSupplier) solver).getAsLong())
          .isEqualTo(new ThreeObjectives().getAsLong())
          .isGreaterThan(1);
    }
  }

  /** The size of one front by {@code fast}, in whatever class loader holds this class. */
  public static final class ThreeObjectives implements LongSupplier {
    @Override
    public long getAsLong() {
      Graph graph = Graphs.grid(new SplittableRandom(1), 6, 3, 100);
      Solver solver = Solver.of(graph);
      solver.prepare(FAST);
      return Case.costs(solver.solve(Graphs.across(graph), FAST)).size();
    }
  }

  private static URL[] classPath() throws IOException {
    List<URL> urls = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      urls.add(Path.of(entry).toUri().toURL());
    }
    return urls.toArray(URL[]::new);
  }

  private static LongSummaryStatistics workOfContraction(Graph graph) {
    LongSummaryStatistics work = new LongSummaryStatistics();
    Contractor.of(FastTesting.flat(graph), 2, 64)
        .run(
            newRun(),
            1,
            done -> {
              work.accept(done);
              return true;
            });
    assertThat(work.getCount()).isPositive();
    return work;
  }

  /** A chain that leads away from the goal in the first cost, with an exit at every vertex. */
  private static Graph chainAgainstTheSweep(int length) {
    Graph.Builder graph = Graph.builder(length + 1, 2);
    for (int vertex = 0; vertex < length; vertex++) {
      graph.addArc(vertex, Math.min(vertex + 1, length - 1), 1, 1);
      graph.addArc(vertex, length, 10L * length + vertex, 2L * (length - vertex));
    }
    return graph.build();
  }
}
