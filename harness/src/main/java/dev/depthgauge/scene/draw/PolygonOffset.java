package dev.depthgauge.scene.draw;

import dev.depthgauge.text.InputException;
import java.io.Serializable;

/** Adds slope × factor + r × units to depth, limited by the clamp unless that is 0. */
public record PolygonOffset(float factor, float units, float clamp) implements Serializable {
  public static final PolygonOffset NONE = new PolygonOffset(0, 0, 0);

  /** An offset that a user gave, with no clamp. */
  public static PolygonOffset of(double factor, double units) {
    if (!(Math.abs(factor) <= 1e6 && Math.abs(units) <= 1e9)) {
      throw new InputException("a polygon offset takes a factor up to 1e6 and units up to 1e9");
    }
    return new PolygonOffset((float) factor, (float) units, 0);
  }

  public boolean enabled() {
    return factor != 0 || units != 0;
  }

  /** The offset for a depth slope per pixel and a driver's unit r. */
  public double amount(double slope, double unit) {
    double offset = slope * factor + unit * units;
    return clamp > 0 ? Math.min(offset, clamp) : clamp < 0 ? Math.max(offset, clamp) : offset;
  }
}
