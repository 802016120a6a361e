package dev.depthgauge.cases.legal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.depthgauge.api.Api;
import dev.depthgauge.device.DeviceInfo;
import dev.depthgauge.device.Frame;
import dev.depthgauge.measure.Judgement;
import dev.depthgauge.projection.Camera;
import dev.depthgauge.projection.Lens;
import dev.depthgauge.projection.Pose;
import dev.depthgauge.projection.Projection;
import dev.depthgauge.projection.Transform;
import dev.depthgauge.projection.Vec3;
import dev.depthgauge.reference.Expectation;
import dev.depthgauge.reference.pixel.DepthPlane;
import dev.depthgauge.reference.pixel.SampleGrid;
import dev.depthgauge.reference.tolerance.Tolerance;
import dev.depthgauge.result.Status;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.scene.draw.ClipPlane;
import dev.depthgauge.scene.draw.Mesh;
import dev.depthgauge.scene.draw.RasterState;
import dev.depthgauge.scene.draw.Shader;
import dev.depthgauge.scene.step.Draw;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** Far from the origin, on a GPU whose compiler multiplies the two matrices first. */
class MatricesFirstTest {
  private static final Size SIZE = new Size(32, 32);
  private static final int SCENES = Integer.getInteger("regroupedScenes", 300);

  private static ModelGpu gpu(int seed) {
    return new ModelGpu(Choices.random(Api.GLES, seed).with(Quirk.MATRICES_FIRST));
  }

  /** A tilted triangle, at times cut by a clip plane, up to a million units from the origin. */
  private static Scene scene(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Vec3 eye = direction(random).times(Math.pow(10, random.nextDouble(2, 6)));
    Projection projection = random.nextBoolean() ? Projection.STANDARD : Projection.REVERSED;
    Camera camera =
        new Camera(
            Lens.of(projection, Math.pow(10, random.nextDouble(-2, 0)), 1e4, 1),
            Pose.lookAt(eye, eye.plus(direction(random))),
            Transform.SEPARATE);
    double distance = random.nextDouble(10, 100);
    Mesh mesh =
        Mesh.builder()
            .triangle(
                camera.worldPoint(-0.9, -0.9, distance),
                camera.worldPoint(0.9, -0.9, distance * random.nextDouble(0.9, 1.1)),
                camera.worldPoint(0, 0.9, distance * random.nextDouble(0.9, 1.1)))
            .build();
    ClipPlane plane = random.nextBoolean() ? new ClipPlane(0.7f, 0.3f, 0.01f, 1.3f) : null;
    Draw draw = Draw.of(mesh, 1, projection).with(RasterState.USUAL.withClipPlane(plane));
    return Scene.of(SIZE, DepthFormat.D32F, camera, draw);
  }

  private static Vec3 direction(SplittableRandom random) {
    return new Vec3(random.nextDouble(-1, 1), random.nextDouble(-1, 1), random.nextDouble(-1, 1));
  }

  private static List<Status> statuses(Shader shader, boolean claimsPrecise) {
    List<Status> statuses = new ArrayList<>();
    for (int seed = 0; seed < SCENES; seed++) {
      Scene scene = scene(seed).eachDraw(draw -> draw.with(shader));
      ModelGpu gpu = gpu(seed);
      Frame frame = gpu.render(scene);
      DeviceInfo claims =
          claimsPrecise ? new ModelGpu(Choices.random(Api.GLES, seed)).info() : gpu.info();
      statuses.add(Judgement.of(scene, frame, claims).status());
    }
    return statuses;
  }

  @Test
  void withoutPreciseItIsLegalButPoor() {
    assertThat(statuses(Shader.PLAIN, false)).contains(Status.WARN).doesNotContain(Status.FAIL);
  }

  @Test
  void againstPreciseItFails() {
    assertThat(statuses(Shader.PLAIN, true)).contains(Status.FAIL);
  }

  @Test
  void anInvariantPositionIsNotPrecise() {
    assertThat(statuses(Shader.INVARIANT, true)).contains(Status.WARN).doesNotContain(Status.FAIL);
  }

  /** A fight is the driver's fault if the intervals that the two surfaces have alone are apart. */
  @Test
  void theIntervalsThatBlameADriverForAFightHoldItsDepth() {
    int held = 0;
    for (int seed = 0; seed < SCENES; seed++) {
      Scene scene = scene(seed).eachDraw(draw -> draw.with(RasterState.USUAL));
      ModelGpu gpu = gpu(seed);
      Frame frame = gpu.render(scene);
      Tolerance strict = Tolerance.strict(gpu.info().claims());
      SampleGrid grid = SampleGrid.centres(frame.storage());
      if (Expectation.alone(scene, scene.draws().get(0), strict, grid).at(16, 16)
              instanceof DepthPlane plane
          && frame.idAt(16, 16) == 1) {
        assertThat(frame.depthAt(16, 16))
            .isCloseTo(plane.depthAt(16, 16), within(plane.radius() + grid.storageStep()));
        held++;
      }
    }
    assertThat(held).isGreaterThan(SCENES / 2);
  }
}
