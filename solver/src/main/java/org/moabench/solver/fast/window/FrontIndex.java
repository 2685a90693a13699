package org.moabench.solver.fast.window;

import static org.moabench.solver.fast.window.KeyedVectors.VECTOR;
import static org.moabench.solver.fast.window.KeyedVectors.atMost;
import static org.moabench.solver.jit.ObjectiveCount.K;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.moabench.solver.jit.OutOfLine;
import org.moabench.solver.spi.Capacity;

/**
 * A state's front: says quickly whether one of its members weakly dominates a given vector.
 *
 * <p>Each column but the primary one is an axis that is cut into levels, and has for each level a
 * bit set of the members at or below it. The AND of k - 1 such sets leaves, 64 at a time, the few
 * members that may dominate; only those are compared, on all k columns. That is linear in the
 * members, so whenever they are many they move into a {@link FrontTree}, and trees of about one
 * size are merged.
 *
 * <p>Layout: {@code bits[(axis * levels + level) * words + word]}. Invariants: a level never falls
 * as its value rises, so no member is missed; and a member is dropped only if a table says that
 * another's truncated vector dominates it. Tests only read, so any number of threads may run them.
 */
public final class FrontIndex {
  private static final int AXES = K - 1;
  private static final int MOST_LEVELS = 64;
  private static final int SCALE_BITS = 30;

  private static final int MOST_MEMBERS = 2048;

  /** A tree is merged with those after it once they are this many times as large. */
  private static final int MERGE_RATIO = 3;

  /** The axes are scaled anew once about one member in so many lies off them. */
  private static final int OUTLIER_SHARE = 16;

  /** The oldest first. The array is replaced, never changed. */
  private FrontTree[] trees = {};

  private int markedTrees;

  /** Those that are in no tree. */
  private int[] members;

  private long[] bits = {};

  /** For each axis its origin and its scale. */
  private final int[] axes = new int[2 * AXES];

  /** For each axis, no member is below this. It decides most tests where the front is a line. */
  private final int[] lowest = new int[AXES];

  private int size;
  private int marked;

  /** The members that have come to lie off an axis since the axes were scaled. */
  private int outliers;

  private int floor;
  private int levels;
  private int words;

  /** A front of the first {@code count} vectors of an array. */
  public FrontIndex(int[] vectors, int count) {
    members = Arrays.copyOf(vectors, count * VECTOR);
    size = count;
    layOut();
  }

  /** A front of the members of some trees, which it shares. */
  FrontIndex(FrontTree[] trees) {
    this(new int[0], 0);
    this.trees = trees;
  }

  FrontTree[] trees() {
    return trees;
  }

  /** Its memory, without the trees. */
  long bytes() {
    return (long) (members.length + axes.length) * Integer.BYTES + (long) bits.length * Long.BYTES;
  }

  /** Makes a table anew from the members, which stand for so many labels. */
  void rebuild(DominanceTable table, int labels) {
    if (trees.length == 0) {
      table.rebuild(members, size, labels);
    } else {
      IntArrayList all = membersFrom(0);
      table.rebuild(all.elements(), all.size() / VECTOR, labels);
    }
  }

  /** Whether a member weakly dominates the vector at {@code rows[at]}. */
  public boolean dominates(int[] rows, int at, Probe probe) {
    boolean dominated = recentDominates(0, rows, at, probe);
    for (int tree = trees.length - 1; tree >= 0 && !dominated; tree--) {
      dominated = trees[tree].dominates(rows, at, probe);
    }
    return dominated;
  }

  /** Makes all present members old, and notes that labels to come should cost no less than this. */
  void mark(int leastPrimary) {
    floor = leastPrimary;
    marked = size;
    markedTrees = trees.length;
  }

  /**
   * Merges trees, if some are new since the mark, so that the next candidates meet few.
   *
   * @param table of the same labels, if there is one, to find superseded members by
   */
  void endBatch(@Nullable DominanceTable table) {
    if (trees.length > markedTrees) {
      OutOfLine.run(() -> mergeTrees(table));
    }
  }

  /** {@link #recentDominates} for the members that came after the mark. */
  boolean newcomerDominates(int[] rows, int at, Probe probe) {
    return recentDominates(marked, rows, at, probe);
  }

  /** Whether a member that is in no tree, from one on, weakly dominates a vector. */
  boolean recentDominates(int first, int[] rows, int at, Probe probe) {
    int[] bitSets = probe.bitSets;
    int signs = 0;
    for (int axis = 0; axis < AXES; axis++) {
      signs |= rows[at + 1 + axis] - lowest[axis];
      bitSets[axis] = bitSet(axis, level(rows, at, axis));
    }
    if (signs < 0) {
      return false;
    }
    // Newest first: those are the likeliest to dominate.
    int firstWord = first >> 6;
    int word = suspectWord((size - 1) >> 6, firstWord, bitSets);
    for (; word >= firstWord; word = suspectWord(word - 1, firstWord, bitSets)) {
      long suspects = suspects(word, bitSets);
      while (suspects != 0) {
        int member = word * Long.SIZE + 63 - Long.numberOfLeadingZeros(suspects);
        if (member < first) {
          return false;
        }
        probe.comparisons++;
        if (atMost(members, member * VECTOR, rows, at)) {
          return true;
        }
        suspects ^= 1L << member;
      }
    }
    return false;
  }

  /** A loop of its own, so that the JIT unrolls it and lifts the range checks out. */
  private int suspectWord(int from, int to, int[] bitSets) {
    int word = from;
    while (word >= to && suspects(word, bitSets) == 0) {
      word--;
    }
    return word;
  }

  private long suspects(int word, int[] bitSets) {
    long suspects = -1;
    for (int axis = 0; axis < AXES; axis++) {
      suspects &= bits[bitSets[axis] + word];
    }
    return suspects;
  }

