package org.moabench.benchmarks.runner.batch;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.moabench.analysis.results.Measure;
import org.moabench.analysis.results.Run;
import org.moabench.benchmarks.plan.Task;
import org.moabench.instances.model.Question;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.results.BenchmarkResult;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.ResultRole;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.results.SingleShotResult;
import org.openjdk.jmh.results.format.ResultFormatFactory;
import org.openjdk.jmh.results.format.ResultFormatType;

/** JMH's own JSON for one run. */
final class JmhJson {
  private JmhJson() {}

  /** A fork may measure several instances, so each is named here, and so is the repeat. */
  static String of(Task task, Run outcome, BenchmarkResult measured) {
    boolean simulated = outcome.get(Measure.SIMULATED_S).isPresent();
    // The wall time of these is the sum of several searches, which the report does not go by.
    boolean summed = simulated || !outcome.orderSeconds().isEmpty();
    BenchmarkResult result =
        summed
            ? scored(
                measured,
                outcome.get(Measure.SETUP_S).orElse(0)
                    + outcome.get(simulated ? Measure.SIMULATED_S : Measure.SEARCH_S).orElseThrow())
            : measured;
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (PrintStream out = new PrintStream(bytes, false, StandardCharsets.UTF_8)) {
      ResultFormatFactory.getInstance(ResultFormatType.JSON, out)
          .writeOut(List.of(new RunResult(result.getParams(), List.of(result))));
    }
    JsonArray json =
        JsonParser.parseString(bytes.toString(StandardCharsets.UTF_8)).getAsJsonArray();
    JsonObject run = json.get(0).getAsJsonObject();
    run.addProperty("measurementIterations", 1);
    run.getAsJsonObject("params").addProperty("instance", "" + task.problem().instance());
    run.getAsJsonObject("params").addProperty("repeat", "" + task.repeat());
    if (!task.search().parameters().isEmpty()) {
      run.getAsJsonObject("params")
          .addProperty("parameters", String.join(" ", task.search().parameterTexts()));
    }
    if (summed) {
      run.getAsJsonObject("params")
          .addProperty("score", simulated ? "simulated time" : "best order");
    }
    Question question = task.search().question();
    if (!question.isWholeFront()) {
      run.getAsJsonObject("params").addProperty("limits", question.limitsText());
      run.getAsJsonObject("params").addProperty("asked", question.askedText());
    }
    return json.toString();
  }

  private static BenchmarkResult scored(BenchmarkResult measured, double seconds) {
    BenchmarkParams params = measured.getParams();
    IterationResult old = measured.getIterationResults().iterator().next();
    IterationResult iteration = new IterationResult(params, old.getParams(), old.getMetadata());
    iteration.addResult(
        new SingleShotResult(
            ResultRole.PRIMARY,
            old.getPrimaryResult().getLabel(),
            Math.round(seconds * 1e9),
            1,
            params.getTimeUnit()));
    iteration.addResults(old.getRawSecondaryResults().values());
    BenchmarkResult result = new BenchmarkResult(params, List.of(iteration));
    measured.getBenchmarkResults().values().forEach(result::addBenchmarkResult);
    return result;
  }
}
