package dev.depthgauge.cases.repro;

import dev.depthgauge.cases.FailingScene;
import dev.depthgauge.cases.WrongPixel;
import dev.depthgauge.projection.Camera;
import dev.depthgauge.projection.Mat4;
import dev.depthgauge.projection.Projection;
import dev.depthgauge.result.Status;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.SceneValidity;
import dev.depthgauge.scene.buffer.Aspect;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.draw.Mesh;
import dev.depthgauge.scene.draw.Shader;
import dev.depthgauge.scene.step.Clear;
import dev.depthgauge.scene.step.Copy;
import dev.depthgauge.scene.step.Draw;
import dev.depthgauge.scene.step.Step;
import dev.depthgauge.text.Names;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the scenes that differ from a failing one by a single change, and pass. A change that only
 * takes away the step at fault, or the means of seeing the fault, tells nothing and is not tried.
 */
final class PassingVariants {
  private static final int MOST = 6;

  private PassingVariants() {}

  /** The nearest come first: those with other state in the step at fault, then in the targets. */
  static List<Variant> of(
      Trials trials, FailingScene failing, Optional<FaultyStep> faulty, BooleanSupplier timeIsUp) {
    Scene scene = failing.scene();
    List<Variant> ofSteps =
        IntStream.range(0, scene.steps().size())
            .filter(index -> faulty.isEmpty() || index == faulty.get().index())
            .mapToObj(index -> PlainerState.ofStep(scene, index))
            .flatMap(List::stream)
            .filter(variant -> stillShows(failing, variant.scene()))
            .toList();
    return Stream.of(
            ofSteps,
            PlainerState.ofTargets(scene),
            formats(scene),
            conventions(scene),
            failing.pixel().allowed() instanceof WrongPixel.DepthIn
                ? levelled(scene)
                : List.<Variant>of())
        .flatMap(List::stream)
        .takeWhile(next -> !timeIsUp.getAsBoolean())
        .filter(
            variant ->
                !variant.scene().equals(scene)
                    && SceneValidity.firstMisuse(variant.scene()).isEmpty())
        .filter(variant -> trials.test(failing.check(), variant.scene()).status() == Status.PASS)
        .limit(MOST)
        .toList();
  }

  /**
   * A wrong surface is seen through the tests that choose one, and the ids that tell them apart.
   */
  private static boolean stillShows(FailingScene failing, Scene variant) {
    WrongPixel.Allowed allowed = failing.pixel().allowed();
    boolean seenInIds =
        allowed instanceof WrongPixel.SurfaceIn || allowed instanceof WrongPixel.SameSurface;
    return !seenInIds || choosers(variant).equals(choosers(failing.scene()));
  }

  private static List<List<Object>> choosers(Scene scene) {
    return scene.draws().stream()
        .map(
            draw ->
                List.<Object>of(
                    draw.func(),
                    draw.fragmentState().stencil() != null,
                    draw.fragmentState().blend(),
                    draw.idStep()))
        .toList();
  }

  /** A format without stencil is no stand-in where a step tells stencil from depth. */
  private static List<Variant> formats(Scene scene) {
    DepthFormat own = scene.target().format();
    boolean mayDropStencil = scene.steps().stream().noneMatch(PassingVariants::singlesOutAnAspect);
    return Stream.of(
            DepthFormat.D24,
            DepthFormat.D32F,
            DepthFormat.D16,
            DepthFormat.D24S8,
            DepthFormat.D32FS8)
        .filter(
            format ->
                format.hasStencil() == own.hasStencil()
                    || (format == DepthFormat.D24 && mayDropStencil))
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

  private static boolean singlesOutAnAspect(Step step) {
    Set<Aspect> taken =
        step instanceof Clear clear
            ? clear.aspects()
            : step instanceof Copy copy ? copy.aspects() : Aspect.all();
    return taken.contains(Aspect.DEPTH) != taken.contains(Aspect.STENCIL);
  }

  /** Whether a vertex's z is its depth, so that changing z moves nothing on screen. */
  private static boolean drawsClipCoordinates(Scene scene) {
    return !scene.draws().isEmpty()
        && scene.draws().stream()
            .allMatch(
                draw ->
                    Mat4.IDENTITY.equals(draw.rasterState().matrix())
                        && draw.shader() != Shader.GIVEN_DEPTH);
  }

  /** The same depths under the other convention of clip space. */
  private static List<Variant> conventions(Scene scene) {
    if (!drawsClipCoordinates(scene)) {
      return List.of();
    }
    boolean was = scene.zeroToOne();
    Camera other =
        Camera.forClipCoordinates(
            was ? Projection.ORTHOGRAPHIC : Projection.ORTHOGRAPHIC_ZERO_TO_ONE);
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
    return sloped && drawsClipCoordinates(scene)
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
