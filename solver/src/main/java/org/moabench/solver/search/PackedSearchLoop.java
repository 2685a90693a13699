package org.moabench.solver.search;

import static org.moabench.solver.search.labels.HalfWords.high;
import static org.moabench.solver.search.labels.HalfWords.low;

import org.jspecify.annotations.Nullable;
import org.moabench.solver.graph.ReducedGraph;
import org.moabench.solver.search.dominance.PackedQuickCheck;
import org.moabench.solver.search.labels.CostOverflowException;
import org.moabench.solver.search.labels.HalfWords;
import org.moabench.solver.search.open.BucketQueue;
import org.moabench.solver.spi.GoalBound;
import org.moabench.solver.spi.Label;
import org.moabench.solver.spi.Meter;
import org.moabench.solver.spi.Problem;
import org.moabench.solver.spi.Search;

/**
 * The twin of {@link SearchLoop} for the parts of NWMOA* under SIMD, with up to five 32-bit costs.
 * It takes the same steps and counts the same, but a label stays in registers, as pairs of {@link
 * HalfWords}.
 *
 * <p>Those are the <em>key</em>, of the primary cost and the state; the <em>link</em>, of the
 * parent and the arc; and the other costs as <em>first</em> and <em>second</em>, which is 0 up to k
 * = 3. A record of the queue holds them in that order.
 */
public final class PackedSearchLoop implements Search {
  private final Problem problem;
  private final Meter meter;
  private final BucketQueue open;
  private final PackedQuickCheck expanded;
  private final GoalBound bound;

  /** The set of a bound that is nothing more than that, so that it needs no unpacked label. */
  private final @Nullable PackedQuickCheck solutions;

  private final int goal;
  private final int words;
  private final PackedArcs arcs;
  private final Label label;

  // The estimate that the bound last let pass.
  private long passedPrimary;
  private long passedFirst;
  private long passedSecond;

  /** Puts the start label on the open list. */
  public PackedSearchLoop(
      Problem problem,
      ReducedGraph graph,
      BucketQueue open,
      PackedQuickCheck expanded,
      GoalBound bound) {
    this.problem = problem;
    this.open = open;
    this.expanded = expanded;
    this.bound = bound;
    solutions =
        bound instanceof OwnBound own && own.solutions instanceof PackedQuickCheck set ? set : null;
    meter = problem.meter();
    goal = problem.goal();
    words = 2 + problem.objectives() / 2;
    arcs = new PackedArcs(problem, graph, words);
    label = new Label(problem);
    add(problem.start(), Label.NONE, 0, 0);
    meter.addGenerated(1);
  }

  @Override
  public boolean step() {
    int at = open.pollRecord();
    if (at < 0) {
      return false;
    }
    long[] records = open.records();
    long key = records[at];
    long link = records[at + 1];
    long first = records[at + 2];
    long second = words > 3 ? records[at + 3] : 0;
    if (!bound.advance(high(key))) {
      return false;
    }
    meter.addRemoved(1);
    int state = low(key);
    // Read early, so that this cache miss overlaps those of the tests.
    int block = arcs.blockOf(state);
    long header = arcs.table()[block];
    if (isQuicklyDominated(key, first, second)
        || expanded.isDominated(state, first, second)
        || isOutOfBounds(key, first, second)) {
      return true;
    }
    label.state = state;
    label.parent = high(link);
    label.arc = low(link);
    if (state == goal) {
      unpack(key, first, second);
      // Stored before it bounds other searches, as in SearchLoop.
      problem.storeSolution(label);
      bound.add(label.f);
      passedPrimary = -1;
    } else {
      expanded.add(state, first, second);
      expand(key - state, first, second, block, header);
    }
    return true;
  }

  private void expand(long primary, long first, long second, int block, long header) {
    long[] table = arcs.table();
    long link = HalfWords.of(problem.storeLabel(label), high(header));
    int generated = 0;
    for (int at = block + 1; at < low(header); at += words, link++) {
      if (cameBy(table[at + 1])) {
        continue;
      }
      long key = primary + table[at];
      long firstSum = first + table[at + 2];
      long secondSum = words > 3 ? second + table[at + 3] : 0;
      if (((key | firstSum | secondSum) & HalfWords.OVERFLOW) != 0) {
        dropOrOverflow(unpack(primary, first, second), low(link));
      } else if (!isQuicklyDominated(key, firstSum, secondSum)) {
        add(key, link, firstSum, secondSum);
        generated++;
      }
    }
    meter.addGenerated(generated);
  }

  /** Whether the label came by one of these arcs, given as the first and their number. */
  private boolean cameBy(long range) {
    return Integer.compareUnsigned(label.arc - high(range), low(range)) < 0;
  }

  /** Only a successor that would be stored makes the search begin again with 64 bits. */
  private void dropOrOverflow(long[] f, int arc) {
    long[] sum = new long[f.length];
    problem.extend(f, arc, sum);
    if (!expanded.isQuicklyDominated(problem.head(arc), sum) && !bound.isQuicklyDominated(sum)) {
      throw new CostOverflowException();
    }
  }

  private void add(long key, long link, long first, long second) {
    int at = open.addRecord(high(key));
    long[] records = open.records();
    records[at] = key;
    records[at + 1] = link;
    records[at + 2] = first;
    if (words > 3) {
      records[at + 3] = second;
    }
  }

  private boolean isQuicklyDominated(long key, long first, long second) {
    return expanded.isQuicklyDominated(low(key), first, second)
        || (solutions != null
            ? solutions.isQuicklyDominated(0, first, second)
            : bound.isQuicklyDominated(unpack(key, first, second)));
  }

  private boolean isOutOfBounds(long key, long first, long second) {
    long change = (high(key) ^ passedPrimary) | (first ^ passedFirst) | (second ^ passedSecond);
    if (change == 0 && low(key) != goal) {
      return false;
    }
    boolean dominated =
        solutions != null
            ? solutions.isDominated(0, first, second)
            : bound.isDominated(unpack(key, first, second));
    if (!dominated) {
      passedPrimary = high(key);
      passedFirst = first;
      passedSecond = second;
    }
    return dominated;
  }

  /** Writes an estimate into the label's array, and returns that. */
  private long[] unpack(long key, long first, long second) {
    long[] f = label.f;
    f[0] = high(key);
    f[1] = high(first);
    if (f.length > 2) {
      f[2] = low(first);
    }
    if (f.length > 3) {
      f[3] = high(second);
    }
    if (f.length > 4) {
      f[4] = low(second);
    }
    return f;
  }
}
