package dev.depthgauge.cases.model.check.views;

import dev.depthgauge.projection.Lens;
import dev.depthgauge.projection.Projection;
import dev.depthgauge.projection.Transform;
import dev.depthgauge.projection.Vec3;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.text.Glob;
import dev.depthgauge.text.InputException;
import dev.depthgauge.text.Names;
import dev.depthgauge.text.Numbers;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * How a model is drawn. A null near, far or field of view is that of the file's camera, or else
 * fitted to the model.
 *
 * @param fov the vertical field of view in degrees
 * @param excluded the names of the parts and nodes that are left out
 */
public record ModelSettings(
    Projection projection,
    DepthFormat format,
    Transform transform,
    @Nullable Double near,
    @Nullable Double far,
    @Nullable Double fov,
    Culling culling,
    Framing framing,
    List<Glob> excluded)
    implements Serializable {
  public static final ModelSettings DEFAULT =
      new ModelSettings(
          Projection.STANDARD,
          DepthFormat.D24,
          Transform.SEPARATE,
          null,
          null,
          null,
          Culling.AUTO,
          Framing.AUTO,
          List.of());

  /** Refuses what is wrong whatever the model. */
  public ModelSettings {
    excluded = List.copyOf(excluded);
    double zoom = fov == null ? 1 : Lens.zoomOf(fov);
    if (near != null && far != null) {
      Lens unused = new Lens(projection, near, far, 1, zoom);
    } else if (near != null
        && (!Double.isFinite(near) || (projection.perspective() && near <= 0))) {
      throw new InputException(
          "near must be finite, and above 0 in a perspective projection, not "
              + Numbers.exact(near));
    } else if (far != null && projection.perspective() && !(far > 0)) {
      throw new InputException(
          "far must be above 0 in a perspective projection, not " + Numbers.exact(far));
    } else if (far != null && far.isInfinite() && !projection.allowsInfiniteFar()) {
      throw new InputException("the " + Names.of(projection) + " projection needs a finite far");
    }
  }

  public ModelSettings withPlanes(@Nullable Double otherNear, @Nullable Double otherFar) {
    return new ModelSettings(
        projection, format, transform, otherNear, otherFar, fov, culling, framing, excluded);
  }

  public ModelSettings with(Projection other) {
    return new ModelSettings(other, format, transform, near, far, fov, culling, framing, excluded);
  }

  public ModelSettings with(DepthFormat other) {
    return new ModelSettings(
        projection, other, transform, near, far, fov, culling, framing, excluded);
  }

  public ModelSettings with(Transform other) {
    return new ModelSettings(projection, format, other, near, far, fov, culling, framing, excluded);
  }

  public ModelSettings with(Culling other) {
    return new ModelSettings(
        projection, format, transform, near, far, fov, other, framing, excluded);
  }

  public ModelSettings with(Framing other) {
    return new ModelSettings(
        projection, format, transform, near, far, fov, culling, other, excluded);
  }

  public ModelSettings excluding(Glob... names) {
    return new ModelSettings(
        projection, format, transform, near, far, fov, culling, framing, List.of(names));
  }

  /** What is set, each under the name of its flag. */
  public Map<String, Object> params() {
    Map<String, Object> params = new LinkedHashMap<>();
    BiConsumer<String, @Nullable Object> put =
        (name, value) -> {
          if (value != null) {
            params.put(name, value instanceof Vec3 point ? Framing.spell(point) : value);
          }
        };
    put.accept("projection", projection);
    put.accept("format", format);
    put.accept("near", near);
    put.accept("far", far);
    put.accept("fov", fov);
    put.accept("transform", transform == Transform.SEPARATE ? null : transform);
    put.accept("cull", culling == Culling.AUTO ? null : culling);
    put.accept("camera", framing.camera());
    put.accept("eye", framing.eye());
    put.accept("target", framing.target());
    put.accept("orbit", framing.orbit() ? true : null);
    put.accept("up", framing.up());
    put.accept(
        "exclude",
        excluded.isEmpty()
            ? null
            : excluded.stream().map(Glob::text).collect(Collectors.joining(", ")));
    return params;
  }
}
