package dev.depthgauge.reference.vertex;

import static dev.depthgauge.reference.vertex.VertexStage.W;
import static dev.depthgauge.reference.vertex.VertexStage.X;
import static dev.depthgauge.reference.vertex.VertexStage.Y;
import static dev.depthgauge.reference.vertex.VertexStage.Z;

/**
 * All that is known of one vertex alone. The triangles that meet in it share it. {@link
 * VertexStage} fills it in, and uses it again for a later vertex; others only read it.
 */
public final class Corner {
  // As authored.
  double worldX = Double.NaN;
  double worldY;
  double worldZ;

  // In clip space, exactly.
  public double x;
  public double y;
  public double z;
  public double w;

  // The error that the matrix to clip space adds, and that which the one before it left in eye
  // space.
  double errorX;
  double errorY;
  double errorZ;
  double errorW;
  double eyeErrorX;
  double eyeErrorY;
  double eyeErrorZ;

  // The error of a component from both matrices, over w.
  public double errorXOverW;
  public double errorYOverW;
  public double errorWOverW;

  // In pixels, exactly.
  public double windowX;
  public double windowY;

  /** How far inside the draw's clip plane it lies; 1 if there is none. */
  public double clipDistance = 1;

  public double clipDistanceError;

  /** Whether no error can take it out of the clip volume. */
  public boolean wellInside;

  public double get(int component) {
    return switch (component) {
      case X -> x;
      case Y -> y;
      case Z -> z;
      case W -> w;
      default -> throw new IllegalArgumentException("no component " + component);
    };
  }
}
