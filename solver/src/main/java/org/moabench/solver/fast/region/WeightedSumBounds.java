package org.moabench.solver.fast.region;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.moabench.solver.graph.Dijkstra;
import org.moabench.solver.graph.GoalDistances;
import org.moabench.solver.graph.Subgraph;
import org.moabench.solver.run.QueryRun;

/**
 * Bounds that know that no path is best in all objectives at once, and the part of a graph that
 * they leave.
 *
 * <p>For each of some weighted sums, one tree of shortest paths grows from the start and one from
 * the goal. Their distances bound any path through a node from below. Any two of their paths that
 * meet at a node make a real path, and those bound the {@link RegionIndex search region} from
 * above. Invariant: {@link #pruned} has every Pareto-optimal path within the limits, and at least
 * one path.
 */
public final class WeightedSumBounds {
  /** Beyond this, the grid of upper bounds is too coarse to rule much out. */
  public static final int MOST_OBJECTIVES = Weights.COSTS;

  private static final int MOST_MEETINGS = 2048;

  /** With few objectives a finer grid of upper bounds rules out no more. */
  private static final int CELLS_PER_OBJECTIVE = 64;

  private final Subgraph query;
  private final ArcTable graph;
  private final int k;
  private final long[] lowerBounds;
  private final long[] spreads;
  private final Weights weights;

  /** For each sum the distances to the goal, and then for each those from the start. */
  private final long[][] distances;

  private final long[] leastSums;
  private final RegionIndex region;

  /** The nodes and the arcs of one path, which stay even if it breaks a limit. */
  private final BitSet keptNodes = new BitSet();

  private final BitSet keptArcs = new BitSet();

  /** The node here of each node of the pruned graph. */
  private final IntArrayList nodes = new IntArrayList();

  private final ArcTable pruned;

  private WeightedSumBounds(
      Subgraph query,
      ArcTable graph,
      long[] lowerBounds,
      long[] guess,
      Effort effort,
      QueryRun run,
      int threads) {
    this.query = query;
    this.graph = graph;
    this.lowerBounds = lowerBounds;
    k = lowerBounds.length;
    weights = new Weights(lowerBounds, guess, effort.sums());
    distances = new long[2 * weights.count][];
    leastSums = new long[weights.count];
    long[][] parts = growTrees(run, threads);
    spreads = spreads(parts);
    region = new RegionIndex(weights, leastSums, upperBounds(parts, effort.cells(), run));
    pruned = prune(run);
  }

  /**
   * The bounds of a query that has a path. A few sums prune its graph first, so that many are
   * cheap.
   *
   * @param lowerBounds the least cost in each objective
   * @param spreads about how far the front reaches beyond those
   * @param mostLeft the bounds are given up if the few sums leave a greater share of the nodes
   */
  public static Optional<WeightedSumBounds> of(
      Subgraph graph,
      long[] lowerBounds,
      long[] spreads,
      double mostLeft,
      QueryRun run,
      int threads) {
    WeightedSumBounds rough =
        new WeightedSumBounds(
            graph, ArcTable.of(graph, run), lowerBounds, spreads, Effort.ROUGH, run, threads);
    if (rough.pruned.size() > mostLeft * rough.graph.size()) {
      return Optional.empty();
    }
    return Optional.of(
        new WeightedSumBounds(
            graph, rough.pruned, lowerBounds, rough.spreads, Effort.FINE, run, threads));
  }

  /** The nodes and arcs that may lie on a Pareto-optimal path, numbered anew. */
  public Subgraph pruned() {
    return query.withArcs(pruned.first, pruned.tails, pruned.names, pruned.start, pruned.goal);
  }

  /** Where the costs of such a path lie. */
  public RegionIndex region() {
    return region;
  }

  /**
   * What {@link RegionIndex.Test#admits} needs for the labels at a node of the pruned graph, whose
   * known costs are by how much their f exceeds that of the first label.
   *
   * @param backward whether they come from the goal
   * @param bounds the lower bounds that their f includes, by objective
   * @param firstBounds those of the first label
   */
  public float[] rest(int node, boolean backward, long[] bounds, long[] firstBounds) {
    float[] own = new float[Weights.COSTS];
    float[] first = new float[Weights.COSTS];
    for (int i = 0; i < k; i++) {
      own[i] = (float) bounds[i];
      first[i] = (float) firstBounds[i];
    }
    float[] rest = new float[weights.count];
    for (int sum = 0; sum < rest.length; sum++) {
      long distance = distances[backward ? rest.length + sum : sum][nodes.getInt(node)];
      double beyond = Math.max(0, distance - weights.weigh(sum, own));
      rest[sum] =
          (float) (weights.weigh(sum, first) + beyond - leastSums[sum] + RegionIndex.ORIGIN);
    }
    return rest;
  }

  /** Sets the distances, and returns for each tree the costs of its paths at some nodes. */
  private long[][] growTrees(QueryRun run, int threads) {
    int[] meetings = new int[1 + Math.min(MOST_MEETINGS, graph.size())];
    meetings[0] = graph.start;
    for (int i = 1; i < meetings.length; i++) {
      meetings[i] = (int) ((i - 1L) * graph.size() / (meetings.length - 1));
    }
    ArcTable reversed = graph.reverse();
    long[][] parts = new long[distances.length][];
    run.distribute(
        parts.length,
        Dijkstra.threadsFor(graph.tails.length, parts.length, threads),
        i -> {
          run.checkpoint();
          ArcTable searched = i < weights.count ? graph : reversed;
          WeightedTree tree = new WeightedTree(searched, weights, i % weights.count, run);
          tree.settleAll();
          distances[i] = tree.toGoal();
          parts[i] = tree.costsFrom(meetings, k);
          if (i == 0) {
            keepPath(tree);
          }
        });
    for (int sum = 0; sum < weights.count; sum++) {
      leastSums[sum] = distances[sum][graph.start];
    }
    return parts;
  }