  private int bitSet(int axis, int level) {
    return (axis * levels + Math.max(0, Math.min(levels - 1, level))) * words;
  }

  private int level(int[] rows, int at, int axis) {
    long offset = (long) rows[at + 1 + axis] - axes[2 * axis];
    return (int) ((offset * axes[2 * axis + 1]) >> SCALE_BITS);
  }

  /** Adds the vector at {@code rows[at]}. The table is as for {@link #endBatch}. */
  void add(int[] rows, int at, @Nullable DominanceTable table) {
    if (size * VECTOR == members.length) {
      OutOfLine.run(() -> makeRoom(table));
    } else if (outliers > OUTLIER_SHARE + size / OUTLIER_SHARE) {
      OutOfLine.run(this::rescale);
    }
    for (int column = 0; column < VECTOR; column++) {
      members[size * VECTOR + column] = rows[at + column];
    }
    long bit = 1L << size;
    int signs = 0;
    for (int axis = 0; axis < AXES; axis++) {
      int level = level(rows, at, axis);
      signs |= level | (levels - 1 - level);
      lowest[axis] = Math.min(lowest[axis], rows[at + 1 + axis]);
      int end = (axis + 1) * levels * words;
      for (int i = bitSet(axis, level) + (size >> 6); i < end; i += words) {
        bits[i] |= bit;
      }
    }
    outliers += signs >>> 31;
    size++;
  }

  private void makeRoom(@Nullable DominanceTable table) {
    if (table != null) {
      int old = dropSuperseded(members, 0, marked, 0, table);
      size = dropSuperseded(members, marked, size, old, table);
      marked = old;
    }
    if (size < MOST_MEMBERS) {
      layOut();
      return;
    }
    trees = Arrays.copyOf(trees, trees.length + 1);
    trees[trees.length - 1] = new FrontTree(members, size);
    clearRecent();
  }

  private void clearRecent() {
    size = 0;
    marked = 0;
    Arrays.fill(lowest, Integer.MAX_VALUE);
    Arrays.fill(bits, 0);
  }

  private void mergeTrees(@Nullable DominanceTable table) {
    int first = trees.length;
    long after = 0;
    for (int tree = trees.length - 1; tree >= 0; after += trees[tree--].size()) {
      long own = trees[tree].size();
      boolean joins = after >= MERGE_RATIO * own;
      first = joins && size + after + own <= FrontTree.MOST_MEMBERS ? tree : first;
    }
    if (first < trees.length) {
      IntArrayList all = membersFrom(first);
      clearRecent();
      int count = all.size() / VECTOR;
      count = table == null ? count : dropSuperseded(all.elements(), 0, count, 0, table);
      trees = Arrays.copyOf(trees, count == 0 ? first : first + 1);
      if (count > 0) {
        trees[first] = new FrontTree(all.elements(), count);
      }
    }
  }

  /** Those of the trees from one on, and those that are in no tree. */
  private IntArrayList membersFrom(int first) {
    long length = (long) size * VECTOR;
    for (int tree = first; tree < trees.length; tree++) {
      length += trees[tree].members.length;
    }
    IntArrayList all = new IntArrayList(Capacity.checked(length));
    for (int tree = first; tree < trees.length; tree++) {
      all.addElements(all.size(), trees[tree].members);
    }
    all.addElements(all.size(), members, 0, size * VECTOR);
    return all;
  }

  /** Moves the vectors of a range that still matter down to a place, and returns their end. */
  private int dropSuperseded(int[] vectors, int from, int to, int place, DominanceTable table) {
    int kept = place;
    for (int at = from * VECTOR; at < to * VECTOR; at += VECTOR) {
      if (vectors[at] >= floor || !table.supersedes(vectors, at)) {
        System.arraycopy(vectors, at, vectors, kept++ * VECTOR, VECTOR);
      }
    }
    return kept;
  }

  private void layOut() {
    int wanted = 1 + Math.min(2 * size, MOST_MEMBERS + size) / Long.SIZE;
    // A front that drops as many as it gains keeps its arrays, since new memory is slow.
    if (4 * words <= 3 * wanted || words > 2 * wanted) {
      words = wanted;
      members = Arrays.copyOf(members, words * Long.SIZE * VECTOR);
      levels = words == 1 ? MOST_LEVELS / 4 : words < 48 ? MOST_LEVELS / 2 : MOST_LEVELS;
      bits = new long[AXES * levels * words];
    }
    rescale();
  }

  private void rescale() {
    Arrays.fill(bits, 0);
    outliers = 0;
    for (int axis = 0; axis < AXES; axis++) {
      scale(axis);
      index(axis);
    }
  }

  private void scale(int axis) {
    int least = size == 0 ? 0 : Integer.MAX_VALUE;
    int most = 0;
    for (int member = 0; member < size; member++) {
      least = Math.min(least, members[member * VECTOR + 1 + axis]);
      most = Math.max(most, members[member * VECTOR + 1 + axis]);
    }
    lowest[axis] = size == 0 ? Integer.MAX_VALUE : least;
    // A front moves down its axes as the primary cost rises.
    int origin = Math.max(0, least - (most - least) / 8);
    axes[2 * axis] = origin;
    axes[2 * axis + 1] =
        (int) (((long) levels << SCALE_BITS) / Math.max(levels, most - origin + 1));
  }

  private void index(int axis) {
    for (int member = 0; member < size; member++) {
      bits[bitSet(axis, level(members, member * VECTOR, axis)) + (member >> 6)] |= 1L << member;
    }
    for (int i = (axis * levels + 1) * words; i < (axis + 1) * levels * words; i++) {
      bits[i] |= bits[i - words];
    }
  }
}
