package dev.depthgauge.cases.repro;

import dev.depthgauge.cases.FailingScene;
import dev.depthgauge.projection.Camera;
import dev.depthgauge.projection.Mat4;
import dev.depthgauge.projection.Projection;
import dev.depthgauge.projection.Transform;
import dev.depthgauge.projection.Vec3;
import dev.depthgauge.scene.Read;
import dev.depthgauge.scene.Readback;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.SceneValidity;
import dev.depthgauge.scene.buffer.Aspect;
import dev.depthgauge.scene.buffer.Slice;
import dev.depthgauge.scene.buffer.Target;
import dev.depthgauge.scene.draw.Blend;
import dev.depthgauge.scene.draw.DepthFunc;
import dev.depthgauge.scene.draw.Mesh;
import dev.depthgauge.scene.draw.RasterState;
import dev.depthgauge.scene.draw.Stencil;
import dev.depthgauge.scene.step.Clear;
import dev.depthgauge.scene.step.Draw;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Looks at what the first steps of a failing scene, or of one like it, have left in a slice. */
final class Inspection {
  private final Trials trials;
  private final FailingScene failing;
  private final boolean testsStencil;

  /** Whether each scene of one clear shows its stencil rightly. */
  private final Map<Scene, Boolean> soundStencilTests = new HashMap<>();

  Inspection(Trials trials, FailingScene failing) {
    this.trials = trials;
    this.failing = failing;
    testsStencil =
        failing.scene().draws().stream().anyMatch(draw -> draw.fragmentState().stencil() != null);
  }

  /**
   * What is wrong with a slice after all steps of a scene, such as "wrong depth". Each sample is
   * read in the plainest way, and stencil counts if the failing scene tests it.
   */
  Optional<String> symptomIn(Scene scene, Slice slice) {
    int samples = scene.target(slice).samples();
    Readback path = samples > 1 ? Readback.TEXTURE : Readback.NATIVE;
    for (int sample = 0; sample < samples; sample++) {
      Scene read = scene.with(new Read(slice, path, sample));
      Optional<String> symptom = symptomOf(read);
      if (symptom.isPresent()) {
        return symptom;
      } else if (testsStencil && read.target().has(Aspect.STENCIL) && hasWrongStencil(read)) {
        return Optional.of("wrong stencil");
      }
    }
    return Optional.empty();
  }

  /** The finding in another scene, if it is at least as bad: later steps can blur a failure. */
  Optional<String> symptomOf(Scene scene) {
    return SceneValidity.firstMisuse(scene).isPresent()
        ? Optional.empty()
        : trials
            .test(failing.check(), scene)
            .failing()
            .filter(other -> other.status().compareTo(failing.status()) >= 0)
            .map(FaultyStep::symptomOf);
  }

  /**
   * Stencil is seen through the stencil test, so that must first be found sound on a plain clear.
   */
  private boolean hasWrongStencil(Scene scene) {
    return symptomOf(showingStencil(scene)).isPresent()
        && soundStencilTests.computeIfAbsent(
            scene.withSteps(List.of(Clear.of(scene.read().slice(), 1))),
            cleared -> symptomOf(showingStencil(cleared)).isEmpty());
  }

  /** Adds a draw for each bit of stencil, which together give each pixel its value as its id. */
  private static Scene showingStencil(Scene scene) {
    Camera camera = scene.camera();
    Slice slice = scene.read().slice();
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
            .on(slice)
            .with(RasterState.USUAL.withMatrix(Mat4.IDENTITY))
            .with(Draw.Flag.NO_DEPTH_TEST)
            .with(Blend.ADD);
    return scene
        .with(scene.target().with(Target.Colour.BYTES))
        .then(Clear.of(slice, 1).only(Aspect.IDS).with(Clear.Route.ATTACHMENTS))
        .then(
            IntStream.range(0, Byte.SIZE)
                .map(place -> 1 << place)
                .mapToObj(
                    bit -> cover.numbered(bit, 0).with(Stencil.test(DepthFunc.EQUAL, bit, bit)))
                .toList());
  }
}
