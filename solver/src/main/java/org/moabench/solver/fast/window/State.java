package org.moabench.solver.fast.window;

import org.jspecify.annotations.Nullable;
import org.moabench.solver.fast.query.StateGraph;
import org.moabench.solver.jit.OutOfLine;
import org.moabench.solver.spi.Meter;

/**
 * All that the search keeps for one state, from its first visit on.
 *
 * <p>Most states get few labels, and their log is all the front they need. An index and then a
 * table are added as the labels grow. The goal gets no table, since each thread has a finer one,
 * and so its index drops nothing. Invariant: an index has been given every label of the log.
 */
final class State {
  /** The objects and array headers of a state with few labels. */
  private static final int FIXED_BYTES = 250;

  private static final int LABELS_WORTH_AN_INDEX = 40;
  private static final int LABELS_WORTH_A_TABLE = 100;
  private static final FrontTree[] NO_TREES = {};

  /** A label that is kept in vain costs about so many tests of each kind. */
  private static final int SOLUTION_TESTS_PER_MISS = 4;

  private static final int REGION_TESTS_PER_MISS = 12;

  /** As {@link StateGraph#rest} gives it. */
  final float[] rest;

  final boolean isGoal;
  final IncomingArcs incoming;
  final LabelLog log = new LabelLog();
  final RejectedLabels rejected = new RejectedLabels();
  final TestCredit regionTests = new TestCredit(REGION_TESTS_PER_MISS);
  final TestCredit solutionTests = new TestCredit(SOLUTION_TESTS_PER_MISS);
  @Nullable FrontIndex index;
  private @Nullable DominanceTable table;
  private int marked;

  private long bookedBytes;

  State(StateGraph graph, int state, @Nullable DueTimes hubLinks) {
    isGoal = state == graph.goal();
    rest = graph.rest(state);
    incoming = new IncomingArcs(graph, state, hubLinks);
  }

  /**
   * Gets ready for some candidates that it does not dominate, none to come costing below a floor.
   */
  void expect(int candidates, int floor) {
    marked = log.size();
    if (index == null && marked + candidates > LABELS_WORTH_AN_INDEX) {
      OutOfLine.run(() -> index = new FrontIndex(log.labels(), marked));
    }
    if (index != null) {
      index.mark(floor);
    }
  }

  /** Whether an expected candidate that was accepted, and is in no tree, weakly dominates this. */
  boolean newcomerDominates(int[] rows, int at, Probe probe) {
    return index == null
        ? log.dominates(marked, rows, at, probe)
        : index.newcomerDominates(rows, at, probe);
  }

  /** Accepts an expected candidate. */
  void add(int[] rows, int at) {
    if (index != null) {
      index.add(rows, at, table);
    }
    log.append(rows, at);
  }

  /** Notes that the expected candidates have been dealt with. */
  void endBatch() {
    if (index != null) {
      index.endBatch(table);
    }
  }

  /** Whether {@link #update} has anything to do. */
  boolean isBehind() {
    return table == null ? deservesTable() : table.known() < log.size();
  }

  private boolean deservesTable() {
    return DominanceTable.IS_USEFUL && log.size() >= LABELS_WORTH_A_TABLE;
  }

  /** Brings the table up to date, once the labels are enough to pay for it. */
  void update() {
    if (table == null && deservesTable()) {
      table = DominanceTable.coarse();
    }
    if (table != null && index != null && table.isOutgrownBy(log.size())) {
      index.rebuild(table, log.size());
    } else if (table != null) {
      int[] labels = log.labels();
      int first = LabelLog.first(labels);
      table.add(labels, table.known() - first, log.size() - first);
    }
  }

  /** Whether a table and an index know all its labels, so that it has no need of the old ones. */
  boolean mayForget() {
    return table == null ? index != null && !DominanceTable.IS_USEFUL : table.known() == log.size();
  }

  FrontTree[] trees() {
    return index == null ? NO_TREES : index.trees();
  }

  @Nullable DominanceTable table() {
    return table;
  }

  /** Books the growth of its memory since the last call, at its peak. */
  void book(Meter meter) {
    long bytes = FIXED_BYTES + incoming.bytes() + log.bytes() + (table == null ? 0 : table.bytes());
    bytes += (long) rest.length * Float.BYTES + rejected.bytes();
    bytes += index == null ? 0 : index.bytes();
    for (FrontTree tree : trees()) {
      bytes += tree.bytes();
    }
    meter.addBytes(Math.max(0, bytes - bookedBytes));
    bookedBytes = Math.max(bookedBytes, bytes);
  }
}
