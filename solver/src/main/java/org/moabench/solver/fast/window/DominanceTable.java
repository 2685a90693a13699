package org.moabench.solver.fast.window;

import static org.moabench.solver.fast.window.KeyedVectors.VECTOR;
import static org.moabench.solver.fast.window.KeyedVectors.upperKey;
import static org.moabench.solver.jit.ObjectiveCount.K;

import java.util.Arrays;

/**
 * Says in one look-up whether a label of some log weakly dominates a vector. It may miss one.
 *
 * <p>Columns 2 and up span a grid, as fine as the number of labels warrants. Invariant: a cell
 * holds columns 1 and 0 of a label that is no worse, in the grid's columns, than any vector in the
 * cell; of those labels, the least in column 1. A label's keys are rounded up.
 */
public final class DominanceTable {
  /**
   * With more columns, a grid that fits a cache is too coarse to stop anything, and stays empty.
   */
  static final boolean IS_USEFUL = K <= 8;

  private static final long NO_LABEL = (long) Integer.MAX_VALUE << Integer.SIZE;

  /** A grid that outgrows a core's cache pays with three axes; with more it is still coarse. */
  private static final int MOST_FINE_CELLS = K == 5 ? 1 << 20 : 1 << 17;

  private static final int MOST_COARSE_CELLS = 1 << 16;

  /**
   * Whether cells are plenty, so that a shift will do to find one. Otherwise each cell counts, and
   * they are stretched over the keys that are common.
   */
  static final boolean SHIFTS = K <= 5;

  private static final int SAMPLES = 128;

  /** Labels to come are most like the newest, so the sample is of the newest one in so many. */
  private static final int SAMPLED_SHARE = 6;

  private static final int SCALE_BITS = 30;

  private final boolean fine;

  /** For each column, the key at which its last cell begins, and its shift or its scale. */
  private final int[] highs = new int[K];

  private final int[] scales = new int[K];

  /** For each column, the last cell, which reaches to infinity. */
  private final int[] lasts = new int[K];

  private final int[] strides = new int[K];
  private final int[] places = new int[K];
  private long[] cells = {NO_LABEL};
  private int known;
  private int laidOutFor;

  private DominanceTable(boolean fine) {
    this.fine = fine;
  }

  /** An empty table that misses little, for where a miss means a needless expansion. */
  public static DominanceTable fine() {
    return new DominanceTable(true);
  }

  /** An empty table that is cheap to keep. */
  static DominanceTable coarse() {
    return new DominanceTable(false);
  }

  long bytes() {
    return (long) cells.length * Long.BYTES;
  }

  /** The number of labels taken in. */
  int known() {
    return known;
  }

  /**
   * 1 if the vector at {@code labels[at]} plus the costs at {@code arcs[row]} may be undominated, 0
   * if it is not. A number, so that callers need no branch.
   */
  public int passes(int[] labels, int at, int[] arcs, int row) {
    if (!IS_USEFUL) {
      return 1;
    }
    return passes(cells[cell(labels, at, arcs, row)], labels, at, arcs, row);
  }

  /**
   * Keeps the pairs of places in {@code vectors} whose sum {@link #passes}, and returns their end.
   * The cells are read in a loop of their own, so that many cache misses overlap.
   *
   * @param scratch has room for a number for each pair
   */
  int retainPassing(int[] vectors, int[] pairs, int end, long[] scratch) {
    if (!IS_USEFUL) {
      return end;
    }
    for (int i = 0; i < end / 2; i++) {
      scratch[i] = cell(vectors, pairs[2 * i], vectors, pairs[2 * i + 1]);
    }
    for (int i = 0; i < end / 2; i++) {
      scratch[i] = cells[(int) scratch[i]];
    }
    int kept = 0;
    for (int i = 0; i < end / 2; i++) {
      int first = pairs[2 * i];
      int second = pairs[2 * i + 1];
      pairs[kept] = first;
      pairs[kept + 1] = second;
      kept += 2 * passes(scratch[i], vectors, first, vectors, second);
    }
    return kept;
  }

  private int cell(int[] labels, int at, int[] arcs, int row) {
    int cell = 0;
    for (int column = 2; column < K; column++) {
      int key = labels[at + column] + arcs[row + column];
      // Spelled out, as a call here costs a tenth of a search.
      int place = SHIFTS ? Math.min(lasts[column], key >> scales[column]) : place(key, column);
      cell = cell * (lasts[column] + 1) + place;
    }
    return cell;
  }

  private static int passes(long best, int[] labels, int at, int[] arcs, int row) {
    int second = labels[at + 1] + arcs[row + 1] - (int) (best >> Integer.SIZE);
    return (second | (labels[at] + arcs[row] - (int) best)) >>> 31;
  }

  /** Whether a label is less in column 1 than this vector, and no worse in the columns after it. */
  boolean supersedes(int[] vectors, int at) {
    int cell = 0;
    for (int column = 2; column < K; column++) {
      cell += strides[column] * place(vectors[at + column], column);
    }
    return cells[cell] >> Integer.SIZE < vectors[at + 1];
  }

  /** Takes in the first {@code count} labels of a whole log, of which it may know some already. */
  public void update(int[] labels, int count) {
    if (!IS_USEFUL) {
      known = count;
    } else if (isOutgrownBy(count)) {
      rebuild(labels, count, count);
    } else {
      add(labels, known, count);
    }
  }

  /** Whether so many labels deserve a finer grid. */
  boolean isOutgrownBy(int count) {
    return count > laidOutFor + laidOutFor / 3;
  }

