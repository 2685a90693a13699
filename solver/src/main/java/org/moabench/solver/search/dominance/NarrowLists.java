package org.moabench.solver.search.dominance;

import java.util.Arrays;
import java.util.function.Consumer;
import org.moabench.solver.search.labels.CostOverflowException;
import org.moabench.solver.search.labels.HalfWords;
import org.moabench.solver.spi.Capacity;
import org.moabench.solver.spi.Meter;

/**
 * The paper's lists with 32-bit costs, sorted (NWMOA*) or in order of arrival (LTMOA*). Subclasses
 * lay the costs out to suit their scan.
 *
 * <p>A list is one array: its size, its capacity, the costs, and padding. In a sorted list only the
 * vectors before a probe's place can dominate it, and only those after can be dominated. Tests run
 * backwards, from the likeliest place. All costs are non-negative, so a difference never wraps and
 * its sign bit is the comparison.
 */
abstract class NarrowLists implements PackedSets {
  static final int SIZE = 0;
  static final int CAPACITY = 1;
  static final int BASE = 2;

  /** The ints in the widest register, which may be loaded from any cost on. */
  static final int PADDING = 16;

  private static final int FIRST_CAPACITY = 8;
  private static final int INTS_PER_LINE = 16;
  private static final int LONGEST_FETCHED = 512;
  private static final int[] EMPTY = new int[BASE];

  final boolean sorted;

  /** The truncated vector that is being tested or added. */
  final int[] probe;

  private final int[][] lists;
  private final int truncations;
  private final Meter meter;

  // The last test, whose result the addition that follows it reuses.
  private int testedSet = -1;
  private int testedEnd;

  /** Written only so that the compiler keeps the reads of {@link #fetch}. */
  @SuppressWarnings("UnusedVariable")
  private int fetched;

  NarrowLists(int sets, int objectives, int truncations, boolean sorted, Meter meter) {
    this.truncations = truncations;
    this.sorted = sorted;
    this.meter = meter;
    probe = new int[objectives - truncations];
    lists = new int[sets][];
    Arrays.fill(lists, EMPTY);
    meter.addBytes(Capacity.bytes(sets, Capacity.REFERENCE_BYTES));
  }

  /** How far apart the same cost of two neighbouring vectors is. */
  abstract int vectorStride();

  /** How far apart two neighbouring costs of one vector are. */
  abstract int costStride(int[] list);

  /** The last vector before the end that is at most the probe, or -1. */
  abstract int lastAtMost(int[] list, int end);

  /** The first vector in a range that is at least the probe, or the end. */
  abstract int firstAtLeast(int[] list, int from, int end);

  /** Copies vectors within a list, or to another. */
  abstract void copy(int[] source, int from, int[] target, int to, int count);

  @Override
  public boolean isDominated(int set, long[] vector) {
    setProbe(vector);
    return isProbeDominated(set);
  }

  @Override
  public boolean isDominated(int set, long first, long second) {
    setProbe(first, second);
    return isProbeDominated(set);
  }

  private boolean isProbeDominated(int set) {
    int[] list = lists[set];
    fetch(list);
    int end = endOfCandidates(list);
    testedSet = set;
    testedEnd = end;
    int found = end == 0 ? -1 : lastAtMost(list, end);
    meter.addComparisons(end - Math.max(0, found));
    return found >= 0;
  }

  @Override
  public void add(int set, long[] vector) {
    boolean tested = set == testedSet && probe[0] == vector[truncations];
    setProbe(vector);
    addProbe(set, tested);
  }

  @Override
  public void add(int set, long first, long second) {
    boolean tested = set == testedSet && probe[0] == HalfWords.high(first);
    setProbe(first, second);
    addProbe(set, tested);
  }

  private void addProbe(int set, boolean tested) {
    int[] list = lists[set];
    testedSet = -1;
    int size = list[SIZE];
    int place = place(list, tested ? testedEnd : endOfCandidates(list));
    int from = sorted ? place : 0;
    meter.addComparisons(size - from);
    int hole = nextDominated(list, from);
    if (hole == size && size == list[CAPACITY]) {
      list = grow(set);
    }
    if (sorted) {
      // The first dominated vector, or else the end, makes room for the new one.
      move(list, place, place + 1, hole - place);
      list[SIZE] = hole == size ? size + 1 : compact(list, hole + 1, hole + 1);
    } else {
      place = hole == size ? size : compact(list, hole + 1, hole);
      list[SIZE] = place + 1;
    }
    storeProbe(list, place);
  }

  @Override
  public void removeUpTo(int set, long limit, Consumer<long[]> receiver) {
    int[] list = lists[set];
    int size = list[SIZE];
    long[] vector = new long[truncations + probe.length];
    testedSet = -1;
    int kept = 0;
    for (int i = 0; i < size; ) {
      int from = i;
      while (i < size && cost(list, i, 0) > limit) {
        i = sorted ? size : i + 1;
      }
      move(list, from, kept, i - from);
      kept += i - from;
      for (; i < size && cost(list, i, 0) <= limit; i++) {
        for (int c = 0; c < probe.length; c++) {
          vector[truncations + c] = cost(list, i, c);
        }
        receiver.accept(vector);
      }
    }
    if (kept < size) {
      list[SIZE] = kept;
    }
  }

