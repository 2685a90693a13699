package org.moabench.solver.fast;

import org.moabench.solver.fast.query.BoundedGraph;

/**
 * A cautious guess at all the work of one query's search, from how far its windows have come.
 *
 * <p>The front reaches about as far in the primary cost as the paths that are best in one objective
 * do, and most of the work lies in the middle of that range. On road maps the guess is usually
 * about half the truth. Invariant: it never falls, and it is at least the work done.
 */
final class WorkForecast {
  /** From this share of the range on, nothing more is expected. */
  private static final double MIDDLE = 0.4;

  /** The same for two halves, since pruning gathers the work near the least costs. */
  private static final double MIDDLE_OF_HALVES = 0.2;

  private static final double GROWTH = 1.5;
  private static final double MOST_FACTOR = 32;

  /** Too little work tells nothing, and finding the range takes some too. */
  private static final int LEAST_SHARE_OF_BOUNDS = 4;

  private final BoundedGraph graph;
  private double middle;

  /** Up to the middle, the work grows as this power of the primary cost. */
  private double growth;

  /** The most work that may be yet to come. */
  private long most;

  private long done;
  private volatile long total;

  /** What a whole search would do beyond the price of a cut is never done, nor forecast. */
  WorkForecast(BoundedGraph graph, long priceOfCut) {
    this.graph = graph;
    whole(priceOfCut);
  }

  /** Takes in that the search is whole, and has at most so much work ahead. */
  synchronized void whole(long mostAhead) {
    middle = MIDDLE;
    growth = GROWTH;
    most = mostAhead;
  }

  /** Takes in that the search goes on as two halves, with so many objectives. */
  synchronized void cut(int objectives) {
    middle = MIDDLE_OF_HALVES;
    growth = objectives / 2.0;
    most = Long.MAX_VALUE;
  }

  long total() {
    return total;
  }

  /**
   * Takes in more work, and returns by how much the forecast has grown.
   *
   * @param sinceRestart the work that has brought the present search this far
   * @param reached its primary cost, beyond the lower bound
   */
  synchronized long add(long work, long sinceRestart, int reached) {
    done += work;
    double factor = 1;
    if (sinceRestart > graph.work() / LEAST_SHARE_OF_BOUNDS) {
      double ahead = middle * graph.primarySpread() / (reached + 1.0);
      factor = Math.max(1, Math.min(MOST_FACTOR, Math.pow(ahead, growth)));
    }
    long before = total;
    total = Math.max(before, done + Math.min(most, (long) (sinceRestart * (factor - 1))));
    return total - before;
  }
}
