package org.moabench.solver.fast.window;

import static org.moabench.solver.fast.window.KeyedVectors.VECTOR;
import static org.moabench.solver.jit.ObjectiveCount.K;
import static org.moabench.solver.jit.ObjectiveCount.WIDE;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.moabench.solver.fast.query.CostKeys;
import org.moabench.solver.jit.OutOfLine;
import org.moabench.solver.search.labels.CostOverflowException;

/**
 * The candidates of one visit to a state, on their way through the filters: the tables of
 * solutions, of the state's labels and of those it has rejected; its front as it was before the
 * visit; the search region; the index of solutions; and, in order of primary cost, each other. Each
 * filter makes a pass of its own, so that the JIT compiles it alone, quickly and once.
 *
 * <p>Layout: rows of the vector f, the entry, and the parent's place in its log. Invariant: the
 * rows before {@code screened} have passed the front, and the rest up to {@code end} the tables.
 */
final class Candidates {
  private static final int ROW = VECTOR + 2;
  private static final int RUN = 256;
  private static final int CHUNK = 3 * RUN * ROW;

  /** The goal's front outgrows the cache, so its candidates meet it in batches this large. */
  private static final int GOAL_BATCH = 16_384;

  final WorkCounter work;
  final SolutionFilter solutions;
  private final CostKeys keys;
  private final Runnable screening = this::screenNewRows;
  private final Runnable byTrees = this::retainByTrees;
  private final Runnable sorting = this::sort;
  private final IntPredicate byRegion = this::passesRegion;
  private final IntPredicate byLog = this::passesLog;
  private final IntPredicate byIndex = this::passesIndex;
  private final IntPredicate bySolutions = this::passesSolutions;
  private final CandidateOrder order = new CandidateOrder();

  /** Not ints, so that the JIT knows that a store here leaves the arc's costs as they are. */
  private final long[] parents = new long[RUN];

  private int[] rows = new int[CHUNK];

  /** Where some rows begin. */
  private int[] places = IntArrays.EMPTY_ARRAY;

  private State state;
  private int screened;
  private int end;

  Candidates(SolutionFilter solutions, CostKeys keys, WorkCounter work, State first) {
    this.keys = keys;
    state = first;
    this.solutions = solutions;
    this.work = work;
  }

  long bytes() {
    return ((long) rows.length + places.length) * Integer.BYTES
        + order.bytes()
        + work.probe.bytes();
  }

  State state() {
    return state;
  }

  void begin(State visited) {
    state = visited;
    screened = 0;
    end = 0;
  }

  /**
   * Tries labels on one arc until they leave the window, and returns the first one not tried.
   *
   * @param labels of a {@link LabelLog}, which are counted here from the start of the array
   * @param arcs holds at {@code row} the arc's reduced costs and the number of the first label to
   *     try
   */
  int extend(int[] labels, int count, int windowEnd, int[] arcs, int row, int entry) {
    DominanceTable table = solutions.all;
    int below = windowEnd - arcs[row];
    int from = arcs[row + VECTOR] - LabelLog.first(labels);
    int label = from;
    int stop;
    do {
      stop = Math.min(count, label + RUN);
      int passed = 0;
      for (; label < stop && labels[label * VECTOR] < below; label++) {
        parents[passed] = label;
        passed += table.passes(labels, label * VECTOR, arcs, row);
      }
      if (passed > 0) {
        passed = lookUp(state.table(), labels, passed, arcs, row);
        passed = lookUp(state.rejected.table(), labels, passed, arcs, row);
        append(labels, passed, arcs, row, entry);
      }
    } while (label == stop && stop < count);
    // What the solutions dominate already need not wake the state again.
    while (label < count && table.passes(labels, label * VECTOR, arcs, row) == 0) {
      label++;
    }
    work.tried(label - from);
    return label;
  }

  /** Keeps the parents that pass one of the state's tables, with no branch to mispredict. */
  private int lookUp(@Nullable DominanceTable table, int[] labels, int count, int[] arcs, int row) {
    if (table == null) {
      return count;
    }
    int passed = 0;
    for (int i = 0; i < count; i++) {
      long parent = parents[i];
      parents[passed] = parent;
      passed += table.passes(labels, (int) parent * VECTOR, arcs, row);
    }
    work.lookedUp(count);
    return passed;
  }

  private void append(int[] labels, int count, int[] arcs, int row, int entry) {
    int first = LabelLog.first(labels);
    for (int i = 0; i < count; i++) {
      int parent = (int) parents[i];
      if (!solutions.stops(labels, parent * VECTOR, arcs, row)) {
        write(labels, parent * VECTOR, arcs, row, entry, first + parent);
      }
    }
    screenIfFull();
  }

  /** Adds the sum of two vectors. After at most 384 of them, {@link #screenIfFull} makes room. */
  void write(int[] a, int from, int[] b, int to, int entry, int parent) {
    for (int column = 0; column < WIDE; column++) {
      long sum = KeyedVectors.cost(a, from, column) + KeyedVectors.cost(b, to, column);
      KeyedVectors.set(rows, end, column, sum, keys);
    }
    for (int column = WIDE; column < K; column++) {
      rows[end + column] = a[from + column] + b[to + column];
    }
    rows[end + VECTOR] = entry;
    rows[end + VECTOR + 1] = parent;
    end += solutions.allowsWideCosts(rows, end) ? ROW : 0;
  }