  /** Begins again with the first {@code size} vectors, which stand for {@code count} labels. */
  void rebuild(int[] vectors, int size, int count) {
    layOut(vectors, size, count);
    addAtOnce(vectors, 0, size);
    known = count;
  }

  /** Takes in the next labels, which are a range of the array. */
  void add(int[] labels, int from, int to) {
    int label = from;
    // A few labels change few cells, but some could change them all, again and again.
    for (long left = cells.length; label < to && left > 0; label++) {
      int cell = locate(labels, label * VECTOR);
      left -= cell < 0 ? 0 : lower(cell, 2, value(labels, label * VECTOR));
    }
    if (label < to) {
      addAtOnce(labels, label, to);
    }
    known += to - from;
  }

  private void addAtOnce(int[] labels, int from, int to) {
    for (int at = from * VECTOR; at < to * VECTOR; at += VECTOR) {
      int cell = locate(labels, at);
      if (cell >= 0) {
        cells[cell] = Math.min(cells[cell], value(labels, at));
      }
    }
    lowerAll();
  }

  /**
   * Lowers the cells at or above the located one, in the columns from this one on.
   *
   * @return about the cells that it looked at
   */
  private int lower(int first, int column, long value) {
    if (column >= K - 1) {
      int end = first + (K == 2 ? 1 : lasts[K - 1] + 1 - places[K - 1]);
      int cell = first;
      for (; cell < end && cells[cell] > value; cell++) {
        cells[cell] = value;
      }
      return 1 + cell - first;
    }
    int looked = 1;
    int cell = first;
    for (int place = places[column]; place <= lasts[column] && cells[cell] > value; place++) {
      looked += lower(cell, column + 1, value);
      cell += strides[column];
    }
    return looked;
  }

  private void lowerAll() {
    int stride = 1;
    for (int column = K - 1; column >= 2; column--) {
      int span = stride * (lasts[column] + 1);
      for (int from = 0; from < cells.length; from += span) {
        for (int cell = from + stride; cell < from + span; cell++) {
          cells[cell] = Math.min(cells[cell], cells[cell - stride]);
        }
      }
      stride = span;
    }
  }

  private static long value(int[] labels, int at) {
    return ((long) upperKey(labels, at, 1) << Integer.SIZE) | upperKey(labels, at, 0);
  }

  /** The first cell that lies wholly at or above a label, or -1. Sets its {@code places}. */
  private int locate(int[] labels, int at) {
    if (KeyedVectors.isCapped(labels, at)) {
      return -1;
    }
    int cell = 0;
    for (int column = 2; column < K; column++) {
      int place = placeAbove(upperKey(labels, at, column), column);
      if (place > lasts[column]) {
        return -1;
      }
      places[column] = place;
      cell += place * strides[column];
    }
    return cell;
  }

  /** The cell of a key along one column. It never falls as the key rises. */
  private int place(int key, int column) {
    if (SHIFTS) {
      return Math.min(lasts[column], key >> scales[column]);
    }
    int below = (int) (((long) Math.min(0, key - highs[column]) * scales[column]) >> SCALE_BITS);
    return Math.max(0, lasts[column] + below);
  }

  private int placeAbove(int key, int column) {
    return key == 0 ? 0 : place(key - 1, column) + 1;
  }

  /** Empties the table, and shares out as many cells as the labels warrant among the columns. */
  private void layOut(int[] labels, int size, int count) {
    double budget =
        fine
            ? Math.min(MOST_FINE_CELLS, 32L * count)
            : Math.min(MOST_COARSE_CELLS, Math.min(2L * count, 4000 + count * 3L / 4));
    int total = 1;
    for (int column = K - 1; column >= 2; column--) {
      // The last columns have the smallest keys, and may leave cells to the others.
      int most = (int) Math.max(2, Math.pow(budget / total, 1.0 / (column - 1)));
      if (SHIFTS) {
        shift(labels, size, column, most);
      } else {
        stretch(labels, size, column, most);
      }
      strides[column] = total;
      total *= lasts[column] + 1;
    }
    cells = total == cells.length ? cells : new long[total];
    Arrays.fill(cells, NO_LABEL);
    laidOutFor = count;
  }

  private void shift(int[] labels, int size, int column, int most) {
    for (int at = 0; at < size * VECTOR; at += VECTOR) {
      highs[column] = Math.max(highs[column], upperKey(labels, at, column));
    }
    scales[column] = BucketSort.bits(Math.max(0, highs[column] - 1) / (most - 1));
    lasts[column] = ((highs[column] - 1) >> scales[column]) + 1;
  }

  private void stretch(int[] labels, int size, int column, int most) {
    long[] sample = new long[SAMPLES];
    for (int i = 0; i < SAMPLES && size > 0; i++) {
      int age = (int) ((long) i * size / SAMPLES / SAMPLED_SHARE);
      sample[i] = upperKey(labels, (size - 1 - age) * VECTOR, column);
    }
    new BucketSort().sort(sample, SAMPLES);
    int outliers = SAMPLES / (2 * most);
    long high = Math.max(1, sample[SAMPLES - 1 - outliers]);
    // A front moves down its axes as the primary cost rises.
    long low = Math.max(1, sample[outliers] - (high - sample[outliers]) / most);
    highs[column] = (int) high;
    lasts[column] = (int) Math.min(most - 1, high - low + 1);
    long cellsBetween = Math.max(1, lasts[column] - 1);
    scales[column] = (int) ((cellsBetween << SCALE_BITS) / Math.max(1, high - low));
  }
}
