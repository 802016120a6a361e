package dev.depthgauge.cases.model.file.fbx;

import dev.depthgauge.cases.model.Optics;
import dev.depthgauge.cases.model.UpAxis;
import dev.depthgauge.cases.model.Viewpoint;
import dev.depthgauge.cases.model.file.assembly.NodeTransforms;
import dev.depthgauge.projection.Pose;
import dev.depthgauge.projection.Vec3;
import java.util.Optional;
import java.util.function.Function;
import org.joml.Matrix4dc;

/** Reads the cameras of an FBX. */
final class FbxCamera {
  private static final double MILLIMETRES_AN_INCH = 25.4;

  /** The world units that an OrthoZoom of 1 spans, in files of Autodesk's SDK. Blender's has 1. */
  private static final double ORTHO_UNIT = 30;

  // The values of ApertureMode, which says what gives the field of view.
  private static final int BOTH_ANGLES = 0;
  private static final int HORIZONTAL = 1;
  private static final int VERTICAL = 2;

  // The values of AspectRatioMode under which one of the two sides holds the ratio.
  private static final int FIXED_WIDTH = 3;
  private static final int FIXED_HEIGHT = 4;

  private FbxCamera() {}

  /** A camera looks along its node's +x, unless it is aimed at another node. */
  static Viewpoint of(
      FbxObject node,
      FbxObject lens,
      Function<FbxObject, Matrix4dc> worlds,
      UpAxis up,
      boolean blender) {
    Matrix4dc world = worlds.apply(node);
    Vec3 eye = NodeTransforms.origin(world);
    Function<String, Optional<Vec3>> target =
        property ->
            node.sources("Model", property).stream()
                .findFirst()
                .map(other -> NodeTransforms.origin(worlds.apply(other)));
    Vec3 sky =
        target
            .apply("UpVectorProperty")
            .map(point -> point.minus(eye))
            .orElse(up.fromYUp(new Vec3(0, 1, 0)));
    Pose pose =
        target
            .apply("LookAtProperty")
            .map(point -> Viewpoint.aimed(eye, point, sky))
            .orElseGet(() -> NodeTransforms.cameraPose(world, new Vec3(1, 0, 0)));
    return new Viewpoint(node.name(), lens.name(), pose, optics(lens, blender));
  }

  private static Optics optics(FbxObject lens, boolean blender) {
    double near = lens.number("NearPlane", 10);
    double far = lens.number("FarPlane", 4000);
    double aspect = aspect(lens);
    if (lens.number("CameraProjectionType", 0) == 1) {
      double half = lens.number("OrthoZoom", 1) * (blender ? 1 : ORTHO_UNIT) / 2;
      return new Optics(false, half * Math.min(1, aspect), half / Math.max(1, aspect), near, far);
    }
    double half = Optics.half(lens.number("FieldOfView", 0));
    double byFilm =
        lens.number("FilmWidth", 0.816) * MILLIMETRES_AN_INCH / 2 / lens.number("FocalLength", 0);
    return switch ((int) lens.number("ApertureMode", HORIZONTAL)) {
      case BOTH_ANGLES ->
          new Optics(
              true,
              Optics.half(lens.number("FieldOfViewX", 40)),
              Optics.half(lens.number("FieldOfViewY", 40)),
              near,
              far);
      case VERTICAL -> new Optics(true, half * aspect, half, near, far);
      case HORIZONTAL -> across(half > 0 ? half : byFilm, aspect, near, far);
      default -> across(Double.isFinite(byFilm) ? byFilm : half, aspect, near, far);
    };
  }

  private static Optics across(double halfWidth, double aspect, double near, double far) {
    return new Optics(true, halfWidth, halfWidth / aspect, near, far);
  }

  /** The picture's width over its height; the film's where the camera sets only that. */
  private static double aspect(FbxObject lens) {
    double width = lens.number("AspectWidth", 1);
    double height = lens.number("AspectHeight", 1);
    double picture =
        switch ((int) lens.number("AspectRatioMode", 0)) {
          case FIXED_WIDTH -> 1 / height;
          case FIXED_HEIGHT -> width;
          default -> width / height;
        };
    double aspect =
        lens.sets("FilmWidth") && !lens.sets("AspectWidth")
            ? lens.number("FilmWidth", 0) / lens.number("FilmHeight", 0)
            : picture;
    return aspect > 0 && Double.isFinite(aspect) ? aspect : 1;
  }
}
