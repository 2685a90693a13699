package org.moabench.solver.run;

import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import org.moabench.solver.model.Progress;
import org.moabench.solver.spi.Meter;

/** Tells a listener of a run's progress a few times a second, from one thread at a time. */
final class ProgressReporter {
  private static final long INTERVAL_NANOS = 200_000_000;

  private final Meters meters;
  private final Lock reporting = new ReentrantLock();
  private volatile long due = INTERVAL_NANOS;

  /** Whether once-per-graph work is under way. */
  volatile boolean isPreparing;

  ProgressReporter(Meters meters) {
    this.meters = meters;
  }

  /** Takes the time since the run began. It never waits for another thread's report. */
  void reportIfDue(long nanos, Consumer<Progress> listener) {
    if (nanos >= due && reporting.tryLock()) {
      try {
        if (nanos >= due) {
          due = nanos + INTERVAL_NANOS;
          long expansions = meters.total(Meter::expansions);
          listener.accept(
              new Report(nanos / 1e9, expansions, meters.total(Meter::solutions), isPreparing));
        }
      } finally {
        reporting.unlock();
      }
    }
  }

  private record Report(double seconds, long expansions, long solutions, boolean isPreparing)
      implements Progress {}
}
