package dev.depthgauge.cases.model.check.views;

import dev.depthgauge.cases.fight.Settings;
import dev.depthgauge.cases.model.Model;
import dev.depthgauge.projection.Camera;
import dev.depthgauge.projection.Lens;
import dev.depthgauge.reference.authored.EyeTriangle;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.buffer.Encoding;
import dev.depthgauge.scene.buffer.Size;

/**
 * A model, with the camera and the depth buffer to draw it with.
 *
 * @param culledBelow the triangles below this number are culled when they face away
 */
public record View(
    String name, Model model, Camera camera, DepthFormat format, Size size, int culledBelow) {
  public Lens lens() {
    return camera.lens();
  }

  public View with(Camera other) {
    return new View(name, model, other, format, size, culledBelow);
  }

  /** The settings that a remedy may change. */
  public Settings settings() {
    return Settings.of(lens().projection(), format, lens().near(), lens().far())
        .with(camera.transform());
  }

  public View with(Settings changed) {
    Lens lens =
        new Lens(
            changed.projection(), changed.near(), changed.far(), lens().aspect(), lens().zoom());
    return new View(
        name,
        model,
        new Camera(lens, camera.pose(), changed.transform()),
        changed.format(),
        size,
        culledBelow);
  }

  /** A new {@link EyeTriangle}, to load with the model's triangles as authored. */
  public EyeTriangle authoredTriangle() {
    return new EyeTriangle(model.mesh(), camera, size, /* asUploaded= */ false);
  }

  /** The same for the triangles as uploaded, with their vertices rounded to float32. */
  public EyeTriangle uploadedTriangle() {
    return new EyeTriangle(model.mesh(), camera, size, /* asUploaded= */ true);
  }

  /** How far right of the picture's centre a pixel's centre lies. */
  public double u(int pixel) {
    return pixel % size.width() + 0.5 - size.width() / 2.0;
  }

  /** How far above the picture's centre a pixel's centre lies. */
  public double v(int pixel) {
    int row = pixel / size.width();
    return row + 0.5 - size.height() / 2.0;
  }

  /** The world units that one step of a depth buffer spans at a distance. */
  public double step(Encoding storage, double distance) {
    return lens().worldPerDepth(distance)
        * storage.stepAt(storage.floating() ? lens().depthAt(distance) : 0);
  }
}
