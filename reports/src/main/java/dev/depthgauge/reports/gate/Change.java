package dev.depthgauge.reports.gate;

/**
 * One difference between a baseline and a run.
 *
 * @param id the case, or {@code run} for the run as a whole
 * @param what {@code status}, or the key of a metric
 * @param severity orders changes of one kind, the greatest first
 */
public record Change(
    Kind kind, String id, String what, String before, String after, double severity) {
  /** Only a regression turns the gate red. */
  public enum Kind {
    REGRESSION,
    IMPROVEMENT,
    NEW
  }

  /** Such as "biasSteps 0.1 -> 4.1". */
  public String describe() {
    return kind == Kind.NEW ? "new, " + after : what + " " + before + " -> " + after;
  }
}
