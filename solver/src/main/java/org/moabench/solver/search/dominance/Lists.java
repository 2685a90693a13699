package org.moabench.solver.search.dominance;

import org.moabench.solver.model.Scan;
import org.moabench.solver.spi.DominanceSets;
import org.moabench.solver.spi.Meter;

/**
 * Chooses the layout of a search's dominance sets.
 *
 * @param objectives the length of an untruncated vector
 * @param wide whether costs need 64 bits
 * @param scan how lists of 32-bit costs are scanned
 * @param meter where the sets count comparisons and memory
 */
public record Lists(int objectives, boolean wide, Scan scan, Meter meter) {
  private static final int MOST_PACKED = 5;

  /** Lexicographically sorted lists, with the quick check. */
  public DominanceSets sorted(int sets, int truncations) {
    DominanceSets lists =
        !wide && objectives - truncations == 2
            ? new Staircases(sets, truncations, meter)
            : general(sets, truncations, true);
    boolean packs = scan == Scan.SIMD && truncations == 1 && objectives <= MOST_PACKED;
    return packs && lists instanceof PackedSets packed
        ? new PackedQuickCheck(packed, sets, objectives, meter)
        : new QuickCheck(lists, sets, objectives, truncations, meter);
  }

  /** Lists in order of arrival. */
  public DominanceSets unsorted(int sets, int truncations) {
    return general(sets, truncations, false);
  }

  private DominanceSets general(int sets, int truncations, boolean sorted) {
    if (wide) {
      return new WideLists(sets, objectives, truncations, sorted, meter);
    }
    return scan == Scan.SCALAR
        ? new RowLists(sets, objectives, truncations, sorted, meter)
        : new ColumnLists(sets, objectives, truncations, sorted, meter);
  }
}
