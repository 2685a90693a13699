package org.moabench.solver.fast.window;

import java.util.Objects;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.moabench.solver.jit.OutOfLine;
import org.moabench.solver.spi.Search;

/**
 * One thread's share of the search: it takes a sweep, and visits the states that are due. Pulling
 * and accepting are separate steps, so that tests can interleave them.
 *
 * <p>A thread that ends a sweep takes over the one behind it, whose thread does likewise, and the
 * last of them begins a new one. So each thread keeps to one range of the states, which stay in its
 * core's cache, and the ranges follow the work.
 */
final class SearchThread implements Search {
  private static final int SPINS = 200;
  private static final int YIELDS = 20_000;
  private static final long NAP_NANOS = 50_000;

  private final SharedWindowSearch search;
  private final OpenStates open;
  private final WorkCounter work;
  private final SolutionFilter solutions;
  private final Candidates candidates;
  private final @Nullable PairDivider divider;

  private final Runnable beginning = this::beginVisit;
  private final Runnable updatingState = this::updateState;
  private final Runnable updatingRejected = this::updateRejected;
  private final Runnable updatingSolutions = this::updateSolutions;
  private final Runnable pulling = this::pull;
  private final Runnable summing = this::sum;
  private final Runnable continuing = this::continueSum;
  private final Runnable accepting = this::accept;
  private final Runnable announcing = this::announce;
  private final Runnable finishing = this::finishVisit;

  private @Nullable WindowSweep sweep;

  /** The sweep that this thread waits to take over. */
  private @Nullable WindowSweep wanted;

  private long workBeforeRequest;
  private boolean requested;

  private @Nullable State visited;
  private int floor;
  private int leastAccepted;
  private long ownBytes;
  private int waits;

  SearchThread(SharedWindowSearch search, WorkCounter work) {
    this.search = search;
    this.work = work;
    open = search.open;
    solutions = new SolutionFilter(search.limits, search.graph);
    candidates =
        new Candidates(solutions, search.graph.keys(), work, search.state(search.graph.start()));
    divider = search.sum == null ? null : search.sum.newDivider(candidates);
  }

  @Override
  public boolean step() {
    if (visited != null && isSumming()) {
      OutOfLine.run(continuing);
    } else if (visited != null) {
      acceptAny();
      OutOfLine.run(finishing);
    } else if (sweep != null) {
      advance(sweep);
    } else if (wanted != null) {
      takeOver(wanted);
    } else if (open.isDone()) {
      work.report();
      return false;
    } else {
      OutOfLine.run(this::beginSweep);
    }
    return true;
  }

  private void beginSweep() {
    work.beganSweep(open.blockCount());
    take(search.windows.next());
  }

  private WindowSweep sweep() {
    return Objects.requireNonNull(sweep);
  }

  private void take(WindowSweep next) {
    sweep = next;
    floor = next.floor;
    if (open.announced(search.graph.goal()) > 0) {
      OutOfLine.run(updatingSolutions);
    }
    long bytes = solutions.bytes() + candidates.bytes();
    work.meter.addBytes(bytes - ownBytes);
    ownBytes = bytes;
  }

  private void leave(WindowSweep current) {
    sweep = null;
    wanted = current.follower();
    requested = false;
    if (wanted != null) {
      workBeforeRequest = search.windows.workBeforePassing(wanted, search.threadCount());
    }
  }

  private void takeOver(WindowSweep next) {
    if (next.takeOver(this)) {
      wanted = null;
      take(next);
    } else if (next.isFinished()) {
      wanted = null;
    } else if (requested || next.work() < workBeforeRequest) {
      helpOrIdle();
    } else if (next.request(this)) {
      requested = true;
    } else {
      wanted = null;
    }
  }

  private void advance(WindowSweep current) {
    if (current.passOn()) {
      leave(current);
      return;
    }
    int states = search.graph.size();
    int limit = Math.min(states, current.limit());
    int state = open.nextDue(current.position(), limit, current.windowEnd);
    if (state == states) {
      OutOfLine.run(() -> finishSweep(current));
      return;
    }
    current.advanceTo(state);
    if (state == limit) {
      helpOrIdle();
    } else {
      OutOfLine.run(beginning);
      OutOfLine.run(isSumming() ? summing : pulling);
      candidates.screen();
    }
  }

