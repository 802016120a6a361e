package dev.depthgauge.reference.error;

import dev.depthgauge.reference.pixel.Plane;
import dev.depthgauge.scene.draw.DepthRange;

/** The viewport's mapping of depth: window depth is z / w × scale + shift. */
public record DepthMapping(double scale, double shift) {
  /**
   * The mapping onto a depth range.
   *
   * @param zeroToOne whether z / w runs from 0 to 1, and not from -1 to 1
   */
  public static DepthMapping of(DepthRange range, boolean zeroToOne) {
    double near = range.near();
    double far = range.far();
    return zeroToOne
        ? new DepthMapping(far - near, near)
        : new DepthMapping((far - near) / 2, (far + near) / 2);
  }

  public Plane apply(Plane zOverW) {
    return zOverW.map(scale, shift);
  }
}
