package org.moabench.solver.fast;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;
import org.moabench.solver.contraction.Hierarchy;
import org.moabench.solver.contraction.HierarchyFormat;
import org.moabench.solver.contraction.stage.Contraction;
import org.moabench.solver.contraction.stage.Contractor;
import org.moabench.solver.fast.query.CoreGraph;
import org.moabench.solver.jit.Specializer;
import org.moabench.solver.model.Graph;
import org.moabench.solver.model.PreparationStore;
import org.moabench.solver.model.Status;
import org.moabench.solver.run.QueryRun;
import org.moabench.solver.run.StoppedException;

/**
 * One graph's best hierarchy so far, which is loaded from the store or contracted stage by stage.
 * Safe for concurrent queries.
 */
final class Preparation {
  /** For each stage, the rising limits on the arcs that the removal of one vertex may add. */
  private static final int[][] STAGES = {{0, 2}, {4, 8}, {16, 32, 80}};

  /** A smaller graph is contracted in about the time that its file would take. */
  private static final int ARCS_WORTH_STORING = 2_000;

  /** A stage may take so many times the work that it has been paid before it pauses. */
  private static final int OVERDRAFT = 4;

  private static final long LEAST_TURN = 5_000_000;

  /** The work of all searches since the last stage, part of which the next would have saved. */
  final Account account;

  private final Graph graph;
  private final PreparationStore store;
  private final Prices prices;
  private final ReentrantLock lock = new ReentrantLock();

  private volatile boolean isContractible = true;
  private volatile boolean lookedUp;
  private volatile @Nullable CoreGraph best;
  private volatile boolean isComplete;
  private volatile int storedStage;
  private volatile @Nullable HierarchyFormat format;

  private @Nullable Contraction unfinished;
  private final AtomicLong spentOnStage = new AtomicLong();

  Preparation(Graph graph, PreparationStore store, Prices prices) {
    this.graph = graph;
    this.store = store;
    this.prices = prices;
    account = new Account(0);
  }

  static int[] limits(int stage) {
    return STAGES[stage];
  }

  /** The best core in memory, or else the graph as it is; empty if it can have no hierarchy. */
  Optional<CoreGraph> atHand(QueryRun run) {
    CoreGraph core = best;
    while (core == null && isContractible) {
      run.preparation(lock, () -> layOut(run));
      core = best;
    }
    return Optional.ofNullable(core);
  }

  /** The same, after a look into the store. */
  Optional<CoreGraph> best(QueryRun run) {
    if (!lookedUp) {
      run.preparation(lock, () -> lookUp(run));
    }
    return atHand(run);
  }

  /** What it takes to begin contracting, whether or not that has been done. */
  long priceOfFirstStage() {
    return prices.ofStage(0, graph.arcCount());
  }

  /** Whether searches should pause for {@link #takeTurn}. They never wait for another query's. */
  boolean isDue() {
    return !isComplete && account.isDue() && !lock.isLocked();
  }

  /** Contracts for as long as searches have paid for, but no longer than so many nanoseconds. */
  void takeTurn(QueryRun run, int threads, long mostNanos) {
    long began = System.nanoTime();
    if (best(run).isEmpty() || !isDue() || !lock.tryLock()) {
      return;
    }
    try {
      long paid = LEAST_TURN + OVERDRAFT * account.saved();
      LongPredicate allowance =
          work -> spentOnStage.addAndGet(work) <= paid && System.nanoTime() - began < mostNanos;
      run.preparation(lock, () -> contractIfItFits(run, threads, allowance));
    } finally {
      lock.unlock();
    }
    if (isComplete) {
      save(run);
    }
  }

  private void contractIfItFits(QueryRun run, int threads, LongPredicate allowance) {
    CoreGraph core = best;
    if (core == null || isComplete) {
      return;
    }
    // The collector would take longer to give up than the search to end.
    if (Contractor.bytesFor(core.hierarchy()) > Runtime.getRuntime().maxMemory() / 2) {
      account.reset(Long.MAX_VALUE / 2);
    } else if (!contractStage(core.hierarchy(), run, threads, allowance)) {
      // Turns grow, so that a search is seldom interrupted.
      account.raisePrice(spentOnStage.get() / 2);
    }
  }

  /** Does all the stages that are left. */
  void complete(QueryRun run) {
    if (!isComplete) {
      run.preparation(
          lock,
          () -> {
            while (!isComplete) {
              contractStage(
                  atHand(run).orElseThrow().hierarchy(), run, Fast.threads(run), w -> true);
            }
          });
    }
    save(run);
  }

  /** Stores the best hierarchy, unless the store has it already. */
  void save(QueryRun run) {
    HierarchyFormat form = format;
    CoreGraph core = best;
    if (form != null && core != null && core.hierarchy().stage() > storedStage && lock.tryLock()) {
      try {
        storedStage = core.hierarchy().stage();
        run.preparation(
            lock,
            () -> form.write(core.hierarchy()).ifPresent(bytes -> store.save(form.key(), bytes)));
      } catch (OutOfMemoryError e) {
        // The answer matters more than the copy.
      } finally {
        lock.unlock();
      }
    }
  }

  /** Frees all its memory, unless another query is contracting. The next query begins anew. */
  void release() {
    if (lock.tryLock()) {
      lookedUp = false;
      isComplete = false;
      unfinished = null;
      best = null;
      lock.unlock();
    }
  }

  private void layOut(QueryRun run) {
    if (best == null && isContractible) {
      if (Specializer.isAvailable(graph.objectives())) {
        Hierarchy.flat(graph, run).ifPresent(this::adopt);
      }
      isContractible = best != null;
    }
  }

  private void lookUp(QueryRun run) {
    if (!lookedUp
        && graph.arcCount() >= ARCS_WORTH_STORING
        && Specializer.isAvailable(graph.objectives())) {
      HierarchyFormat form = new HierarchyFormat(graph, run);
      Optional<Hierarchy> stored = store.load(form.key()).flatMap(form::read);
      if (stored.isPresent()) {
        storedStage = stored.get().stage();
        adopt(stored.get());
      }
      format = form;
    }
    lookedUp = true;
  }

  private void adopt(Hierarchy better) {
    best = new CoreGraph(better);
    isComplete = better.stage() >= STAGES.length || better.isTooDense(better.coreEdges());
    account.reset(prices.ofStage(better.stage(), better.coreArcs()));
    spentOnStage.set(0);
  }

  /** Goes on with the next stage, and says whether it was finished. */
  private boolean contractStage(
      Hierarchy base, QueryRun run, int threads, LongPredicate allowance) {
    Contraction stage = unfinished == null ? Contractor.of(base, limits(base.stage())) : unfinished;
    // Only a checkpoint leaves a stage fit to go on; a full heap may strike anywhere.
    unfinished = null;
    try {
      Optional<Hierarchy> result = stage.run(run, threads, allowance);
      if (result.isPresent()) {
        adopt(result.get());
      } else {
        unfinished = stage;
      }
      return result.isPresent();
    } catch (StoppedException e) {
      unfinished = run.reason() == Status.OUT_OF_MEMORY ? null : stage;
      throw e;
    }
  }
}
