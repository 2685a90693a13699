package org.moabench.solver.run;

import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.moabench.solver.model.Options;
import org.moabench.solver.model.Status;
import org.moabench.solver.spi.Meter;

/**
 * Supervises one query: its limits, its stop signal, its threads and its clocks.
 *
 * <p>Stopping is cooperative: every thread calls {@link #poll} every few milliseconds. The front is
 * complete only if some search called {@link #finish}; no other way of stopping counts.
 */
public final class QueryRun {
  private static final long LOCK_WAIT_NANOS = 2_000_000;
  private static final long TURN_MASK = 0xFFF;

  private Options options;
  private String variant;
  private final long limitNanos;
  private final Thread caller = Thread.currentThread();
  private final Clock clock;
  private final Meters meters = new Meters();
  private final ProgressReporter progress = new ProgressReporter(meters);
  private volatile boolean stopped;
  private volatile boolean finished;
  private volatile Status reason = Status.CANCELLED;
  private @Nullable Runnable betweenSteps;
  private Answerer answerer;
  private boolean simulated;
  private boolean bytesWithheld;
  private boolean abandoned;

  /** Starts the clock of a query on the current thread. */
  public QueryRun(Options options, String variant) {
    this(options, variant, new Clock());
  }

  private QueryRun(Options options, String variant, Clock clock) {
    this.clock = clock;
    this.options = options;
    this.variant = variant;
    answerer = new Answerer(options.algorithm(), variant, 1);
    limitNanos = options.timeout().map(TimeUnit.NANOSECONDS::convert).orElse(Long.MAX_VALUE);
  }

  /**
   * A run for another search of the same query, which takes turns with this one on this thread. It
   * shares the clock and the limits, and has its own stop signal and counters.
   */
  public QueryRun alongside() {
    return new QueryRun(options, variant, clock);
  }

  /** The user's options. */
  public Options options() {
    return options;
  }

  /** Changes the variant, before this run is handed to another algorithm. */
  public QueryRun underVariant(String name) {
    variant = name;
    return this;
  }

  /** The name of the variant that was chosen, by the user or by default. */
  public String variant() {
    return variant;
  }

  /** Declares that an algorithm searches from now on, under the present {@link #variant}. */
  public void searchBy(String algorithm) {
    if (!answerer.algorithm().equals(algorithm) || !answerer.variant().equals(variant)) {
      answerer = new Answerer(algorithm, variant, 1);
    }
  }

  /** The search that the statistics name. */
  public Answerer answerer() {
    return answerer;
  }

  /** Names an earlier search in the statistics, since no later one has bettered its answer. */
  public void credit(Answerer earlier) {
    answerer = earlier;
  }

  /**
   * Does once-per-graph work under its lock. It is reported apart, but the limits cover it, and
   * also the wait while another query holds the lock.
   */
  public void preparation(Lock lock, Runnable work) {
    clock.preparation(
        () -> {
          while (!lock.tryLock()) {
            checkpoint();
            LockSupport.parkNanos(LOCK_WAIT_NANOS);
          }
          boolean before = progress.isPreparing;
          progress.isPreparing = true;
          try {
            work.run();
          } finally {
            progress.isPreparing = before;
            lock.unlock();
          }
          return this;
        });
  }

  /** Computes the query's lower bounds. All time outside this and preparation is search time. */
  public <T> T setup(Supplier<T> work) {
    return clock.setup(work);
  }

  /** Counters for one thread or search, which go into the statistics and the memory limit. */
  public Meter newMeter() {
    return meters.add(new Meter(clock::simulatedSearchNanos));
  }

  /** Forgets the counters of an attempt that is given up. Its time still counts. */
  public void discardMeters() {
    meters.clear();
  }

  /** Has the statistics give no memory figure, since much of the search's was not counted. */
  public void withholdBytes() {
    bytesWithheld = true;
  }

  /** Whether the signal to stop has been given. This is one volatile read. */
  public boolean isStopped() {
    return stopped;
  }

  /** Whether some search has called {@link #finish}. */
  public boolean isFinished() {
    return finished;
  }

  /** Tests all limits, reports progress when that is due, and says whether to stop. */
  public boolean poll() {
    if (stopped) {
      return true;
    }
    if (caller.isInterrupted()) {
      stop(Status.CANCELLED);
    } else {
      long now = clock.elapsedNanos();
      if (now - clock.overlapNanos() >= limitNanos) {
        stop(Status.TIMEOUT);
      } else if (exceedsMemoryLimit()) {
        stop(Status.OUT_OF_MEMORY);
      } else {
        progress.reportIfDue(now, options.progress());
      }
      runBetweenSteps();
    }
    return stopped;
  }

  /**
   * Has the calling thread do some other work at each poll while it searches, or none if null. What
   * the work throws abandons the search.
   */
  public void betweenSteps(@Nullable Runnable work) {
    betweenSteps = work;
  }

