package org.moabench.solver.graph;

import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.moabench.solver.model.Graph;
import org.moabench.solver.run.QueryRun;

/**
 * A graph with its arcs indexed both ways, and its vertices renumbered as states so that neighbours
 * share cache lines. It is built once and serves every query.
 */
public final class SearchGraph {
  final Graph graph;
  final Adjacency outgoing;
  final Adjacency incoming;
  final boolean hasNegativeCosts;
  private final int[] vertexOfState;
  private final int[] stateOfVertex;

  /** Indexes a graph, in linear time. */
  public SearchGraph(Graph graph, QueryRun run) {
    this.graph = graph;
    int states = graph.vertexCount();
    int arcs = graph.arcCount();
    vertexOfState = new Adjacency(states, arcs, graph::tail, graph::head).localityOrder(run);
    int[] state = new int[states];
    for (int s = 0; s < states; s++) {
      state[vertexOfState[s]] = s;
    }
    stateOfVertex = state;
    outgoing = new Adjacency(states, arcs, a -> state[graph.tail(a)], a -> state[graph.head(a)]);
    run.checkpoint();
    incoming = new Adjacency(states, arcs, a -> state[graph.head(a)], a -> state[graph.tail(a)]);
    run.checkpoint();
    hasNegativeCosts = firstNegativeObjective(graph).isPresent();
  }

  /** The first objective in which some arc has a negative cost. */
  public static OptionalInt firstNegativeObjective(Graph graph) {
    return IntStream.range(0, graph.objectives())
        .filter(i -> hasNegativeCost(graph, i))
        .findFirst();
  }

  static boolean hasNegativeCost(Graph graph, int objective) {
    long signs = 0;
    for (int arc = 0; arc < graph.arcCount(); arc++) {
      signs |= graph.cost(arc, objective);
    }
    return signs < 0;
  }

  int state(int vertex) {
    return stateOfVertex[vertex];
  }

  int vertex(int state) {
    return vertexOfState[state];
  }
}
