package dev.depthgauge.measure.fight;

/** Why two surfaces fight at a pixel. The first that applies is the one counted. */
public enum Cause {
  COINCIDENT("coincidentRate", "the surfaces coincide as authored"),
  VERTICES("vertexRate", "the surfaces collapse in float32 vertices"),
  DRIVER(
      "driverRate",
      "the driver is wrong: the intervals are disjoint, yet the front one does not win"),
  SHARED_CODE("sharedCodeRate", "the surfaces share a depth code"),
  ARITHMETIC("arithmeticRate", "float32 arithmetic reorders the surfaces");

  private final String metric;
  private final String description;

  Cause(String metric, String description) {
    this.metric = metric;
    this.description = description;
  }

  /** The key of the metric that holds this cause's share of the overlap. */
  public String metric() {
    return metric;
  }

  public String description() {
    return description;
  }
}
