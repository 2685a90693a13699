package org.moabench.benchmarks.solve;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import org.moabench.benchmarks.solve.ProblemSource.LoadedGraph;
import org.moabench.instances.model.LimitedQuery;
import org.moabench.instances.model.Network;
import org.moabench.instances.model.Question;
import org.moabench.instances.store.DataFolder;
import org.moabench.instances.suite.SearchSettings;
import org.moabench.solver.model.Options;

/**
 * Reads a graph and its queries, solves them, and prints the answers. Everything that can be
 * refused is refused before the first search.
 *
 * @param base the solver's options that are no part of the search's settings, such as the timeout
 * @param order the search's objectives by name or number, primary first; empty leaves the choice
 * @param prepare whether the once-per-graph work comes before the first query
 */
public record SolveJob(
    ProblemSource problem,
    SearchSettings search,
    Options base,
    List<String> order,
    boolean prepare,
    TableLayout layout,
    Drawings drawings) {

  /** Writes CSV to {@code out} and messages to {@code err}. */
  public Ending run(DataFolder data, PrintWriter out, PrintWriter err) throws IOException {
    try (Messages messages = new Messages(err)) {
      SearchSettings named = SearchNames.spellOut(search);
      Question question = search.question();
      drawings.checkFiles(problem.inputFiles());
      if (layout.summary() && layout.paths()) {
        messages.say("--summary prints no paths");
      }

      LoadedGraph graph = problem.load(data, messages::say);
      Network network = graph.network();
      List<LimitedQuery> queries = problem.queries(network, messages::say);
      Options ordered =
          order.isEmpty() ? base : base.withObjectiveOrder(SearchNames.objectives(order, network));
      Options options = named.applyTo(ordered, network);
      List<PosedQuery> posed =
          queries.stream().map(query -> PosedQuery.of(query, question, options, network)).toList();
      drawings.check(network, queries.stream().map(LimitedQuery::query).toList());

      QueryLoop loop =
          new QueryLoop(
              network,
              data.preparationStore(),
              search,
              named.applyTo(ordered),
              !layout.summary(),
              messages);
      if (prepare) {
        loop.prepare();
      }
      AnswerWriter table = table(out, network, named);
      return loop.run(
          posed,
          answer -> {
            try {
              table.print(answer);
              out.flush();
            } finally {
              // Also when the reader of the output has gone away.
              drawings.write(network, answer, graph.mapLabel(), question.isWholeFront(), messages);
            }
          });
    }
  }

  private AnswerWriter table(PrintWriter out, Network network, SearchSettings named) {
    return layout.summary()
        ? new SummaryTable(out, network, named)
        : new FrontTable(out, network, problem.hasQueryFile(), layout.paths(), layout.partial());
  }
}
