package dev.depthgauge.cases.model;

import dev.depthgauge.projection.Pose;
import dev.depthgauge.projection.Vec3;

/** The axis of a model that points to the sky. */
public enum UpAxis {
  X,
  Y,
  Z;

  /** Turns a direction given with +y up into the same with this axis up. */
  public Vec3 fromYUp(Vec3 v) {
    return switch (this) {
      case X -> new Vec3(v.y(), -v.x(), v.z());
      case Y -> v;
      case Z -> new Vec3(v.x(), -v.z(), v.y());
    };
  }

  /** Looks at a target with this axis up. */
  public Pose lookAt(Vec3 eye, Vec3 target) {
    // A quarter turn three times over is its inverse.
    Pose upright = Pose.lookAt(fromYUp(fromYUp(fromYUp(eye))), fromYUp(fromYUp(fromYUp(target))));
    return new Pose(eye, fromYUp(upright.right()), fromYUp(upright.up()), fromYUp(upright.back()));
  }
}
