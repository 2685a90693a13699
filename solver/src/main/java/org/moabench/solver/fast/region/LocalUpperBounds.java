package org.moabench.solver.fast.region;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The upper corners of boxes that hold every cost vector which no known path strictly dominates.
 *
 * <p>All objectives but the widest span a grid, whose last cells reach to infinity. Invariant: a
 * cell holds the widest cost of a path that is no worse, in the others, than any vector in the
 * cell.
 */
final class LocalUpperBounds {
  /** Stands for no bound. Unlike infinity, a weight of 0 makes it 0. */
  private static final float UNBOUNDED = 1e30f;

  /** Keeps a product with an inverse from falling short of the quotient. */
  private static final double ROUNDED_UP = 1 + 0x1p-40;

  private final int k;
  private final long[] lowerBounds;

  /** By rising spread; the last is the widest. */
  private final int[] objectives;

  private final long[] widths;
  private final double[] inverses;
  private final int[] sizes;
  private final int[] strides;
  private final long[] cells;

  /** Knows no path yet. The grid has at most so many cells, and covers the spreads. */
  LocalUpperBounds(long[] lowerBounds, long[] spreads, int mostCells) {
    this.lowerBounds = lowerBounds;
    k = spreads.length;
    objectives = new int[k];
    for (int i = 0; i < k; i++) {
      int place = i;
      for (; place > 0 && spreads[objectives[place - 1]] > spreads[i]; place--) {
        objectives[place] = objectives[place - 1];
      }
      objectives[place] = i;
    }
    widths = new long[k - 1];
    inverses = new double[k - 1];
    sizes = new int[k - 1];
    strides = new int[k];
    strides[0] = 1;
    for (int axis = 0; axis < k - 1; axis++) {
      // A narrow objective leaves the cells that it cannot use to the others.
      double share = Math.pow((double) mostCells / strides[axis], 1.0 / (k - 1 - axis));
      long spread = spreads[objectives[axis]];
      widths[axis] = 1 + spread / (long) Math.max(1, share - 1);
      inverses[axis] = ROUNDED_UP / widths[axis];
      sizes[axis] = (int) (spread / widths[axis]) + 2;
      strides[axis + 1] = strides[axis] * sizes[axis];
    }
    cells = new long[strides[k - 1]];
    Arrays.fill(cells, Long.MAX_VALUE);
  }

  /** Takes in a path of two parts, whose k costs begin at the given places. */
  void add(long[] first, int from, long[] second, int to) {
    int cell = 0;
    for (int axis = 0; axis < k - 1; axis++) {
      int i = objectives[axis];
      long excess = first[from + i] + second[to + i] - lowerBounds[i];
      int place = (int) ((excess + widths[axis] - 1) * inverses[axis]);
      if (place >= sizes[axis]) {
        return;
      }
      cell += place * strides[axis];
    }
    int widest = objectives[k - 1];
    cells[cell] = Math.min(cells[cell], first[from + widest] + second[to + widest]);
  }

  /** The corners, of {@link Weights#COSTS} costs each. */
  List<float[]> corners() {
    for (int axis = 0; axis < k - 1; axis++) {
      for (int from = 0; from < cells.length; from += strides[axis + 1]) {
        spread(from, from + strides[axis + 1], strides[axis]);
      }
    }
    List<float[]> corners = new ArrayList<>();
    for (int row = 0; row < cells.length; row += sizes[0]) {
      findInRow(row, corners);
    }
    return corners;
  }

  private void spread(int from, int to, int stride) {
    for (int cell = from + stride; cell < to; cell++) {
      cells[cell] = Math.min(cells[cell], cells[cell - stride]);
    }
  }

  private void findInRow(int row, List<float[]> corners) {
    for (int cell = row, last = row + sizes[0] - 1; cell <= last; cell++) {
      if ((cell == last || cells[cell + 1] < cells[cell]) && isCorner(cell)) {
        corners.add(corner(cell));
      }
    }
  }

  /** Otherwise the box of the next cell on some axis holds this one's. */
  private boolean isCorner(int cell) {
    for (int axis = 1; axis < k - 1; axis++) {
      if (place(cell, axis) < sizes[axis] - 1 && cells[cell + strides[axis]] == cells[cell]) {
        return false;
      }
    }
    return true;
  }

  private int place(int cell, int axis) {
    return cell / strides[axis] % sizes[axis];
  }

  private float[] corner(int cell) {
    float[] corner = new float[Weights.COSTS];
    for (int axis = 0; axis < k - 1; axis++) {
      int next = place(cell, axis) + 1;
      int i = objectives[axis];
      corner[i] =
          next == sizes[axis]
              ? UNBOUNDED
              : (float) (lowerBounds[i] + ((double) next * widths[axis] - 1));
    }
    corner[objectives[k - 1]] = cells[cell] == Long.MAX_VALUE ? UNBOUNDED : (float) cells[cell];
    return corner;
  }
}