  void screenIfFull() {
    if (end - screened >= (state.isGoal ? GOAL_BATCH : RUN) * ROW) {
      screen();
    }
    if (end + CHUNK > rows.length) {
      OutOfLine.run(() -> rows = IntArrays.grow(rows, end + CHUNK));
    }
  }

  /** Tests the new rows against the state's front. */
  void screen() {
    if (end > screened) {
      OutOfLine.run(screening);
    }
  }

  private void screenNewRows() {
    int count = (end - screened) / ROW;
    // The newest labels are the likeliest to dominate, but those of the goal are a small share.
    if (state.isGoal && state.trees().length > 0) {
      OutOfLine.run(byTrees);
    }
    retain(state.index == null ? byLog : byIndex);
    if (!state.isGoal && state.trees().length > 0) {
      OutOfLine.run(byTrees);
    }
    if (state.rest.length > 0 && state.regionTests.allows((end - screened) / ROW)) {
      retain(byRegion);
    }
    if (!state.isGoal && state.solutionTests.allows((end - screened) / ROW)) {
      retain(bySolutions);
    }
    work.tested(count);
    screened = end;
  }

  private void retain(IntPredicate filter) {
    int kept = screened;
    for (int at = screened; at < end; at += ROW) {
      if (filter.test(at)) {
        for (int i = 0; i < ROW; i++) {
          rows[kept + i] = rows[at + i];
        }
        kept += ROW;
      }
    }
    end = kept;
  }

  private void retainByTrees() {
    int count = (end - screened) / ROW;
    places = IntArrays.grow(places, count, 0);
    for (int i = 0; i < count; i++) {
      places[i] = screened + i * ROW;
    }
    FrontTree[] trees = state.trees();
    for (int tree = trees.length - 1; tree >= 0; tree--) {
      count = trees[tree].retainUndominated(rows, places, 0, count, work.probe);
    }
    end = screened;
    for (int i = 0; i < count; i++, end += ROW) {
      System.arraycopy(rows, places[i], rows, end, ROW);
    }
  }

  private boolean passesLog(int at) {
    return !state.log.dominates(0, rows, at, work.probe);
  }

  private boolean passesIndex(int at) {
    return !Objects.requireNonNull(state.index).recentDominates(0, rows, at, work.probe);
  }

  private boolean passesSolutions(int at) {
    if (!state.solutionTests.allows(1)) {
      return true;
    }
    boolean dominated = solutions.dominates(rows, at, work.probe);
    state.solutionTests.tested(dominated);
    return !dominated;
  }

  private boolean passesRegion(int at) {
    if (!state.regionTests.allows(1)) {
      return true;
    }
    boolean admitted = solutions.admits(rows, at, state.rest);
    work.weighed();
    state.regionTests.tested(!admitted);
    if (!admitted) {
      state.rejected.add(rows, at);
    }
    return admitted;
  }

  /** Removes the rows, which must all have been screened. */
  int[] takeRows() {
    int[] taken = Arrays.copyOf(rows, end);
    begin(state);
    return taken;
  }

  /** Adds rows that were {@link #takeRows taken} at the same visit. All must have been screened. */
  void addScreened(int[] more) {
    rows = IntArrays.grow(rows, end + more.length + CHUNK);
    System.arraycopy(more, 0, rows, end, more.length);
    end += more.length;
    screened = end;
  }

  /** The rows that have been screened. */
  int count() {
    return screened / ROW;
  }

  /**
   * Gives the state those screened rows that no other dominates.
   *
   * @return the least primary cost among them. There must be some
   */
  int accept(int floor) {
    int count = end / ROW;
    OutOfLine.run(sorting);
    state.expect(count, floor);
    LabelLog log = state.log;
    int before = log.size();
    int latest = log.highestPrimary();
    int late = 0;
    FrontTree[] trees = state.trees();
    int left = count;
    for (int i = 0; i < left; i++) {
      int at = places[i];
      if (i % RUN == RUN - 1) {
        work.tested(RUN);
      }
      if (!state.newcomerDominates(rows, at, work.probe)) {
        checkRange(at);
        state.add(rows, at);
        late += rows[at] < latest ? 1 : 0;
      }
      if (state.trees().length > trees.length) {
        // The newcomers so far have moved into a tree, which the rest meet all at once.
        trees = state.trees();
        left = trees[trees.length - 1].retainUndominated(rows, places, i + 1, left, work.probe);
      }
    }
    work.tested(count - left + left % RUN);
    state.endBatch();
    work.accepted(count, log.size() - before, late);
    return rows[places[0]];
  }

  private void sort() {
    places = IntArrays.grow(places, count(), 0);
    order.sort(rows, ROW, count(), places);
  }

  /** In a narrow column, a key that has reached the cap may no longer be the cost. */
  private void checkRange(int at) {
    for (int column = WIDE; column < K; column++) {
      CostOverflowException.check((rows[at + column] + 1L) << 1);
    }
  }
}
