package dev.depthgauge.cases.fight;

import dev.depthgauge.projection.Lens;
import dev.depthgauge.projection.Projection;
import dev.depthgauge.projection.Transform;
import dev.depthgauge.scene.DepthFormat;
import dev.depthgauge.scene.PolygonOffset;
import dev.depthgauge.text.Names;
import java.io.Serializable;
import java.util.Optional;

/** The choices of an application that bear on z-fighting. Angles are in degrees. */
public record Settings(
    Projection projection,
    DepthFormat format,
    Transform transform,
    double near,
    double far,
    double fov,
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
        PolygonOffset.NONE);
  }

  /** Why these settings give no camera, if they do not. */
  public Optional<String> obstacle() {
    return Double.isInfinite(far) && !projection.allowsInfiniteFar()
        ? Optional.of("the " + Names.of(projection) + " projection needs a finite far")
        : Optional.empty();
  }

  /** The lens; if orthographic, it frames what the perspective would at the given distance. */
  public Lens lens(double aspect, double distance) {
    return new Lens(
        projection,
        near,
        far,
        aspect,
        Lens.zoomOf(fov) / (projection.perspective() ? 1 : distance));
  }

  public Settings withPlanes(double otherNear, double otherFar) {
    return new Settings(projection, format, transform, otherNear, otherFar, fov, offset);
  }

  public Settings with(Projection other) {
    return new Settings(other, format, transform, near, far, fov, offset);
  }

  public Settings with(DepthFormat other) {
    return new Settings(projection, other, transform, near, far, fov, offset);
  }

  public Settings with(Transform other) {
    return new Settings(projection, format, other, near, far, fov, offset);
  }

  /**
   * With an offset on the front surface. Positive numbers push it away, whatever the projection.
   */
  public Settings with(PolygonOffset other) {
    return new Settings(projection, format, transform, near, far, fov, other);
  }
}
