package dev.depthgauge.cases.repro;

import dev.depthgauge.cases.Witness;
import dev.depthgauge.projection.Camera;
import dev.depthgauge.projection.Lens;
import dev.depthgauge.projection.Mat4;
import dev.depthgauge.projection.Projection;
import dev.depthgauge.result.Status;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.SceneValidity;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.draw.Mesh;
import dev.depthgauge.scene.draw.Shader;
import dev.depthgauge.scene.step.Draw;
import dev.depthgauge.text.Names;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the scenes that differ from a failing one by a single change, and pass. */
public final class PassingVariants {
  private static final int MOST = 6;

  private PassingVariants() {}

  /** The nearest come first: those with other state, then another format, then less to draw. */
  public static List<Variant> of(Trials trials, Witness witness, BooleanSupplier timeIsUp) {
    Scene scene = witness.scene();
    Stream<Supplier<Variant>> fewer =
        Stream.concat(
            Removals.ofSteps(scene).stream().map(variant -> () -> variant),
            Removals.ofTriangles(scene));
    return Stream.concat(
            Stream.of(PlainerState.of(scene), formats(scene), conventions(scene), levelled(scene))
                .flatMap(List::stream)
                .<Supplier<Variant>>map(variant -> () -> variant),
            fewer)
        .takeWhile(next -> !timeIsUp.getAsBoolean())
        .map(Supplier::get)
        .filter(
            variant ->
                !variant.scene().equals(scene)
                    // That a clear alone passes tells nobody anything.
                    && (variant.scene().steps().size() > 1 || scene.steps().size() == 1)
                    && SceneValidity.firstMisuse(variant.scene()).isEmpty())
        .filter(variant -> trials.test(witness.check(), variant.scene()).status() == Status.PASS)
        .limit(MOST)
        .toList();
  }

  private static List<Variant> formats(Scene scene) {
    DepthFormat own = scene.target().format();
    return Stream.of(
            DepthFormat.D24,
            DepthFormat.D32F,
            DepthFormat.D16,
            DepthFormat.D24S8,
            DepthFormat.D32FS8)
        .filter(format -> format.hasStencil() == own.hasStencil() || format == DepthFormat.D24)
        .map(
            format ->
                new Variant(
                    "with " + Names.of(format) + " in place of " + Names.of(own),
                    scene.withTargets(
                        scene.targets().stream()
                            .map(target -> target.format() == own ? target.with(format) : target)
                            .toList())))
        .toList();
  }

  /** The same clip coordinates under the other convention, where no matrix is in the way. */
  private static List<Variant> conventions(Scene scene) {
    if (scene.draws().isEmpty()
        || !scene.draws().stream()
            .allMatch(
                draw ->
                    Mat4.IDENTITY.equals(draw.rasterState().matrix())
                        && draw.shader() != Shader.GIVEN_DEPTH)) {
      return List.of();
    }
    boolean was = scene.zeroToOne();
    Camera other =
        Camera.atOrigin(
            Lens.of(was ? Projection.ORTHOGRAPHIC : Projection.ORTHOGRAPHIC_ZERO_TO_ONE, -1, 1, 1));
    return List.of(
        new Variant(
            "with the same depths under the " + (was ? "[-1, 1]" : "[0, 1]") + " convention",
            withDepths(
                    scene,
                    (mesh, vertex) ->
                        was
                            ? 2 * mesh.coordinate(vertex, 2) - 1
                            : (mesh.coordinate(vertex, 2) + 1) / 2)
                .with(other)));
  }

  private static List<Variant> levelled(Scene scene) {
    boolean sloped =
        scene.draws().stream()
            .map(Draw::mesh)
            .anyMatch(
                mesh ->
                    IntStream.range(0, 3 * mesh.triangles())
                        .anyMatch(vertex -> mesh.coordinate(vertex, 2) != lastZ(mesh, vertex)));
    return sloped
        ? List.of(
            new Variant(
                "with each triangle at the z of its last corner",
                withDepths(scene, PassingVariants::lastZ)))
        : List.of();
  }

  private static double lastZ(Mesh mesh, int vertex) {
    return mesh.coordinate(vertex - vertex % 3 + 2, 2);
  }

  private static Scene withDepths(Scene scene, ToDoubleBiFunction<Mesh, Integer> z) {
    Scene changed = scene;
    for (Mesh mesh : scene.draws().stream().map(Draw::mesh).distinct().toList()) {
      double[] coordinates = new double[9 * mesh.triangles()];
      Arrays.setAll(
          coordinates,
          i -> i % 3 == 2 ? z.applyAsDouble(mesh, i / 3) : mesh.coordinate(i / 3, i % 3));
      changed = Removals.replacing(changed, mesh, Mesh.wrap(coordinates));
    }
    return changed;
  }
}