  private void runBetweenSteps() {
    Runnable work = betweenSteps;
    if (work != null && !stopped && caller.equals(Thread.currentThread()) && clock.isSearching()) {
      work.run();
    }
  }

  /** Polls, and throws a {@link StoppedException} if the answer is to stop. */
  public void checkpoint() {
    if (poll()) {
      throw new StoppedException();
    }
  }

  /** A {@link #checkpoint} at one turn in 4096 of a loop whose turns are short. */
  public void checkpoint(long turn) {
    if ((turn & TURN_MASK) == TURN_MASK) {
      checkpoint();
    }
  }

  /** Declares that every solution has been stored, and stops all threads. */
  public void finish() {
    finished = true;
    stopped = true;
  }

  /**
   * Lets another search follow one that has finished, on the same clock and under the same limits
   * on time and memory. A run that was stopped short stays stopped.
   */
  public void continueUnder(Options nextOptions, String nextVariant) {
    options = nextOptions;
    variant = nextVariant;
    if (finished) {
      finished = false;
      stopped = false;
    }
  }

  /** How the run has ended. */
  public Status status() {
    return finished ? Status.SOLVED : reason;
  }

  /** Why the run was stopped short. */
  public Status reason() {
    return reason;
  }

  /** Stops all threads short of the end. The first reason given is the one reported. */
  public synchronized void stop(Status why) {
    if (!stopped) {
      reason = why;
      stopped = true;
    }
  }

  /** Stops all threads as a limit does, so that the query can {@link #resume} in another way. */
  public synchronized void abandon() {
    if (!stopped) {
      abandoned = true;
      stopped = true;
    }
  }

  /** Lifts a stop that came from {@link #abandon} or from a lack of memory; false for any other. */
  public synchronized boolean resume() {
    if (!stopped || finished || !(abandoned || reason == Status.OUT_OF_MEMORY)) {
      return false;
    }
    abandoned = false;
    reason = Status.CANCELLED;
    stopped = false;
    return true;
  }

  /**
   * Runs {@code work(0)} on the calling thread and the others on new ones, and joins them all.
   *
   * <p>A thread that runs out of heap or meets a {@link StoppedException} just ends, with the run
   * stopped, so test {@link #isStopped} before trusting the work. Any other error stops the others
   * and is thrown here; the signal is then lifted, so that the caller may try another way.
   */
  public void parallel(int count, IntConsumer work) {
    if (clock.isSearching()) {
      answerer = answerer.withAtLeast(count);
    }
    ParallelSection section = new ParallelSection(this, count, work);
    clock.addThreads(section.runAll());
    if (section.failed()) {
      stopped = false;
      finished = false;
      section.rethrow();
    }
  }

  /** Corrects the statistics to the number of threads that really searched. */
  public void searchedOn(int threads) {
    answerer = new Answerer(answerer.algorithm(), answerer.variant(), threads);
  }

  /** Declares that the calling thread stands for so many cores. */
  public void simulateCores(int count) {
    answerer = answerer.withAtLeast(count);
    simulated = true;
  }

  /** Takes time that simulated cores would spend side by side off the clock of the time limit. */
  public void addOverlap(long nanos) {
    clock.addOverlap(nanos);
  }

  /** Deals numbered jobs to some threads, and ends with a {@link #checkpoint()}. */
  public void distribute(int jobs, int count, IntConsumer job) {
    parallel(
        count,
        thread -> {
          for (int i = thread; i < jobs; i += count) {
            job.accept(i);
          }
        });
    checkpoint();
  }

  /** The expansions up to now. */
  public long expansions() {
    return meters.total(Meter::expansions);
  }

  /** The comparisons up to now. */
  public long comparisons() {
    return meters.total(Meter::comparisons);
  }

  /** What is left of the time limit. */
  public long nanosLeft() {
    return limitNanos - (clock.elapsedNanos() - clock.overlapNanos());
  }

  /** The statistics up to now. */
  public Measurements measurements() {
    long expansions = expansions();
    Clock.Cpu cpu = clock.cpu();
    double search = clock.searchSeconds();
    return new Measurements(
        answerer,
        expansions,
        answerer.threads() == 1 ? expansions : meters.mostExpansions(),
        comparisons(),
        clock.setupSeconds(),
        search,
        clock.preparationSeconds(),
        cpu.total(),
        cpu.busiest(),
        bytesWithheld ? 0 : meters.total(Meter::peakBytes),
        List.of(),
        simulated ? OptionalDouble.of(search - clock.overlapNanos() / 1e9) : OptionalDouble.empty(),
        options.scan(),
        meters.labelCounts());
  }

  private boolean exceedsMemoryLimit() {
    return options.memoryLimit() < Long.MAX_VALUE
        && meters.total(Meter::peakBytes) > options.memoryLimit();
  }
}
