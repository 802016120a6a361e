package dev.depthgauge.junit;

import dev.depthgauge.cases.fight.Settings;
import dev.depthgauge.projection.Projection;
import dev.depthgauge.projection.Transform;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.draw.PolygonOffset;
import dev.depthgauge.text.Names;
import dev.depthgauge.text.Numbers;
import java.util.function.Supplier;

/** The settings of an application's camera that bear on z-fighting. It is immutable. */
public final class DepthCamera {
  private final Settings settings;

  private DepthCamera(Supplier<Settings> settings) {
    this.settings = Arguments.checked(settings);
  }

  /**
   * A camera with the {@code standard} projection, a {@code d24} buffer and a field of view of 60°.
   *
   * @param near above 0
   * @param far above near; may be {@link Double#POSITIVE_INFINITY}
   */
  public static DepthCamera of(double near, double far) {
    return new DepthCamera(() -> Settings.of(Projection.STANDARD, DepthFormat.D24, near, far));
  }

  /**
   * A camera with the {@code orthographic} projection and a {@code d24} buffer; near may be
   * negative.
   */
  public static DepthCamera orthographic(double near, double far) {
    return new DepthCamera(() -> Settings.of(Projection.ORTHOGRAPHIC, DepthFormat.D24, near, far));
  }

  /**
   * With {@code standard}, {@code zero-to-one}, {@code reversed}, {@code reversed-gl}, {@code
   * orthographic}, {@code log} or any other name that {@code --projection} takes.
   */
  public DepthCamera projection(String name) {
    return new DepthCamera(
        () -> settings.with(Arguments.named(Projection.class, "projection", name)));
  }

  /**
   * With {@code d16}, {@code d24}, {@code d24s8}, {@code d32}, {@code d32f} or {@code d32fs8}, or
   * the name of one in an API, such as {@code VK_FORMAT_D32_SFLOAT}.
   */
  public DepthCamera format(String name) {
    return new DepthCamera(() -> settings.with(Arguments.named(DepthFormat.class, "format", name)));
  }

  /**
   * With {@code separate} (the default), {@code precomposed} or {@code camera-relative} matrices.
   */
  public DepthCamera transform(String name) {
    return new DepthCamera(
        () -> settings.with(Arguments.named(Transform.class, "transform", name)));
  }

  /** With another vertical field of view. */
  public DepthCamera fov(double degrees) {
    return new DepthCamera(() -> settings.withFov(degrees));
  }

  /**
   * With the height of an orthographic view, in world units. By default it frames what the field of
   * view would at the surfaces.
   */
  public DepthCamera height(double length) {
    if (settings.projection().perspective()) {
      throw new IllegalArgumentException(
          "a height is for an orthographic camera; a perspective has a field of view");
    }
    return new DepthCamera(() -> settings.withHeight(length));
  }

  /**
   * With a polygon offset on the front surface. Negative numbers pull it nearer, in every
   * projection.
   */
  public DepthCamera polygonOffset(double factor, double units) {
    return new DepthCamera(() -> settings.with(PolygonOffset.of(factor, units)));
  }

  Settings settings() {
    return settings;
  }

  @Override
  public String toString() {
    return String.format(
        "%s %s, near %s, far %s",
        Names.of(settings.projection()),
        Names.of(settings.format()),
        Numbers.exact(settings.near()),
        Numbers.exact(settings.far()));
  }
}
