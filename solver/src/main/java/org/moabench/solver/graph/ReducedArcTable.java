package org.moabench.solver.graph;

import org.moabench.solver.run.QueryRun;
import org.moabench.solver.spi.Capacity;

/**
 * The heads and costs of a {@link ReducedGraph}. An arc is one record of k + 1 ints: its head, then
 * the low 31 bits of each cost. Any higher bits are kept apart, in an array that most queries never
 * allocate.
 */
public final class ReducedArcTable {
  private static final int LOW_BITS = 31;

  private final int stride;
  private final int[] records;
  private int[] highBits = {};

  ReducedArcTable(ReducedGraph graph, QueryRun run) {
    stride = graph.objectives() + 1;
    records = new int[Capacity.checked((long) graph.firstArc(graph.stateCount()) * stride)];
    for (int state = 0; state < graph.stateCount(); state++) {
      addArcs(graph, state);
      run.checkpoint(state);
    }
  }

  private void addArcs(ReducedGraph graph, int state) {
    for (int arc = graph.firstArc(state); arc < graph.firstArc(state + 1); arc++) {
      records[arc * stride] = graph.head(arc);
      for (int i = 0; i < stride - 1; i++) {
        setCost(arc, i, graph.cost(state, arc, i));
      }
    }
  }

  private void setCost(int arc, int objective, long cost) {
    int at = arc * stride + 1 + objective;
    records[at] = (int) cost & Integer.MAX_VALUE;
    if (cost > Integer.MAX_VALUE) {
      if (highBits.length == 0) {
        highBits = new int[records.length];
      }
      highBits[at] = (int) (cost >>> LOW_BITS);
    }
  }

  /** The state that an arc enters. */
  public int head(int arc) {
    return records[arc * stride];
  }

  /** An arc's reduced cost in one of the graph's objectives. */
  public long cost(int arc, int objective) {
    int at = arc * stride + 1 + objective;
    return highBits.length == 0 ? records[at] : records[at] | (long) highBits[at] << LOW_BITS;
  }
}
