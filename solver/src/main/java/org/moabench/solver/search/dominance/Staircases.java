package org.moabench.solver.search.dominance;

import java.util.Arrays;
import java.util.function.Consumer;
import org.moabench.solver.search.labels.CostOverflowException;
import org.moabench.solver.spi.Capacity;
import org.moabench.solver.spi.Meter;

/**
 * Sorted lists of two 32-bit costs. As the first cost rises the second falls, so a probe's
 * predecessor decides whether it is dominated, and those that it dominates follow it in one run.
 *
 * <p>A list is one array: its size, then each vector as one long, first cost in the high half.
 */
final class Staircases implements PackedSets {
  private static final int SIZE = 0;
  private static final int FIRST_LENGTH = 6;
  private static final int PER_LINE = 8;
  private static final int LONGEST_SAMPLED = 128;
  private static final long[] EMPTY = new long[1];

  private final long[][] lists;
  private final int truncations;
  private final Meter meter;

  // The last test, whose result the addition that follows it reuses.
  private int testedSet = -1;
  private long testedProbe;
  private int testedPredecessor;

  Staircases(int sets, int truncations, Meter meter) {
    this.truncations = truncations;
    this.meter = meter;
    lists = new long[sets][];
    Arrays.fill(lists, EMPTY);
    meter.addBytes(Capacity.bytes(sets, Capacity.REFERENCE_BYTES));
  }

  @Override
  public boolean isDominated(int set, long[] vector) {
    return isDominated(set, pack(vector), 0);
  }

  @Override
  public boolean isDominated(int set, long probe, long second) {
    long[] list = lists[set];
    int before = predecessor(list, probe);
    testedSet = set;
    testedProbe = probe;
    testedPredecessor = before;
    return before > 0 && (int) list[before] <= (int) probe;
  }

  @Override
  public void add(int set, long[] vector) {
    add(set, pack(vector), 0);
  }

  @Override
  public void add(int set, long probe, long second) {
    long[] list = lists[set];
    int size = (int) list[SIZE];
    boolean tested = set == testedSet && probe == testedProbe;
    int place = (tested ? testedPredecessor : predecessor(list, probe)) + 1;
    testedSet = -1;
    int kept = place;
    while (kept <= size && (int) list[kept] >= (int) probe) {
      kept++;
    }
    meter.addComparisons(Math.min(kept, size) - place + 1L);
    if (kept == place && size + 1 == list.length) {
      list = Capacity.grow(list.length == 1 ? new long[0] : list, FIRST_LENGTH, meter);
      lists[set] = list;
    }
    if (kept != place + 1) {
      System.arraycopy(list, kept, list, place + 1, size + 1 - kept);
      list[SIZE] = size + 1L - (kept - place);
    }
    list[place] = probe;
  }

  @Override
  public void removeUpTo(int set, long limit, Consumer<long[]> receiver) {
    long[] list = lists[set];
    int size = (int) list[SIZE];
    long[] vector = new long[truncations + 2];
    testedSet = -1;
    int removed = 0;
    while (removed < size && list[removed + 1] >>> Integer.SIZE <= limit) {
      removed++;
      vector[truncations] = list[removed] >>> Integer.SIZE;
      vector[truncations + 1] = (int) list[removed];
      receiver.accept(vector);
    }
    if (removed > 0) {
      System.arraycopy(list, removed + 1, list, 1, size - removed);
      list[SIZE] = (long) size - removed;
    }
  }

  private long pack(long[] vector) {
    CostOverflowException.check(vector[truncations] | vector[truncations + 1]);
    return vector[truncations] << Integer.SIZE | vector[truncations + 1];
  }

  /**
   * The index of the last vector that is lexicographically at most the probe, or 0.
   *
   * <p>A short list is seldom in the cache, and halving it would wait for one line after another.
   * So one vector of each line is read first, which fetches them all at once. Comparisons are done
   * by arithmetic, since a branch would be mispredicted half of the time.
   */
  private int predecessor(long[] list, long probe) {
    int size = (int) list[SIZE];
    int last = 0;
    int span = size + 1;
    int looked = 0;
    if (size <= LONGEST_SAMPLED) {
      for (int i = PER_LINE; i <= size; i += PER_LINE) {
        last += PER_LINE & ~(int) ((probe - list[i]) >> 63);
      }
      span = Math.min(PER_LINE, span - last);
      looked = size / PER_LINE;
    }
    for (; span > 1; span -= span >>> 1) {
      last += (span >>> 1) & ~(int) ((probe - list[last + (span >>> 1)]) >> 63);
      looked++;
    }
    meter.addComparisons(looked);
    return last;
  }
}
