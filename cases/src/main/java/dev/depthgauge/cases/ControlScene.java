package dev.depthgauge.cases;

import dev.depthgauge.measure.Emptiness;
import dev.depthgauge.projection.Camera;
import dev.depthgauge.projection.Lens;
import dev.depthgauge.projection.Projection;
import dev.depthgauge.projection.Vec3;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.scene.draw.Mesh;
import dev.depthgauge.scene.step.Draw;

/**
 * Two level triangles at different depths, which tell a device that draws nothing from a scene that
 * shows nothing for a reason of its own.
 */
final class ControlScene {
  private static final Size SIZE = new Size(32, 32);

  private ControlScene() {}

  /** The triangles, with the format and the range of clip-space depth of another scene. */
  static Scene like(Scene other) {
    Projection projection =
        other.zeroToOne() ? Projection.ORTHOGRAPHIC_ZERO_TO_ONE : Projection.ORTHOGRAPHIC;
    Mesh triangles =
        Mesh.builder()
            .triangle(
                new Vec3(-0.9, -0.9, 0.5), new Vec3(-0.1, -0.9, 0.5), new Vec3(-0.5, 0.9, 0.5))
            .triangle(
                new Vec3(0.1, -0.9, -0.5), new Vec3(0.9, -0.9, -0.5), new Vec3(0.5, 0.9, -0.5))
            .build();
    return Scene.of(
        SIZE,
        other.target().format(),
        Camera.atOrigin(Lens.of(projection, -1, 1, 1)),
        Draw.of(triangles, 1, projection));
  }

  /**
   * Whether an empty frame of a scene may have another cause. A later step, such as a blit, may
   * have lost what the draws drew; and a level surface that wrongly hides the others gives one
   * depth.
   */
  static boolean isNeededFor(Scene scene, Emptiness how) {
    return how == Emptiness.ONE_DEPTH
        || scene.steps().stream().skip(1).anyMatch(step -> !(step instanceof Draw));
  }
}
