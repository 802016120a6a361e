package dev.depthgauge.projection;

import java.io.Serializable;

/**
 * All that takes a vertex to clip space: (vertex - {@link #origin}) × {@link #toEye} × {@link
 * #toClip}.
 */
public record Camera(Lens lens, Pose pose, Transform transform, Stage stage)
    implements Serializable {
  public Camera(Lens lens, Pose pose, Transform transform) {
    this(lens, pose, transform, Stage.NEAR_FAR);
  }

  public static Camera atOrigin(Lens lens) {
    return new Camera(lens, Pose.ORIGIN, Transform.SEPARATE);
  }

  /**
   * The camera of a scene whose vertices are clip coordinates already. Its draws have the identity
   * as their own matrix, so the orthographic projection only says how depth is clipped and tested.
   */
  public static Camera forClipCoordinates(Projection orthographic) {
    return atOrigin(Lens.of(orthographic, -1, 1, 1));
  }

  public Camera with(Pose moved) {
    return new Camera(lens, moved, transform, stage);
  }

  public Camera with(Transform other) {
    return new Camera(lens, pose, other, stage);
  }

  public Camera with(Stage other) {
    return new Camera(lens, pose, transform, other);
  }

  /** What is subtracted from each vertex before it is narrowed to float32. */
  public Vec3 origin() {
    return transform == Transform.CAMERA_RELATIVE ? pose.eye() : Vec3.ZERO;
  }

  public Mat4 toEye() {
    return switch (transform) {
      case SEPARATE -> pose.view();
      case PRECOMPOSED -> Mat4.IDENTITY;
      case CAMERA_RELATIVE -> pose.at(Vec3.ZERO).view();
    };
  }

  public Mat4 toClip() {
    Mat4 projection = stage.matrix(lens);
    return transform == Transform.PRECOMPOSED ? pose.view().then(projection) : projection;
  }

  /** The world point that shows at normalised device coordinates (x, y) and a distance. */
  public Vec3 worldPoint(double x, double y, double distance) {
    return pose.toWorld(lens.eyePoint(x, y, distance));
  }
}
