package dev.depthgauge.cases.repro;

import dev.depthgauge.cases.FailingScene;
import dev.depthgauge.cases.WrongPixel;
import dev.depthgauge.projection.Camera;
import dev.depthgauge.projection.Mat4;
import dev.depthgauge.projection.Projection;
import dev.depthgauge.projection.Transform;
import dev.depthgauge.projection.Vec3;
import dev.depthgauge.result.Status;
import dev.depthgauge.scene.Read;
import dev.depthgauge.scene.Readback;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.SceneValidity;
import dev.depthgauge.scene.buffer.Aspect;
import dev.depthgauge.scene.buffer.Slice;
import dev.depthgauge.scene.draw.DepthFunc;
import dev.depthgauge.scene.draw.Mesh;
import dev.depthgauge.scene.draw.RasterState;
import dev.depthgauge.scene.draw.Stencil;
import dev.depthgauge.scene.step.Clear;
import dev.depthgauge.scene.step.Draw;
import dev.depthgauge.scene.step.Step;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Where a failing scene first goes wrong. A scene shows its fault only after its last step, which
 * may just make visible what an earlier one did. So the scene is cut off after each step in turn,
 * and all that has been written by then is judged.
 *
 * @param index of the step, from 0; the number of steps if only the reading is wrong
 * @param symptom such as "wrong depth" or "crash"
 * @param slice the image in which it shows
 */
public record FaultyStep(int index, String symptom, Slice slice) {
  /**
   * Empty for a broken exact rule, which has its own words, or if the fault does not show again.
   */
  public static Optional<FaultyStep> find(
      Trials trials, FailingScene failing, BooleanSupplier timeIsUp) {
    WrongPixel wrongPixel = failing.pixel();
    if (!wrongPixel.isOutsideTheReference()
        && !(wrongPixel.allowed() instanceof WrongPixel.Finishes)) {
      return Optional.empty();
    }
    Scene scene = failing.scene();
    Predicate<Scene> fails = tried -> asBad(trials, failing, tried).isPresent();
    for (int i = 0; i < scene.steps().size(); i++) {
      Scene start = scene.withSteps(scene.steps().subList(0, i + 1));
      for (Slice slice : writtenSlices(start)) {
        for (Scene read : readings(start, slice)) {
          if (timeIsUp.getAsBoolean()) {
            return Optional.empty();
          }
          Optional<FailingScene> wrong = asBad(trials, failing, read);
          if (wrong.isPresent()) {
            return Optional.of(new FaultyStep(i, symptomOf(wrong.get()), slice));
          } else if (testsStencil(scene, slice) && hasWrongStencil(read, fails)) {
            return Optional.of(new FaultyStep(i, "wrong stencil", slice));
          }
        }
      }
    }
    return asBad(trials, failing, scene)
        .map(wrong -> new FaultyStep(scene.steps().size(), symptomOf(wrong), scene.read().slice()));
  }

  /** The finding in another scene, if it is at least as bad: later steps can blur a failure. */
  private static Optional<FailingScene> asBad(Trials trials, FailingScene failing, Scene scene) {
    return trials
        .test(failing.check(), scene)
        .failing()
        .filter(other -> other.status().compareTo(failing.status()) >= 0);
  }

  /** The last step's slice comes first. */
  private static List<Slice> writtenSlices(Scene scene) {
    List<Slice> slices = new ArrayList<>(scene.steps().stream().map(Step::slice).toList());
    Collections.reverse(slices);
    return slices.stream().distinct().toList();
  }

  /** The scene with the plainest reading of each sample of a slice; none if it cannot be read. */
  private static List<Scene> readings(Scene scene, Slice slice) {
    int samples = scene.target(slice).samples();
    Readback path = samples > 1 ? Readback.TEXTURE : Readback.NATIVE;
    return IntStream.range(0, samples)
        .mapToObj(sample -> scene.with(new Read(slice, path, sample)))
        .filter(read -> SceneValidity.firstMisuse(read).isEmpty())
        .toList();
  }

  private static boolean testsStencil(Scene scene, Slice slice) {
    return scene.target(slice).has(Aspect.STENCIL)
        && scene.target(slice).has(Aspect.IDS)
        && scene.draws().stream().anyMatch(draw -> draw.fragmentState().stencil() != null);
  }

  /**
   * Stencil is seen through the stencil test, so that must first be found sound on a plain clear.
   */
  private static boolean hasWrongStencil(Scene scene, Predicate<Scene> fails) {
    Scene cleared = scene.withSteps(List.of(Clear.of(scene.read().slice(), 1)));
    return fails.test(showingStencil(scene)) && !fails.test(showingStencil(cleared));
  }

  /** Adds draws that give each pixel the id of its stencil value plus 1. */
  private static Scene showingStencil(Scene scene) {
    Camera camera = scene.camera();
    Mesh.Sheet view =
        (u, v) -> {
          Vec3 clip = new Vec3(2 * u - 1, 2 * v - 1, 0.5);
          return camera.transform() == Transform.PRECOMPOSED ? clip : camera.pose().toWorld(clip);
        };
    Draw cover =
        Draw.of(
                Mesh.builder().triangle(view.at(-1, -1), view.at(4, -1), view.at(-1, 4)).build(),
                0,
                Projection.ORTHOGRAPHIC)
            .on(scene.read().slice())
            .with(RasterState.USUAL.withMatrix(Mat4.IDENTITY))
            .with(Draw.Flag.NO_DEPTH_TEST);
    return scene.then(
        IntStream.range(0, 256)
            .mapToObj(
                value ->
                    cover.numbered(value + 1, 0).with(Stencil.test(DepthFunc.EQUAL, value, 0xff)))
            .toList());
  }

  static String symptomOf(FailingScene failing) {
    WrongPixel wrongPixel = failing.pixel();
    if (wrongPixel.allowed() instanceof WrongPixel.Finishes) {
      return failing.status() == Status.CRASH
          ? "crash"
          : failing.status() == Status.TIMEOUT ? "hang" : "driver error";
    } else if (!wrongPixel.isOutsideTheReference()) {
      return "pixels " + wrongPixel.what();
    } else if (wrongPixel.allowed() instanceof WrongPixel.DepthIn) {
      return failing.status() == Status.WARN ? "imprecise depth" : "wrong depth";
    }
    return "the wrong surface shows";
  }
}
