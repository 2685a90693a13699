package org.moabench.solver.graph;

import java.util.Arrays;
import java.util.BitSet;
import org.moabench.solver.model.Graph;
import org.moabench.solver.model.NegativeCycleException;
import org.moabench.solver.model.Query;
import org.moabench.solver.run.QueryRun;
import org.moabench.solver.spi.Heuristic;

/**
 * The heuristic h of one query: each state's exact distance to the goal in each objective, or a
 * plug-in's bound on it.
 */
public final class LowerBounds {

  final SearchGraph graph;
  final Query query;
  final boolean backward;
  final int start;
  final int goal;
  final Adjacency arcs;
  final long[][] distances;

  private final boolean exact;

  private LowerBounds(SearchGraph graph, Query query, boolean backward, boolean exact) {
    this.exact = exact;
    this.graph = graph;
    this.query = query;
    this.backward = backward;
    start = graph.state(backward ? query.goal() : query.start());
    goal = graph.state(backward ? query.start() : query.goal());
    arcs = backward ? graph.incoming : graph.outgoing;
    distances = new long[graph.graph.objectives()][];
  }

  /**
   * Runs the k shortest-path searches side by side.
   *
   * @throws NegativeCycleException if one lies on a route from start to goal
   */
  public static LowerBounds exact(SearchGraph graph, Query query, QueryRun run) {
    LowerBounds bounds = new LowerBounds(graph, query, /* backward= */ false, /* exact= */ true);
    bounds.compute(graph.incoming, run);
    return bounds;
  }

  /**
   * Reads a plug-in's bounds.
   *
   * @throws IllegalStateException if they are not consistent
   */
  public static LowerBounds of(Heuristic heuristic, SearchGraph graph, Query query, QueryRun run) {
    LowerBounds bounds = new LowerBounds(graph, query, /* backward= */ false, /* exact= */ false);
    BitSet states = graph.incoming.reachableFrom(bounds.goal, run);
    if (graph.hasNegativeCosts) {
      states.and(graph.outgoing.reachableFrom(bounds.start, run));
    }
    bounds.fill(states, (state, i) -> heuristic.lowerBound(graph.vertex(state), i), run);
    for (int i = 0; i < bounds.distances.length; i++) {
      bounds.verify(i, run);
    }
    return bounds;
  }

  /**
   * The bounds of a search from the query's goal to its start. A path must have the same reduced
   * cost both ways, so inexact bounds are mirrored: each arc keeps its reduced cost.
   */
  public LowerBounds reversed(QueryRun run) {
    LowerBounds reversed = new LowerBounds(graph, query, /* backward= */ true, exact);
    if (exact) {
      reversed.compute(graph.outgoing, run);
    } else {
      BitSet states = arcs.reachableFrom(start, run);
      states.and(graph.incoming.reachableFrom(goal, run));
      reversed.fill(states, (state, i) -> distances[i][start] - distances[i][state], run);
    }
    return reversed;
  }

  /** Whether any path leads from start to goal. */
  public boolean isGoalReachable() {
    return leadsToGoal(start);
  }

  /** The distance from start to goal in each objective. */
  public long[] fromStart() {
    return Arrays.stream(distances).mapToLong(toGoal -> toGoal[start]).toArray();
  }

  boolean leadsToGoal(int state) {
    return distances[0][state] != Long.MAX_VALUE;
  }

  private void fill(BitSet states, Heuristic byState, QueryRun run) {
    for (int i = 0; i < distances.length; i++) {
      distances[i] = new long[arcs.vertexCount()];
      for (int state = 0; state < arcs.vertexCount(); state++) {
        distances[i][state] = states.get(state) ? byState.lowerBound(state, i) : Long.MAX_VALUE;
        if (!backward && states.get(state) && !isInRange(state, distances[i][state])) {
          throw new IllegalStateException(
              "a heuristic must be 0 at the goal and within 2^60 of that elsewhere, but "
                  + describe(state, i));
        }
        run.checkpoint(state);
      }
    }
  }

  private boolean isInRange(int state, long bound) {
    long most = state == goal ? 0 : Graph.MAX_TOTAL_COST;
    return bound >= -most && bound <= most;
  }

  private void verify(int objective, QueryRun run) {
    long[] h = distances[objective];
    for (int state = 0; state < h.length; state++) {
      for (int slot = arcs.first[state]; slot < arcs.first[state + 1]; slot++) {
        int head = arcs.neighbour[slot];
        long cost = graph.graph.cost(arcs.arc[slot], objective);
        if (leadsToGoal(state) && leadsToGoal(head) && h[state] > cost + h[head]) {
          throw new IllegalStateException(
              "the heuristic is not consistent: %s and %s, but an arc between them costs only %d"
                  .formatted(describe(state, objective), describe(head, objective), cost));
        }
      }
      run.checkpoint(state);
    }
  }

  private String describe(int state, int objective) {
    return "lowerBound(%d, %d) is %d"
        .formatted(graph.vertex(state), objective, distances[objective][state]);
  }

  private void compute(Adjacency towardsGoal, QueryRun run) {
    // A negative cycle that the start cannot reach is harmless, so it must not be entered.
    BitSet allowed = graph.hasNegativeCosts ? arcs.reachableFrom(start, run) : null;
    int k = distances.length;
    int[][] cycles = new int[k][];
    run.distribute(
        k,
        Distances.threadsFor(graph.graph, run),
        i -> {
          Distances search = new Distances(graph.graph, towardsGoal, i, allowed, run);
          distances[i] = search.distances;
          cycles[i] = allowed == null || allowed.get(goal) ? search.compute(goal) : new int[0];
        });
    for (int i = 0; i < k; i++) {
      if (cycles[i].length > 0) {
        throw new NegativeCycleException(i, Arrays.stream(cycles[i]).map(graph::vertex).toArray());
      }
    }
  }
}
