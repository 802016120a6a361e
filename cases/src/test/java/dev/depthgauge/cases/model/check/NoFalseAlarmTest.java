package dev.depthgauge.cases.model.check;

import static dev.depthgauge.cases.model.check.Shapes.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.depthgauge.cases.model.check.views.Culling;
import dev.depthgauge.cases.model.check.views.ModelSettings;
import dev.depthgauge.device.Feature;
import dev.depthgauge.projection.Projection;
import dev.depthgauge.projection.Transform;
import dev.depthgauge.projection.Vec3;
import dev.depthgauge.result.Status;
import dev.depthgauge.scene.buffer.DepthFormat;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class NoFalseAlarmTest extends Checking {
  private static final ModelSettings COARSE = ORBIT.with(DepthFormat.D16).withPlanes(0.01, 1000.0);

  private static Shapes cube() {
    return new Shapes().part("cube").box(at(-1, -1, -1), at(1, 1, 1));
  }

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "NONE"})
  void aCleanClosedMeshHasNoFightsEvenInD16(Culling culling) {
    assertClean(check(file(cube()), COARSE.with(culling)));
    assertClean(
        check(file(new Shapes().part("ball").torus(Vec3.ZERO, 0, 1, 60)), COARSE.with(culling)));
    assertClean(
        check(file(new Shapes().part("ring").torus(Vec3.ZERO, 1, 0.4, 90)), COARSE.with(culling)));
  }

  @ParameterizedTest
  @EnumSource(Projection.class)
  void everyProjectionSeesACleanMeshAsClean(Projection projection) {
    assumeTrue(!projection.zeroToOne() || device().info().has(Feature.CLIP_CONTROL));
    assertClean(
        check(
            file(new Shapes().part("ring").torus(Vec3.ZERO, 1, 0.4, 40)),
            ORBIT.with(projection).with(DepthFormat.D16)));
  }

  @Test
  void aThinClosedShellDoesNotFightItsOwnFarWall() {
    Shapes plate = new Shapes().part("plate").box(at(-1, -1, 0), at(1, 1, 1e-3));
    assertClean(check(file(plate), COARSE));
    assertClean(
        check(file(new Gltf().mesh("plate", plate, true).add("nodes", "{'mesh':0}")), COARSE));
  }

  @Test
  void tilesThatMeetInTJunctionsDoNotFight() {
    Shapes tiles =
        new Shapes()
            .part("left")
            .sheet(at(-1, 0, 0), at(1, 0, 0), at(0, 1, 0.3), 7)
            .part("right")
            .sheet(Vec3.ZERO, at(1, 0, 0), at(0, 1, 0.3), 64);
    assertClean(check(file(tiles), COARSE.with(Culling.NONE)));
  }

  @Test
  void linesOfIntersectionAreNotFights() {
    Shapes crossing =
        cube()
            .part("bar")
            .box(at(-2, -0.3, -0.3), at(2, 0.3, 0.3))
            .part("ball")
            .torus(at(0, 1, 0), 0, 0.6, 80);
    assertClean(check(file(crossing), ORBIT.with(DepthFormat.D16)));
    assertClean(check(file(crossing), COARSE));
    Shapes planes =
        new Shapes()
            .part("flat")
            .square(2, 0)
            .part("tilted")
            .sheet(at(-2, -2, -1), at(4, 0, 2), at(0, 4, 0), 1);
    assertClean(check(file(planes), COARSE.withPlanes(0.03, 1000.0).with(Culling.NONE)));
  }

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "NONE"})
  void hiddenContactsAreNotFights(Culling culling) {
    Shapes stack =
        cube()
            .part("top")
            .box(at(-0.5, 1, -0.5), at(0.5, 2, 0.5))
            .part("twin")
            .box(at(1, -1, -1), at(3, 1, 1));
    assertClean(check(file(stack), ORBIT.with(DepthFormat.D16).with(culling)));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 30})
  void aRibThatTouchesAWallFromBehindIsNotAFight(int cells) {
    Shapes shapes =
        new Shapes()
            .part("wall")
            .square(4, 0)
            .part("rib")
            .sheet(at(0, -1, 0), at(1, 0.2, -1), at(0, 2, 0), cells);
    assertClean(check(file(shapes), from(10).with(DepthFormat.D16).withPlanes(0.01, 100.0)));
  }

  @Test
  void aFightInsideAClosedBoxIsNotSeen() {
    assertClean(check(file(sign(0.5, 0).part("box").box(at(-1, -1, -1), at(1, 1, 1))), ORBIT));
  }

  @Test
  void facesBackToBackFightOnlyIfBothSidesAreDrawn() {
    Shapes card =
        new Shapes().part("card").square(1, 0).sheet(at(-1, -1, 0), at(0, 2, 0), at(2, 0, 0), 1);
    assertClean(check(file(card), ORBIT));
    Path doubleSided = file(new Gltf().mesh("card", card, true).add("nodes", "{'mesh':0}"));
    assertThat(onlyPair(check(doubleSided, ORBIT)).front()).isEqualTo("card");
    assertClean(check(doubleSided, ORBIT.with(Culling.BACK)));
  }

  @Test
  void aGapThatResolvesIsNotAFightAtItsSilhouette() {
    Shapes disc =
        new Shapes()
            .part("wall")
            .square(4, 0)
            .part("tiles")
            .sheet(at(-2, -2, 0.03), at(4, 0.1, 0), at(-0.1, 4, 0), 50);
    assertClean(check(file(disc), from(10).with(DepthFormat.D16).withPlanes(0.1, 100.0)));
  }

  @Test
  void groundThatPassesTheCameraAndBothPlanesIsClean() {
    Shapes ground =
        new Shapes().part("ground").sheet(at(-5e3, 0, 5e3), at(1e4, 0, 0), at(0, 0, -1e4), 3);
    assertClean(
        check(
            file(ground),
            looking(at(3, 2, 0), at(0, 0, -9)).with(DepthFormat.D16).withPlanes(3.5, 60.0)));
  }

  @Test
  void aViewThatFloat32GarblesDoesNotPass() {
    Vec3 far = at(6.3e6, 0, 0);
    Path ball = file(new Shapes().part("ball").torus(far, 0, 1, 40));
    ModelSettings settings = looking(far.plus(at(0, 0, 3)), far);
    assertThat(check(ball, settings).status()).isNotEqualTo(Status.PASS);
    assertClean(check(ball, settings.with(Transform.CAMERA_RELATIVE)));
  }
}
