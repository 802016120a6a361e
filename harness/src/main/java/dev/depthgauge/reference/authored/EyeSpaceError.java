package dev.depthgauge.reference.authored;

import dev.depthgauge.projection.Camera;
import dev.depthgauge.projection.Lens;
import dev.depthgauge.projection.Pose;
import dev.depthgauge.projection.Vec3;
import dev.depthgauge.reference.tolerance.Arithmetic;
import dev.depthgauge.reference.tolerance.Tolerance;
import dev.depthgauge.scene.buffer.Size;

/**
 * What float32 and snapping do to an {@link EyeTriangle}, in world units and pixels. It is quick
 * enough for each pixel of a model, and serves to find fights and name their causes. It bounds
 * nothing that a driver is blamed for: that takes a {@code TriangleInterval}.
 */
public final class EyeSpaceError {
  private static final double ULP = Arithmetic.BINARY32.relative();

  private final Camera camera;
  private final Size size;
  private final double scale;
  private final double snap;
  private final Vec3 eye;

  public EyeSpaceError(Camera camera, Size size, int subpixelBits) {
    this.camera = camera;
    this.size = size;
    scale = EyeTriangle.scale(camera, size);
    // Twice the grid, as clipping makes new vertices that are snapped in turn.
    snap = 2 * Tolerance.snapOf(subpixelBits);
    eye = camera.pose().eye().minus(camera.origin());
  }

  /** How many pixels snapping alone may move an edge. */
  public double snap() {
    return snap;
  }

  /**
   * The least that the intervals of two triangles add up to, in world units: storing and snapping.
   *
   * @param step of a fixed-point buffer; 0 for a float one
   * @param slopes the sum of the two triangles' slopes
   */
  public double narrowestIntervals(double step, double slopes) {
    return 2 * step + slopes * snap / 2;
  }

  /** How far rounding vertices to float32 may move two surfaces towards each other. */
  public static double vertexRounding(Vec3 normal, Vec3 largestCoordinates) {
    return 4 * ULP * boundAlong(normal, largestCoordinates);
  }

  /** One rounding of the depth, and one of the coordinates, in world units along the view axis. */
  public double depthRounding(double distance, double coordinate) {
    Lens lens = camera.lens();
    double depth =
        lens.projection().reversed() && lens.projection().zeroToOne()
            ? lens.depthAt(distance)
            : 0.5;
    return ULP * (depth * lens.worldPerDepth(distance) + coordinate + Math.abs(distance));
  }

  /** How many pixels snapping and float32 may move an edge. */
  public double edgeMargin(Vec3 largestCoordinates, double distance) {
    Pose pose = camera.pose();
    double sideways =
        boundAlong(pose.right(), largestCoordinates)
            + boundAlong(pose.up(), largestCoordinates)
            + boundAlong(pose.right(), eye)
            + boundAlong(pose.up(), eye);
    if (!camera.lens().projection().perspective()) {
      return snap + 2 * ULP * sideways * scale;
    }
    // An error in distance moves a point towards or away from the picture's centre.
    double radial =
        (boundAlong(pose.back(), largestCoordinates) + boundAlong(pose.back(), eye))
            * size.width()
            / 2;
    return snap + ULP * (2 * sideways * scale + radial) / distance;
  }

  /** The most that errors of these sizes along the axes add up to in a direction. */
  public static double boundAlong(Vec3 direction, Vec3 sizes) {
    return Math.abs(direction.x() * sizes.x())
        + Math.abs(direction.y() * sizes.y())
        + Math.abs(direction.z() * sizes.z());
  }
}
