package org.moabench.solver.internal.fast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.moabench.solver.internal.fast.FastTesting.NEVER;
import static org.moabench.solver.internal.fast.FastTesting.NO_GRAPH;
import static org.moabench.solver.internal.fast.FastTesting.newRun;

import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.moabench.solver.Solver;
import org.moabench.solver.internal.fast.FastTesting.Store;
import org.moabench.solver.internal.fast.contraction.Contraction;
import org.moabench.solver.internal.fast.contraction.Contractor;
import org.moabench.solver.internal.fast.hierarchy.Hierarchy;
import org.moabench.solver.internal.fast.hierarchy.HierarchyFormat;
import org.moabench.solver.internal.fast.query.BoundedGraph;
import org.moabench.solver.internal.fast.query.CoreGraph;
import org.moabench.solver.internal.fast.query.Subgraph;
import org.moabench.solver.internal.oracle.Graphs;
import org.moabench.solver.internal.run.Run;
import org.moabench.solver.internal.run.StoppedException;
import org.moabench.solver.model.Graph;
import org.moabench.solver.model.Options;
import org.moabench.solver.model.ParetoFront;
import org.moabench.solver.model.Query;
import org.moabench.solver.model.Status;
import org.moabench.solver.testing.Case;

class PreparationTest {
  private static final Options FAST = Options.defaults().withVariant("standard");
  private static final Graph GRID = Graphs.grid(new SplittableRandom(1), 24, 2, 100);
  private static final Query ACROSS = Graphs.across(GRID);
  private static final Case KNOWN = FastTesting.byLtmoa("grid", GRID, ACROSS);
  private static final HierarchyFormat FORMAT = new HierarchyFormat(GRID, newRun());

  private final Store store = new Store();

  @Test
  void anEasyQueryDoesNotWaitForContraction() {
    KNOWN.assertAnswer(Solver.of(GRID, store).solve(ACROSS, FAST));
    assertThat(store.saves).isZero();
  }

  @Test
  void fewCostsGoToNwmoaUntilTheGraphIsContracted() {
    FastEngine engine =
        FastTesting.engine(GRID, store, new WorkThresholds(NEVER, NEVER, NEVER, 0, 0));
    long byNwmoa =
        Solver.of(GRID).solve(ACROSS, FAST.withAlgorithm("nwmoa")).statistics().expansions();

    ParetoFront before = FastTesting.solve(engine, ACROSS, FAST);
    engine.prepare(newRun());
    ParetoFront after = FastTesting.solve(engine, ACROSS, FAST);

    KNOWN.assertAnswer(before);
    KNOWN.assertAnswer(after);
    assertThat(before.statistics().expansions()).isEqualTo(byNwmoa);
    assertThat(after.statistics().expansions()).isLessThan(byNwmoa);
  }

  @Test
  void aQueryBetweenNeighboursDoesNotEvenLookIntoTheStore() {
    Graph even = Graphs.withCosts(GRID, (arc, i) -> 100 + GRID.cost(arc, i) / 10);
    Case near = FastTesting.byLtmoa("near", even, new Query(0, 1));
    near.assertAnswer(Solver.of(even, store).solve(near.query(), FAST));
    assertThat(store.loads).isZero();
  }

  @Test
  void enoughQueriesBringAboutTheHierarchyThatPreparingGives() {
    Store prepared = new Store();
    Solver.of(GRID, prepared).prepare(FAST);
    byte[] whole = prepared.entries.get(FORMAT.key());
    FastEngine engine =
        FastTesting.engine(GRID, store, new WorkThresholds(1_000_000, NEVER, NEVER, 0, NO_GRAPH));
    for (int i = 0; i < 1000 && !Arrays.equals(store.entries.get(FORMAT.key()), whole); i++) {
      KNOWN.assertAnswer(FastTesting.solve(engine, ACROSS, FAST));
    }
    assertThat(store.entries.get(FORMAT.key())).isEqualTo(whole);
  }