  private void keepPath(WeightedTree tree) {
    for (int node = graph.start; node != graph.goal; node = tree.successors[node]) {
      keptNodes.set(node);
      keptArcs.set(tree.arcs[node]);
    }
    keptNodes.set(graph.goal);
  }

  /** How far the paths that are best in some sum reach beyond the lower bounds. */
  private long[] spreads(long[][] parts) {
    long[] widest = new long[k];
    for (int sum = 0; sum < weights.count; sum++) {
      for (int i = 0; i < k; i++) {
        long cost = Math.min(GoalDistances.TOO_LONG, parts[sum][i]);
        widest[i] = Math.max(widest[i], cost - lowerBounds[i]);
      }
    }
    return widest;
  }

  private List<float[]> upperBounds(long[][] parts, int cells, QueryRun run) {
    long[] limits = limits(run.options().limits());
    long[] covered = new long[k];
    for (int i = 0; i < k; i++) {
      covered[i] = Math.max(0, Math.min(spreads[i], Math.max(0, limits[i]) - lowerBounds[i]));
    }
    int most = (int) Math.min(cells, Math.pow(CELLS_PER_OBJECTIVE, k));
    LocalUpperBounds bounds = new LocalUpperBounds(lowerBounds, covered, most);
    long[] ahead = new long[weights.count * k];
    long[] behind = new long[ahead.length];
    for (int at = 0; at < parts[0].length; at += k) {
      join(ahead, distinct(parts, 0, at, ahead), behind, distinct(parts, 1, at, behind), bounds);
    }
    run.checkpoint();
    List<float[]> corners = bounds.corners();
    for (float[] corner : corners) {
      for (int i = 0; i < k; i++) {
        corner[i] = Math.min(corner[i], (float) limits[i]);
      }
    }
    return corners;
  }

  /** The user's limits, in the costs of this graph. */
  private long[] limits(Map<Integer, Long> given) {
    long[] limits = new long[k];
    for (int i = 0; i < k; i++) {
      long most = 3 * (GoalDistances.TOO_LONG / 2);
      limits[i] = Math.max(-most, Math.min(most, given.getOrDefault(i, most))) - query.offset(i);
    }
    return limits;
  }

  /** Gathers the unlike paths of one side's trees at a meeting, and returns where they end. */
  private int distinct(long[][] parts, int side, int at, long[] paths) {
    int end = 0;
    for (int tree = side * weights.count; tree < (side + 1) * weights.count; tree++) {
      long[] costs = parts[tree];
      long all = 0;
      for (int i = 0; i < k; i++) {
        paths[end + i] = costs[at + i];
        all |= costs[at + i];
      }
      int same = 0;
      while (paths[same] != costs[at] || paths[same + 1] != costs[at + 1]) {
        same += k;
      }
      // Two of those that are left add up without wrapping.
      end += same == end && all < GoalDistances.TOO_LONG / 2 ? k : 0;
    }
    return end;
  }

  private void join(long[] first, int end, long[] second, int secondEnd, LocalUpperBounds bounds) {
    for (int from = 0; from < end; from += k) {
      for (int to = 0; to < secondEnd; to += k) {
        bounds.add(first, from, second, to);
      }
    }
  }

  private ArcTable prune(QueryRun run) {
    RegionIndex.Test test = region.newTest();
    float[] rest = new float[weights.count];
    int[] numbers = new int[graph.size()];
    for (int node = 0; node < graph.size(); node++) {
      run.checkpoint(node);
      boolean stays = keptNodes.get(node) || test.admits(around(node, node, rest));
      numbers[node] = stays ? nodes.size() : -1;
      if (stays) {
        nodes.add(node);
      }
    }
    IntArrayList arcs = new IntArrayList();
    int[] firstArcs = new int[nodes.size() + 1];
    for (int i = 0; i < nodes.size(); i++) {
      run.checkpoint(i);
      selectInto(nodes.getInt(i), numbers, test, rest, arcs);
      firstArcs[i + 1] = arcs.size();
    }
    return graph.part(numbers, arcs.toIntArray(), firstArcs);
  }

  private void selectInto(
      int head, int[] numbers, RegionIndex.Test test, float[] rest, IntArrayList arcs) {
    for (int arc = graph.first[head], last = -1; arc < graph.first[head + 1]; arc++) {
      int tail = graph.tails[arc];
      if (numbers[tail] >= 0) {
        if (tail != last) {
          around(tail, head, rest);
          last = tail;
        }
        System.arraycopy(graph.costs, arc * Weights.COSTS, test.costs, 0, Weights.COSTS);
        if (test.admits(rest) || keptArcs.get(arc)) {
          arcs.add(arc);
        }
      }
    }
  }

  /** The rest of a path that comes from the start to one node, and goes on from another. */
  private float[] around(int tail, int head, float[] rest) {
    for (int sum = 0; sum < rest.length; sum++) {
      double before = (double) distances[rest.length + sum][tail];
      double after = (double) (distances[sum][head] - leastSums[sum]);
      rest[sum] = (float) (before + after + RegionIndex.ORIGIN);
    }
    return rest;
  }

  /** About the number of weighted sums, and the most cells for upper bounds. */
  private record Effort(int sums, int cells) {
    static final Effort ROUGH = new Effort(12, 1 << 13);
    static final Effort FINE = new Effort(44, 1 << 20);
  }
}
