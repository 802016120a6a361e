package dev.depthgauge.cases.model;

import dev.depthgauge.projection.Vec3;

/** A box along the axes. */
public record Box(Vec3 low, Vec3 high) {
  public Vec3 centre() {
    return low.plus(high).times(0.5);
  }

  public Vec3 extent() {
    return high.minus(low);
  }

  public Box union(Box other) {
    return new Box(
        new Vec3(
            Math.min(low.x(), other.low.x()),
            Math.min(low.y(), other.low.y()),
            Math.min(low.z(), other.low.z())),
        new Vec3(
            Math.max(high.x(), other.high.x()),
            Math.max(high.y(), other.high.y()),
            Math.max(high.z(), other.high.z())));
  }
}
