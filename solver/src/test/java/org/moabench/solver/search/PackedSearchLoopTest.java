package org.moabench.solver.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.moabench.solver.Solver;
import org.moabench.solver.model.Graph;
import org.moabench.solver.model.Options;
import org.moabench.solver.model.ParetoFront;
import org.moabench.solver.model.Query;
import org.moabench.solver.model.Scan;
import org.moabench.solver.model.Statistics;
import org.moabench.solver.oracle.Graphs;
import org.moabench.solver.testing.Case;

/**
 * The packed loop runs under SIMD and the general one otherwise, and nothing may tell them apart.
 */
class PackedSearchLoopTest {
  private static final Options NWMOA =
      Options.defaults().withAlgorithm("nwmoa").withVariant("standard");

  @Property(seed = "1", tries = 200)
  void bothLoopsTakeTheSameSteps(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 5) int k, @ForAll boolean limited) {
    SplittableRandom random = new SplittableRandom(seed);
    int highest = 1 << random.nextInt(1, 16);
    Graph graph = Graphs.grid(random, 11 - k, k, highest);
    int shift = random.nextInt(k);
    int[] order = new int[k];
    Arrays.setAll(order, position -> (position + shift) % k);
    Options options = NWMOA.withObjectiveOrder(order);
    assertTwins(
        graph,
        Graphs.across(graph),
        limited ? options.withLimit(random.nextInt(k), (10L - k) * highest) : options);
  }

  @Property(seed = "1", tries = 2000)
  void bothLoopsWidenTheirCostsAtTheSameStep(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 5) int k) {
    SplittableRandom random = new SplittableRandom(seed);
    long[] large = {Integer.MAX_VALUE, 1L << 30, 1L << 31, (1L << 32) - 1, 1L << 40};
    int rarity = random.nextInt(1, 20);
    Graph small = Graphs.multigraph(random, k);
    Graph graph =
        Graphs.withCosts(
            small,
            (arc, i) ->
                random.nextInt(rarity) == 0
                    ? large[random.nextInt(large.length)]
                    : small.cost(arc, i));
    Query query = Graphs.anyQuery(random, graph);
    Case.byBruteForce("seed " + seed, graph, query).assertSolvedBy(NWMOA.withScan(Scan.SIMD));
    assertTwins(graph, query, NWMOA);
  }

  private static void assertTwins(Graph graph, Query query, Options options) {
    Solver solver = Solver.of(graph);
    assertThat(describe(solver.solve(query, options.withScan(Scan.SIMD))))
        .isEqualTo(describe(solver.solve(query, options.withScan(Scan.SCALAR))));
  }

  private static List<Object> describe(ParetoFront front) {
    Statistics counts = front.statistics();
    List<Object> facts = new ArrayList<>(List.of(front.status(), front.fingerprint()));
    facts.addAll(List.of(counts.expansions(), counts.comparisons(), counts.searchBytes()));
    facts.addAll(List.of(counts.generated(), counts.openPeak()));
    for (int i = 0; i < front.size(); i++) {
      facts.add(Arrays.toString(front.path(i).arcs()));
    }
    return facts;
  }
}
