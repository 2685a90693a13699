package org.moabench.solver.fast.window;

import org.moabench.solver.fast.window.WindowSearch.Checkpoint;
import org.moabench.solver.jit.ColdCode;
import org.moabench.solver.jit.OutOfLine;
import org.moabench.solver.spi.Meter;

/**
 * Counts one thread's work, in rough nanoseconds. That paces its checkpoints, and weighs what a
 * narrow window costs against what a wide one does.
 */
final class WorkCounter {
  private static final int VISIT = 400;
  private static final int LINK = 2;
  private static final int ARC = 40;
  private static final int LOOK_UP = 3;
  private static final int BOX = 15;
  private static final int WORD = 3;
  private static final int TEST = 50;
  private static final int REGION_TEST = 300;
  private static final int COMPARISONS_PER_TEST = 64;
  private static final int LABEL = 200;
  private static final int SURPLUS_CANDIDATE = 150;
  private static final int LATE_LABEL = 500;
  private static final int WORK_PER_CHECKPOINT = 500_000;
  private static final int WAITS_PER_CHECKPOINT = 64;

  /** That of the search, which has a copy for each k. */
  static final ColdCode CODE = new ColdCode(150_000_000);

  final Meter meter;

  final Probe probe = new Probe();
  private final Checkpoint checkpoint;
  private final Runnable reporting = this::report;

  /** The work that wider windows would save, and the work that narrower ones would. */
  private long overhead;

  private long waste;
  private long useful;
  private long reportedWork;
  private long reportedOverhead;
  private long creditedOverhead;
  private long creditedWaste;
  private long creditedUseful;
  private long visits;
  private long accepted;

  /** Kept here until a visit ends, since the meters of two threads may share a cache line. */
  private long comparisons;

  private int waits;

  WorkCounter(Meter meter, Checkpoint checkpoint) {
    this.meter = meter;
    this.checkpoint = checkpoint;
  }

  /** The work of a Pareto sum that looked at so many boxes, and tested so many pairs. */
  static long ofPairs(long boxes, long tested) {
    return BOX * boxes + TEST * tested;
  }

  void beganSweep(int blocks) {
    overhead += VISIT + 2L * blocks;
    reportIfDue();
  }

  void waited() {
    if (++waits % WAITS_PER_CHECKPOINT == 0) {
      OutOfLine.run(reporting);
    }
  }

  void visited(int links) {
    visits++;
    overhead += VISIT + (long) LINK * links;
    reportIfDue();
  }

  /** An arc was looked at, and this many labels were looked up in the table of solutions. */
  void tried(int labels) {
    overhead += ARC;
    lookedUp(labels);
    reportIfDue();
  }

  void lookedUp(int labels) {
    useful += (long) LOOK_UP * labels;
    comparisons += labels;
  }

  /** A label was tested against the search region. */
  void weighed() {
    useful += REGION_TEST;
    comparisons++;
  }

  /** A box of the Pareto sum was divided into so many. */
  void divided(int boxes) {
    useful += (long) BOX * boxes;
    comparisons += boxes;
    reportIfDue();
  }

  /** Labels were tested against a front. Many comparisons mean that its index tells little. */
  void tested(int labels) {
    long compared = probe.comparisons;
    useful += WORD * probe.words;
    probe.comparisons = 0;
    probe.words = 0;
    comparisons += compared;
    waste += LOOK_UP * Math.max(0, compared - (long) COMPARISONS_PER_TEST * labels);
    useful += (long) TEST * labels;
    reportIfDue();
  }

  /** Some candidates were sorted, some of them accepted, and some of those out of order. */
  void accepted(int candidates, int labels, int late) {
    meter.addExpansions(labels);
    meter.addGenerated(candidates);
    meter.addRemoved(candidates);
    accepted += labels;
    useful += (long) LABEL * (labels - late) - 2L * TEST * (candidates - labels + late);
    waste += (long) SURPLUS_CANDIDATE * (candidates - labels) + (long) LATE_LABEL * late;
  }

  private void reportIfDue() {
    if (useful + overhead + waste > reportedWork + WORK_PER_CHECKPOINT) {
      OutOfLine.run(reporting);
    }
  }

  /** Runs the checkpoint now. */
  void report() {
    long work = useful + overhead + waste - reportedWork;
    long needless = overhead + waste - reportedOverhead;
    reportedWork += work;
    reportedOverhead += needless;
    CODE.ran(work);
    checkpoint.reached(work, needless);
  }

  /** Adds the work since the last call to that of a sweep. */
  void credit(WindowSweep sweep) {
    sweep.addWork(
        useful - creditedUseful,
        overhead - creditedOverhead,
        waste - creditedWaste,
        visits,
        accepted);
    creditedUseful = useful;
    creditedOverhead = overhead;
    creditedWaste = waste;
    visits = 0;
    accepted = 0;
    meter.addComparisons(comparisons);
    comparisons = 0;
  }
}
