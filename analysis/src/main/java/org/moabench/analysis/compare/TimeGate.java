package org.moabench.analysis.compare;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.moabench.analysis.compare.Check.Certainty;
import org.moabench.analysis.compare.PairedTimes.Pair;
import org.moabench.analysis.results.Run;
import org.moabench.analysis.statistics.Estimate;
import org.moabench.analysis.text.Numbers;
import org.moabench.analysis.text.Table;
import org.moabench.analysis.text.Table.Column;
import org.moabench.analysis.text.Table.Group;

/**
 * Judges search times by the ratios of paired runs, so that drift cancels where the two ran back to
 * back. A group of runs regresses if its typical ratio is past the threshold and its confidence
 * interval lies wholly above 1. The interval guards against noise between forks, the threshold
 * against drift that all runs of one side share.
 */
final class TimeGate {
  static final String NAME = "Time";
  static final String TOO_BUSY = "the machine was too busy to judge";
  private static final String TOO_NOISY = "too noisy to tell";

  private static final String ALL_RUNS = "all runs";
  private static final String SLOWER = "SLOWER";

  // The chance of any false alarm from noise, which the groups share equally (Bonferroni).
  private static final double FALSE_ALARMS = 0.025;
  // So many forks may be a further look at the times, and each look is another chance of an alarm.
  private static final int FORKS_OF_A_FURTHER_LOOK = 10;
  private static final int FURTHER_LOOKS = 3;
  // Neither a busy machine nor the luck of a fork explains a clear slowdown of this much.
  private static final double GROSS_PERCENT = 50;
  private static final double SHORTEST_SECONDS = 0.001;
  private static final int FEWEST = 3;

  /**
   * What a group's times show.
   *
   * @param obstacle why only a gross slowdown can be told; empty if nothing is in the way
   */
  private record Judgement(PairedTimes used, Estimate change, String obstacle) {
    static Judgement of(PairedTimes all) {
      PairedTimes calm = all.undisturbed();
      if (2 * calm.size() >= all.size() && calm.byFork().size() >= FEWEST) {
        return new Judgement(calm, calm.acrossForks(), "");
      }
      boolean busy = 2 * calm.size() < all.size() || all.byFork().size() >= FEWEST;
      return busy
          ? new Judgement(all, all.acrossForks(), TOO_BUSY)
          : new Judgement(calm, calm.acrossPairs(), "fewer than " + FEWEST + " forks");
    }

    String finding(double percent, double tail) {
      double threshold =
          1 + (obstacle.isEmpty() ? percent : Math.max(percent, GROSS_PERCENT)) / 100;
      if (change.value() > threshold && low(tail) > 1) {
        return SLOWER;
      } else if (change.value() * threshold < 1 && high(tail) < 1) {
        return "faster";
      }
      // The threshold lies halfway to the slowdown that must not pass.
      boolean open = change.value() > threshold || high(tail) > 2 * threshold - 1;
      return obstacle.isEmpty() && open ? TOO_NOISY : obstacle;
    }

    Certainty certainty(boolean tooNoisy) {
      if (obstacle.isEmpty()) {
        return tooNoisy ? Certainty.TOO_NOISY : Certainty.SURE;
      }
      return obstacle.equals(TOO_BUSY) ? Certainty.TOO_BUSY : Certainty.NOT_JUDGED;
    }

    private double low(double tail) {
      return change.low(tail / looks());
    }

    private double high(double tail) {
      return change.high(tail / looks());
    }

    private int looks() {
      return used.byFork().size() < FORKS_OF_A_FURTHER_LOOK ? 1 : FURTHER_LOOKS;
    }

    String interval(double tail) {
      return Numbers.change(low(tail)) + " to " + Numbers.change(high(tail));
    }
  }

  private TimeGate() {}

