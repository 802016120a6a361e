package dev.depthgauge.cases.fight;

import dev.depthgauge.projection.Lens;
import dev.depthgauge.projection.Projection;
import dev.depthgauge.scene.buffer.Encoding;

/**
 * Distances close to a given one whose phases, the places where their depths fall within a depth
 * step, are spread evenly. A plane that faces the camera has a single depth and fights wholly or
 * not at all, so a rate needs many.
 */
final class Phases {
  /**
   * The phases span this many {@link #grain}s, to take in the noise of float32. It is odd, so that
   * they do not repeat from step to step.
   */
  private static final int GRAINS = 17;

  /** Unless one step is longer, all phases lie within this share of the distance. */
  private static final double WIDEST = 0.02;

  private Phases() {}

  static double[] around(Lens lens, Encoding encoding, Layout layout, int count) {
    double depth = lens.depthAt(layout.distance());
    double step = encoding.stepAt(depth);
    double worldStep = step * lens.worldPerDepth(layout.distance());
    double span = Math.min(GRAINS * grain(lens, encoding, layout), WIDEST * layout.scale());
    double width = step * (2 * Math.floor(span / worldStep / 2) + 1);
    double atNear = lens.depthAt(lens.near());
    double atFar = lens.depthAt(lens.far() - layout.gap());
    double least = Math.min(atNear, atFar);
    double most = Math.max(atNear, atFar);
    width = Math.min(width, most - least);
    double first = Math.max(least, Math.min(depth - width / 2, most - width));
    double[] distances = new double[count];
    for (int i = 0; i < count; i++) {
      distances[i] = lens.distanceAt(first + width * (i + 0.5) / count);
    }
    return distances;
  }

  /** The coarsest of the depth step and the float32 spacings that feed it, in world units. */
  static double grain(Lens lens, Encoding encoding, Layout layout) {
    double depth = lens.depthAt(layout.distance());
    // From [-1, 1], depth arrives as a sum with one half, and so is never finer than near a
    // quarter.
    boolean direct = lens.projection().zeroToOne() || lens.projection() == Projection.LOG;
    double window = Encoding.floatStep(direct ? depth : Math.max(depth, 0.25));
    double position = Encoding.floatStep(Math.max(layout.scale(), layout.worldOffset()));
    return Math.max(
        position, Math.max(encoding.stepAt(depth), window) * lens.worldPerDepth(layout.distance()));
  }
}
