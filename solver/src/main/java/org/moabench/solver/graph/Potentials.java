package org.moabench.solver.graph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.moabench.solver.model.Graph;
import org.moabench.solver.run.QueryRun;

/**
 * Johnson's potentials p, under which no arc's cost + p(tail) - p(head) is negative. That sum moves
 * all paths between two vertices alike, so their front stays the same.
 *
 * <p>A vertex's potential is the least cost of a path that ends at it, the empty one included. So
 * no path without a cycle costs more than {@link Graph#MAX_TOTAL_COST} under the potentials either.
 */
public final class Potentials {
  private Potentials() {}

  /**
   * By objective, then by vertex; an objective with no negative cost has none. Empty if the graph
   * has a negative cycle anywhere.
   */
  public static Optional<long[][]> of(Graph graph, QueryRun run) {
    int k = graph.objectives();
    Adjacency outgoing =
        new Adjacency(graph.vertexCount(), graph.arcCount(), graph::tail, graph::head);
    BitSet all = new BitSet();
    all.set(0, graph.vertexCount());
    long[][] potentials = new long[k][0];
    AtomicBoolean hasCycle = new AtomicBoolean();
    run.distribute(
        k,
        Distances.threadsFor(graph, run),
        i -> {
          if (SearchGraph.hasNegativeCost(graph, i) && !hasCycle.get()) {
            Distances search = new Distances(graph, outgoing, i, all, run);
            int[] heads = followNegativeArcs(graph, i, search.distances);
            hasCycle.compareAndSet(false, search.compute(heads).length > 0);
            potentials[i] = search.distances;
          }
        });
    return hasCycle.get() ? Optional.empty() : Optional.of(potentials);
  }

  /** Sets the potentials by paths of at most one arc, and returns the vertices below zero. */
  private static int[] followNegativeArcs(Graph graph, int objective, long[] potentials) {
    Arrays.fill(potentials, 0);
    BitSet heads = new BitSet();
    for (int arc = 0; arc < graph.arcCount(); arc++) {
      long cost = graph.cost(arc, objective);
      if (cost < potentials[graph.head(arc)]) {
        potentials[graph.head(arc)] = cost;
        heads.set(graph.head(arc));
      }
    }
    return heads.stream().toArray();
  }
}
