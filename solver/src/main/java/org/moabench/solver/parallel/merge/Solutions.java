package org.moabench.solver.parallel.merge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongFunction;
import org.moabench.solver.model.Path;

/** The solutions that one search recorded, before the merge. Not safe for several threads. */
public final class Solutions {
  /** In place of a primary objective: any solution may turn out to be dominated. */
  public static final int UNORDERED = -1;

  private int primary;
  private final LongFunction<Path> tracer;
  private final List<Solution> found = new ArrayList<>();

  /**
   * An empty list.
   *
   * @param primary an objective such that a solution here can be dominated only by one that ties
   *     with it in that objective, which makes the merge cheap; or {@link #UNORDERED}
   * @param tracer gives the path of a handle. The front keeps it, so it should hold only the labels
   */
  public Solutions(int primary, LongFunction<Path> tracer) {
    this.primary = primary;
    this.tracer = tracer;
  }

  /** Records true costs, in the graph's objective order. The array is kept, not copied. */
  public void add(long[] costs, long handle) {
    found.add(new Solution(this, costs, handle));
  }

  /** Declares that any solution may be dominated, as in a cover. */
  public void forgetOrder() {
    primary = UNORDERED;
  }

  /** The handles of the solutions that a merge would keep, in its order. */
  public long[] undominated() {
    return Merge.of(List.of(this)).stream().mapToLong(solution -> solution.handle).toArray();
  }

  int primary() {
    return primary;
  }

  List<Solution> found() {
    return found;
  }

  /** One recorded solution. */
  static final class Solution {
    final long[] costs;
    private final Solutions source;
    private final long handle;
    boolean dominated;

    private Solution(Solutions source, long[] costs, long handle) {
      this.source = source;
      this.costs = costs;
      this.handle = handle;
    }

    int primary() {
      return source.primary;
    }

    int compareCosts(Solution other) {
      return Arrays.compare(costs, other.costs);
    }

    Path path() {
      return source.tracer.apply(handle);
    }
  }
}