  /** Witness searches round costs, to a scale that must follow them. */
  @Test
  void theUnitOfACostHardlyChangesTheCore() {
    Graph tolled =
        Graphs.withCosts(GRID, (arc, i) -> i == 1 && arc % 20 != 0 ? 0 : GRID.cost(arc, i));
    for (Graph graph : List.of(GRID, tolled)) {
      Graph finer = Graphs.withCosts(graph, (arc, i) -> 30_011 * graph.cost(arc, i));
      Hierarchy plain = FastTesting.contract(FastTesting.flat(graph), 1, 0, 8);
      Hierarchy scaled = FastTesting.contract(FastTesting.flat(finer), 1, 0, 8);
      assertThat(scaled.nameCount()).isCloseTo(plain.nameCount(), withinPercentage(2));
      assertThat(scaled.coreSize()).isCloseTo(plain.coreSize(), within(5));
    }
  }

  @Test
  void contractionGoesOnFromAStoredStage() {
    Store prepared = new Store();
    Solver.of(GRID, prepared).prepare(FAST);
    Hierarchy first = FastTesting.contract(FastTesting.flat(GRID), 1, Preparation.limits(0));
    store.entries.put(FORMAT.key(), FORMAT.write(first).orElseThrow());
    Solver.of(GRID, store).prepare(FAST);
    assertThat(store.entries.get(FORMAT.key())).isEqualTo(prepared.entries.get(FORMAT.key()));
  }

  @Test
  void anotherSolverReusesTheStoredHierarchy() {
    Solver first = Solver.of(GRID, store);
    first.prepare(FAST);
    Solver second = Solver.of(Graphs.withCosts(GRID, GRID::cost), store);
    assertThat(second.solve(ACROSS, FAST).statistics().expansions())
        .isEqualTo(first.solve(ACROSS, FAST).statistics().expansions())
        .isLessThan(Solver.of(GRID).solve(ACROSS, FAST).statistics().expansions() / 2);
    KNOWN.assertAnswer(second.solve(ACROSS, FAST));
    second.prepare(FAST);
    assertThat(store.saves).isOne();
  }

  @Test
  void oneChangedCostChangesTheKeyAndTheOldBytesAreRefused() {
    Graph other = Graphs.withCosts(GRID, (arc, i) -> GRID.cost(arc, i) + (arc == 700 ? i : 0));
    Solver.of(GRID, store).prepare(FAST);
    HierarchyFormat format = new HierarchyFormat(other, newRun());
    assertThat(store.entries).hasSize(1).doesNotContainKey(format.key());
    assertThat(format.read(store.entries.values().iterator().next())).isEmpty();
  }

  @Test
  void damagedBytesAndThoseOfFormatOneAreRebuilt() throws IOException {
    Solver.of(GRID, store).prepare(FAST);
    byte[] sound = store.entries.get(FORMAT.key());
    List<byte[]> unusable =
        List.of(
            formatOne(),
            new byte[0],
            Arrays.copyOf(sound, sound.length / 2),
            Arrays.copyOf(sound, sound.length + 4),
            flip(sound, 0),
            flip(sound, 21),
            flip(sound, sound.length / 2));
    for (byte[] bytes : unusable) {
      store.entries.put(FORMAT.key(), bytes);
      Solver solver = Solver.of(GRID, store);
      solver.prepare(FAST);
      KNOWN.assertAnswer(solver.solve(ACROSS, FAST));
      assertThat(store.entries.get(FORMAT.key())).isEqualTo(sound);
    }
  }

  @Test
  void theEntryOfFormatOneIsLeftForTheVersionThatWroteIt() throws IOException {
    String key = "hierarchy-v1-a5d83fa7a68110feb8a4245861a2e21fe77433859adac7f3d9f400d972f2c45e";
    store.entries.put(key, formatOne());
    Solver solver = Solver.of(GRID, store);
    solver.prepare(FAST);
    KNOWN.assertAnswer(solver.solve(ACROSS, FAST));
    assertThat(store.entries).containsOnlyKeys(key, FORMAT.key());
    assertThat(store.entries.get(key)).isEqualTo(formatOne());
  }

