package org.moabench.solver.engine;

import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.moabench.solver.graph.ReducedArcTable;
import org.moabench.solver.graph.ReducedGraph;
import org.moabench.solver.model.Options;
import org.moabench.solver.model.Path;
import org.moabench.solver.parallel.merge.Solutions;
import org.moabench.solver.run.QueryRun;
import org.moabench.solver.search.labels.LabelTree;
import org.moabench.solver.spi.Capacity;
import org.moabench.solver.spi.Label;
import org.moabench.solver.spi.Meter;
import org.moabench.solver.spi.Parts;
import org.moabench.solver.spi.Problem;

/** A reduced graph read in one objective order, with the labels and solutions of one search. */
final class OrderedProblem implements Problem {
  /** A solution's object and its place in a list, beside its costs. */
  private static final int SOLUTION_BYTES = 40;

  private final ReducedGraph graph;
  private final int[] order;
  private final Meter meter;
  private final LabelTree labels;
  private final Solutions solutions;
  private final BuiltInParts parts;
  private final QueryRun run;
  private final SearchSession session;
  private @Nullable ReducedArcTable table;

  OrderedProblem(
      ReducedGraph graph, int[] order, boolean wide, QueryRun run, SearchSession session) {
    this.run = run;
    this.session = session;
    this.graph = graph;
    this.order = order.clone();
    meter = run.newMeter();
    LabelTree tree = new LabelTree(meter.forParts());
    Function<int[], Path> pathMaker = graph.pathMaker();
    labels = tree;
    solutions = new Solutions(order[0], label -> pathMaker.apply(tree.arcs((int) label)));
    parts = new BuiltInParts(this, wide, run.options());
  }

  /** Whether it was searched with an open list or sets of a plug-in that counted no memory. */
  boolean isUnmetered() {
    return meter.expansions() > 0 && !parts.madeWholeSearch() && !meter.hasOwnBytes();
  }

  ReducedGraph graph() {
    return graph;
  }

  ReducedArcTable table() {
    if (table == null) {
      table = graph.table(run);
    }
    return table;
  }

  Solutions solutions() {
    return solutions;
  }

  @Override
  public int objectives() {
    return order.length;
  }

  @Override
  public int objective(int position) {
    return order[position];
  }

  @Override
  public int stateCount() {
    return graph.stateCount();
  }

  @Override
  public int start() {
    return graph.start();
  }

  @Override
  public int goal() {
    return graph.goal();
  }

  @Override
  public int firstArc(int state) {
    return graph.firstArc(state);
  }

  @Override
  public int head(int arc) {
    return table().head(arc);
  }

  @Override
  public long cost(int arc, int position) {
    return table().cost(arc, order[position]);
  }

  @Override
  public long trueCost(int arc, int position) {
    return graph.trueCost(arc, order[position]);
  }

  @Override
  public int vertex(int state) {
    return graph.vertex(state);
  }

  @Override
  public int graphArc(int arc) {
    return graph.graphArc(arc);
  }

  @Override
  public long lowerBound(int state, int position) {
    return graph.lowerBound(state, order[position]);
  }

  @Override
  public void extend(long[] f, int arc, long[] sum) {
    // Setting up a loop costs more than running it, so up to five costs are spelled out.
    ReducedArcTable arcs = table();
    int k = order.length;
    sum[0] = f[0] + arcs.cost(arc, order[0]);
    sum[1] = f[1] + arcs.cost(arc, order[1]);
    sum[k - 1] = f[k - 1] + arcs.cost(arc, order[k - 1]);
    if (k > 3) {
      sum[2] = f[2] + arcs.cost(arc, order[2]);
    }
    if (k > 4) {
      sum[3] = f[3] + arcs.cost(arc, order[3]);
    }
    for (int i = 4; i < k - 1; i++) {
      sum[i] = f[i] + arcs.cost(arc, order[i]);
    }
  }

  @Override
  public int storeLabel(Label label) {
    meter.addExpansions(1);
    return labels.add(label);
  }

  @Override
  public void storeSolution(Label label) {
    long[] costs = new long[order.length];
    for (int i = 0; i < order.length; i++) {
      costs[order[i]] = label.f[i] + lowerBound(start(), i);
    }
    solutions.add(costs, storeLabel(label));
    meter.addSolutions(1);
    meter.markSolution();
    meter.forParts().addBytes(SOLUTION_BYTES + Capacity.bytes(costs.length, Long.BYTES));
  }

  @Override
  public Meter meter() {
    return meter;
  }

  @Override
  public Parts parts() {
    return parts;
  }

  @Override
  public Options options() {
    return session.options();
  }

  @Override
  public <T> T setup(Supplier<T> work) {
    return session.setup(work);
  }

  @Override
  public void checkpoint() {
    run.checkpoint();
  }
}
