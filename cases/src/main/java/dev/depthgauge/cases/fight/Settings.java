package dev.depthgauge.cases.fight;

import dev.depthgauge.projection.Lens;
import dev.depthgauge.projection.Projection;
import dev.depthgauge.projection.Transform;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.draw.PolygonOffset;
import dev.depthgauge.text.InputException;
import dev.depthgauge.text.Names;
import dev.depthgauge.text.Numbers;
import java.io.Serializable;
import java.util.Optional;

/**
 * The choices of an application that bear on z-fighting.
 *
 * @param fov the vertical field of view, in degrees
 * @param height of an orthographic view, in world units; with 0, the view frames what the field of
 *     view would at the surfaces
 */
public record Settings(
    Projection projection,
    DepthFormat format,
    Transform transform,
    double near,
    double far,
    double fov,
    double height,
    PolygonOffset offset)
    implements Serializable {

  /**
   * Refuses planes that make no sense. An infinite far that the projection lacks is left to {@link
   * #obstacle}.
   */
  public Settings {
    Lens unused =
        new Lens(
            projection,
            near,
            Double.isInfinite(far) && !projection.allowsInfiniteFar() ? 1e30 : far,
            1,
            Lens.zoomOf(fov));
  }

  public static Settings of(Projection projection, DepthFormat format, double near, double far) {
    return new Settings(
        projection,
        format,
        Transform.SEPARATE,
        near,
        far,
        Lens.DEFAULT_FOV_DEGREES,
        0,
        PolygonOffset.NONE);
  }

  /** Why these settings give no camera, if they do not. */
  public Optional<String> obstacle() {
    return Double.isInfinite(far) && !projection.allowsInfiniteFar()
        ? Optional.of("the " + Names.of(projection) + " projection needs a finite far")
        : Optional.empty();
  }

  /** The lens, for surfaces at a distance. */
  public Lens lens(double aspect, double distance) {
    return new Lens(
        projection,
        near,
        far,
        aspect,
        hasHeight() ? 2 / height : Lens.zoomOf(fov) / (projection.perspective() ? 1 : distance));
  }

  /** Whether the height, and not the field of view, says what is framed. */
  public boolean hasHeight() {
    return height > 0 && !projection.perspective();
  }

  /** With the height that a user gave for an orthographic view. */
  public Settings withHeight(double other) {
    if (!(other >= 1e-18 && other <= 1e30)) {
      throw new InputException(
          "the height must lie between 1e-18 and 1e30, not " + Numbers.exact(other));
    }
    return new Settings(projection, format, transform, near, far, fov, other, offset);
  }

  public Settings withFov(double other) {
    return new Settings(projection, format, transform, near, far, other, height, offset);
  }

  /** The middle of the view, as a share of its height. */
  Settings cropped(double share) {
    double narrower = 2 * Math.toDegrees(StrictMath.atan(share / Lens.zoomOf(fov)));
    return new Settings(projection, format, transform, near, far, narrower, share * height, offset);
  }

  public Settings withPlanes(double otherNear, double otherFar) {
    return new Settings(projection, format, transform, otherNear, otherFar, fov, height, offset);
  }

  public Settings with(Projection other) {
    return new Settings(other, format, transform, near, far, fov, height, offset);
  }

  public Settings with(DepthFormat other) {
    return new Settings(projection, other, transform, near, far, fov, height, offset);
  }

  public Settings with(Transform other) {
    return new Settings(projection, format, other, near, far, fov, height, offset);
  }

  /**
   * With an offset on the front surface. Positive numbers push it away, whatever the projection.
   */
  public Settings with(PolygonOffset other) {
    return new Settings(projection, format, transform, near, far, fov, height, other);
  }
}
