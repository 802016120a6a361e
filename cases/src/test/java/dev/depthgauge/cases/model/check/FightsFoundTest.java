package dev.depthgauge.cases.model.check;

import static dev.depthgauge.cases.model.check.Shapes.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.depthgauge.cases.CaseContext;
import dev.depthgauge.cases.CaseOutput;
import dev.depthgauge.cases.model.check.views.Framing;
import dev.depthgauge.cases.model.check.views.ModelSettings;
import dev.depthgauge.device.Device;
import dev.depthgauge.device.DeviceInfo;
import dev.depthgauge.device.Feature;
import dev.depthgauge.device.Frame;
import dev.depthgauge.measure.fight.Cause;
import dev.depthgauge.projection.Projection;
import dev.depthgauge.projection.Transform;
import dev.depthgauge.projection.Vec3;
import dev.depthgauge.result.CaseResult;
import dev.depthgauge.result.FightingPair;
import dev.depthgauge.result.Status;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.scene.draw.DepthFunc;
import dev.depthgauge.text.Numbers;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FightsFoundTest extends Checking {
  @Test
  void coincidingFacesAreNamedAndNoSettingHelps() {
    Path model = file(sign(1, 0));
    CaseResult result = check(model, ORBIT);
    FightingPair pair = onlyPair(result);
    assertThat(List.of(pair.front(), pair.back())).containsExactly("sign", "wall");
    assertThat(pair.gap()).isZero();
    assertThat(pair.cause()).startsWith(Cause.COINCIDENT.description());
    assertThat(pair.remedy())
        .contains("no camera setting helps", "separate them", "polygon offset");
    assertThat(metric(result, "coincidentRate"))
        .isEqualTo(metric(result, "fightRate"))
        .isBetween(0.2, 0.3);
    onlyPair(
        check(model, ORBIT.with(DepthFormat.D32F).withPlanes(metric(result, "advisedNear"), 10.0)));
  }

  @Test
  void facesThatAnExporterRoundedApartStillCoincide() {
    Shapes turned =
        sign(1, 0)
            .moved(p -> at(p.x() * 0.8660254 + p.y() / 7, p.y() * 0.9, p.x() / 3 + p.y() / 11))
            .moved(
                p ->
                    at(
                        Math.rint(p.x() * 1e6) / 1e6,
                        Math.rint(p.y() * 1e6) / 1e6,
                        Math.rint(p.z() * 1e6) / 1e6));
    assertThat(onlyPair(check(file(turned), ORBIT)).cause())
        .startsWith(Cause.COINCIDENT.description());
  }

  @Test
  void aMeshFightsItself() {
    Shapes doubled =
        new Shapes().part("ball").torus(Vec3.ZERO, 0, 1, 50).torus(Vec3.ZERO, 0, 1, 50);
    CaseResult result = check(file(doubled), from(3));
    assertThat(onlyPair(result).back()).isEqualTo(onlyPair(result).front()).isEqualTo("ball");
    assertThat(metric(result, "tieRate")).isGreaterThan(0.9);
  }

  @Test
  void theAdvisedNearCuresAFightOfPrecisionAndFarDoesNot() {
    Gltf gltf =
        new Gltf()
            .mesh("case", new Shapes().part("").box(at(-300, -200, -100), at(300, 200, 0)), false)
            .mesh("plate", new Shapes().part("").box(at(-60, -60, 0), at(60, 60, 0.5)), false)
            .add(
                "cameras",
                "{'type':'perspective','perspective':{'yfov':0.3,'znear':0.05,'zfar':1e6}}")
            .add("nodes", "{'mesh':0,'rotation':[0,0.1,0,0.995],'children':[1,2]}")
            .add("nodes", "{'mesh':1,'translation':[-100,0,0]}")
            .add("nodes", "{'mesh':1,'translation':[100,0,0],'scale':[-1,1,1],'name':'mirrored'}")
            .add("nodes", "{'camera':0,'translation':[0,0,1584]}");
    CaseResult result = check(file(gltf), ORBIT);
    double near = metric(result, "advisedNear");
    assertThat(near).isBetween(1000.0, 1584 - 300 * Math.sin(0.2));
    assertThat(result.evidence().pairs())
        .extracting(FightingPair::front)
        .containsExactlyInAnyOrder("plate", "mirrored");
    assertThat(result.evidence().pairs())
        .allSatisfy(
            pair -> {
              assertThat(pair.back()).isEqualTo("case");
              assertThat(pair.gap()).isCloseTo(0.5, within(1e-3));
              assertThat(pair.distance()).isCloseTo(1584, within(40.0));
              assertThat(pair.remedy())
                  .startsWith(
                      "raise near to "
                          + Numbers.exact(metric(result, "lowestNear"))
                          + " (confirmed by a render) or as far as "
                          + Numbers.exact(near))
                  .contains("or use reversed-Z with d32f (confirmed by a render)")
                  .endsWith("far does not help");
            });
    assertThat(metric(check(file(gltf), ORBIT.withPlanes(null, 3000.0)), "fightRate"))
        .isCloseTo(metric(result, "fightRate"), withinPercentage(25));
    ModelSettings camera = ORBIT.with(new Framing("1", null, null, false));
    double lowest = metric(result, "lowestNear");
    for (double advised : List.of(lowest, near)) {
      CaseResult cured = check(file(gltf), camera.withPlanes(advised, null));
      assertClean(cured);
      assertThat(metric(cured, "modelPixels")).isEqualTo(metric(result, "modelPixels"));
    }
    assertThat(check(file(gltf), camera.withPlanes(lowest / 5, null)).status())
        .isEqualTo(Status.FAIL);
  }

  @Test
  void theAdvisedNearSparesWhatIsCloseToTheCamera() {
    Shapes street =
        sign(100, 0.01).part("ground").sheet(at(-1e3, -2, 1e3), at(2e3, 0, 0), at(0, 0, -999), 1);
    ModelSettings settings = looking(at(0, 0, 500), Vec3.ZERO).withPlanes(0.01, 1e4);
    CaseResult result = check(file(street), settings);
    // The frame's lower edge meets the ground at 2 / tan 30°.
    assertThat(metric(result, "nearestDistance")).isCloseTo(2 * Math.sqrt(3), within(1e-6));
    assertThat(metric(result, "advisedNear")).isEqualTo(3.1);
  }

  @Test
  void whereNearCannotRiseEnoughAnotherCureIsFound() {
    assumeTrue(device().info().has(Feature.CLIP_CONTROL));
    Shapes shapes =
        sign(200, 0.01)
            .part("cockpit")
            .sheet(at(0.03, 0.03, 599.89), at(0.01, 0, 0), at(0, 0.01, 0), 1);
    FightingPair pair =
        onlyPair(check(file(shapes), looking(at(0, 0, 600), at(9, 9, 0)).withPlanes(0.1, 1e4)));
    assertThat(pair.remedy()).startsWith("use reversed-Z with d32f (confirmed by a render)");
  }

  @Test
  void inAnOrthographicViewFarIsTheCure() {
    ModelSettings settings = from(100).with(Projection.ORTHOGRAPHIC).withPlanes(0.0, 1e9);
    assertThat(onlyPair(check(file(sign(30, 0.1)), settings)).remedy())
        .startsWith("lower far to")
        .contains("confirmed");
  }

  @ParameterizedTest
  @EnumSource(names = {"D16", "D24", "D32F"})
  void aFifthOfAMillimetreIsLostAtSixKilometres(DepthFormat format) {
    Vec3 far = at(0, 0, 6300);
    ModelSettings settings = looking(far.plus(at(0.3, 0.2, 2)), far).with(format);
    Gltf placed =
        new Gltf()
            .mesh("wall", new Shapes().part("").square(1, 0), false)
            .add("nodes", "{'mesh':0,'translation':[0,0,6300]}")
            .add("nodes", "{'mesh':0,'name':'sign','translation':[0,0,6300.0002]}");
    for (Path model : List.of(file(sign(1, 2e-4).moved(far::plus)), file(placed))) {
      FightingPair pair = onlyPair(check(model, settings));
      assertThat(pair.cause()).startsWith(Cause.VERTICES.description());
      assertThat(pair.gap()).isCloseTo(2e-4, within(1e-8));
      assertThat(pair.remedy())
          .contains(
              "0.000488 apart", "no depth format helps", "recentre", "camera-relative (confirmed");
      assertClean(check(model, settings.with(Transform.CAMERA_RELATIVE)));
    }
  }

  @Test
  void aGapThatAFloat32FileHasLostIsPutDownToItsPlace() {
    Path stl =
        Shapes.write(
            folder.resolve("far.stl"), sign(1, 2e-4).moved(at(0, 0, 6300)::plus).binaryStl());
    assertThat(onlyPair(check(stl, ORBIT)).remedy()).contains("0.000488 apart", "recentre");
  }

  @Test
  void withLogDepthMoreBitsTurnStableTiesIntoFlicker() {
    Path model = file(sign(0.3, 1e-6));
    ModelSettings log = from(1).with(Projection.LOG).withPlanes(1e-6, 1e6);
    CaseResult coarse = check(model, log.with(DepthFormat.D16));
    CaseResult fine = check(model, log);
    assertThat(metric(coarse, "tieRate")).isGreaterThan(0.2);
    assertThat(metric(coarse, "flickerRate")).isLessThan(0.01);
    assertThat(metric(fine, "flickerRate")).isGreaterThan(0.1);
    assertThat(metric(fine, "coincidentRate")).isZero();
  }

  @Test
  void aBuriedPartThatShowsThroughAtAnAngleIsAFight() {
    Shapes shapes =
        new Shapes()
            .part("wall")
            .square(4, 0)
            .part("rib")
            .sheet(at(0, -1, -0.06), at(0.3, 0, -0.09), at(0, 2, 0), 1);
    assertThat(
            onlyPair(check(file(shapes), from(10).with(DepthFormat.D16).withPlanes(0.01, 100.0)))
                .back())
        .isEqualTo("rib");
  }

  @Test
  void aModelThatVanishesIntoTheClearedDepthIsAFight() {
    Path wall = file(new Shapes().part("wall").square(500, 0));
    FightingPair pair =
        onlyPair(
            check(
                wall,
                from(2000).with(DepthFormat.D16).withPlanes(0.005, Double.POSITIVE_INFINITY)));
    assertThat(pair.back()).isEqualTo("(background)");
    assertThat(pair.remedy()).startsWith("raise near");
  }

  @Test
  void aDriverThatShowsTheBackSurfaceChecksNothing() {
    Device backwards =
        new Device() {
          @Override
          public DeviceInfo info() {
            return device().info();
          }

          @Override
          public Frame render(Scene scene) {
            return device()
                .render(scene.clearedTo(0).eachDraw(draw -> draw.with(DepthFunc.GREATER)));
          }
        };
    CaseResult result =
        CaseContext.run(ModelCase.of(file(sign(1, 0.2)), from(3), 0), backwards, SIZE).result();
    assertThat(result.message()).startsWith("not checked, as the device's depth is wrong");
    assertThat(result.evidence().pairs()).isEmpty();
  }

  @Test
  void aViewIsJudgedByTheBitsThatTheDriverGrants() {
    Device coarser =
        new Device() {
          @Override
          public DeviceInfo info() {
            return device().info();
          }

          @Override
          public Frame render(Scene scene) {
            return device().render(scene.with(scene.target().with(DepthFormat.D16)));
          }
        };
    Path model = file(sign(20, 0.04));
    ModelSettings settings = from(20).withPlanes(0.1, 1e4);
    assertClean(check(model, settings.with(DepthFormat.D24)));
    CaseResult asked = check(model, settings.with(DepthFormat.D16));
    // OpenGL promises the bits of every format but this one.
    CaseResult granted =
        CaseContext.run(ModelCase.of(model, settings.with(DepthFormat.D32), 0), coarser, SIZE)
            .result();
    for (String rate : List.of("fightRate", "tieRate", "flickerRate")) {
      assertThat(metric(granted, rate)).as(rate).isEqualTo(metric(asked, rate)).isPositive();
    }
  }

  @Test
  void aFrameFullOfFightsGivesTheSameRatesAndKeepsItsSmallPairs() {
    Path model =
        file(sign(400, 0.01).part("label").sheet(at(-230, 0, 0.01), at(4, 0, 0), at(0, 4, 0), 1));
    ModelSettings settings = from(400).withPlanes(0.1, 1e4);
    CaseResult small =
        CaseContext.run(ModelCase.of(model, settings, 0), device(), new Size(480, 270)).result();
    CaseResult large =
        CaseContext.run(ModelCase.of(model, settings, 0), device(), new Size(1920, 1080)).result();
    assertThat(metric(large, "fightPixels")).isGreaterThan(500_000);
    assertThat(metric(large, "flickerRate"))
        .isCloseTo(metric(small, "flickerRate"), withinPercentage(15));
    assertThat(large.evidence().pairs())
        .extracting(FightingPair::front)
        .containsExactly("sign", "label");
    assertThat(large.evidence().pairs())
        .allSatisfy(pair -> assertThat(pair.remedy()).contains("confirmed"));
  }

  @Test
  void picturesShowEachViewWithItsFights() throws IOException {
    CaseOutput output =
        CaseContext.run(
            ModelCase.of(file(sign(1, 0)), from(3), 0.5), device(), new Size(1920, 1080));
    assertThat(output.result().status()).isEqualTo(Status.PASS);
    assertThat(output.pictures()).containsOnlyKeys("view-1");
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(output.pictures().get("view-1")));
    assertThat(image.getWidth()).isEqualTo(960);
    assertThat(image.getRGB(490, 250) & 0xffffff).isEqualTo(0xe020ff);
    assertThat(image.getRGB(480, 150)).isNotIn(image.getRGB(490, 250), image.getRGB(0, 0));
  }
}
