package dev.depthgauge.reports.gate;

import dev.depthgauge.result.CaseResult;
import dev.depthgauge.result.Status;
import org.jspecify.annotations.Nullable;

/**
 * One difference between a run and what its baseline or its lists expect.
 *
 * @param id the case, or {@code run} for the run as a whole
 * @param what {@code status}, {@code listed status}, or the key of a metric
 * @param severity orders changes of one kind, the greatest first
 */
public record Change(
    Kind kind, String id, String what, String before, String after, double severity) {
  /** Above any drift, which is ranked by how many thresholds it spans. */
  static final double STATUS_SEVERITY = 1e30;

  static final String NOT_MEASURABLE = "not measurable";

  private static final String LISTED = "listed status";
  private static final String UNLISTED = "none";

  /** The first two turn the gate red. */
  public enum Kind {
    REGRESSION,
    /** A case that is listed as failing did better, so its entry is out of date. */
    UNEXPECTED_IMPROVEMENT,
    IMPROVEMENT,
    NEW;

    public boolean isRed() {
      return this == REGRESSION || this == UNEXPECTED_IMPROVEMENT;
    }
  }

  /** A change from a case's status in the baseline. */
  static Change ofStatus(Kind kind, CaseResult result, String before) {
    return toStatus(kind, result, "status", before);
  }

  /** A status that is not the listed one, which is null if the case is not listed. */
  static Change fromListed(Kind kind, CaseResult result, @Nullable Status listed) {
    return toStatus(kind, result, LISTED, listed == null ? UNLISTED : listed.toString());
  }

  private static Change toStatus(Kind kind, CaseResult result, String what, String before) {
    Status now = result.status();
    return new Change(
        kind, result.id(), what, before, now.toString(), STATUS_SEVERITY * (1 + now.ordinal()));
  }

  /** Whether a figure of the baseline is missing from the run. */
  public boolean losesAFigure() {
    return after.equals(NOT_MEASURABLE);
  }

  public boolean isOfStatus() {
    return what.equals("status") || what.equals(LISTED);
  }

  /** Such as "biasSteps 0.1 -> 4.1", or "pass, but listed as fail". */
  public String describe() {
    if (what.equals(LISTED)) {
      return after + (before.equals(UNLISTED) ? ", and not listed" : ", but listed as " + before);
    }
    return kind == Kind.NEW ? "new, " + after : what + " " + before + " -> " + after;
  }
}
