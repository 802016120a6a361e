package dev.depthgauge.device.gl;

import dev.depthgauge.device.ReadCalibration;
import dev.depthgauge.device.gl.command.ReadRoute;
import dev.depthgauge.projection.Camera;
import dev.depthgauge.projection.Lens;
import dev.depthgauge.projection.Projection;
import dev.depthgauge.projection.Vec3;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.scene.draw.Mesh;
import dev.depthgauge.scene.draw.Shader;
import dev.depthgauge.scene.step.Draw;

/** The scene whose words show how a driver widens the codes of a format: a pixel for each probe. */
final class ReadProbe {
  private ReadProbe() {}

  static Scene of(ReadRoute route) {
    int count = ReadCalibration.PROBES;
    Mesh.Builder mesh = Mesh.builder();
    for (int i = 0; i < count; i++) {
      double left = 2.0 * i / count - 1;
      double depth = ReadCalibration.probeDepth(i);
      mesh.triangle(
          new Vec3(left, -1, depth),
          new Vec3(left + 2.0 / count, -1, depth),
          new Vec3(left + 1.0 / count, 1, depth));
    }
    return Scene.of(
            new Size(count, 1),
            route.format(),
            Camera.atOrigin(Lens.of(Projection.ORTHOGRAPHIC, -1, 1, 1)),
            Draw.of(mesh.build(), 1, Projection.ORTHOGRAPHIC).with(Shader.GIVEN_DEPTH))
        .with(route.path());
  }
}
