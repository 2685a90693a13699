package org.moabench.solver.fast.window;

import static org.moabench.solver.fast.window.KeyedVectors.VECTOR;

import it.unimi.dsi.fastutil.ints.IntArrays;
import org.jspecify.annotations.Nullable;

/**
 * A table of the candidates at one state that cannot reach the search region. Nor can any that they
 * dominate, and a look-up tells that far sooner than the region does.
 */
final class RejectedLabels {
  private static final int WORTH_A_TABLE = 40;

  private @Nullable DominanceTable table;

  /** Those since the table was last laid out. They supersede most of the older ones. */
  private int[] recent = IntArrays.EMPTY_ARRAY;

  private int recentCount;
  private int count;

  @Nullable DominanceTable table() {
    return table;
  }

  long bytes() {
    return (long) recent.length * Integer.BYTES + (table == null ? 0 : table.bytes());
  }

  /** Notes the vector at {@code rows[at]}, for the next {@link #update}. */
  void add(int[] rows, int at) {
    recent = IntArrays.grow(recent, (recentCount + 1) * VECTOR);
    System.arraycopy(rows, at, recent, recentCount++ * VECTOR, VECTOR);
    count++;
  }

  /** Whether {@link #update} has anything to do. */
  boolean isBehind() {
    return count > (table == null ? WORTH_A_TABLE : table.known());
  }

  void update() {
    if (table == null) {
      table = DominanceTable.coarse();
    }
    if (table.isOutgrownBy(count)) {
      table.rebuild(recent, recentCount, count);
      recentCount = 0;
    } else {
      table.add(recent, recentCount - (count - table.known()), recentCount);
    }
  }
}
