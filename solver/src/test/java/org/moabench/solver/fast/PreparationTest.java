package org.moabench.solver.fast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.moabench.solver.fast.FastTesting.NEVER;
import static org.moabench.solver.fast.FastTesting.newRun;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.moabench.solver.Solver;
import org.moabench.solver.contraction.Hierarchy;
import org.moabench.solver.contraction.HierarchyFormat;
import org.moabench.solver.contraction.stage.Contraction;
import org.moabench.solver.contraction.stage.Contractor;
import org.moabench.solver.fast.FastTesting.Store;
import org.moabench.solver.fast.query.BoundedGraph;
import org.moabench.solver.fast.query.CoreGraph;
import org.moabench.solver.graph.Subgraph;
import org.moabench.solver.model.Graph;
import org.moabench.solver.model.Options;
import org.moabench.solver.model.ParetoFront;
import org.moabench.solver.model.Query;
import org.moabench.solver.model.Status;
import org.moabench.solver.oracle.Graphs;
import org.moabench.solver.run.QueryRun;
import org.moabench.solver.run.StoppedException;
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
  void theWorkOfNwmoaPaysForContractionToo() {
    FastEngine engine = FastTesting.engine(GRID, store, new Prices(0.2, NEVER, 1));
    engine.handOver.book(Long.MAX_VALUE / 2);
    List<String> answerers = new ArrayList<>();

    while (answerers.size() < 200 && !answerers.contains("fast")) {
      ParetoFront front = FastTesting.solve(engine, ACROSS, FAST);
      KNOWN.assertAnswer(front);
      answerers.add(front.statistics().algorithm());
    }

    assertThat(answerers).startsWith("nwmoa").endsWith("fast");
    assertThat(store.saves).isPositive();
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
    FastEngine engine = FastTesting.engine(GRID, store, new Prices(0.02, NEVER, NEVER));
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
  void damagedBytesAreRebuilt() {
    Solver.of(GRID, store).prepare(FAST);
    byte[] sound = store.entries.get(FORMAT.key());
    List<byte[]> unusable =
        List.of(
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
  void anEntryOfAnotherVersionIsLeftAloneAndThisOneIsBuilt() {
    String key = FORMAT.key().replaceFirst("-v\\d+-", "-v1-");
    byte[] other = {1, 2, 3};
    store.entries.put(key, other);
    Solver solver = Solver.of(GRID, store);
    solver.prepare(FAST);
    KNOWN.assertAnswer(solver.solve(ACROSS, FAST));
    assertThat(store.entries).containsOnlyKeys(key, FORMAT.key());
    assertThat(store.entries.get(key)).isEqualTo(other);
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
      QueryRun run = newRun();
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
  void contractionLeavesAQueryMostOfItsTimeUnlessThatIsTooLittleAnyway() {
    FastEngine engine = FastTesting.engine(GRID, store, new Prices(0, NEVER, NEVER));
    engine.preparation.best(newRun());
    QueryRun hurried = new QueryRun(FAST.withTimeout(Duration.ofNanos(3)), Fast.STANDARD);
    ContractionTurns turns = new ContractionTurns(engine.preparation, hurried);

    assertThat(turns.book(1)).isFalse();
    assertThat(turns.book(1000)).isTrue();
    assertThat(new ContractionTurns(engine.preparation, newRun()).book(0)).isTrue();
  }

  @Test
  void underAShortLimitContractionWaitsUntilALaterQueryHasItsAnswer() {
    FastEngine engine = FastTesting.engine(GRID, store, new Prices(NEVER, NEVER, NEVER));
    Options limited = FAST.withTimeout(Duration.ofMinutes(1));
    engine.preparation.best(newRun());
    List<String> steps = new ArrayList<>();

    for (int query = 0; query < 4; query++) {
      engine.preparation.account.book(Long.MAX_VALUE / 16);
      ParetoFront front = FastTesting.solve(engine, ACROSS, limited);
      KNOWN.assertAnswer(front);
      steps.add(front.statistics().algorithm() + " " + store.saves);
    }

    assertThat(steps).containsExactly("nwmoa 0", "nwmoa 1", "nwmoa 2", "fast 3");
  }

  @Test
  void aChangeIsDueOnceItWouldHaveSavedItsPrice() {
    Account account = new Account(100);
    account.book(-1000);
    account.book(199);
    assertThat(account.isDue()).isFalse();
    account.book(1);
    assertThat(account.isDue()).isTrue();
  }

  @Test
  void wideAndNegativeCostsContractLikeOthersAndSurviveTheStore() {
    long unit = (1L << 35) + 1;
    Graph wide = Graphs.withCosts(GRID, (arc, i) -> GRID.cost(arc, i) * (i == 0 ? unit : 1));
    Graph hilly = Graphs.withHills(new SplittableRandom(1), GRID, 1000);
    Graph both = Graphs.withCosts(hilly, (arc, i) -> hilly.cost(arc, i) * unit + arc % 3);
    int core = FastTesting.contract(FastTesting.flat(GRID), 1, 0, 8).coreSize();
    for (Graph graph : List.of(wide, hilly, both)) {
      Store own = new Store();
      Solver.of(graph, own).prepare(FAST);
      ParetoFront front = Solver.of(graph, own).solve(ACROSS, FAST);

      FastTesting.byLtmoa("grid", graph, ACROSS).assertAnswer(front);
      assertThat(front.statistics().algorithm()).isEqualTo("fast");
      assertThat(own.saves).isOne();
      assertThat(FastTesting.contract(FastTesting.flat(graph), 1, 0, 8).coreSize())
          .isCloseTo(core, withinPercentage(15));
    }
  }

  @Test
  void theForecastRunsAheadOnlyWhileTheSearchIsEarlyInItsRange() {
    Subgraph whole = new CoreGraph(FastTesting.flat(GRID)).subgraph(ACROSS);
    BoundedGraph graph = BoundedGraph.of(whole, newRun(), 1).orElseThrow();
    int range = (int) graph.primarySpread();
    long work = graph.work();

    assertThat(new WorkForecast(graph, Long.MAX_VALUE).add(work, work, range / 2)).isEqualTo(work);
    assertThat(new WorkForecast(graph, 7).add(work, work, range / 10)).isEqualTo(work + 7);
    WorkForecast early = new WorkForecast(graph, Long.MAX_VALUE);
    assertThat(early.add(work, work, range / 10)).isBetween(4 * work, 16 * work);
    assertThat(early.add(work, 2 * work, range)).isZero();

    WorkForecast halves = new WorkForecast(graph, 7);
    halves.cut(4);
    assertThat(halves.add(work, work, range / 4)).isEqualTo(work);
    assertThat(halves.add(0, work, range / 10)).isBetween(2 * work, 4 * work);
  }

  private static byte[] flip(byte[] bytes, int at) {
    byte[] copy = bytes.clone();
    copy[at] ^= 2;
    return copy;
  }
}
