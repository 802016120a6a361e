package dev.depthgauge.cases.repro;

import dev.depthgauge.projection.Camera;
import dev.depthgauge.projection.Mat4;
import dev.depthgauge.projection.Projection;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.draw.Mesh;
import dev.depthgauge.scene.draw.Shader;
import dev.depthgauge.scene.step.Clear;
import dev.depthgauge.scene.step.Draw;
import dev.depthgauge.scene.step.Step;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Scenes with no matrices, and with numbers of fewer digits. */
final class RounderNumbers {
  /** With more than this, a reader gains nothing from round coordinates. */
  private static final int MOST_TRIANGLES = 8;

  /** Each number of digits is tried on the whole of a mesh, and then on each axis. */
  private static final int[] DIGITS = {1, 2, 3, 5};

  private RounderNumbers() {}

  /** The same triangles in normalised device coordinates, if all lie in front of the eye. */
  static List<Variant> withoutMatrices(Scene scene) {
    Camera camera = scene.camera();
    Camera plain =
        Camera.forClipCoordinates(
            scene.zeroToOne() ? Projection.ORTHOGRAPHIC_ZERO_TO_ONE : Projection.ORTHOGRAPHIC);
    Map<Mesh, Mesh> divided = new HashMap<>();
    for (Draw draw : scene.draws()) {
      Mat4 matrix = camera.toEye().then(draw.toClip(camera));
      double[] coordinates = new double[9 * draw.mesh().triangles()];
      for (int vertex = 0; vertex < coordinates.length / 3; vertex++) {
        double[] clip = matrix.apply(draw.mesh().vertex(vertex).minus(camera.origin()));
        for (int axis = 0; axis < 3; axis++) {
          coordinates[3 * vertex + axis] = clip[axis] / clip[3];
        }
        if (clip[3] <= 0
            || draw.shader() == Shader.LOG_DEPTH
            || draw.rasterState().clipPlane() != null
            || Mat4.IDENTITY.equals(draw.rasterState().matrix())) {
          return List.of();
        }
      }
      if (draw.shader() == Shader.GIVEN_DEPTH) {
        for (int vertex = 0; vertex < coordinates.length / 3; vertex++) {
          coordinates[3 * vertex + 2] = draw.mesh().coordinate(vertex, 2);
        }
      }
      divided.putIfAbsent(draw.mesh(), Mesh.wrap(coordinates));
    }
    return List.of(
        new Variant(
            "without matrices",
            scene
                .with(plain)
                .eachDraw(
                    draw ->
                        draw.with(divided.getOrDefault(draw.mesh(), draw.mesh()))
                            .with(draw.rasterState().withMatrix(Mat4.IDENTITY)))));
  }

  static List<Variant> ofVertices(Scene scene) {
    List<Variant> variants = new ArrayList<>();
    for (Mesh mesh :
        scene.draws().stream()
            .map(Draw::mesh)
            .distinct()
            .filter(each -> each.triangles() <= MOST_TRIANGLES)
            .toList()) {
      double[] exact = new double[9 * mesh.triangles()];
      Arrays.setAll(exact, i -> mesh.coordinate(i / 3, i % 3));
      for (int axes : new int[] {7, 1, 2, 4}) {
        for (int digits : DIGITS) {
          double[] round = new double[exact.length];
          Arrays.setAll(
              round, i -> (axes >> (i % 3) & 1) == 0 ? exact[i] : round(exact[i], digits));
          if (!Arrays.equals(round, exact)) {
            variants.add(
                new Variant(
                    "with rounder vertices", Removals.replacing(scene, mesh, Mesh.wrap(round))));
          }
        }
      }
    }
    return variants;
  }

  static List<Variant> ofClears(Scene scene) {
    List<Variant> variants = new ArrayList<>();
    for (Step step : scene.steps()) {
      if (step instanceof Clear clear) {
        Stream.concat(
                IntStream.of(DIGITS)
                    .mapToObj(digits -> clear.to(round(clear.depth(), digits), clear.stencil())),
                Stream.of(clear.to(clear.depth(), 0)))
            .map(rounder -> scene.steps().stream().map(each -> each.equals(clear) ? rounder : each))
            .forEach(
                steps ->
                    variants.add(
                        new Variant("with a rounder clear", scene.withSteps(steps.toList()))));
      }
    }
    return variants;
  }

  private static double round(double value, int digits) {
    // What is left of a 0 after the matrices would else keep a digit, such as 1e-16.
    return digits == 1 && Math.abs(value) < 1e-12
        ? 0
        : new BigDecimal(value).round(new MathContext(digits)).doubleValue();
  }
}
