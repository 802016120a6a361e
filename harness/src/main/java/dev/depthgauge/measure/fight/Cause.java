package dev.depthgauge.measure.fight;

import dev.depthgauge.result.Metric;

/** Why two surfaces fight at a pixel, as {@link FightFacts#cause} decides it. */
public enum Cause {
  COINCIDENT(Metric.COINCIDENT_RATE, "the surfaces coincide as authored"),
  VERTICES(Metric.VERTEX_RATE, "the surfaces collapse in float32 vertices"),
  DRIVER(
      Metric.DRIVER_RATE,
      "the driver is wrong: the intervals are disjoint, yet the front one does not win"),
  SHARED_CODE(Metric.SHARED_CODE_RATE, "the surfaces share a depth code"),
  ARITHMETIC(Metric.ARITHMETIC_RATE, "float32 arithmetic reorders the surfaces");

  private final Metric metric;
  private final String description;

  Cause(Metric metric, String description) {
    this.metric = metric;
    this.description = description;
  }

  /** The metric that holds this cause's share of the overlap. */
  public Metric metric() {
    return metric;
  }

  public String description() {
    return description;
  }
}
