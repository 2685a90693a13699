package org.moabench.benchmarks.runner;

import static java.util.Comparator.comparingDouble;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.summingDouble;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleSupplier;
import org.moabench.analysis.results.Measure;
import org.moabench.analysis.results.Method;
import org.moabench.analysis.results.Run;
import org.moabench.analysis.results.RunStatus;
import org.moabench.analysis.results.experiment.RecordedSettings;
import org.moabench.benchmarks.folder.ResultFolder;
import org.moabench.benchmarks.plan.Batch;
import org.moabench.benchmarks.plan.Case;
import org.moabench.benchmarks.plan.Difficulty;
import org.moabench.benchmarks.plan.Plan;
import org.moabench.benchmarks.plan.Sample;
import org.moabench.benchmarks.runner.batch.RunContext;
import org.moabench.instances.suite.NumberRanges;

/** Makes the runs of a {@link Sample}, block by block, until its budget is spent. */
final class BudgetRuns {
  /** A block that is late is cut off at this multiple of the budget. */
  private static final double CUT_OFF = 1.04;

  private static final String ALSO = " Another command chose some of the instances.";

  private final RunContext context;
  private final Plan plan;
  private final MeasuredBuild target;
  private final ResultFolder folder;
  private final ProgressView progress;
  private final DoubleSupplier elapsed;
  private final DoubleSupplier untilStop;

  /**
   * Prepares to fill a folder.
   *
   * @param elapsed the seconds since the command began
   * @param untilStop those within which a run may begin, whatever the budget
   */
  BudgetRuns(
      RunContext context,
      MeasuredBuild target,
      ProgressView progress,
      DoubleSupplier elapsed,
      DoubleSupplier untilStop) {
    this.context = context;
    this.target = target;
    this.progress = progress;
    this.elapsed = elapsed;
    this.untilStop = untilStop;
    plan = context.plan();
    folder = target.folder();
  }

  void run(double budget) throws IOException, InterruptedException {
    progress.say("moa: ranking the instances by difficulty");
    Sample sample = new Sample(plan, Difficulty.probe(plan, context.workload(), budget), budget);
    try (Workers worker = new Workers(1)) {
      worker.start(() -> fill(sample, budget));
      if (!worker.awaitFirst(CUT_OFF * budget - elapsed.getAsDouble())) {
        progress.say(
            "moa: the budget has cut off a block. Reports leave it out until a later command completes it");
      }
    }
    progress.say(
        "moa: used %s of %s. %s"
            .formatted(
                ProgressView.time(elapsed.getAsDouble()),
                ProgressView.time(budget),
                sample.shares()));
  }

  private void fill(Sample sample, double budget) throws IOException, InterruptedException {
    String earlier = folder.environment().selection();
    boolean mixed =
        earlier.startsWith(Sample.RULE)
            ? !earlier.endsWith("easiest.")
            : RecordedSettings.listInstances(folder.environment().settings());
    String suffix = mixed ? ALSO : "";
    List<Case> held = folder.rows().all().stream().map(Case::of).distinct().toList();
    // By rising k, since the forecast at each builds on that below.
    List<Case> whole = plan.cases().stream().filter(held::contains).filter(this::isWhole).toList();
    held.forEach(sample::begun);
    whole.forEach(problem -> sample.finished(problem, work(problem)));
    check(plan.batches(whole));
    folder.recordSample(whole, sample.rule() + suffix);

    TimedRuns timed = new TimedRuns(context, progress, untilStop);
    Random order = new Random(plan.suite().seed());
    while (untilStop.getAsDouble() > 0) {
      double began = elapsed.getAsDouble();
      List<Case> block = sample.next(budget - began);
      if (block.isEmpty()) {
        return;
      }
      List<Batch> batches = forJobs(plan.batches(block, order));
      progress.added(batches.stream().mapToInt(this::missing).sum());
      progress.say(
          "moa: next is %s at k = %s, for about %s of the %s left"
              .formatted(
                  NumberRanges.format(block.stream().map(Case::instance).sorted().toList()),
                  block.get(0).k(),
                  ProgressView.time(sample.seconds(block)),
                  ProgressView.time(budget - began)));
      timed.run(batches, List.of(target));
      check(batches);
      if (!block.stream().allMatch(this::isWhole)) {
        return;
      }
      Map<Case, Double> work = new LinkedHashMap<>();
      block.forEach(problem -> work.put(problem, work(problem)));
      sample.finished(work, elapsed.getAsDouble() - began);
      folder.recordSample(block, sample.rule() + suffix);
    }
  }

  /** Jobs end a block at about the same time if the longest batches come first. */
  private List<Batch> forJobs(List<Batch> batches) {
    if (plan.limits().jobs() == 1) {
      return batches;
    }
    Map<Method, Double> seconds =
        folder.rows().all().stream()
            .filter(run -> Case.of(run).k() == batches.get(0).k())
            .collect(groupingBy(Run::method, summingDouble(BudgetRuns::work)));
    return batches.stream()
        .sorted(comparingDouble(batch -> -seconds.getOrDefault(batch.tasks().get(0).method(), 0.0)))
        .toList();
  }

  private void check(List<Batch> batches) throws IOException, InterruptedException {
    if (plan.suite().reference()) {
      new ReferenceRuns(context, folder, progress, untilStop).run(batches);
    }
  }

  private int missing(Batch batch) {
    return target.missing(batch, plan.limits().timeout()).tasks().size();
  }

  private boolean isWhole(Case problem) {
    return plan.batches(List.of(problem)).stream().allMatch(batch -> missing(batch) == 0);
  }

  /** The wall seconds of all searches of a case, as far as its rows tell. */
  private double work(Case problem) {
    double seconds = 0;
    for (Batch batch : plan.batches(List.of(problem))) {
      Optional<Run> row = folder.rows().find(batch.tasks().get(0));
      seconds += row.map(run -> work(run, batch)).orElse(0.0);
    }
    return seconds;
  }

  private double work(Run run, Batch batch) {
    return run.status() == RunStatus.TIMEOUT ? plan.wallSeconds(batch) : work(run);
  }

  private static double work(Run run) {
    double orders = run.orderSeconds().stream().mapToDouble(each -> each).sum();
    return run.get(Measure.SETUP_S).orElse(0)
        + Math.max(orders, run.get(Measure.SEARCH_S).orElse(0));
  }
}
