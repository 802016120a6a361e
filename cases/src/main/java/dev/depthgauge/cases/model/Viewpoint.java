package dev.depthgauge.cases.model;

import dev.depthgauge.projection.Pose;
import dev.depthgauge.projection.Vec3;
import java.util.Optional;

/**
 * A camera of a model file, sound or not.
 *
 * @param alias a second name that it answers to: in glTF, the camera's beside the node's
 */
public record Viewpoint(String name, String alias, Pose pose, Optics optics) {

  /** Why nothing can be seen through it, if so. */
  public Optional<String> fault() {
    double zoom = optics.zoom(1);
    if (!Double.isFinite(pose.right().length() + pose.eye().length())) {
      return Optional.of("its transform gives it no place or direction");
    }
    return zoom > 0 && Double.isFinite(zoom)
        ? Optional.empty()
        : Optional.of("it has no field of view");
  }

  /** The pose of a camera that is aimed at a target; along the sky's own axis it has no roll. */
  public static Pose aimed(Vec3 eye, Vec3 target, Vec3 sky) {
    Vec3 forward = target.minus(eye);
    return forward.cross(sky).length() == 0 && forward.length() > 0
        ? Pose.lookAt(eye, target)
        : looking(eye, forward, sky);
  }

  /** The pose of a camera that looks in a direction, with the top of its frame toward the sky. */
  public static Pose looking(Vec3 eye, Vec3 forward, Vec3 sky) {
    Vec3 back = forward.unit().times(-1);
    Vec3 right = sky.cross(back).unit();
    return new Pose(eye, right, back.cross(right), back);
  }
}
