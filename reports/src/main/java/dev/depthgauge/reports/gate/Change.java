package dev.depthgauge.reports.gate;

import dev.depthgauge.result.CaseResult;
import dev.depthgauge.result.Status;

/**
 * One difference between a run and what its baseline or its lists expect.
 *
 * @param id the case, or {@code run} for the run as a whole
 * @param what {@code status}, or the key of a metric
 * @param severity orders changes of one kind, the greatest first
 */
public record Change(
    Kind kind, String id, String what, String before, String after, double severity) {
  /** Above any drift, which is ranked by how many thresholds it spans. */
  static final double STATUS_SEVERITY = 1e30;

  /** The first two turn the gate red. */
  public enum Kind {
    REGRESSION,
    /** A case that is listed as failing did better, or was skipped, so its entry is out of date. */
    UNEXPECTED_IMPROVEMENT,
    IMPROVEMENT,
    NEW;

    public boolean isRed() {
      return this == REGRESSION || this == UNEXPECTED_IMPROVEMENT;
    }
  }

  /** A change to a case's present status. */
  static Change ofStatus(Kind kind, CaseResult result, String before) {
    Status now = result.status();
    return new Change(
        kind, result.id(), "status", before, now.toString(), STATUS_SEVERITY * (1 + now.ordinal()));
  }

  public boolean isOfStatus() {
    return what.equals("status");
  }

  /** Such as "biasSteps 0.1 -> 4.1". */
  public String describe() {
    return kind == Kind.NEW ? "new, " + after : what + " " + before + " -> " + after;
  }
}
