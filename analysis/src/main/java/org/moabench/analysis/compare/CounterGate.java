package org.moabench.analysis.compare;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.moabench.analysis.results.Measure;
import org.moabench.analysis.results.Run;
import org.moabench.analysis.text.Numbers;
import org.moabench.analysis.text.Table;
import org.moabench.analysis.text.Table.Column;
import org.moabench.analysis.text.Table.Group;

/** Holds each deterministic counter of each instance to its old value, on any hardware. */
final class CounterGate {
  private static final String NAME = "Counters";
  private static final List<Measure> COUNTERS =
      List.of(Measure.EXPANSIONS, Measure.COMPARISONS, Measure.SEARCH_BYTES);

  private record Change(Match match, Measure counter, double before, double after) {
    @Override
    public String toString() {
      return String.format(
          "%s: %s rose from %s to %s%s",
          match,
          counter.column(),
          Numbers.count(before),
          Numbers.count(after),
          before > 0 ? " (" + Numbers.change(after / before) + ")" : "");
    }
  }

  private CounterGate() {}

  static Check check(List<Match> matches, double percent, List<String> notes) {
    List<Change> changes = new ArrayList<>();
    for (Match match : matches.stream().filter(Match::comparable).toList()) {
      for (Measure counter : COUNTERS) {
        double before = value(match.solvedBefore(), counter);
        double after = value(match.solvedAfter(), counter);
        if (!Double.isNaN(before + after)) {
          changes.add(new Change(match, counter, before, after));
        } else if (!Double.isNaN(before)) {
          notes.add(
              match.method() + ": " + counter.column() + " is no longer recorded as deterministic");
        }
      }
    }
    if (changes.isEmpty()) {
      return Check.skipped(NAME, "no deterministic counter is recorded on both sides");
    }
    double factor = 1 + percent / 100;
    List<String> failures =
        changes.stream().filter(c -> c.after > c.before * factor).map(Change::toString).toList();
    long fallen = changes.stream().filter(c -> c.after * factor < c.before).count();
    String summary =
        (failures.size() + " of " + Numbers.counted(changes.size(), "counter"))
            + (" rose by more than " + Numbers.plain(percent) + "%")
            + (fallen > 0 ? "; " + fallen + " fell" : "");
    return new Check(NAME, summary, failures, table(changes));
  }

  private static double value(List<Run> repeats, Measure counter) {
    return new Median()
        .evaluate(
            repeats.stream()
                .filter(Run::deterministic)
                .flatMapToDouble(run -> run.get(counter).stream())
                .toArray());
  }

  private static Optional<Table> table(List<Change> changes) {
    List<List<String>> rows =
        changes.stream()
            .collect(groupingBy(change -> change.match.group(), LinkedHashMap::new, toList()))
            .values()
            .stream()
            .filter(group -> group.stream().anyMatch(change -> change.after != change.before))
            .map(CounterGate::row)
            .toList();
    List<Column> columns = new ArrayList<>(List.of(Column.text("Runs")));
    COUNTERS.forEach(counter -> columns.add(Column.number("", counter.column())));
    Table table =
        new Table(
            NAME,
            "The change in each total, where any changed.",
            columns,
            List.of(new Group("", rows)));
    return rows.isEmpty() ? Optional.empty() : Optional.of(table);
  }

  private static List<String> row(List<Change> group) {
    Stream<String> totals =
        COUNTERS.stream()
            .map(counter -> group.stream().filter(change -> change.counter == counter).toList())
            .map(
                own ->
                    own.stream().mapToDouble(Change::after).sum()
                        / own.stream().mapToDouble(Change::before).sum())
            .map(Numbers::change);
    return Stream.concat(Stream.of(group.get(0).match.group()), totals).toList();
  }
}
