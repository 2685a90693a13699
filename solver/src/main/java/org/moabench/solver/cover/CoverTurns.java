package org.moabench.solver.cover;

import java.util.function.BooleanSupplier;
import org.moabench.solver.fast.SideWork;
import org.moabench.solver.model.Options;
import org.moabench.solver.model.Statistics;
import org.moabench.solver.model.Status;
import org.moabench.solver.run.QueryRun;
import org.moabench.solver.run.StoppedException;

/**
 * The turns that ever finer covers take with the exact search of an anytime query. Either may be
 * far the quicker, and nothing tells beforehand which. So the covers get a first turn and then a
 * share of the exact search's time, and the whole front takes less than twice as long as it would
 * alone.
 *
 * <p>The two have a run each, on one clock. Turns are timed, since what a listener hears by a
 * deadline depends on the clock anyway.
 */
final class CoverTurns implements SideWork {
  private static final long FIRST_TURN_NANOS = 200_000_000;
  private static final double SHARE = 0.75;

  /** A turn is at least this share of all before it, since a pause loses some work. */
  private static final double GROWTH = 0.25;

  /**
   * A cover cannot pause within its lower bounds, which take about twice as long as those of the
   * exact search. So a first turn after those waits for so many times their time.
   */
  private static final double BOUNDS_BEFORE_A_TURN = 3;

  private final QueryRun run;
  private final Runnable covers;
  private final BooleanSupplier hasFairCover;
  private final long began = System.nanoTime();
  private long taken;
  private boolean paused;

  /** When the next turn is due, counted from the beginning. */
  private volatile long due = (long) (FIRST_TURN_NANOS / SHARE);

  /** The covers search on the given run. They go on where a stop of it has left them. */
  CoverTurns(QueryRun run, Runnable covers, BooleanSupplier hasFairCover) {
    this.run = run;
    this.covers = covers;
    this.hasFairCover = hasFairCover;
  }

  /** Whether the options ask for an anytime search that ends in the whole front. */
  static boolean areWanted(Options options) {
    return options.anytime().isPresent()
        && options.pick().isEmpty()
        && options.epsilon().orElse(0) == 0;
  }

  @Override
  public boolean isDue() {
    return System.nanoTime() - began >= due;
  }

  @Override
  public void takeTurn() {
    long from = System.nanoTime();
    Statistics before = run.measurements();
    long firstDue = (long) (BOUNDS_BEFORE_A_TURN * before.setupSeconds() * 1e9);
    if (taken == 0 && from - began < firstDue) {
      due = firstDue;
      return;
    }
    long length = Math.max(leastTurn(), (long) (SHARE * (from - began - taken)) - taken);
    paused = false;
    run.betweenSteps(() -> pauseIfOver(from, length, before));
    due = Long.MAX_VALUE;
    try {
      covers.run();
    } catch (StoppedException e) {
      if (paused && run.resume()) {
        taken += System.nanoTime() - from;
        due = taken + (long) ((taken + leastTurn()) / SHARE);
      }
    } catch (OutOfMemoryError e) {
      run.stop(Status.OUT_OF_MEMORY);
    } finally {
      run.betweenSteps(null);
    }
  }

  private long leastTurn() {
    return Math.max(FIRST_TURN_NANOS, (long) (GROWTH * taken));
  }

  /**
   * Until there is a fair cover, lower bounds buy as much search as they took, and use up no turn.
   */
  private void pauseIfOver(long from, long length, Statistics before) {
    if (System.nanoTime() - from < length) {
      return;
    }
    Statistics now = run.measurements();
    double earned = Math.max(length / 1e9, now.setupSeconds() - before.setupSeconds());
    if (hasFairCover.getAsBoolean() || now.searchSeconds() - before.searchSeconds() >= earned) {
      paused = true;
      run.abandon();
    }
  }
}
