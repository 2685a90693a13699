package org.moabench.analysis.compare;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.moabench.analysis.results.Fingerprints;
import org.moabench.analysis.results.Instance;
import org.moabench.analysis.results.Measure;
import org.moabench.analysis.results.Run;
import org.moabench.analysis.results.RunStatus;
import org.moabench.analysis.results.Verification;
import org.moabench.analysis.results.fronts.FrontCheck;
import org.moabench.analysis.statistics.Evidence;
import org.moabench.analysis.text.Numbers;

/** The checks that no threshold softens: every instance is still solved, with the same front. */
final class AnswerGate {
  private AnswerGate() {}

  static Check instances(List<Match> matches) {
    List<String> failures = new ArrayList<>();
    matches.forEach(match -> loss(match).ifPresent(loss -> failures.add(match + ": " + loss)));
    long added = matches.stream().filter(match -> match.before().isEmpty()).count();
    long gained =
        matches.stream()
            .filter(m -> !m.before().isEmpty() && !mostSolved(m.before()) && mostSolved(m.after()))
            .count();
    String summary =
        (failures.size() + " of " + Numbers.counted(matches.size(), "case") + " lost or missing")
            + (gained > 0 ? "; " + gained + " newly solved" : "")
            + (added > 0 ? "; " + added + " added" : "");
    return new Check("Instances", summary, failures, Optional.empty());
  }

  static Check fronts(List<Match> matches, List<String> notes) {
    Map<Instance, List<Run>> known =
        matches.stream()
            .flatMap(match -> match.solvedBefore().stream())
            .collect(groupingBy(run -> run.instance().key()));
    List<String> failures = new ArrayList<>();
    int checked = 0;
    for (Match match : matches) {
      // A method that is new, or solves an instance for the first time, answers to the others.
      List<Run> before =
          match.solvedBefore().isEmpty()
              ? known.getOrDefault(match.instance(), List.of())
              : match.solvedBefore();
      boolean owesTheSame =
          match.solvedAfter().stream()
              .anyMatch(run -> before.stream().anyMatch(old -> FrontCheck.areRivals(old, run)));
      if (owesTheSame && !match.queryChanged()) {
        checked++;
        change(before, match.solvedAfter(), notes).ifPresent(c -> failures.add(match + ": " + c));
      }
    }
    if (checked == 0) {
      return Check.skipped("Fronts", "no instance is solved exactly on both sides");
    }
    String summary = failures.size() + " of " + Numbers.counted(checked, "front") + " changed";
    return new Check("Fronts", summary, failures, Optional.empty());
  }

  /** An answer that nothing has checked may be quick because it is wrong. */
  static Optional<Check> confirmations(List<Match> matches) {
    List<String> failures =
        matches.stream()
            .filter(match -> match.solvedAfter().stream().anyMatch(Run::unchecked))
            .map(
                match ->
                    match
                        + ": nothing confirms its answer (checked is none); run another algorithm or a reference beside it")
            .toList();
    String summary = Numbers.counted(failures.size(), "answer") + " without any check";
    return failures.isEmpty()
        ? Optional.empty()
        : Optional.of(new Check("Confirmation", summary, failures, Optional.empty()));
  }

  /** The new runs, of which an unchecked one is confirmed by a checked or independent equal. */
  static List<Run> confirmed(List<Run> before, List<Run> after) {
    Map<Instance, List<Run>> solved =
        Stream.concat(before.stream(), after.stream())
            .filter(Run::solved)
            .collect(groupingBy(run -> run.instance().key()));
    return after.stream()
        .map(
            run ->
                run.unchecked()
                        && solved.getOrDefault(run.instance().key(), List.of()).stream()
                            .anyMatch(other -> confirms(other, run))
                    ? run.withChecked(Set.of(Verification.AGREEMENT))
                    : run)
        .toList();
  }

  private static boolean confirms(Run other, Run run) {
    return FrontCheck.areRivals(other, run)
        && Fingerprints.same(other.fingerprint(), run.fingerprint())
        && (other.independentOf(run) || !Evidence.of(other).lacking());
  }

  /** Two right covers may differ, so each answers to the E that it was asked for, if to any. */
  static Optional<Check> covers(List<Match> matches, List<String> notes) {
    List<Match> covers =
        matches.stream()
            .filter(
                match ->
                    match.conditions().question().isApproximate() && !match.solvedAfter().isEmpty())
            .toList();
    List<String> failures = new ArrayList<>();
    for (Match match : covers) {
      double proved = loosest(match.solvedAfter());
      OptionalDouble asked = match.conditions().question().epsilon();
      if (asked.isPresent() && proved > asked.getAsDouble()) {
        failures.add(match + ": the cover is proved only within E = " + Numbers.amount(proved));
      } else if (asked.isEmpty() && proved > loosest(match.solvedBefore())) {
        notes.add(
            match
                + ": the proved E rose from "
                + Numbers.amount(loosest(match.solvedBefore()))
                + " to "
                + Numbers.amount(proved));
      }
    }
    String summary =
        failures.size()
            + " of "
            + Numbers.counted(covers.size(), "cover")
            + " looser than asked for";
    return covers.isEmpty()
        ? Optional.empty()
        : Optional.of(new Check("Covers", summary, failures, Optional.empty()));
  }

  private static double loosest(List<Run> runs) {
    return runs.stream()
        .flatMapToDouble(run -> run.get(Measure.EPSILON).stream())
        .max()
        .orElse(Double.NaN);
  }

  private static Optional<String> loss(Match match) {
    if (match.after().isEmpty()) {
      return Optional.of("missing from the new results");
    }
    if (match.queryChanged()) {
      return Optional.of("missing, since its start or goal is not what it was");
    }
    Optional<Run> unsolved = match.after().stream().filter(run -> !run.solved()).findFirst();
    if (mostSolved(match.before()) && !mostSolved(match.after())) {
      return unsolved.map(run -> "lost: was solved, now " + ending(run));
    }
    return failure(match.before()).isPresent()
        ? Optional.empty()
        : failure(match.after()).map(run -> "now " + ending(run));
  }

  private static Optional<String> change(List<Run> before, List<Run> after, List<String> notes) {
    for (Run old : before) {
      for (Run run : after) {
        if (FrontCheck.differ(old, run)) {
          return Optional.of(
              (run.conditions().question().minimize().isPresent() ? "the optimum" : "the front")
                  + " changed from "
                  + FrontCheck.describe(old)
                  + " to "
                  + FrontCheck.describe(run));
        }
        notes.addAll(FrontCheck.doubts(List.of(old, run)));
      }
    }
    return Optional.empty();
  }

  private static boolean mostSolved(List<Run> repeats) {
    return 2 * repeats.stream().filter(Run::solved).count() > repeats.size();
  }

  private static Optional<Run> failure(List<Run> repeats) {
    return repeats.stream().filter(run -> run.status() == RunStatus.FAILED).findFirst();
  }

  private static String ending(Run run) {
    return run.status().word() + (run.note().isEmpty() ? "" : " (" + run.note() + ")");
  }
}
