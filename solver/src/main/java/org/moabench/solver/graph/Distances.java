package org.moabench.solver.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.moabench.solver.model.Graph;
import org.moabench.solver.run.QueryRun;

/**
 * Shortest distances to the nearest of some targets in one objective.
 *
 * <p>It runs {@link Dijkstra} in passes. A state that improves after it was scanned, which takes a
 * negative cost, waits for the next pass. So there is one pass without negative costs, and the
 * bound of Bellman and Ford with them. A negative cycle shows as a cycle of successors.
 */
final class Distances extends Dijkstra {
  private static final int NONE = -1;

  private final Graph graph;
  private final Adjacency towardsTarget;
  private final int objective;
  private final @Nullable BitSet allowed;
  private final QueryRun run;

  /** These two are needed only with negative costs. */
  private final int[] successor;

  private final int[] scannedInPass;
  private final IntArrayList waiting = new IntArrayList();
  private int pass;
  private long scans;
  private long lowest;

  /** Only allowed states are entered. Null allows all, and promises that no cost is negative. */
  Distances(
      Graph graph, Adjacency towardsTarget, int objective, @Nullable BitSet allowed, QueryRun run) {
    super(towardsTarget.vertexCount(), Long.MAX_VALUE);
    this.graph = graph;
    this.towardsTarget = towardsTarget;
    this.objective = objective;
    this.allowed = allowed;
    this.run = run;
    successor = new int[allowed == null ? 0 : distances.length];
    scannedInPass = new int[successor.length];
    Arrays.fill(successor, NONE);
  }

  /** The threads that pay for a search in each objective. */
  static int threadsFor(Graph graph, QueryRun run) {
    int cores = Runtime.getRuntime().availableProcessors();
    return threadsFor(graph.arcCount(), graph.objectives(), run.options().threads().orElse(cores));
  }

  /**
   * Fills in the distances, from targets that are at 0 unless they have been set lower. Returns no
   * states, or a negative cycle with its first state repeated.
   */
  int[] compute(int... targets) {
    for (int target : targets) {
      distances[target] = Math.min(0, distances[target]);
      waiting.add(target);
    }
    long nextCycleCheck = distances.length;
    for (pass = 1; !waiting.isEmpty(); pass++) {
      // No simple path is below the graph's limit, so past it lies a cycle; no sum has wrapped.
      if (scans > nextCycleCheck || lowest < -Graph.MAX_TOTAL_COST) {
        int[] cycle = findCycle();
        if (cycle.length > 0) {
          return cycle;
        }
        nextCycleCheck = scans + distances.length;
      }
      waiting.forEach((int state) -> lower(state, distances[state]));
      waiting.clear();
      settleAll();
    }
    return new int[0];
  }

  @Override
  protected void scan(int state) {
    run.checkpoint(scans++);
    if (allowed != null) {
      scannedInPass[state] = pass;
    }
    long here = distances[state];
    for (int slot = towardsTarget.first[state]; slot < towardsTarget.first[state + 1]; slot++) {
      int other = towardsTarget.neighbour[slot];
      long through = here + graph.cost(towardsTarget.arc[slot], objective);
      if (through < distances[other]) {
        if (allowed == null) {
          lower(other, through);
        } else if (allowed.get(other)) {
          lowerInPasses(other, through, state);
        }
      }
    }
  }

  private void lowerInPasses(int state, long distance, int next) {
    successor[state] = next;
    lowest = Math.min(lowest, distance);
    if (scannedInPass[state] == pass) {
      distances[state] = distance;
      waiting.add(state);
    } else {
      lower(state, distance);
    }
  }

  private int[] findCycle() {
    int[] walk = new int[distances.length];
    for (int root = 0; root < walk.length; root++) {
      int state = root;
      while (state != NONE && walk[state] == 0) {
        walk[state] = root + 1;
        state = successor[state];
      }
      if (state != NONE && walk[state] == root + 1) {
        IntArrayList cycle = IntArrayList.of(state);
        for (int next = successor[state]; next != state; next = successor[next]) {
          cycle.add(next);
        }
        cycle.add(state);
        return cycle.toIntArray();
      }
    }
    return new int[0];
  }
}
