package org.moabench.solver.search.dominance;

import java.util.function.Consumer;
import org.moabench.solver.spi.Capacity;
import org.moabench.solver.spi.DominanceSets;
import org.moabench.solver.spi.Meter;

/**
 * The quick check of NWMOA*: each set's latest vector, kept in one dense array. Costs are stored
 * plus one, so that zero means none yet. A vector too large for that is not remembered, which costs
 * only time. Up to four costs are spelled out, since a loop takes longer to set up than to run.
 */
class QuickCheck implements DominanceSets {
  private final DominanceSets lists;
  final int[] latest;
  private final int truncations;
  final int width;
  final Meter meter;

  QuickCheck(DominanceSets lists, int sets, int objectives, int truncations, Meter meter) {
    this.lists = lists;
    this.truncations = truncations;
    this.meter = meter;
    width = objectives - truncations;
    latest = new int[Capacity.checked((long) sets * width)];
    meter.addBytes(Capacity.bytes(latest.length, Integer.BYTES));
  }

  @Override
  public boolean isQuicklyDominated(int set, long[] vector) {
    int at = set * width;
    if (latest[at] == 0) {
      return false;
    }
    meter.addComparisons(1);
    long signs = excess(vector, at, 0) | excess(vector, at, width - 1);
    if (width > 2) {
      signs |= excess(vector, at, 1);
    }
    if (width > 3) {
      signs |= excess(vector, at, 2);
    }
    for (int c = 3; c < width - 1; c++) {
      signs |= excess(vector, at, c);
    }
    return signs >= 0;
  }

  private long excess(long[] vector, int at, int c) {
    return vector[truncations + c] + 1 - latest[at + c];
  }

  @Override
  public boolean isDominated(int set, long[] vector) {
    return lists.isDominated(set, vector);
  }

  @Override
  public void add(int set, long[] vector) {
    lists.add(set, vector);
    long bits = remember(set, vector, 0) | remember(set, vector, width - 1);
    if (width > 2) {
      bits |= remember(set, vector, 1);
    }
    if (width > 3) {
      bits |= remember(set, vector, 2);
    }
    for (int c = 3; c < width - 1; c++) {
      bits |= remember(set, vector, c);
    }
    if (bits > Integer.MAX_VALUE) {
      latest[set * width] = 0;
    }
  }

  private long remember(int set, long[] vector, int c) {
    long stored = vector[truncations + c] + 1;
    latest[set * width + c] = (int) stored;
    return stored;
  }

  @Override
  public void removeUpTo(int set, long limit, Consumer<long[]> receiver) {
    // The latest vector stays: it is still a bound, wherever it has moved.
    lists.removeUpTo(set, limit, receiver);
  }
}
