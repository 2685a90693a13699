package org.moabench.solver.fast.window;

import static org.moabench.solver.fast.window.KeyedVectors.VECTOR;
import static org.moabench.solver.jit.ObjectiveCount.K;
import static org.moabench.solver.jit.ObjectiveCount.WIDE;

import org.jspecify.annotations.Nullable;
import org.moabench.solver.fast.query.CostKeys;
import org.moabench.solver.fast.query.StateGraph;
import org.moabench.solver.fast.region.RegionIndex;
import org.moabench.solver.jit.OutOfLine;

/**
 * What rules a label out in any state: one thread's copy of the solutions, the search region, and
 * the user's limits.
 *
 * <p>A cell keeps its newest solution, which says nothing of a late label whose primary cost is
 * lower. Such labels would spread unchecked, so they also meet a coarse table of older solutions,
 * where cells are plenty. Both tables may miss, the more so the more columns there are, and an
 * index has the last word. Invariant: no solution in {@code all} costs more than {@code
 * highestPrimary}.
 */
final class SolutionFilter {
  final DominanceTable all = DominanceTable.fine();
  private final DominanceTable settled = DominanceTable.coarse();

  /** The goal's trees, and the solutions after them. It catches up only when it is asked. */
  private FrontIndex index = new FrontIndex(new int[0], 0);

  /** The most that f may be in each column, as a cost and as a sum of keys. */
  private final long[] limits;

  private final int[] limitKeys = new int[K];
  private final boolean isLimited;

  private int[] found = {};
  private FrontTree[] trees = {};
  private int indexed;
  private int highestPrimary;

  private final RegionIndex.@Nullable Test region;

  /** For each column its objective, and the cost that one unit of its keys stands for. */
  private final int[] objectives = new int[K];

  private final float[] units = new float[K];

  SolutionFilter(long[] limits, StateGraph graph) {
    this.limits = limits;
    CostKeys keys = graph.keys();
    RegionIndex known = graph.region();
    region = known == null ? null : known.newTest();
    boolean any = false;
    for (int column = 0; column < K; column++) {
      limitKeys[column] = (int) Math.min(Integer.MAX_VALUE, limits[column] >> keys.shift(column));
      objectives[column] = graph.objective(column);
      units[column] = (float) (1L << keys.shift(column));
      any |= limits[column] < CostKeys.MOST_COST;
    }
    isLimited = any;
  }

  long bytes() {
    return all.bytes() + settled.bytes() + index.bytes();
  }

  /** Takes in the goal's labels, for a sweep in which no label should cost below the floor. */
  void update(int[] solutions, int count, FrontTree[] ofGoal, int floor) {
    for (int i = all.known(); i < count; i++) {
      highestPrimary = Math.max(highestPrimary, solutions[i * VECTOR]);
    }
    all.update(solutions, count);
    if (DominanceTable.SHIFTS) {
      int old = settled.known();
      while (old < count && solutions[old * VECTOR] <= floor) {
        old++;
      }
      settled.update(solutions, old);
    }
    found = solutions;
    trees = ofGoal;
  }

  /** Whether a solution weakly dominates the vector at {@code rows[at]}. */
  boolean dominates(int[] rows, int at, Probe probe) {
    if (indexed < all.known()) {
      OutOfLine.run(this::catchUp);
    }
    return index.dominates(rows, at, probe);
  }

  /** Whether a label, with what its state knows of the rest, may end in the search region. */
  boolean admits(int[] rows, int at, float[] rest) {
    if (region == null) {
      return true;
    }
    for (int column = 0; column < K; column++) {
      region.costs[objectives[column]] = rows[at + column] * units[column];
    }
    return region.admits(rest);
  }

  private void catchUp() {
    if (trees.length > 0 && trees != index.trees()) {
      index = new FrontIndex(trees);
      indexed = 0;
      for (FrontTree tree : trees) {
        indexed += tree.size();
      }
    }
    for (; indexed < all.known(); indexed++) {
      index.add(found, indexed * VECTOR, null);
    }
  }

  /** Whether the wide costs of a vector keep to their limits, which their keys cannot tell. */
  boolean allowsWideCosts(int[] rows, int at) {
    long signs = 0;
    for (int column = 0; column < WIDE; column++) {
      signs |= limits[column] - KeyedVectors.cost(rows, at, column);
    }
    return signs >= 0;
  }

  /** As {@link DominanceTable#retainPassing}, by both tables and the limits. */
  int retainImproving(int[] vectors, int[] pairs, int end, long[] scratch) {
    int passed = all.retainPassing(vectors, pairs, end, scratch);
    int kept = 0;
    for (int at = 0; at < passed; at += 2) {
      pairs[kept] = pairs[at];
      pairs[kept + 1] = pairs[at + 1];
      kept += stops(vectors, pairs[at], vectors, pairs[at + 1]) ? 0 : 2;
    }
    return kept;
  }

  /** Whether a sum that passed {@code all} is over a limit, or late and dominated none the less. */
  boolean stops(int[] labels, int at, int[] arcs, int row) {
    return (DominanceTable.SHIFTS
            && labels[at] + arcs[row] < highestPrimary
            && settled.passes(labels, at, arcs, row) == 0)
        || (isLimited && exceeds(labels, at, arcs, row));
  }

  private boolean exceeds(int[] labels, int at, int[] arcs, int row) {
    for (int column = 0; column < K; column++) {
      if (labels[at + column] + arcs[row + column] > limitKeys[column]) {
        return true;
      }
    }
    return false;
  }
}
