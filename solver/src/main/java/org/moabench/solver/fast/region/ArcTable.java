package org.moabench.solver.fast.region;

import static org.moabench.solver.fast.region.Weights.COSTS;

import org.moabench.solver.graph.ArcSource;
import org.moabench.solver.graph.CountingSort;
import org.moabench.solver.graph.Links;
import org.moabench.solver.graph.Subgraph;
import org.moabench.solver.run.QueryRun;
import org.moabench.solver.spi.Capacity;

/**
 * A query's graph in the form that many weighted sums are quickest on: single arcs, filed under
 * their heads, each with {@link Weights#COSTS} floats. It is filled node by node, and then only
 * read.
 */
final class ArcTable {
  final int start;
  final int goal;
  final int[] first;
  final int[] tails;

  /** The number of each arc in the query's {@link ArcSource}. */
  final int[] names;

  final float[] costs;

  private int filled;

  private ArcTable(int[] first, int arcs, int start, int goal) {
    this.first = first;
    this.start = start;
    this.goal = goal;
    tails = new int[arcs];
    names = new int[arcs];
    costs = new float[Capacity.checked((long) arcs * COSTS)];
  }

  static ArcTable of(Subgraph graph, QueryRun run) {
    int arcs = 0;
    for (int node = 0; node < graph.size(); node++) {
      arcs += graph.links.arcsInto(node);
    }
    ArcTable table = new ArcTable(new int[graph.size() + 1], arcs, graph.start, graph.goal);
    for (int node = 0; node < graph.size(); node++) {
      for (int link = graph.links.first[node]; link < graph.links.first[node + 1]; link++) {
        table.add(graph.links, link);
      }
      table.first[node + 1] = table.filled;
      run.checkpoint(node);
    }
    return table;
  }

  private void add(Links links, int link) {
    ArcSource source = links.arcs;
    int end = source.firstArc(links.edges[link] + 1);
    for (int arc = source.firstArc(links.edges[link]); arc < end; arc++, filled++) {
      tails[filled] = links.tails[link];
      names[filled] = arc;
      for (int i = 0; i < links.k; i++) {
        costs[filled * COSTS + i] = (float) source.cost(arc, i);
      }
    }
  }

  int size() {
    return first.length - 1;
  }

  /** The same query from the other end. */
  ArcTable reverse() {
    int[] ends = new int[first.length];
    for (int tail : tails) {
      ends[tail]++;
    }
    CountingSort.addUp(ends);
    ArcTable turned = new ArcTable(ends, tails.length, goal, start);
    for (int node = 0; node < size(); node++) {
      turnInto(turned, node);
    }
    return turned;
  }

  private void turnInto(ArcTable turned, int head) {
    for (int arc = first[head]; arc < first[head + 1]; arc++) {
      copy(arc, turned, --turned.first[tails[arc]], head);
    }
  }

  /**
   * Some nodes, start and goal among them, and some arcs between those.
   *
   * @param numbers the new number of each node that stays
   * @param arcs in rising order
   * @param firstArcs for each new node where its arcs begin in that list, and where the last end
   */
  ArcTable part(int[] numbers, int[] arcs, int[] firstArcs) {
    ArcTable part = new ArcTable(firstArcs, arcs.length, numbers[start], numbers[goal]);
    for (int i = 0; i < arcs.length; i++) {
      copy(arcs[i], part, i, numbers[tails[arcs[i]]]);
    }
    return part;
  }

  private void copy(int arc, ArcTable other, int place, int tail) {
    other.tails[place] = tail;
    other.names[place] = names[arc];
    System.arraycopy(costs, arc * COSTS, other.costs, place * COSTS, COSTS);
  }
}
