package org.moabench.solver.fast.query;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.moabench.solver.fast.region.WeightedSumBounds;
import org.moabench.solver.graph.Dijkstra;
import org.moabench.solver.graph.GoalDistances;
import org.moabench.solver.graph.Subgraph;
import org.moabench.solver.run.QueryRun;

/** A query's subgraph with its lower bounds, and the order in which a search takes the costs. */
public final class BoundedGraph {

  private static final int NANOS_PER_NODE = 60;
  private static final int NANOS_PER_LINK = 5;

  final Subgraph graph;

  /** The objective of each column. */
  final int[] objectives;

  /** For each column, all settled. */
  final GoalDistances[] distances;

  /** Those that have pruned it, if any have. */
  final @Nullable WeightedSumBounds sumBounds;

  private long[] spreads = {};
  private @Nullable CostKeys keys;

  private BoundedGraph(
      Subgraph graph,
      int[] objectives,
      GoalDistances[] distances,
      @Nullable WeightedSumBounds sumBounds) {
    this.sumBounds = sumBounds;
    this.graph = graph;
    this.objectives = objectives;
    this.distances = distances;
  }

  /** Computes the lower bounds; empty if no path leads to the goal. */
  public static Optional<BoundedGraph> of(Subgraph graph, QueryRun run, int threads) {
    GoalDistances[] byObjective = new GoalDistances[graph.links.k];
    for (int i = 0; i < byObjective.length; i++) {
      byObjective[i] = GoalDistances.of(graph, i, run);
    }
    settleAll(graph, byObjective, run, threads);
    if (!byObjective[0].reaches(graph.start)) {
      return Optional.empty();
    }
    int[] objectives = columns(byObjective, run.options().objectiveOrder());
    GoalDistances[] byColumn = new GoalDistances[objectives.length];
    for (int column = 0; column < byColumn.length; column++) {
      byColumn[column] = byObjective[objectives[column]];
    }
    return Optional.of(new BoundedGraph(graph, objectives, byColumn, null));
  }

  /** The same query from the other end, with the same columns. */
  BoundedGraph reverse(QueryRun run, int threads) {
    return of(graph.reverse(), null, run, threads);
  }

  /**
   * The same query with the same columns and keys, less much that no Pareto-optimal path uses. It
   * is given up if a first round leaves over some share of the nodes.
   */
  public Optional<BoundedGraph> pruned(double mostLeft, QueryRun run, int threads) {
    if (objectives.length > WeightedSumBounds.MOST_OBJECTIVES) {
      return Optional.of(this);
    }
    long[] lowerBounds = new long[objectives.length];
    long[] byObjective = new long[objectives.length];
    for (int column = 0; column < objectives.length; column++) {
      lowerBounds[objectives[column]] = distances[column].fromStart();
      byObjective[objectives[column]] = spreads()[column];
    }
    Optional<BoundedGraph> pruned =
        WeightedSumBounds.of(graph, lowerBounds, byObjective, mostLeft, run, threads)
            .map(bounds -> of(bounds.pruned(), bounds, run, threads));
    pruned.ifPresent(smaller -> smaller.keys = keys());
    return pruned;
  }

  private BoundedGraph of(
      Subgraph other, @Nullable WeightedSumBounds bounds, QueryRun run, int threads) {
    GoalDistances[] byColumn = new GoalDistances[objectives.length];
    for (int column = 0; column < byColumn.length; column++) {
      byColumn[column] = GoalDistances.of(other, objectives[column], run);
    }
    settleAll(other, byColumn, run, threads);
    return new BoundedGraph(other, objectives, byColumn, bounds);
  }

  /** The states of a search from start to goal. */
  public StateGraph states() {
    long[][] bounds = new long[objectives.length][];
    for (int column = 0; column < bounds.length; column++) {
      bounds[column] = distances[column].toGoal();
    }
    GoalDistances primary = distances[0];
    int[] order = new int[primary.settled.size()];
    for (int state = 0; state < order.length; state++) {
      order[state] = primary.settled.getInt(order.length - 1 - state);
    }
    return new StateGraph(graph.links, this, bounds, order, new int[] {graph.start}, new int[0]);
  }

  /**
   * Makes all columns wide in the states that are laid out from now on. A search of those does not
   * throw the {@code CostOverflowException} that tells of a label too high for a narrow column.
   */
  public synchronized void widen() {
    keys = new CostKeys(this, objectives.length);
  }

  synchronized CostKeys keys() {
    if (keys == null) {
      keys = new CostKeys(this, 0);
    }
    return keys;
  }

  /** About how far the front reaches beyond the lower bound in the primary key, at least. */
  public long primarySpread() {
    return keys().key(0, spreads()[0]);
  }

  /**
   * For each column, how much the paths that are best in one objective differ in it. The front is
   * at least about as wide.
   */
  synchronized long[] spreads() {
    if (spreads.length == 0) {
      spreads = new long[objectives.length];
      for (GoalDistances best : distances) {
        long[] costs = best.costsOfPathFromStart();
        for (int column = 0; column < spreads.length; column++) {
          long excess = costs[objectives[column]] - distances[column].fromStart();
          spreads[column] = Math.max(spreads[column], excess);
        }
      }
    }
    return spreads;
  }

  /** The work that the lower bounds took, in rough nanoseconds. */
  public long work() {
    return objectives.length
        * ((long) NANOS_PER_NODE * graph.size() + (long) NANOS_PER_LINK * graph.linkCount());
  }

  static void settleAll(Subgraph graph, GoalDistances[] distances, QueryRun run, int threads) {
    int count = Dijkstra.threadsFor(graph.linkCount(), distances.length, threads);
    run.distribute(distances.length, count, i -> distances[i].settleAll());
  }

  /**
   * The objectives with the largest values come first. The primary cost then has few ties, the goal
   * table keeps the second exactly, and its grid is finest on the small ones that remain.
   */
  private static int[] columns(GoalDistances[] distances, List<Integer> given) {
    int[] order = new int[distances.length];
    for (int i = 0; i < order.length; i++) {
      int place = i;
      while (given.isEmpty()
          && place > 0
          && distances[order[place - 1]].fromStart() < distances[i].fromStart()) {
        order[place] = order[place - 1];
        place--;
      }
      order[place] = given.isEmpty() ? i : given.get(i);
    }
    return order;
  }
}
