package org.moabench.solver.internal.fast;

/**
 * The amounts of work, in rough nanoseconds, at which {@code fast} changes its method. No front
 * depends on them, and tests lower them to force each method on for small graphs.
 *
 * @param beforeContraction what searches do before contraction takes its first turn, at least
 * @param beforeCut what one search does before it is cut in two, as a multiple of its lower bounds'
 *     work
 * @param beforeHandOver by how much windows may fall behind NWMOA*, at least
 * @param perArc what the first and the third grow by for each arc of the graph
 * @param arcsForHandOverAtOnce the size from which a graph with two or three costs goes to NWMOA*
 *     until it is contracted
 */
record WorkThresholds(
    long beforeContraction,
    long beforeCut,
    long beforeHandOver,
    long perArc,
    int arcsForHandOverAtOnce) {
  static final WorkThresholds USUAL = new WorkThresholds(20_000_000, 5, 60_000_000, 200, 10_000);
}
