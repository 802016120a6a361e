package dev.depthgauge.cases.file.scene;

import dev.depthgauge.projection.Camera;
import dev.depthgauge.projection.Mat4;
import dev.depthgauge.scene.Misuse;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.draw.ClipPlane;
import dev.depthgauge.scene.draw.Mesh;
import dev.depthgauge.scene.step.Draw;
import dev.depthgauge.text.Numbers;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds draws whose numbers are so large that a driver's float32 may overflow. No API says what is
 * drawn then, and the reference, which works in double, would raise a false alarm.
 */
final class Overflow {
  /** Clipping and set-up multiply two coordinates, and float32 ends at 3e38. */
  private static final double LARGEST = 1e18;

  private final Map<Mesh, Double> farthestCoordinates = new HashMap<>();

  Optional<Misuse> firstMisuse(Scene scene) {
    return IntStream.range(0, scene.steps().size())
        .filter(i -> scene.steps().get(i) instanceof Draw draw && mayOverflow(scene.camera(), draw))
        .mapToObj(
            i ->
                new Misuse(
                    Misuse.Part.STEP,
                    i,
                    "vertices",
                    "on the way to clip space, a coordinate or a clip distance may pass "
                        + Numbers.exact(LARGEST)
                        + ", where a driver's float32 arithmetic can overflow"))
        .findFirst();
  }

  private boolean mayOverflow(Camera camera, Draw draw) {
    double farthest =
        farthestCoordinates.computeIfAbsent(draw.mesh(), Overflow::farthestCoordinate)
            + camera.origin().length();
    double[] world = {farthest, farthest, farthest, 1};
    double[] eye = bound(world, camera.toEye());
    ClipPlane plane = draw.rasterState().clipPlane();
    double distance =
        plane == null
            ? 0
            : Math.abs(plane.x()) * eye[0]
                + Math.abs(plane.y()) * eye[1]
                + Math.abs(plane.z()) * eye[2]
                + Math.abs(plane.w());
    return Stream.of(world, eye, bound(eye, draw.toClip(camera)), new double[] {distance})
        .flatMapToDouble(DoubleStream::of)
        .anyMatch(size -> !(size <= LARGEST));
  }

  /** At least 1, so that a huge factor is found even if this mesh makes no use of it. */
  private static double farthestCoordinate(Mesh mesh) {
    return IntStream.range(0, 9 * mesh.triangles())
        .mapToDouble(i -> Math.abs(mesh.coordinate(i / 3, i % 3)))
        .reduce(1, Math::max);
  }

  /** How large each component of a product can be, given how large those of the vector are. */
  private static double[] bound(double[] sizes, Mat4 matrix) {
    double[] product = new double[4];
    for (int i = 0; i < 16; i++) {
      product[i % 4] += sizes[i / 4] * Math.abs(matrix.get(i / 4, i % 4));
    }
    return product;
  }
}
