package org.moabench.solver.fast;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.moabench.solver.fast.query.BoundedGraph;
import org.moabench.solver.fast.query.Cuts;
import org.moabench.solver.fast.query.StateGraph;
import org.moabench.solver.fast.window.SharedWindowSearch;
import org.moabench.solver.fast.window.WindowSearch;
import org.moabench.solver.model.Graph;
import org.moabench.solver.parallel.merge.SortedSolutions;
import org.moabench.solver.run.QueryRun;
import org.moabench.solver.search.labels.CostOverflowException;
import org.moabench.solver.spi.Meter;
import org.moabench.solver.spi.Search;

/**
 * Runs the threads of one query's search on one hierarchy. It can pause and go on.
 *
 * <p>A search that proves long begins again on the pruned graph as two halves, at another cut
 * whenever one half far outgrows the other, and whole once more if pairing their labels is too
 * dear.
 */
final class RestartingSearch {
  /** A forecast counts only once this share of the price has really been done. */
  private static final int LEAST_SHARE = 16;

  /**
   * If a first round of pruning leaves over this share of the nodes, the cut proves so many times
   * dearer: the second round runs on them all, and will save little.
   */
  private static final double MOST_LEFT = 0.9;

  private static final int DEARER_CUT = 8;

  /** The halves are weighed whenever their work has grown by this factor. */
  private static final int REVIEW_GROWTH = 3;

  /** The ratio of the halves' labels at which the cut moves. It rises with the work at stake. */
  private static final double LEAST_IMBALANCE = 16;

  private static final double WORK_PER_IMBALANCE = 4e8;

  /** By how much the logarithm of that ratio grows with the cut's position, on road maps. */
  private static final double SLOPE = 7;

  private static final double LONGEST_MOVE = 0.4;

  /** Halves are given up if pairing takes more work than this for each label. */
  private static final int MOST_PAIRING_PER_LABEL = 5000;

  private final QueryRun run;
  private final Supervisor supervisor;
  private final WorkForecast forecast;
  private final int threadCount;
  private final long priceOfCut;
  private final List<Search> threads = new ArrayList<>();
  private final List<Meter> meters = new ArrayList<>();

  /** The work of the present search, without its overhead. */
  private final AtomicLong work = new AtomicLong();

  private volatile WindowSearch search;
  private BoundedGraph graph;
  private StateGraph states;

  /** Null while the search is whole. */
  private @Nullable Cuts cuts;

  /** How many times smaller pruning has made the graph. */
  private double shrinkage = 1;

  private boolean isCutDear;
  private int cut;

  /** That of the cut, from -1 at the start to 1 at the goal. */
  private double position;

  /** The work at which new halves are first weighed. */
  private long firstReview;

  private long earlierLabels;

  /** The work at which a change is considered next, and the change that is due. */
  private volatile long nextReview;

  private volatile @Nullable Runnable change;

  /** The threads that search now, and the most that have. */
  private int running;

  private int threadsUsed = 1;

  private volatile boolean pausing;
  private volatile boolean pauseAsked;

  RestartingSearch(BoundedGraph graph, long priceOfCut, QueryRun run, Supervisor supervisor) {
    this.graph = graph;
    this.priceOfCut = priceOfCut;
    firstReview = priceOfCut / 4;
    this.run = run;
    this.supervisor = supervisor;
    forecast = new WorkForecast(graph, priceOfCut);
    threadCount = Fast.threads(run);
    states = graph.states();
    nextReview = states.start() == states.goal() ? Long.MAX_VALUE : priceOfCut / LEAST_SHARE;
    search = begin(states);
    pauseAsked = supervisor.shouldPause(0, 0, 0, shrinkage);
  }

  /** The share of each thread, for a caller that runs them itself. */
  List<Search> threads() {
    return threads;
  }

  /** Searches until the run stops, and then returns true, or until the supervisor asks to pause. */
  boolean advance() {
    while (!run.isStopped() && !pauseAsked) {
      Runnable due = change;
      if (due != null) {
        due.run();
        change = null;
      }
      pausing = false;
      running = threadsWanted();
      threadsUsed = Math.max(threadsUsed, running);
      try {
        run.parallel(running, this::drive);
      } catch (CostOverflowException e) {
        graph.widen();
        Cuts choices = cuts;
        change = choices == null ? this::joinHalves : () -> cutAt(choices, cut);
      }
    }
    pauseAsked = false;
    return run.isStopped();
  }

  /** Begins again as two half searches. */
  void cutAt(Cuts choices, int place) {
    cuts = choices;
    forecast.cut(states.columns());
    cut = place;
    nextReview = firstReview;
    search = begin(choices.halves(place, run, threadCount));
  }

