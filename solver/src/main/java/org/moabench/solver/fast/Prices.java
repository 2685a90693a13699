package org.moabench.solver.fast;

import org.moabench.solver.contraction.Hierarchy;
import org.moabench.solver.model.Graph;

/**
 * What each change of method costs, and what NWMOA* does, in the unit of an {@link Account}. No
 * front depends on them. The components scale the prices, so that tests can force each change on.
 */
record Prices(double contraction, double cut, double handOver) {
  static final Prices USUAL = new Prices(1, 1, 1);

  /** What any change costs in a new JVM, which must load and compile its code. */
  private static final long NEW_CODE = 50_000_000;

  /** The same for the first stage, which has far more code, over the share that it saves. */
  private static final long CONTRACTION_CODE = 500_000_000;

  /** For an arc of the core, what each stage takes, over the share of a search that it saves. */
  private static final int[] STAGES = {1000, 8000, 25_000};

  /** Pruning and halves take about so many Dijkstra runs, over the share that they save. */
  private static final int DIJKSTRAS_PER_CUT = 60;

  private static final int LEAST_BOUNDS_PER_CUT = 12;

  /** NWMOA* would begin from nothing, so windows may take so many times its work with no loss. */
  static final double TOLERATED = 1.5;

  private static final int NWMOA_PER_ARC = 200;
  private static final int NWMOA_PER_LABEL = 200;
  private static final int NWMOA_COMPARISONS_PER_UNIT = 2;

  /** A stage of contraction, counted from 0, for a core of so many arcs. */
  long ofStage(int stage, long arcs) {
    long work = NEW_CODE + STAGES[Math.min(stage, STAGES.length - 1)] * arcs;
    return (long) (contraction * Math.max(stage == 0 ? CONTRACTION_CODE : 0, work));
  }

  /** Pruning and laying out two halves, for a query whose lower bounds took so much work. */
  long ofCut(long bounds, int objectives) {
    return (long) (cut * Math.max(LEAST_BOUNDS_PER_CUT, DIJKSTRAS_PER_CUT / objectives) * bounds);
  }

  long ofHandOver(Graph graph) {
    return (long) (handOver * (NEW_CODE + nwmoaSetup(graph)));
  }

  /** The work of NWMOA* before its first label. */
  static long nwmoaSetup(Graph graph) {
    return (long) NWMOA_PER_ARC * graph.arcCount();
  }

  static long nwmoaSearch(long labels, long comparisons) {
    return NWMOA_PER_LABEL * labels + comparisons / NWMOA_COMPARISONS_PER_UNIT;
  }

  /**
   * A cautious guess at what NWMOA* does where windows do this useful work. It makes labels at the
   * contracted and the pruned vertices too, and from four costs on it must scan a list to test one.
   */
  static long nwmoaInPlaceOf(Hierarchy searched, double shrinkage, long useful) {
    double scans = areFew(searched.objectives()) ? 1 : 1.5;
    return (long) (scans * verticesPerState(searched) * (useful > 0 ? shrinkage : 1) * useful);
  }

  /** Whether NWMOA* can test a label with no scan. */
  static boolean areFew(int objectives) {
    return objectives <= 3;
  }

  static double verticesPerState(Hierarchy searched) {
    return (searched.vertexCount() + 1.0) / (searched.coreSize() + 1.0);
  }
}
