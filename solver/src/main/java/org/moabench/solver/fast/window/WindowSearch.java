package org.moabench.solver.fast.window;

import org.moabench.solver.model.Graph;
import org.moabench.solver.parallel.merge.SortedSolutions;
import org.moabench.solver.spi.Meter;
import org.moabench.solver.spi.Search;

/** One query's search, which any number of threads share. */
public interface WindowSearch {
  /**
   * The share of one more thread. Make them all before any takes a step. A step never blocks; it
   * returns false once the search is complete.
   */
  Search newThread(Meter meter, Checkpoint checkpoint);

  /** Whether the search has grown enough for more than one thread to be of use. */
  boolean wantsHelpers();

  /** How far the search has come in the primary cost, beyond its lower bound. */
  int reached();

  /** The labels that a state has so far. */
  int labels(int state);

  /** The work of going through the pairs of labels where halves meet, in rough nanoseconds. */
  long pairingWork();

  /** The labels that reached the goal, with their paths. No thread may be running. */
  SortedSolutions solutions(Graph graph, int start);

  /** Is run by each thread about once a millisecond, and may throw to abandon the search. */
  interface Checkpoint {
    /**
     * Takes the thread's work since its last call, in rough nanoseconds.
     *
     * @param overhead the part of it that a search with an open list would not have done
     */
    void reached(long work, long overhead);
  }
}
