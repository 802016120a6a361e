package dev.depthgauge.cases;

/** Each suite holds the ones before it. */
public enum Suite {
  /** Touches every rule. */
  SMOKE,
  /** Every rule over the formats and projections that apply. */
  STANDARD,
  /** Adds other sizes and more random scenes. */
  FULL
}
