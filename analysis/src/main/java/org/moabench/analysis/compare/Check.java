package org.moabench.analysis.compare;

import java.util.List;
import java.util.Optional;
import org.moabench.analysis.text.Table;

/**
 * What one gate found.
 *
 * @param failures one sentence for each regression
 */
record Check(
    String name,
    Certainty certainty,
    String summary,
    List<String> failures,
    Optional<Table> table) {

  /** How far the gate could tell. Unless it is sure, the summary says why not. */
  enum Certainty {
    SURE,
    TOO_NOISY,
    TOO_BUSY,
    NOT_JUDGED
  }

  Check(String name, String summary, List<String> failures, Optional<Table> table) {
    this(name, Certainty.SURE, summary, failures, table);
  }

  static Check skipped(String name, String reason) {
    return new Check(name, Certainty.NOT_JUDGED, reason, List.of(), Optional.empty());
  }

  boolean judged() {
    return certainty == Certainty.SURE || certainty == Certainty.TOO_NOISY;
  }

  String result() {
    return !failures.isEmpty() ? "FAILED" : judged() ? "passed" : "not judged";
  }
}