  /**
   * Judges the times.
   *
   * @param inTurns whether the two sides ran in turns, and so met the same machine
   */
  static Check check(List<Match> matches, double percent, boolean inTurns, List<String> notes) {
    PairedTimes all = new PairedTimes(pairs(matches, inTurns));
    Map<String, Judgement> groups = groups(all.pairs());
    if (groups.isEmpty()) {
      return Check.skipped(NAME, "fewer than 3 pairs of solved runs take a millisecond or more");
    }
    double tail = FALSE_ALARMS / groups.size();
    List<String> failures = new ArrayList<>();
    List<List<String>> rows = new ArrayList<>();
    Set<String> undecided = new HashSet<>();
    groups.forEach(
        (name, group) -> {
          String change = Numbers.change(group.change.value());
          String finding = group.finding(percent, tail);
          if (finding.equals(SLOWER)) {
            failures.add(name + ": search time " + change + " (" + group.interval(tail) + ")");
          } else if (finding.equals(TOO_NOISY)) {
            undecided.add(name);
          }
          rows.add(
              List.of(
                  name,
                  Numbers.count(group.used.byFork().size()),
                  Numbers.count(group.used.size()),
                  change,
                  group.interval(tail),
                  finding));
        });
    int disturbed = all.size() - all.undisturbed().size();
    if (disturbed > 0) {
      notes.add(
          0,
          "Noise from a busy machine: in %s of %s a run was disturbed, with a wall time far above its CPU time"
              .formatted(Numbers.count(disturbed), Numbers.counted(all.size(), "pair")));
    }
    Judgement whole = groups.values().iterator().next();
    // Narrower groups have too few forks to ever rule a small slowdown out.
    boolean tooNoisy =
        undecided.contains(ALL_RUNS)
            || matches.stream().anyMatch(match -> undecided.contains(match.method().toString()));
    String summary =
        (whole.obstacle.isEmpty()
                ? tooNoisy && failures.isEmpty() ? TOO_NOISY + "; " : ""
                : whole.obstacle + ", so only a gross slowdown fails; ")
            + (Numbers.change(whole.change.value())
                + " over all runs ("
                + whole.interval(tail)
                + "); ")
            + (failures.size() + " of " + Numbers.counted(rows.size(), "group"))
            + " clearly slower, by more than "
            + (Numbers.plain(whole.obstacle.isEmpty() ? percent : Math.max(percent, GROSS_PERCENT))
                + "%");
    return new Check(NAME, whole.certainty(tooNoisy), summary, failures, Optional.of(table(rows)));
  }

  private static List<Pair> pairs(List<Match> matches, boolean inTurns) {
    List<Pair> pairs = new ArrayList<>();
    for (Match match :
        matches.stream().filter(each -> each.comparable() && !each.clockChanged()).toList()) {
      for (int i = 0; i < Math.min(match.before().size(), match.after().size()); i++) {
        Run before = match.before().get(i);
        Run after = match.after().get(i);
        // Choosing by the product favours neither side.
        if (Math.sqrt(seconds(before) * seconds(after)) >= SHORTEST_SECONDS && !after.unchecked()) {
          double ratio =
              inTurns ? seconds(after) / seconds(before) : working(after) / working(before);
          pairs.add(new Pair(match, before, after, ratio));
        }
      }
    }
    return pairs;
  }

  private static double seconds(Run run) {
    return run.solved() ? run.seconds().orElse(0) : 0;
  }

  // Of two sides that ran apart, one alone may have met a busy machine.
  private static double working(Run run) {
    return seconds(run) * (run.disturbed() ? 1 - run.waitShare() : 1);
  }

  // Wide groups find a small slowdown everywhere, narrow ones a large slowdown in one place.
  private static Map<String, Judgement> groups(List<Pair> pairs) {
    List<Function<Match, String>> levels =
        List.of(match -> ALL_RUNS, match -> match.method().toString(), Match::group);
    Map<String, List<Integer>> named = new LinkedHashMap<>();
    for (Function<Match, String> level : levels) {
      for (int i = 0; i < pairs.size(); i++) {
        named.computeIfAbsent(level.apply(pairs.get(i).match()), name -> new ArrayList<>()).add(i);
      }
    }
    Map<String, Judgement> groups = new LinkedHashMap<>();
    Set<List<Integer>> seen = new HashSet<>();
    named.forEach(
        (name, members) -> {
          if (members.size() >= FEWEST && seen.add(members)) {
            groups.put(
                name, Judgement.of(new PairedTimes(members.stream().map(pairs::get).toList())));
          }
        });
    return groups;
  }

  private static Table table(List<List<String>> rows) {
    return new Table(
            NAME,
            "The change in search time: a geometric mean over the forks of paired runs."
                + " The intervals hold together with at least 95% confidence.",
            List.of(
                Column.text("Runs"),
                Column.number("", "Forks"),
                Column.number("", "Pairs"),
                Column.number("", "Change"),
                Column.number("", "Interval"),
                Column.text("Finding")),
            List.of(new Group("", rows)))
        .withoutEmptyColumns();
  }
}
