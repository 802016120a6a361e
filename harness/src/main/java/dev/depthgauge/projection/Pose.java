package dev.depthgauge.projection;

import dev.depthgauge.text.InputException;
import java.io.Serializable;

/** Where a camera stands, and its orthonormal axes. It looks along {@code -back}. */
public record Pose(Vec3 eye, Vec3 right, Vec3 up, Vec3 back) implements Serializable {
  public static final Pose ORIGIN =
      new Pose(Vec3.ZERO, new Vec3(1, 0, 0), new Vec3(0, 1, 0), new Vec3(0, 0, 1));

  /** Looks at a target with +y up, or -z up when looking along y. */
  public static Pose lookAt(Vec3 eye, Vec3 target) {
    if (!(eye.minus(target).length() > 0)) {
      throw new InputException("the eye and the target must be different points");
    }
    Vec3 back = eye.minus(target).unit();
    Vec3 sky = Math.abs(back.y()) > 0.999_999 ? new Vec3(0, 0, -1) : new Vec3(0, 1, 0);
    Vec3 right = sky.cross(back).unit();
    return new Pose(eye, right, back.cross(right), back);
  }

  public Pose at(Vec3 position) {
    return new Pose(position, right, up, back);
  }

  /** Moved forward along the view axis. */
  public Pose dolly(double distance) {
    return at(eye.minus(back.times(distance)));
  }

  public Vec3 toWorld(Vec3 eyePoint) {
    return eye.plus(
        right.times(eyePoint.x()).plus(up.times(eyePoint.y())).plus(back.times(eyePoint.z())));
  }

  /** The matrix from world to eye space. */
  public Mat4 view() {
    return Mat4.of(
        right.x(),
        up.x(),
        back.x(),
        0,
        right.y(),
        up.y(),
        back.y(),
        0,
        right.z(),
        up.z(),
        back.z(),
        0,
        -right.dot(eye),
        -up.dot(eye),
        -back.dot(eye),
        1);
  }
}
