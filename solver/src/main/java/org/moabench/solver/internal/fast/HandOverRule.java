package org.moabench.solver.internal.fast;

import org.moabench.solver.internal.fast.hierarchy.Hierarchy;
import org.moabench.solver.model.Graph;

/**
 * Decides when NWMOA* takes over from windows, whose visits cost more than they save where states
 * get few labels. It keeps one balance for all queries, so that many small losses count too.
 */
final class HandOverRule {
  /** The overhead that windows can afford for each unit of the work that NWMOA* does too. */
  private static final double AFFORDABLE = 1.5;

  /** After NWMOA* has done this many times the loss, windows get another try. */
  private static final int PATIENCE = 10;

  private final Graph graph;
  private final long slack;
  private final int arcsAtOnce;

  /** By how much windows are behind, in rough nanoseconds. A lead is kept only up to the slack. */
  private long loss;

  HandOverRule(Graph graph, WorkThresholds thresholds) {
    this.graph = graph;
    slack = thresholds.beforeHandOver() + thresholds.perArc() * graph.arcCount();
    arcsAtOnce = thresholds.arcsForHandOverAtOnce();
  }

  /** Takes in the work of windows, and says whether they should hand over. */
  synchronized boolean windowsDid(Hierarchy searched, long work, long overhead) {
    // NWMOA* would make a label at the contracted vertices too.
    double gain = (graph.vertexCount() + 1.0) / (searched.coreSize() + 1.0);
    loss = Math.max(-slack, loss + overhead - (long) (AFFORDABLE * gain * (work - overhead)));
    return isDue();
  }

  synchronized boolean isDue() {
    return loss > slack;
  }

  /**
   * Whether windows cannot gain. With two or three costs NWMOA* needs no scan to test a label, so
   * only contraction can make up for their visits.
   */
  boolean isDueAtOnce(Hierarchy searched) {
    return graph.objectives() <= 3 && searched.stage() == 0 && graph.arcCount() >= arcsAtOnce;
  }

  /** Takes in the work of NWMOA*. */
  synchronized void fallbackDid(long work) {
    loss = Math.max(0, loss - work / PATIENCE);
  }

  /** Forgets the loss, since the core has become much smaller. */
  synchronized void reset() {
    loss = 0;
  }

  /** Makes the hand-over last for a while. */
  synchronized void handedOver() {
    loss += slack / 2;
  }
}
