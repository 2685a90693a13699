package org.moabench.benchmarks.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.moabench.analysis.compare.Comparison;
import org.moabench.analysis.compare.Thresholds;
import org.moabench.benchmarks.folder.PlanSettings;
import org.moabench.benchmarks.plan.Case;
import org.moabench.benchmarks.plan.Plan;
import org.moabench.benchmarks.plan.Shard;
import org.moabench.benchmarks.runner.DryRun;
import org.moabench.benchmarks.runner.LocalRunner;
import org.moabench.benchmarks.slurm.ArrayTask;
import org.moabench.benchmarks.slurm.SbatchOptions;
import org.moabench.benchmarks.slurm.Submission;
import org.moabench.instances.model.InputException;
import org.moabench.instances.suite.SuiteFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code moa bench}. */
@Command(
    description = {
      "Runs a suite under JMH and writes DIR/runs.csv.",
      "Options override the suite. Run again, the same command resumes."
    },
    sortOptions = false,
    abbreviateSynopsis = true,
    footerHeading = "%nExamples:%n",
    footer = {
      "  moa bench --suite ny-east --out runs/ny",
      "  moa bench --suite ny-east --out runs/ny --retry timeout --timeout 7200",
      "  moa bench --map ny-noise -k 3,4 --instance 6,18 --variant standard,par --out runs/few",
      "  moa bench --graph roads.csv --queries trips.txt --out runs/roads",
      "  moa bench --suite paper --dry-run",
      "  moa bench --suite paper --slurm --sbatch=--partition=long --out runs/paper",
      "  moa bench --suite ci --against main --out runs/change",
      "  moa bench --program 'mine=./solver {graph} {k} {queries} {timeout}' --out runs/mine"
    })
final class BenchCommand implements Callable<Integer> {
  /** Each look at the times adds to the chance of a false alarm, so they are few. */
  private static final int MOST_ROUNDS = 6;

  @Option(names = "--out", paramLabel = "DIR", description = "The result folder.")
  @Nullable Path out;

  @Mixin SuiteOptions options = new SuiteOptions();

  @Mixin ResumeOptions resume = new ResumeOptions();

  @Option(
      names = "--dry-run",
      description =
          "Only list the runs and their worst-case time; with --budget, the expected time too.")
  boolean dryRun;

  @Option(names = "--print-suite", description = "Only print the suite's file, to copy and edit.")
  boolean printSuite;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Run only the I-th of N shares of the instances, from 1/N to N/N.")
  String shard = "1/1";

  @Option(
      names = "--against",
      paramLabel = "GIT-REV",
      description =
          "Build this revision aside, or take another build's jar; interleave its runs into"
              + " DIR/base; then compare.")
  @Nullable String against;

  @Option(
      names = "--build",
      paramLabel = "GIT-REV",
      description =
          "Measure this revision, or another build's jar, in place of this build: to add to a folder that it began.")
  @Nullable String build;

  @Option(names = "--slurm", description = "Submit the runs that are missing as Slurm job arrays.")
  boolean slurm;

  @Option(
      names = "--sbatch",
      paramLabel = "OPTION",
      description = "One option for sbatch, such as --sbatch=--partition=long. May be repeated.")
  List<String> sbatch = new ArrayList<>();

  @Option(names = ArrayTask.OPTION, hidden = true)
  @Nullable String slurmTask;

  @Spec CommandSpec spec;

  /** Made by picocli. */
  @SuppressWarnings("NullAway.Init") // picocli sets the spec.
  BenchCommand() {}

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (printSuite) {
      spec.commandLine().getOut().print(SuiteFile.text(options.suite()));
      return ExitCode.DONE;
    }
    checkCombination();
    Plan plan = options.plan(this::note);
    if (plan.suite().budget().isPresent()
        && (slurm || against != null || Shard.parse(shard).count() > 1)) {
      throw new InputException(
          "a budget chooses its instances as it runs, so it cannot go with --slurm, --shard or --against");
    }
    if (slurm && plan.limits().jobs() > 1) {
      throw new InputException("--jobs cannot go with --slurm, which places the runs itself");
    }
    if (out != null) {
      plan = PlanSettings.continuing(plan, out);
    }
    List<Case> cases = Shard.parse(shard).of(plan);
    if (dryRun) {
      DryRun.show(plan, cases, against == null ? 1 : 2, spec.commandLine().getOut(), this::note);
      return ExitCode.DONE;
    } else if (out == null) {
      throw new InputException("--out DIR is missing: name a folder for the results");
    }
    resume.check(plan.suite(), out);
    return run(plan, cases, out) ? ExitCode.DONE : ExitCode.FAILED;
  }

  private boolean run(Plan plan, List<Case> cases, Path folder)
      throws IOException, InterruptedException {
    PrintWriter err = spec.commandLine().getErr();
    if (slurmTask != null) {
      ArrayTask task = ArrayTask.named(slurmTask, cases, folder);
      try (LocalRunner runner =
          resume.runner(task.asSubmitted(plan), List.of(task.problem()), task.part(), err)) {
        return task.run(runner);
      }
    } else if (slurm) {
      List<String> arguments = spec.root().commandLine().getParseResult().originalArgs();
      return new Submission(
              plan, folder, resume.retry(), new SbatchOptions(sbatch, System.getenv()), this::note)
          .submit(cases, arguments);
    }
    if (against != null) {
      return runAgainst(against, plan, cases, folder);
    }
    try (LocalRunner runner = resume.runner(plan, cases, folder, err)) {
      return build == null ? runner.run() : runner.runBuild(build);
    }
  }

  /** Makes the suite's runs again while their times leave a slowdown open, and then compares. */
  private boolean runAgainst(String revision, Plan plan, List<Case> cases, Path folder)
      throws IOException, InterruptedException {
    PrintWriter err = spec.commandLine().getErr();
    int rounds = options.repeats == null && resume.statuses.isEmpty() ? MOST_ROUNDS : 1;
    long began = System.nanoTime();
    double secondsLeft = resume.stopAfter;
    for (int round = 1; ; round++) {
      boolean sound;
      try (LocalRunner runner = resume.runner(plan.repeated(round), cases, folder, err)) {
        sound = runner.stoppingAfter(secondsLeft).runAgainst(revision);
      }
      Comparison comparison =
          Comparison.of(folder.resolve(LocalRunner.BASE), folder, Thresholds.DEFAULTS);
      secondsLeft = resume.stopAfter - (System.nanoTime() - began) / 1e9;
      if (!sound || !comparison.needsMoreRuns() || round == rounds || secondsLeft <= 0) {
        return CompareCommand.print(comparison, spec.commandLine().getOut()) == ExitCode.DONE
            && sound;
      }
      note("the times are too noisy to tell, so the repeats are made once more");
    }
  }

  private void checkCombination() {
    if (slurm && against != null) {
      throw new InputException("--against interleaves two builds here, and cannot go with --slurm");
    } else if (build != null && (slurm || against != null)) {
      throw new InputException("--build cannot go with --slurm or --against");
    } else if (!slurm && !sbatch.isEmpty()) {
      throw new InputException("--sbatch needs --slurm");
    }
    SbatchOptions.check(sbatch);
  }

  private void note(String message) {
    spec.commandLine().getErr().println("moa: " + message);
  }
}
