package dev.depthgauge.runner;

import dev.depthgauge.device.Device;
import dev.depthgauge.device.DriverException;
import dev.depthgauge.projection.Camera;
import dev.depthgauge.projection.Lens;
import dev.depthgauge.projection.Projection;
import dev.depthgauge.projection.Vec3;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.scene.draw.Mesh;
import dev.depthgauge.scene.step.Draw;

/** Draws a scene that any driver can draw, to see whether the worker survives even that. */
record OneTriangle() implements Task<Boolean> {
  static Scene scene() {
    Mesh mesh =
        Mesh.builder().triangle(new Vec3(0, 0, -2), new Vec3(1, 0, -2), new Vec3(0, 1, -2)).build();
    return Scene.of(
        new Size(32, 32),
        DepthFormat.D16,
        Camera.atOrigin(Lens.of(Projection.STANDARD, 1, 10, 1)),
        Draw.of(mesh, 1, Projection.STANDARD));
  }

  @Override
  public Boolean run(Device device) {
    try {
      device.render(scene());
      return true;
    } catch (DriverException e) {
      return false;
    }
  }
}