  private void finishSweep(WindowSweep current) {
    work.credit(current);
    search.windows.report(current);
    if (current.wasDense()) {
      search.inviteHelpers();
    }
    current.finish();
    leave(current);
  }

  /** Spends a step in which its own sweep cannot go on. */
  private void helpOrIdle() {
    if (search.sum == null || !workOn(search.sum.current())) {
      idle();
    }
  }

  /** Takes a share of a slice of the Pareto sum, if any is left. */
  private boolean workOn(@Nullable SumSlice slice) {
    if (slice == null || !slice.isOpen()) {
      return false;
    }
    OutOfLine.run(() -> takeShare(slice));
    return true;
  }

  private void takeShare(SumSlice slice) {
    waits = 0;
    takeInNewSolutions();
    candidates.begin(search.state(search.graph.goal()));
    slice.work(Objects.requireNonNull(divider));
  }

  @SuppressWarnings("ThreadPriorityCheck") // A thread that shares this core needs it more.
  private void idle() {
    work.waited();
    if (++waits < SPINS) {
      Thread.onSpinWait();
    } else if (waits < SPINS + YIELDS) {
      Thread.yield();
    } else {
      LockSupport.parkNanos(NAP_NANOS);
    }
  }

  /** Whether the state in hand is a goal whose candidates are sums of two halves. */
  private boolean isSumming() {
    return search.sum != null && sweep().position() == search.graph.goal();
  }

  private void beginVisit() {
    waits = 0;
    int number = sweep().position();
    open.beginVisit(number);
    State state = search.state(number);
    visited = state;
    work.visited(state.incoming.scanned());
    takeInNewSolutions();
    candidates.begin(state);
    if (state.isBehind() && number != search.graph.goal()) {
      OutOfLine.run(updatingState);
    }
    if (state.rejected.isBehind()) {
      OutOfLine.run(updatingRejected);
    }
  }

  private void updateState() {
    candidates.state().update();
  }

  private void updateRejected() {
    candidates.state().rejected.update();
  }

  private void takeInNewSolutions() {
    if (open.announced(search.graph.goal()) > solutions.all.known()) {
      OutOfLine.run(updatingSolutions);
    }
  }

  private void updateSolutions() {
    int goal = search.graph.goal();
    int found = open.announced(goal);
    solutions.update(open.labels(goal), found, search.solutionTrees, floor);
  }

  private void pull() {
    WindowSweep current = sweep();
    int due = candidates.state().incoming.pull(open, current.windowEnd, candidates);
    open.wake(current.position(), due);
  }

  private void sum() {
    Objects.requireNonNull(search.sum).begin(open, sweep().windowEnd, candidates);
  }

  /** A slice is opened, worked on, closed and accepted in separate steps. */
  private void continueSum() {
    ParetoSum sum = Objects.requireNonNull(search.sum);
    SumSlice slice = sum.current();
    if (candidates.count() > 0) {
      acceptAny();
      candidates.begin(Objects.requireNonNull(visited));
    } else if (slice != null && slice.isFinished()) {
      OutOfLine.run(() -> sum.closeSlice(slice, candidates));
    } else if (slice != null && slice.isAhead && slice.isOpen()) {
      // The other threads go on meanwhile.
      takeInNewSolutions();
      sum.withdraw(slice);
    } else if (slice != null) {
      helpOrIdle();
    } else if (!sum.openSlice(/* ahead= */ false)) {
      open.wake(search.graph.goal(), sum.due());
      sum.book(work.meter);
      OutOfLine.run(finishing);
    }
  }

  private void acceptAny() {
    if (candidates.count() > 0) {
      OutOfLine.run(accepting);
      OutOfLine.run(announcing);
    }
  }

  private void finishVisit() {
    WindowSweep current = sweep();
    Objects.requireNonNull(visited).book(work.meter);
    work.credit(current);
    open.endVisit();
    current.advanceTo(current.position() + 1);
    visited = null;
  }

  private void accept() {
    int number = sweep().position();
    LabelLog log = candidates.state().log;
    int before = log.size();
    search.makeRoom(number, candidates.count());
    leastAccepted = candidates.accept(floor);
    if (number == search.graph.goal()) {
      work.meter.addSolutions(log.size() - before);
      work.meter.markSolution();
      search.solutionTrees = candidates.state().trees();
    }
  }

  private void announce() {
    search.announce(sweep().position(), leastAccepted);
  }
}
