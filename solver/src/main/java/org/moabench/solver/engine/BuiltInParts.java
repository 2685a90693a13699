package org.moabench.solver.engine;

import org.moabench.solver.model.Options;
import org.moabench.solver.model.Scan;
import org.moabench.solver.search.PackedSearchLoop;
import org.moabench.solver.search.SearchLoop;
import org.moabench.solver.search.dominance.Lists;
import org.moabench.solver.search.dominance.PackedQuickCheck;
import org.moabench.solver.search.dominance.Simd;
import org.moabench.solver.search.labels.LabelCodec;
import org.moabench.solver.search.open.BucketQueue;
import org.moabench.solver.search.open.LexicographicBuckets;
import org.moabench.solver.search.open.LexicographicHeap;
import org.moabench.solver.spi.DominanceSets;
import org.moabench.solver.spi.GoalBound;
import org.moabench.solver.spi.OpenList;
import org.moabench.solver.spi.Parts;
import org.moabench.solver.spi.Search;

/** The parts for one problem, with narrow or wide costs. */
final class BuiltInParts implements Parts {
  private final OrderedProblem problem;
  private final boolean wide;
  private final Options options;
  private boolean madeOpenList;
  private boolean madeStateSets;

  BuiltInParts(OrderedProblem problem, boolean wide, Options options) {
    this.problem = problem;
    this.wide = wide;
    this.options = options;
  }

  /** Whether the structures that hold most of a search's memory both came from here. */
  boolean madeWholeSearch() {
    return madeOpenList && madeStateSets;
  }

  @Override
  public OpenList bucketQueue() {
    return new BucketQueue(codec(), problem.stateCount(), problem.meter().forParts());
  }

  @Override
  public OpenList lexicographicHeap() {
    return new LexicographicHeap(codec(), problem.meter().forParts());
  }

  @Override
  public OpenList lexicographicBuckets() {
    return new LexicographicBuckets(codec(), problem.stateCount(), problem.meter().forParts());
  }

  @Override
  public DominanceSets sortedLists(int sets, int truncations) {
    return lists(sets).sorted(sets, truncations);
  }

  @Override
  public DominanceSets unsortedLists(int sets, int truncations) {
    return lists(sets).unsorted(sets, truncations);
  }

  @Override
  public Search searchLoop(OpenList open, DominanceSets expanded, GoalBound bound) {
    if (!options.eagerChecks()
        && open instanceof BucketQueue buckets
        && expanded instanceof PackedQuickCheck sets) {
      return new PackedSearchLoop(problem, problem.graph(), buckets, sets, bound);
    }
    return new SearchLoop(problem, open, expanded, bound, options.eagerChecks());
  }

  @Override
  public Search eagerSearchLoop(OpenList open, DominanceSets expanded, GoalBound bound) {
    return new SearchLoop(problem, open, expanded, bound, /* eager= */ true);
  }

  private LabelCodec codec() {
    madeOpenList = true;
    return new LabelCodec(problem.objectives(), wide);
  }

  private Lists lists(int sets) {
    madeStateSets |= sets >= problem.stateCount();
    Scan scan = options.scan().orElseGet(Simd::bestScan);
    return new Lists(problem.objectives(), wide, scan, problem.meter().forParts());
  }
}
