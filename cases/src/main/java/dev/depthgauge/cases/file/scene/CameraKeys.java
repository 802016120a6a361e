package dev.depthgauge.cases.file.scene;

import dev.depthgauge.cases.file.toml.Section;
import dev.depthgauge.cases.file.toml.TomlText;
import dev.depthgauge.cases.file.toml.Value;
import dev.depthgauge.projection.Camera;
import dev.depthgauge.projection.Lens;
import dev.depthgauge.projection.Pose;
import dev.depthgauge.projection.Projection;
import dev.depthgauge.projection.Stage;
import dev.depthgauge.projection.Transform;
import dev.depthgauge.projection.Vec3;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.text.Numbers;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The keys that say how vertices get to clip space. A scene with neither near nor far has no
 * camera: its vertices are clip coordinates, with a w of 1.
 */
final class CameraKeys {
  /** The keys that mean nothing without near and far. */
  static final List<String> LENS_AND_POSE =
      List.of("transform", "fov", "height", "zoom", "aspect", "eye", "look-at", "axes", "stage");

  static final List<String> KEYS =
      Stream.concat(Stream.of("projection", "near", "far"), LENS_AND_POSE.stream()).toList();

  /** That of an orthographic view, which then spans -1 to 1. */
  private static final double USUAL_HEIGHT = 2;

  /** For each projection that a scene without a camera can name, the one that stands in for it. */
  private static final Map<Projection, Projection> WITHOUT_PERSPECTIVE =
      Map.of(
          Projection.STANDARD, Projection.ORTHOGRAPHIC,
          Projection.ZERO_TO_ONE, Projection.ORTHOGRAPHIC_ZERO_TO_ONE,
          Projection.REVERSED, Projection.ORTHOGRAPHIC_REVERSED,
          Projection.REVERSED_GL, Projection.ORTHOGRAPHIC_REVERSED_GL);

  private CameraKeys() {}

  static boolean hasCamera(Section frame) {
    return frame.has("near") || frame.has("far");
  }

  /** Whether a scene can be written with no camera, as each draw has a matrix of its own. */
  static boolean needsNoCamera(Scene scene) {
    Projection projection = scene.camera().lens().projection();
    return !projection.perspective()
        && scene.camera().equals(Camera.forClipCoordinates(projection))
        && scene.draws().stream().allMatch(draw -> draw.rasterState().matrix() != null);
  }

  static Camera read(Section frame, Size firstTarget) {
    Projection projection = frame.constant("projection", Projection.STANDARD);
    if (!hasCamera(frame) && projection != Projection.LOG) {
      return Camera.forClipCoordinates(WITHOUT_PERSPECTIVE.getOrDefault(projection, projection));
    }
    double near = plane(frame, "near");
    double far = plane(frame, "far");
    double aspect = frame.number("aspect", firstTarget.aspect());
    double zoom = zoom(frame, projection);
    if (aspect <= 0) {
      throw frame.error("aspect", "aspect must be above 0");
    }
    return new Camera(
        frame.checked(() -> new Lens(projection, near, far, aspect, zoom)),
        pose(frame),
        frame.constant("transform", Transform.SEPARATE),
        frame.constant("stage", Stage.NEAR_FAR));
  }

  private static double plane(Section frame, String key) {
    return frame
        .one(key, Numbers::parse)
        .orElseThrow(
            () -> frame.error(key, "this camera needs '" + key + "', here or in [camera]"));
  }

  private static double zoom(Section frame, Projection projection) {
    if (!frame.has("zoom") && projection.perspective()) {
      double fov = frame.number("fov", Lens.DEFAULT_FOV_DEGREES);
      return frame.checked(() -> Lens.zoomOf(fov));
    }
    String key = frame.has("zoom") ? "zoom" : "height";
    double value = frame.number(key, USUAL_HEIGHT);
    if (value <= 0) {
      throw frame.error(key, key + " must be above 0");
    }
    return frame.has("zoom") ? value : 2 / value;
  }

  private static Pose pose(Section frame) {
    Vec3 eye = frame.find("eye").map(NumberLists::point).orElse(Vec3.ZERO);
    if (frame.has("look-at") && frame.has("axes")) {
      throw frame.error("axes", "give 'look-at' or 'axes', not both");
    }
    return frame
        .find("look-at")
        .map(NumberLists::point)
        .map(target -> frame.checked(() -> Pose.lookAt(eye, target)))
        .or(() -> frame.find("axes").map(axes -> turned(eye, axes)))
        .orElse(Pose.ORIGIN.at(eye));
  }

  private static Pose turned(Vec3 eye, Value value) {
    List<Vec3> axes =
        value.items(3, "three directions: right, up and back").stream()
            .map(NumberLists::point)
            .toList();
    for (int i = 0; i < 3; i++) {
      if (Math.abs(axes.get(i).length() - 1) > 1e-3
          || Math.abs(axes.get(i).dot(axes.get((i + 1) % 3))) > 1e-3) {
        throw value.error("each must have a length of 1, and stand square to the others");
      }
    }
    return new Pose(eye, axes.get(0), axes.get(1), axes.get(2));
  }

  /** Writes the keys of a scene that has no camera, which only say how depth is clipped. */
  static void writeNone(TomlText toml, Camera standIn) {
    WITHOUT_PERSPECTIVE.forEach(
        (named, used) -> {
          if (used == standIn.lens().projection()) {
            toml.constant("projection", named);
          }
        });
  }

  static void write(TomlText toml, Camera camera, Size firstTarget) {
    Lens lens = camera.lens();
    Pose pose = camera.pose();
    toml.constant("projection", lens.projection())
        .number("near", lens.near())
        .number("far", lens.far());
    if (lens.projection().perspective() && lens.zoom() == Lens.zoomOf(Lens.DEFAULT_FOV_DEGREES)) {
      toml.number("fov", Lens.DEFAULT_FOV_DEGREES);
    } else {
      toml.number("zoom", lens.zoom());
    }
    toml.number("aspect", lens.aspect(), firstTarget.aspect());
    if (!pose.eye().equals(Vec3.ZERO)) {
      toml.numbers("eye", NumberLists.coordinates(pose.eye()));
    }
    if (!pose.at(Vec3.ZERO).equals(Pose.ORIGIN)) {
      toml.rows(
          "axes",
          Stream.of(pose.right(), pose.up(), pose.back()).map(NumberLists::coordinates).toList());
    }
    toml.constant("transform", camera.transform(), Transform.SEPARATE)
        .constant("stage", camera.stage(), Stage.NEAR_FAR);
  }
}