  @Test
  void theHierarchyDependsNeitherOnThreadsNorOnBreaks() {
    Graph graph = Graphs.grid(new SplittableRandom(2), 40, 3, 5);
    HierarchyFormat format = new HierarchyFormat(graph, newRun());
    Hierarchy flat = FastTesting.flat(graph);
    byte[] alone = format.write(FastTesting.contract(flat, 1, 2, 16)).orElseThrow();
    for (int threads : new int[] {2, 4, 7}) {
      assertThat(format.write(FastTesting.contract(flat, threads, 2, 16)).orElseThrow())
          .isEqualTo(alone);
    }
    Contraction contraction = Contractor.of(flat, 2, 16);
    AtomicInteger reports = new AtomicInteger();
    Optional<Hierarchy> resumed = Optional.empty();
    int breaks = 0;
    for (; resumed.isEmpty() && breaks < 100_000; breaks++) {
      Run run = newRun();
      try {
        resumed =
            contraction.run(
                run,
                1 + breaks % 3,
                work -> {
                  if (reports.incrementAndGet() % 7 == 0) {
                    run.stop(Status.TIMEOUT);
                  }
                  return reports.get() % 3 != 0;
                });
      } catch (StoppedException e) {
        assertThat(run.isStopped()).isTrue();
      }
    }
    assertThat(breaks).isGreaterThan(10);
    assertThat(format.write(resumed.orElseThrow()).orElseThrow()).isEqualTo(alone);
  }

  @Test
  void aQueryWithNoTimeToSpareLeavesContractionAlone() {
    FastEngine engine =
        FastTesting.engine(GRID, store, new WorkThresholds(0, NEVER, NEVER, 0, NO_GRAPH));
    Hierarchy flat = engine.preparation.best(newRun()).orElseThrow().hierarchy();
    Run hurried = new Run(FAST.withTimeout(Duration.ofNanos(1)), Fast.STANDARD);
    assertThat(new ContractionTurns(engine.preparation, hurried).earn(flat, NEVER)).isFalse();
    assertThat(new ContractionTurns(engine.preparation, newRun()).earn(flat, 0)).isTrue();
  }

  /** A process that ends in mid-stage stores nothing, so each later one would waste as much. */
  @Test
  void aStoredStageIsNotFollowedByOneThatTheSearchCannotPayFor() {
    Hierarchy second =
        FastTesting.contract(
            FastTesting.contract(FastTesting.flat(GRID), 1, Preparation.limits(0)),
            1,
            Preparation.limits(1));
    ContractionBudget budget = new ContractionBudget(1_000_000, WorkThresholds.USUAL);
    budget.reached(second);
    long earned = 0;
    while (!budget.earn(second, 100_000)) {
      earned += 100_000;
    }

    assertThat(earned).isGreaterThan(5_000L * second.coreArcs());
    assertThat(budget.spend(earned)).isTrue();
    assertThat(budget.spend(earned)).isFalse();
  }

  @Test
  void theForecastRunsAheadOnlyWhileTheSearchIsEarlyInItsRange() {
    Subgraph whole = new CoreGraph(FastTesting.flat(GRID)).subgraph(ACROSS);
    BoundedGraph graph = BoundedGraph.of(whole, newRun(), 1).orElseThrow();
    int range = (int) graph.primarySpread();
    long work = graph.work();

    assertThat(new WorkForecast(graph).add(work, work, range / 2)).isEqualTo(work);
    WorkForecast early = new WorkForecast(graph);
    assertThat(early.add(work, work, range / 10)).isBetween(4 * work, 16 * work);
    assertThat(early.add(work, 2 * work, range)).isZero();
  }

  /** The hierarchy of {@link #GRID}, as the first release stored it. */
  private static byte[] formatOne() throws IOException {
    try (InputStream in =
        new GZIPInputStream(PreparationTest.class.getResourceAsStream("hierarchy-v1.gz"))) {
      return in.readAllBytes();
    }
  }

  private static byte[] flip(byte[] bytes, int at) {
    byte[] copy = bytes.clone();
    copy[at] ^= 2;
    return copy;
  }
}
