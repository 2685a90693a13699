package org.moabench.solver.search;

import it.unimi.dsi.fastutil.longs.LongArrays;
import org.moabench.solver.graph.ReducedGraph;
import org.moabench.solver.search.labels.HalfWords;
import org.moabench.solver.spi.Capacity;
import org.moabench.solver.spi.Problem;

/**
 * The arcs of the states that a {@link PackedSearchLoop} has reached, packed like its labels. They
 * lie in order of first use, so the few that a search needs share their cache lines. As a part of
 * the graph, they are not counted as the search's memory.
 *
 * <p>A state's block is the pair of its first arc and the block's end, and then a record of pairs
 * for each arc: the primary cost and the head; the head's first arc and its number of arcs; and the
 * other costs. A cost that is too large for an int is held as 2^31, so that every sum shows it.
 */
final class PackedArcs {
  private final Problem problem;
  private final ReducedGraph graph;
  private final int words;
  private final int[] blocks;
  private long[] table = {};
  private int filled = 1;

  PackedArcs(Problem problem, ReducedGraph graph, int words) {
    this.problem = problem;
    this.graph = graph;
    this.words = words;
    blocks = new int[problem.stateCount()];
  }

  /** The array of the blocks. {@link #blockOf} may replace it. */
  long[] table() {
    return table;
  }

  /** Where a state's block begins. */
  int blockOf(int state) {
    int block = blocks[state];
    return block != 0 ? block : addBlock(state);
  }

  private int addBlock(int state) {
    int block = filled;
    int first = graph.firstArc(state);
    int end = Capacity.checked(block + 1 + (long) degree(state) * words);
    table = LongArrays.grow(table, end);
    table[filled++] = HalfWords.of(first, end);
    for (int arc = first; filled < end; arc++) {
      int head = graph.head(arc);
      table[filled++] = HalfWords.of(cost(state, arc, 0), head);
      table[filled++] = HalfWords.of(graph.firstArc(head), degree(head));
      for (int position = 1; position < problem.objectives(); position += 2) {
        table[filled++] = HalfWords.of(cost(state, arc, position), cost(state, arc, position + 1));
      }
    }
    blocks[state] = block;
    return block;
  }

  private int degree(int state) {
    return graph.firstArc(state + 1) - graph.firstArc(state);
  }

  private long cost(int state, int arc, int position) {
    return position < graph.objectives()
        ? Math.min(graph.cost(state, arc, problem.objective(position)), 1L << 31)
        : 0;
  }
}