  /** The solutions so far. */
  SortedSolutions solutions(Graph original, int start) {
    return search.solutions(original, start);
  }

  /** The most threads that have searched at once. */
  int threadsUsed() {
    return threadsUsed;
  }

  /** Helpers are not started before they are of use, since even their waiting slows a new JVM. */
  private int threadsWanted() {
    return search.wantsHelpers() ? threadCount : 1;
  }

  private void joinHalves() {
    cuts = null;
    forecast.whole(Long.MAX_VALUE);
    nextReview = Long.MAX_VALUE;
    search = begin(graph.states());
  }

  private void pruneAndCut() {
    Optional<BoundedGraph> pruned = graph.pruned(isCutDear ? 1 : MOST_LEFT, run, threadCount);
    if (pruned.isEmpty()) {
      isCutDear = true;
      return;
    }
    shrinkage = (double) graph.work() / pruned.get().work();
    graph = pruned.get();
    Cuts choices = new Cuts(graph, run, threadCount);
    cutAt(choices, choices.at(position));
  }

  /** Decides on a change, while other threads may go on searching. */
  private synchronized void review(long done) {
    Cuts choices = cuts;
    if (change != null || done < nextReview) {
      return;
    }
    if (choices == null) {
      long price = isCutDear ? DEARER_CUT * priceOfCut : priceOfCut;
      change = forecast.total() >= price ? this::pruneAndCut : null;
      return;
    }
    if (search.pairingWork() - MOST_PAIRING_PER_LABEL * labels() > priceOfCut) {
      // Where very many pairs of labels have the same sum, no box of them can be ruled out.
      change = this::joinHalves;
      return;
    }
    nextReview = REVIEW_GROWTH * done;
    double excess = Math.log(imbalance());
    if (Math.abs(excess) > Math.log(LEAST_IMBALANCE + done / WORK_PER_IMBALANCE)) {
      position -= Math.max(-LONGEST_MOVE, Math.min(LONGEST_MOVE, excess / SLOPE));
      int moved = choices.at(position);
      change = () -> cutAt(choices, moved);
      // The new halves are first weighed where these would have been next.
      firstReview = nextReview;
    }
  }

  /** The labels of the forward half for each of the backward one. */
  private double imbalance() {
    long[] labels = {1, 1};
    for (int state = 0; state < states.goal(); state++) {
      labels[states.half(state)] += search.labels(state);
    }
    return (double) labels[0] / labels[1];
  }

  /** The labels of the present search. */
  private long labels() {
    return run.expansions() - earlierLabels;
  }

  private WindowSearch begin(StateGraph next) {
    WindowSearch begun = SharedWindowSearch.of(next, run.options());
    states = next;
    earlierLabels = run.expansions();
    work.set(0);
    threads.clear();
    List<Meter> earlier = List.copyOf(meters);
    meters.clear();
    run.discardMeters();
    for (int thread = 0; thread < threadCount; thread++) {
      Meter meter = run.newMeter();
      meters.add(meter);
      // The work of a search that was given up still counts, but its memory is free.
      if (!earlier.isEmpty()) {
        meter.addExpansions(earlier.get(thread).expansions());
        meter.addComparisons(earlier.get(thread).comparisons());
      }
      threads.add(begun.newThread(meter, this::checkpoint));
    }
    return begun;
  }

  private void drive(int number) {
    Search thread = threads.get(number);
    while (!run.isStopped() && !pausing) {
      if (!thread.step()) {
        run.finish();
      }
    }
  }

  private void checkpoint(long done, long overhead) {
    run.checkpoint();
    long sinceRestart = work.addAndGet(done - overhead);
    long foreseen = forecast.add(done, sinceRestart, search.reached());
    // The halves of a smaller core would meet in as many labels.
    double shrinking = 1 - Math.min(1, search.pairingWork() / (sinceRestart + 1.0));
    if (supervisor.shouldPause(done, overhead, (long) (shrinking * foreseen), shrinkage)) {
      pauseAsked = true;
    }
    if (sinceRestart >= nextReview) {
      review(sinceRestart);
    }
    if (pauseAsked || change != null || running < threadsWanted()) {
      pausing = true;
    }
  }

  /** Follows the work of a search, from any of its threads. */
  interface Supervisor {
    /**
     * Takes the arguments of a {@link WindowSearch.Checkpoint}.
     *
     * @param foreseen by how much the {@link WorkForecast} has grown, without the Pareto sum
     * @param shrinkage how many times smaller pruning has made the graph
     */
    boolean shouldPause(long work, long overhead, long foreseen, double shrinkage);
  }
}
