package dev.depthgauge.faults;

import static dev.depthgauge.faults.FrameChanges.codes;
import static dev.depthgauge.faults.Layer.frames;
import static dev.depthgauge.faults.Layer.scenes;

import dev.depthgauge.device.Frame;
import dev.depthgauge.projection.Camera;
import dev.depthgauge.projection.Lens;
import dev.depthgauge.projection.Pose;
import dev.depthgauge.projection.Vec3;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.draw.Mesh;
import dev.depthgauge.scene.draw.Shader;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Faults in the arithmetic from a vertex to a fragment. */
final class RasterFaults {
  private RasterFaults() {}

  static List<Fault> all() {
    return List.of(
        Fault.sized(
            "rasterised-depth-bias",
            "depth/facing",
            4,
            size ->
                frames(
                    (scene, frame) ->
                        rasterised(scene)
                            ? codes(
                                frame, (i, code) -> frame.ids()[i] == 0 ? code : code - (int) size)
                            : frame)),
        Fault.sized(
            "slope-drifts-along-x",
            "depth/slope-x",
            8,
            size ->
                frames(
                    (scene, frame) ->
                        rasterised(scene)
                            ? codes(
                                frame,
                                (i, code) ->
                                    i > 0 && frame.ids()[i] != 0 && code != frame.depth()[i - 1]
                                        ? code + (int) (size * (i % 16) / 15)
                                        : code)
                            : frame)),
        Fault.sized(
            "vertex-loses-mantissa",
            "vertex/precision",
            4,
            size ->
                vertices(
                    (scene, point) ->
                        new Vec3(
                            point.x(),
                            point.y(),
                            Float.intBitsToFloat(
                                Float.floatToIntBits((float) point.z()) & -(int) size)))),
        Fault.sized(
            "matrix-loses-precision",
            "vertex/precision",
            4,
            size -> scenes(scene -> nearTimes(scene, 1 + size * 0x1p-24))),
        Fault.sized(
            "vertex-snaps-coarsely",
            "coverage/subpixel-bits",
            0x1p-7,
            size -> onScreen(position -> Math.rint(position / size) * size)),
        Fault.sized(
            "sample-off-centre",
            "coverage/pixel-centre",
            0x1p-7,
            size -> onScreen(position -> position + size)),
        Fault.of(
            "samples-share-one-depth",
            "multisample/depth",
            device ->
                scene ->
                    scene.sample() == 0
                        ? device.apply(scene)
                        : withDepthOf(
                            device.apply(scene),
                            device.apply(scene.multisampled(scene.target().samples(), 0)))),
        Fault.of(
            "origin-ignored", "clip-control/mode", scenes(scene -> scene.withUpperLeft(false))),
        Fault.sized(
            "invariance-broken",
            "invariance/prepass",
            1,
            size ->
                frames(
                    (scene, frame) ->
                        uses(scene, Shader.INVARIANT_BUSY)
                            ? codes(
                                frame,
                                (i, code) ->
                                    i == 30_000 % frame.depth().length ? code + (int) size : code)
                            : frame)),
        Fault.of(
            "one-pixel-dropped",
            "coverage/shared-edges",
            frames((scene, frame) -> drop(frame, 67 * frame.size().width() + 67))));
  }

  private static Layer vertices(BiFunction<Scene, Vec3, Vec3> move) {
    return scenes(
        scene ->
            scene.eachDraw(
                draw -> {
                  Mesh mesh = draw.mesh();
                  IntFunction<Vec3> moved =
                      v ->
                          move.apply(
                              scene,
                              new Vec3(
                                  mesh.coordinate(v, 0),
                                  mesh.coordinate(v, 1),
                                  mesh.coordinate(v, 2)));
                  Mesh.Builder changed = Mesh.builder();
                  IntStream.range(0, mesh.triangles())
                      .forEach(
                          t ->
                              changed.triangle(
                                  moved.apply(3 * t),
                                  moved.apply(3 * t + 1),
                                  moved.apply(3 * t + 2)));
                  return draw.with(changed.build());
                }));
  }

  /** Changes each vertex's x in pixels, for a camera at the origin. */
  private static Layer onScreen(DoubleUnaryOperator change) {
    return vertices(
        (scene, point) -> {
          double perPixel =
              2 * scene.camera().lens().eyePoint(1, 0, -point.z()).x() / scene.size().width();
          return scene.camera().pose().equals(Pose.ORIGIN) && perPixel > 0
              ? new Vec3(
                  change.applyAsDouble(point.x() / perPixel) * perPixel, point.y(), point.z())
              : point;
        });
  }

  private static Frame withDepthOf(Frame frame, Frame other) {
    return frame.withDepth(
        frame.encoding(),
        IntStream.range(0, frame.ids().length)
            .map(i -> (frame.ids()[i] == other.ids()[i] ? other : frame).depth()[i])
            .toArray());
  }

  private static Frame drop(Frame frame, int pixel) {
    if (pixel < frame.ids().length) {
      frame.ids()[pixel] = 0;
    }
    return frame;
  }

  private static Scene nearTimes(Scene scene, double factor) {
    Camera camera = scene.camera();
    Lens lens = camera.lens();
    return scene.with(
        new Camera(
            new Lens(
                lens.projection(), lens.near() * factor, lens.far(), lens.aspect(), lens.zoom()),
            camera.pose(),
            camera.transform(),
            camera.stage()));
  }

  private static boolean rasterised(Scene scene) {
    return uses(scene, Shader.PLAIN);
  }

  private static boolean uses(Scene scene, Shader shader) {
    return scene.draws().stream().anyMatch(draw -> draw.shader() == shader);
  }
}
