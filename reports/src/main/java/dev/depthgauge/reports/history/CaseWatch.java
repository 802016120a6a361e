package dev.depthgauge.reports.history;

import dev.depthgauge.reports.gate.FigureWatch;
import dev.depthgauge.reports.history.Change.Kind;
import dev.depthgauge.result.CaseResult;
import dev.depthgauge.result.Status;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** What is known of one case from the runs so far. A run that lacks the case changes nothing. */
final class CaseWatch {
  private final String id;
  private final int firstRun;
  private final Map<String, Object> params;
  private final FigureWatch figures = new FigureWatch();
  private Status status;
  private String digest = "";

  CaseWatch(CaseResult first, int run) {
    id = first.id();
    firstRun = run;
    params = first.params();
    status = first.status();
  }

  int firstRun() {
    return firstRun;
  }

  /** A case file can give an id other settings, which say nothing about the driver. */
  boolean isSameCase(CaseResult result) {
    return params.entrySet().stream()
        .allMatch(
            param ->
                result
                    .params()
                    .getOrDefault(param.getKey(), param.getValue())
                    .equals(param.getValue()));
  }

  /** Takes in a run's result, and returns the changes, the gravest first. */
  List<Change> next(CaseResult result, int run) {
    List<Change> changes = new ArrayList<>();
    boolean sameVerdict = status == result.status();
    if (!sameVerdict) {
      changes.add(new Change(id, run, Kind.VERDICT, "status", status, result.status()));
      status = result.status();
    }
    if (!drewAll(result)) {
      return changes;
    }
    for (FigureWatch.Move move : figures.next(result)) {
      // A change of verdict already explains a missing figure.
      if (sameVerdict || move.after() != null) {
        changes.add(new Change(id, run, Kind.FIGURE, move.metric(), move.before(), move.after()));
      }
    }
    String now = result.evidence().depthDigest();
    if (!now.isEmpty() && !now.equals(digest)) {
      if (!digest.isEmpty()) {
        changes.add(new Change(id, run, Kind.BITS, "depthDigest", digest, now));
      }
      digest = now;
    }
    return changes;
  }

  /**
   * Whether a case drew all its frames, repeatably. If not, its figures and checksum cannot be
   * compared.
   */
  private static boolean drewAll(CaseResult result) {
    return List.of(Status.PASS, Status.WARN, Status.FAIL).contains(result.status())
        && !Boolean.FALSE.equals(result.execution().repeatable());
  }
}
