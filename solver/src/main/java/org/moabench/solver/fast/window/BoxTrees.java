package org.moabench.solver.fast.window;

import static org.moabench.solver.fast.window.KeyedVectors.VECTOR;
import static org.moabench.solver.jit.ObjectiveCount.K;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.moabench.solver.fast.query.CostKeys;
import org.moabench.solver.jit.OutOfLine;

/**
 * Static k-d trees over batches of points, all in one array.
 *
 * <p>Layout of a node: the least of each of the k keys below it or, in a leaf, the whole vector;
 * its first child or, in a leaf, the point's number; and its shape, which is 0 in a leaf, and else
 * its extent above three bits that count its children. Children lie side by side. A node is known
 * by its place in the array.
 */
final class BoxTrees {
  static final int CHILD = VECTOR;
  static final int SHAPE = VECTOR + 1;
  static final int NODE = VECTOR + 2;
  static final int COUNT_MASK = 7;
  static final int MOST_CHILDREN = 6;

  private static final int POINT = VECTOR + 1;
  private static final int UNIT = 1 << 20;

  int[] nodes = new int[0];
  private int end;

  /** The batch: the vector and the number of each point. */
  private int[] points = new int[0];

  private int count;

  /** The greatest cost so far in each column, against which extents are measured. */
  private final int[] scales = new int[K];

  private final int[] least = new int[K];
  private final int[] most = new int[K];

  long bytes() {
    return ((long) nodes.length + points.length) * Integer.BYTES;
  }

  /** Adds to the batch the vector at {@code labels[at]}, less an offset. */
  void add(int[] labels, int at, long[] offset, CostKeys keys, int number) {
    points = IntArrays.grow(points, (count + 1) * POINT);
    for (int column = 0; column < K; column++) {
      long cost = KeyedVectors.cost(labels, at, column) - offset[column];
      KeyedVectors.set(points, count * POINT, column, cost, keys);
      scales[column] = Math.max(scales[column], labels[at + column]);
    }
    points[count++ * POINT + VECTOR] = number;
  }

  /** Makes a tree of the batch, which must not be empty, and returns its root. */
  int build() {
    if (end + 2L * count * NODE > Integer.MAX_VALUE - 8) {
      throw new OutOfMemoryError("the half searches meet in more labels than an array holds");
    }
    nodes = IntArrays.grow(nodes, end + 2 * count * NODE);
    int root = allocate(1);
    fillChild(root, 0, count);
    count = 0;
    return root;
  }

  private int allocate(int children) {
    end += children * NODE;
    return end - children * NODE;
  }

  private void fillChild(int node, int from, int to) {
    if (to - from == 1) {
      System.arraycopy(points, from * POINT, nodes, node, POINT);
    } else {
      OutOfLine.run(() -> fill(node, from, to));
    }
  }

  private void fill(int node, int from, int to) {
    measure(from, to);
    System.arraycopy(least, 0, nodes, node, K);
    int extent = 0;
    for (int column = 0; column < K; column++) {
      extent += extent(column);
    }
    int[] ends = to - from <= MOST_CHILDREN ? null : quarters(from, to);
    int children = ends == null ? to - from : ends.length;
    int child = allocate(children);
    nodes[node + CHILD] = child;
    nodes[node + SHAPE] = extent * (COUNT_MASK + 1) + children;
    for (int i = 0, first = from; i < children; i++) {
      int next = ends == null ? first + 1 : ends[i];
      fillChild(child + i * NODE, first, next);
      first = next;
    }
  }

  /** Divides a measured range into three or four, and returns their ends. */
  private int[] quarters(int from, int to) {
    int[] ends = new int[4];
    int parts = 0;
    int middle = divide(from, to);
    for (int half = 0; half < 2; half++) {
      int first = half == 0 ? from : middle;
      int last = half == 0 ? middle : to;
      if (last - first > 1) {
        measure(first, last);
        ends[parts++] = divide(first, last);
      }
      ends[parts++] = last;
    }
    return parts == ends.length ? ends : Arrays.copyOf(ends, parts);
  }

  /** Divides a measured range at the middle of its widest column. Neither part is empty. */
  private int divide(int from, int to) {
    int widest = 0;
    for (int column = 1; column < K; column++) {
      widest = extent(column) > extent(widest) ? column : widest;
    }
    int middle = (least[widest] + most[widest]) >>> 1;
    int low = from;
    for (int point = from; point < to; point++) {
      int isLow = (points[point * POINT + widest] - middle - 1) >>> 31;
      for (int i = 0; i < POINT; i++) {
        int moved = points[point * POINT + i];
        points[point * POINT + i] = points[low * POINT + i];
        points[low * POINT + i] = moved;
      }
      low += isLow;
    }
    return low == to ? (from + to) >>> 1 : low;
  }

  private int extent(int column) {
    return (int) ((float) (most[column] - least[column]) * UNIT / (scales[column] + 1));
  }

  private void measure(int from, int to) {
    for (int column = 0; column < K; column++) {
      int low = Integer.MAX_VALUE;
      int high = 0;
      for (int at = from * POINT + column; at < to * POINT; at += POINT) {
        low = Math.min(low, points[at]);
        high = Math.max(high, points[at]);
      }
      least[column] = low;
      most[column] = high;
    }
  }
}
