package org.moabench.solver.search.dominance;

import static org.moabench.solver.search.labels.HalfWords.high;
import static org.moabench.solver.search.labels.HalfWords.low;

import org.moabench.solver.spi.Meter;

/** Sorted lists of up to five 32-bit costs, truncated once, whose quick check takes pairs too. */
public final class PackedQuickCheck extends QuickCheck implements PackedSets {
  private final PackedSets lists;

  PackedQuickCheck(PackedSets lists, int sets, int objectives, Meter meter) {
    super(lists, sets, objectives, 1, meter);
    this.lists = lists;
  }

  /** As {@link #isQuicklyDominated(int, long[])}. */
  public boolean isQuicklyDominated(int set, long first, long second) {
    int at = set * width;
    int stored = latest[at];
    if (stored == 0) {
      return false;
    }
    meter.addComparisons(1);
    int signs = high(first) + 1 - stored;
    if (width > 1) {
      signs |= low(first) + 1 - latest[at + 1];
    }
    return (width > 2 ? signs | excess(at, second) : signs) >= 0;
  }

  private int excess(int at, long second) {
    int signs = high(second) + 1 - latest[at + 2];
    return width > 3 ? signs | (low(second) + 1 - latest[at + 3]) : signs;
  }

  @Override
  public boolean isDominated(int set, long first, long second) {
    return lists.isDominated(set, first, second);
  }

  @Override
  public void add(int set, long first, long second) {
    lists.add(set, first, second);
    int at = set * width;
    int signs = remember(at, high(first));
    if (width > 1) {
      signs |= remember(at + 1, low(first));
    }
    if ((width > 2 ? signs | rememberSecond(at, second) : signs) < 0) {
      latest[at] = 0;
    }
  }

  private int rememberSecond(int at, long second) {
    int signs = remember(at + 2, high(second));
    return width > 3 ? signs | remember(at + 3, low(second)) : signs;
  }

  private int remember(int at, int cost) {
    latest[at] = cost + 1;
    return cost + 1;
  }
}
