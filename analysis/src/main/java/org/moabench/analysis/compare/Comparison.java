package org.moabench.analysis.compare;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.moabench.analysis.compare.Check.Certainty;
import org.moabench.analysis.results.Environment;
import org.moabench.analysis.results.Measure;
import org.moabench.analysis.results.experiment.Difference;
import org.moabench.analysis.results.experiment.Experiment;
import org.moabench.analysis.statistics.HandOvers;
import org.moabench.analysis.text.Markdown;
import org.moabench.analysis.text.Sentences;
import org.moabench.analysis.text.Table;
import org.moabench.analysis.text.Table.Column;
import org.moabench.analysis.text.Table.Group;
import org.moabench.instances.model.InputException;

/** The regression verdict on two sets of results. */
public final class Comparison {
  /** The builds are what is compared, and the verdict on time names other hardware. */
  private static final Set<Difference.Kind> EXPECTED =
      Set.of(Difference.Kind.BUILD, Difference.Kind.HARDWARE);

  private final Experiment base;
  private final Experiment next;
  private final List<String> notes = new ArrayList<>();
  private final List<Check> checks = new ArrayList<>();

  private Comparison(Experiment base, Experiment next, Thresholds limits, boolean owesAllRuns) {
    this.base = base;
    this.next = next;
    noteDoubts("Base", base);
    noteDoubts("New", next);
    noteChangedSetUp();
    List<Match> matches = Match.of(base.runs(), AnswerGate.confirmed(base.runs(), next.runs()));
    if (matches.stream().anyMatch(Match::clockChanged)) {
      notes.add(
          "Some runs are simulated, or timed as a whole process, on one side only; their times are not judged");
    }
    if (matches.stream().anyMatch(Match::scanChanged)) {
      notes.add("Some runs scan with SIMD on one side only, which changes times and comparisons");
    }
    HandOvers.of(base.runs()).forEach(each -> notes.add("Base: " + each));
    HandOvers.of(next.runs()).forEach(each -> notes.add("New: " + each));
    checks.add(AnswerGate.fronts(matches, notes));
    AnswerGate.covers(matches, notes).ifPresent(checks::add);
    AnswerGate.confirmations(matches).ifPresent(checks::add);
    checks.add(
        AnswerGate.instances(
            matches.stream().filter(match -> owesAllRuns || !match.after().isEmpty()).toList()));
    checks.add(CounterGate.check(matches, limits.counterPercent(), notes));
    checks.add(time(matches, limits));
  }

  /**
   * Compares two result folders.
   *
   * @throws InputException if one cannot be read, the base has no runs, or the two read their input
   *     in different ways
   */
  public static Comparison of(Path base, Path next, Thresholds limits) {
    Experiment before = Experiment.read(List.of(base));
    if (before.runs().isEmpty()) {
      throw new InputException(base + ": holds no runs to compare with");
    }
    Experiment after = Experiment.read(List.of(next));
    before.requireSameReading(after, base + " and " + next);
    return new Comparison(before, after, limits, true);
  }

  /** Compares two builds of a history, which need not have made the same runs. */
  static Comparison inHistory(Experiment base, Experiment next) {
    return new Comparison(base, next, Thresholds.DEFAULTS, false);
  }

  /** Whether the times were too disturbed to show any but a gross slowdown. */
  boolean tooBusy() {
    return checks.stream().anyMatch(check -> check.certainty() == Certainty.TOO_BUSY);
  }

  /** Whether nothing has failed, but the times can neither show a slowdown nor rule it out. */
  public boolean needsMoreRuns() {
    return !regressed()
        && checks.stream().anyMatch(check -> check.certainty() == Certainty.TOO_NOISY);
  }

  /** Whether any check failed. */
  public boolean regressed() {
    return checks.stream().anyMatch(check -> !check.failures().isEmpty());
  }

  /** A sentence for each regression. */
  public List<String> failures() {
    return checks.stream().flatMap(check -> check.failures().stream()).toList();
  }

  /** The verdict as Markdown, short enough for a comment on a pull request. */
  public String markdown() {
    List<List<String>> rows =
        checks.stream().map(each -> List.of(each.name(), each.result(), each.summary())).toList();
    Markdown text =
        new Markdown()
            .table(
                2,
                new Table(
                    regressed()
                        ? "Verdict: regression"
                        : "Verdict: no regression"
                            + (tooBusy() ? ", but " + TimeGate.TOO_BUSY + " time" : ""),
                    "Base: " + describe(base) + ". New: " + describe(next) + ".",
                    List.of(Column.text("Check"), Column.text("Result"), Column.text("Detail")),
                    List.of(new Group("", rows))));
    if (regressed()) {
      text.heading(3, "What failed")
          .list(
              checks.stream()
                  .flatMap(each -> Sentences.firstFew(each.failures()).stream())
                  .toList());
    }
    checks.forEach(check -> check.table().ifPresent(table -> text.table(3, table)));
    if (!notes.isEmpty()) {
      text.heading(3, "Notes").list(Sentences.firstFew(notes));
    }
    return text.toString();
  }

  private Check time(List<Match> matches, Thresholds limits) {
    Optional<String> obstacle = limits.judgesTime() ? obstacle() : Optional.of("not asked for");
    // bench --against gives both folders one time of starting.
    boolean inTurns = base.environment().started().equals(next.environment().started());
    return obstacle
        .map(reason -> Check.skipped(TimeGate.NAME, reason))
        .orElseGet(() -> TimeGate.check(matches, limits.timePercent(), inTurns, notes));
  }

  private Optional<String> obstacle() {
    Environment before = base.environment();
    Environment after = next.environment();
    if (!base.mismatches().isEmpty() || !next.mismatches().isEmpty()) {
      return Optional.of("the parts of one side were not run alike");
    }
    if (before.cpu().isEmpty() && after.cpu().isEmpty()) {
      notes.add(0, "Neither side names its hardware; times are judged as if it were the same");
      return Optional.empty();
    }
    return before.sameHardware(after)
        ? Optional.empty()
        : Optional.of("the hardware is not the same");
  }

  private void noteDoubts(String side, Experiment results) {
    Stream.concat(
            Sentences.firstFew(results.warnings(), 3).stream(),
            results.mismatches().stream().map(each -> "its parts differ in " + each.difference()))
        .forEach(doubt -> notes.add(side + ": " + doubt));
  }

  private void noteChangedSetUp() {
    for (Difference each : base.differences(next)) {
      if (!EXPECTED.contains(each.kind())) {
        notes.add(
            "The set-up changed in "
                + each.asChange()
                + (each.changesFronts() ? ". That can change fronts, counters and times" : ""));
      }
    }
    if (timeLimit(next) < timeLimit(base)) {
      notes.add("The new runs had a shorter time limit, which can lose instances");
    }
  }

  private static double timeLimit(Experiment results) {
    return results.runs().stream()
        .flatMapToDouble(run -> run.get(Measure.TIMEOUT_S).stream())
        .max()
        .orElse(Double.NaN);
  }

  private static String describe(Experiment results) {
    Environment environment = results.environment();
    return (environment.shortBuild().isEmpty() ? "unknown build" : environment.shortBuild())
        + " on "
        + environment.hardware();
  }
}
