package org.moabench.solver.graph;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.moabench.solver.model.Graph;
import org.moabench.solver.model.Path;
import org.moabench.solver.run.QueryRun;

/**
 * The arcs that can be part of a query's solutions, each with the costs c + h(head) - h(tail). All
 * searches of the query share it, whatever their objective order.
 *
 * <p>Heads and costs are worked out at each call. A search that reads them again and again takes
 * the {@link #table}.
 */
public final class ReducedGraph {
  private final LowerBounds bounds;
  private final Graph graph;
  private final int[] first;

  /** Where each arc lies in the adjacency of the whole graph. */
  private final int[] slots;

  private @Nullable ReducedArcTable table;

  /** Numbers the arcs, in linear time. The goal must be reachable. */
  public ReducedGraph(LowerBounds bounds, QueryRun run) {
    this.bounds = bounds;
    graph = bounds.graph.graph;
    first = new int[bounds.arcs.first.length];
    slots = new int[bounds.arcs.arc.length];
    for (int state = 0; state < first.length - 1; state++) {
      first[state + 1] = addArcs(state, first[state]);
      run.checkpoint(state);
    }
  }

  private int addArcs(int state, int firstArc) {
    if (state == bounds.goal || !bounds.leadsToGoal(state)) {
      return firstArc;
    }
    Adjacency arcs = bounds.arcs;
    int arc = firstArc;
    for (int slot = arcs.first[state]; slot < arcs.first[state + 1]; slot++) {
      int head = arcs.neighbour[slot];
      if (head != state && bounds.leadsToGoal(head)) {
        slots[arc++] = slot;
      }
    }
    return arc;
  }

  /** All heads and costs. The first call takes linear time. */
  public synchronized ReducedArcTable table(QueryRun run) {
    if (table == null) {
      table = new ReducedArcTable(this, run);
    }
    return table;
  }

  /** The same query from its goal to its start. The new lower bounds are timed as setup. */
  public ReducedGraph reversed(QueryRun run) {
    return new ReducedGraph(run.setup(() -> bounds.reversed(run)), run);
  }

  /** The number of costs on each arc. */
  public int objectives() {
    return graph.objectives();
  }

  /** The number of states. */
  public int stateCount() {
    return first.length - 1;
  }

  /** The state that the search leaves. */
  public int start() {
    return bounds.start;
  }

  /** The state that the search reaches. */
  public int goal() {
    return bounds.goal;
  }

  /** The first of a state's arcs. */
  public int firstArc(int state) {
    return first[state];
  }

  /** The state that an arc enters. */
  public int head(int arc) {
    return bounds.arcs.neighbour[slots[arc]];
  }

  /** The reduced cost of a state's arc in one of the graph's objectives. */
  public long cost(int state, int arc, int objective) {
    long[] h = bounds.distances[objective];
    return trueCost(arc, objective) + h[head(arc)] - h[state];
  }

  /** An arc's cost as the graph has it. */
  public long trueCost(int arc, int objective) {
    return graph.cost(graphArc(arc), objective);
  }

  /** The graph's number of an arc. */
  public int graphArc(int arc) {
    return bounds.arcs.arc[slots[arc]];
  }

  /** The graph's number of a state. */
  public int vertex(int state) {
    return bounds.graph.vertex(state);
  }

  /** The heuristic h. That of the start turns a solution's reduced cost into its true cost. */
  public long lowerBound(int state, int objective) {
    return bounds.distances[objective][state];
  }

  /** Turns the arcs that a search took into a path. The function holds as little as it can. */
  public Function<int[], Path> pathMaker() {
    Graph source = graph;
    int start = bounds.query.start();
    boolean backward = bounds.backward;
    int[] slotOf = slots;
    int[] numbers = bounds.arcs.arc;
    return taken -> {
      int[] arcs = Arrays.stream(taken).map(arc -> numbers[slotOf[arc]]).toArray();
      return new Path(source, start, backward ? IntArrays.reverse(arcs) : arcs);
    };
  }
}
