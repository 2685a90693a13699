package org.moabench.solver.parallel.merge;

import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.moabench.solver.parallel.merge.Solutions.Solution;

/**
 * The last line of Algorithm 2. The paper removes only duplicates, but a search that breaks no ties
 * can record a solution before one that dominates it, so those are removed too. Such a pair ties in
 * the search's primary cost, and only such groups are examined.
 */
final class Merge {
  private Solution[] solutions;

  private Merge(List<Solutions> parts) {
    List<Solution> all = new ArrayList<>();
    parts.forEach(part -> all.addAll(part.found()));
    solutions = all.toArray(Solution[]::new);
  }

  /** The cost-unique, non-dominated solutions in lexicographic order. */
  static List<Solution> of(List<Solutions> parts) {
    Merge merge = new Merge(parts);
    parts.stream().mapToInt(Solutions::primary).distinct().forEach(merge::markDominated);
    return merge.unique();
  }

  private void markDominated(int primary) {
    if (primary == Solutions.UNORDERED) {
      markWithin(0, solutions.length, primary);
    } else {
      sortBy(primary, (from, to) -> markWithin(from, to, primary));
    }
  }

  private void markWithin(int from, int to, int primary) {
    CornerTree tree = null;
    for (int i = from; i < to; i++) {
      if (solutions[i].primary() == primary) {
        if (tree == null) {
          long[][] vectors = new long[to - from][];
          Arrays.setAll(vectors, j -> solutions[from + j].costs);
          tree = new CornerTree(vectors);
        }
        solutions[i].dominated = tree.dominates(solutions[i].costs);
      }
    }
  }

  private List<Solution> unique() {
    sortBy(0, (from, to) -> Arrays.sort(solutions, from, to, Solution::compareCosts));
    List<Solution> unique = new ArrayList<>(solutions.length);
    for (int i = 0; i < solutions.length; i++) {
      if (!solutions[i].dominated && (i == 0 || solutions[i].compareCosts(solutions[i - 1]) != 0)) {
        unique.add(solutions[i]);
      }
    }
    return unique;
  }

  /** Sorts by one cost, and then visits each range of two or more solutions that tie in it. */
  private void sortBy(int objective, Tie visitor) {
    Solution[] unsorted = solutions;
    long[] keys = new long[unsorted.length];
    long[] indices = new long[keys.length];
    boolean sorted = true;
    for (int i = 0; i < keys.length; i++) {
      keys[i] = unsorted[i].costs[objective];
      indices[i] = i;
      sorted &= i == 0 || keys[i - 1] <= keys[i];
    }
    if (!sorted) {
      LongArrays.radixSort(keys, indices);
      solutions = new Solution[keys.length];
      Arrays.setAll(solutions, i -> unsorted[(int) indices[i]]);
    }
    for (int from = 0, to = 1; to <= keys.length; to++) {
      if (to == keys.length || keys[to] != keys[from]) {
        if (to - from > 1) {
          visitor.visit(from, to);
        }
        from = to;
      }
    }
  }

  private interface Tie {
    void visit(int from, int to);
  }
}
