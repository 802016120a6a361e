package dev.depthgauge.reference;

import static dev.depthgauge.reference.VertexStage.W;
import static dev.depthgauge.reference.VertexStage.X;
import static dev.depthgauge.reference.VertexStage.Y;
import static dev.depthgauge.reference.VertexStage.Z;

/** All that is known of one vertex alone. The triangles that meet in it share it. */
final class Corner {
  // As authored.
  double worldX = Double.NaN;
  double worldY;
  double worldZ;

  // In clip space, exactly.
  double x;
  double y;
  double z;
  double w;

  // What the second matrix adds to the error, and what the first has left in eye space.
  double errorX;
  double errorY;
  double errorZ;
  double errorW;
  double eyeErrorX;
  double eyeErrorY;
  double eyeErrorZ;

  // The whole error of a component, over w.
  double errorXOverW;
  double errorYOverW;
  double errorWOverW;

  double windowX;
  double windowY;

  /** How far inside the draw's clip plane it lies; 1 if there is none. */
  double clipDistance = 1;

  double clipDistanceError;

  /** Whether no error can take it out of the clip volume. */
  boolean wellInside;

  double get(int component) {
    return switch (component) {
      case X -> x;
      case Y -> y;
      case Z -> z;
      case W -> w;
      default -> throw new IllegalArgumentException("no component " + component);
    };
  }
}
