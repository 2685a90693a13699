package org.moabench.solver.fast.window;

import static org.moabench.solver.fast.window.KeyedVectors.VECTOR;
import static org.moabench.solver.jit.ObjectiveCount.K;

import org.jspecify.annotations.Nullable;
import org.moabench.solver.fast.query.CostKeys;
import org.moabench.solver.fast.query.ParentPointers;
import org.moabench.solver.fast.query.PathUnpacker;
import org.moabench.solver.fast.query.StateGraph;
import org.moabench.solver.fast.region.RegionIndex;
import org.moabench.solver.jit.OutOfLine;
import org.moabench.solver.jit.Specializer;
import org.moabench.solver.model.Graph;
import org.moabench.solver.model.Options;
import org.moabench.solver.parallel.merge.SortedSolutions;
import org.moabench.solver.spi.Meter;
import org.moabench.solver.spi.Search;

/**
 * What the threads of one query share.
 *
 * <p>Invariant: a label is dropped only if an accepted label of the same state, or a solution,
 * weakly dominates it on all k costs. So the order of the work decides only how much is wasted.
 */
public final class SharedWindowSearch implements WindowSearch {
  private static final int LINKS_OF_A_HUB = 200;

  final StateGraph graph;
  final OpenStates open;
  final WindowScheduler windows;

  /** The most that f may be in each column. */
  final long[] limits;

  /** What gives the goal its candidates, if two halves meet. */
  final @Nullable ParetoSum sum;

  /** Null until a state's first visit. */
  private final State[] states;

  /** For a state with many links, when each is due, so that a visit need not look at them all. */
  private final @Nullable DueTimes[] hubLinks;

  /** The trees of the goal's index, which hold the first of its labels. */
  volatile FrontTree[] solutionTrees = {};

  private int threads;
  private volatile boolean helpersWanted;

  /** For {@link #of} to call. */
  public SharedWindowSearch(StateGraph graph, Options options) {
    this.graph = graph;
    limits = reducedLimits(graph, options);
    sum = graph.meetingCount() > 0 ? new ParetoSum(graph) : null;
    open = new OpenStates(graph.size());
    windows = new WindowScheduler(open);
    states = new State[graph.size()];
    hubLinks = new DueTimes[graph.size()];
    for (int state = 0; state < states.length; state++) {
      int links = graph.endOfLinks(state) - graph.firstLink(state);
      hubLinks[state] = links < LINKS_OF_A_HUB ? null : new DueTimes(links);
    }
    begin(graph.start());
    if (sum != null) {
      begin(graph.backwardStart());
    }
  }

  /** A new search of a graph, within the limits on costs that the options set. */
  public static WindowSearch of(StateGraph graph, Options options) {
    return Specializer.create(
        graph.columns(),
        graph.keys().wideColumns(),
        WindowSearch.class,
        SharedWindowSearch.class,
        graph,
        options);
  }

  private static long[] reducedLimits(StateGraph graph, Options options) {
    long[] limits = new long[K];
    for (int column = 0; column < K; column++) {
      long limit = options.limits().getOrDefault(graph.objective(column), Long.MAX_VALUE);
      long most = 3 * CostKeys.MOST_COST;
      long reduced = Math.max(-most, Math.min(most, limit)) - graph.lowerBound(column);
      limits[column] = Math.max(-1, Math.min(CostKeys.MOST_COST, reduced));
    }
    return limits;
  }

  private void begin(int start) {
    state(start).log.append(new int[VECTOR + 2], 0);
    announce(start, 0);
  }

  @Override
  public Search newThread(Meter meter, Checkpoint checkpoint) {
    if (threads++ == 0) {
      meter.addExpansions(1);
      RegionIndex region = graph.region();
      meter.addBytes(3L * Integer.BYTES * graph.size() + (region == null ? 0 : region.bytes()));
    }
    return new SearchThread(this, new WorkCounter(meter, checkpoint));
  }

  @Override
  public boolean wantsHelpers() {
    return helpersWanted && WorkCounter.CODE.isCompiled();
  }

  @Override
  public int reached() {
    return windows.reached();
  }

  @Override
  public int labels(int state) {
    return open.announced(state);
  }

  @Override
  public long pairingWork() {
    return sum == null ? 0 : sum.work();
  }

  private ParentPointers[] parents() {
    ParentPointers[] parents = new ParentPointers[states.length];
    for (int state = 0; state < states.length; state++) {
      if (states[state] != null) {
        parents[state] = states[state].log.parents;
      }
    }
    return parents;
  }

  int threadCount() {
    return threads;
  }

  void inviteHelpers() {
    helpersWanted = true;
  }

  State state(int number) {
    if (states[number] == null) {
      OutOfLine.run(() -> states[number] = new State(graph, number, hubLinks[number]));
    }
    return states[number];
  }

  /** Makes room in a state's log, and leaves out the labels that all its successors have tried. */
  void makeRoom(int number, int count) {
    State state = states[number];
    if (state.log.hasRoom(count) || !state.mayForget() || number == graph.goal()) {
      return;
    }
    int tried = state.log.size();
    for (int exit = graph.firstExit(number); exit < graph.firstExit(number + 1); exit++) {
      int head = graph.exitHead(exit);
      State successor = states[head];
      if (sum != null && head == graph.goal()) {
        tried = Math.min(tried, sum.taken(number));
      } else {
        tried =
            successor == null
                ? 0
                : Math.min(tried, successor.incoming.tried(graph.exitPlace(exit)));
      }
    }
    state.log.move(Math.max(tried, LabelLog.first(state.log.labels())), count);
  }

  /** Shows a state's new labels, whose least primary cost is given, to its successors. */
  void announce(int state, int least) {
    open.announce(state, states[state].log);
    for (int exit = graph.firstExit(state); exit < graph.firstExit(state + 1); exit++) {
      int head = graph.exitHead(exit);
      int due = least + graph.exitDelay(exit);
      DueTimes links = hubLinks[head];
      if (links != null) {
        links.lower(graph.exitPlace(exit), due);
      }
      open.wake(head, due);
    }
  }

  @Override
  public SortedSolutions solutions(Graph original, int start) {
    ParentPointers summands = sum == null ? new ParentPointers() : sum.summands;
    PathUnpacker tracer = new PathUnpacker(original, start, graph, parents(), summands);
    int goal = graph.goal();
    return new GoalLabels(graph, state(goal).log.labels(), labels(goal)).sorted(tracer);
  }
}