  /**
   * Reads one int of each cache line of a short list. It is seldom in the cache, and this way all
   * its lines are fetched at once, and not one after another.
   */
  private void fetch(int[] list) {
    // No branch: the first long list would make the JIT discard the search loop's code.
    int end = list.length & ((list.length - LONGEST_FETCHED) >> 31);
    int sum = 0;
    for (int i = INTS_PER_LINE; i < end; i += INTS_PER_LINE) {
      sum += list[i];
    }
    fetched = sum;
  }

  /** {@link #lastAtMost} within a range, for any number of costs. */
  final int lastAtMostOneByOne(int[] list, int from, int end) {
    for (int i = end - 1; i >= from; i--) {
      int signs = 0;
      for (int c = 0; c < probe.length; c++) {
        signs |= probe[c] - cost(list, i, c);
      }
      if (signs >= 0) {
        return i;
      }
    }
    return -1;
  }

  /** {@link #firstAtLeast} for any number of costs. */
  final int firstAtLeastOneByOne(int[] list, int from, int end) {
    for (int i = from; i < end; i++) {
      int signs = 0;
      for (int c = 0; c < probe.length; c++) {
        signs |= cost(list, i, c) - probe[c];
      }
      if (signs >= 0) {
        return i;
      }
    }
    return end;
  }

  private int cost(int[] list, int index, int position) {
    return list[BASE + index * vectorStride() + position * costStride(list)];
  }

  // Here and in storeProbe, up to four costs are spelled out: a loop takes longer to set up.
  private void setProbe(long[] vector) {
    int width = probe.length;
    long bits = setProbe(vector, 0) | setProbe(vector, width - 1);
    if (width > 2) {
      bits |= setProbe(vector, 1);
    }
    if (width > 3) {
      bits |= setProbe(vector, 2);
    }
    for (int c = 3; c < width - 1; c++) {
      bits |= setProbe(vector, c);
    }
    CostOverflowException.check(bits);
  }

  private long setProbe(long[] vector, int position) {
    long cost = vector[truncations + position];
    probe[position] = (int) cost;
    return cost;
  }

  private void setProbe(long first, long second) {
    int width = probe.length;
    probe[0] = HalfWords.high(first);
    if (width > 1) {
      probe[1] = HalfWords.low(first);
    }
    if (width > 2) {
      probe[2] = HalfWords.high(second);
    }
    if (width > 3) {
      probe[3] = HalfWords.low(second);
    }
  }

  private void storeProbe(int[] list, int index) {
    int at = BASE + index * vectorStride();
    int stride = costStride(list);
    int last = probe.length - 1;
    list[at] = probe[0];
    list[at + last * stride] = probe[last];
    if (last > 1) {
      list[at + stride] = probe[1];
    }
    if (last > 2) {
      list[at + 2 * stride] = probe[2];
    }
    for (int c = 3; c < last; c++) {
      list[at + c * stride] = probe[c];
    }
  }

  /** The end of the vectors that could dominate the probe, as far as the list's order tells. */
  private int endOfCandidates(int[] list) {
    int size = list[SIZE];
    if (!sorted) {
      return size;
    }
    meter.addComparisons(Integer.SIZE - Integer.numberOfLeadingZeros(size));
    int key = probe[0];
    int stride = vectorStride();
    int end = 0;
    for (int span = size + 1; span > 1; span -= span >>> 1) {
      // Arithmetic, since a branch here is mispredicted half of the time.
      end += (span >>> 1) & ~((key - list[BASE + (end + (span >>> 1) - 1) * stride]) >> 31);
    }
    return end;
  }

  /** Where the probe goes: before those that are lexicographically greater, or last. */
  private int place(int[] list, int endOfCandidates) {
    int place = endOfCandidates;
    while (sorted && place > 0 && difference(list, place - 1) < 0) {
      place--;
    }
    return place;
  }

  /** The probe minus a stored vector, in the first column where they differ. */
  private int difference(int[] list, int index) {
    int difference = probe[0] - cost(list, index, 0);
    for (int c = 1; difference == 0 && c < probe.length; c++) {
      difference = probe[c] - cost(list, index, c);
    }
    return difference;
  }

  private int nextDominated(int[] list, int from) {
    return from == list[SIZE] ? from : firstAtLeast(list, from, list[SIZE]);
  }

  /** Moves the undominated vectors from one index on to another, and returns where they end. */
  private int compact(int[] list, int from, int to) {
    int end = to;
    for (int next = from; next < list[SIZE]; ) {
      int dominated = nextDominated(list, next);
      move(list, next, end, dominated - next);
      end += dominated - next;
      next = dominated + 1;
    }
    return end;
  }

  private void move(int[] list, int from, int to, int count) {
    if (count > 0 && from != to) {
      copy(list, from, list, to, count);
    }
  }

  private int[] grow(int set) {
    int[] old = lists[set];
    int size = old[SIZE];
    long capacity = size + Math.max(FIRST_CAPACITY, size / 3L);
    int[] list = new int[Capacity.checked(BASE + capacity * probe.length + PADDING)];
    list[SIZE] = size;
    list[CAPACITY] = (int) capacity;
    copy(old, 0, list, 0, size);
    int released = size == 0 ? 0 : old.length;
    meter.addBytes(
        Capacity.bytes(list.length, Integer.BYTES) - Capacity.bytes(released, Integer.BYTES));
    lists[set] = list;
    return list;
  }
}
