package dev.depthgauge.cases.model.check;

import static dev.depthgauge.cases.model.check.Shapes.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.depthgauge.api.Api;
import dev.depthgauge.cases.CaseContext;
import dev.depthgauge.cases.CaseOutput;
import dev.depthgauge.cases.legal.ModelGpu;
import dev.depthgauge.cases.legal.Quirk;
import dev.depthgauge.cases.model.check.views.ModelSettings;
import dev.depthgauge.device.Device;
import dev.depthgauge.device.DeviceInfo;
import dev.depthgauge.device.Frame;
import dev.depthgauge.projection.Camera;
import dev.depthgauge.projection.Lens;
import dev.depthgauge.projection.Projection;
import dev.depthgauge.projection.Vec3;
import dev.depthgauge.result.CaseResult;
import dev.depthgauge.result.FightingPair;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.text.Glob;
import dev.depthgauge.text.InputException;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

/** What a check says beside its verdict. */
class FindingsTest extends Checking {
  private static final ModelSettings COARSE = from(500).withPlanes(0.01, 1e4);

  private static Shapes twoSigns() {
    return new Shapes()
        .part("wall")
        .square(200, 0)
        .part("large")
        .sheet(at(-150, 20, 0.5), at(100, 0, 0), at(0, 100, 0), 1)
        .part("small")
        .sheet(at(60, -100, 0.1), at(60, 0, 0), at(0, 60, 0), 1);
  }

  @Test
  void eachPairIsPlacedInTheModelAndRingedInThePicture() throws IOException {
    CaseOutput output = CaseContext.run(ModelCase.of(file(twoSigns()), COARSE, 0), device(), SIZE);
    List<FightingPair> pairs = output.result().evidence().pairs();
    assertThat(pairs).extracting(FightingPair::front).containsExactly("large", "small");
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(output.pictures().get("view-1")));
    List<Vec3> middles = List.of(at(-100, 70, 0.5), at(90, -70, 0.1));
    for (int i = 0; i < 2; i++) {
      FightingPair.Place place = pairs.get(i).place();
      assertThat(place.position().minus(middles.get(i)).length()).isLessThan(25);
      assertThat(place.position().z()).isCloseTo(middles.get(i).z(), within(1e-9));
      int x = (int) (place.left() * image.getWidth());
      int y = (int) (place.top() * image.getHeight());
      assertThat(image.getRGB(x, y) & 0xffffff).isEqualTo(0xff7a00);
      assertThat(image.getRGB(x, y - 9) & 0xffffff).isEqualTo(0xffffff);
    }
  }

  @Test
  void oneNearCuresAllPairs() {
    CaseResult result = check(file(twoSigns()), COARSE);
    assertThat(result.evidence().pairs().stream().map(FightingPair::remedy).distinct()).hasSize(1);
    assertClean(check(file(twoSigns()), COARSE.withPlanes(metric(result, "lowestNear"), 1e4)));
  }

  @Test
  void anExcludedPartDoesNotFight() {
    CaseResult result = check(file(twoSigns()), COARSE.excluding(new Glob("l*e")));
    assertThat(onlyPair(result).front()).isEqualTo("small");
    assertThat(result.evidence().facts().get("notes")).contains("excluded: 'large'");
    assertThat(result.id()).contains("-exclude-l-e-");
  }

  @Test
  void anAllClearThatRestsOnAFinerBufferSaysSo() {
    ModelCase item =
        ModelCase.of(
            file(sign(300, 0.02)), from(600).with(Projection.REVERSED).withPlanes(0.1, 1e4), 0);
    Size size = new Size(64, 64);
    CaseResult plain = CaseContext.run(item, ModelGpu.of(Api.GL), size).result();
    CaseResult finer =
        CaseContext.run(item, ModelGpu.of(Api.GL, Quirk.D24_AS_FLOAT), size).result();
    assertThat(onlyPair(plain).remedy()).startsWith("use d32f");
    assertThat(plain.evidence().facts()).doesNotContainKey("notPortable");
    assertClean(finer);
    assertThat(finer.evidence().facts().get("notPortable")).contains("other GPUs");
  }

  @Test
  void theDriverIsBlamedOnlyWhereTheIntervalsAreDisjoint() {
    Device coarse =
        new Device() {
          @Override
          public DeviceInfo info() {
            return device().info();
          }

          /**
           * In the model's frames, a step is 200 times what it should be. From 100 away, that is
           * still within what OpenGL allows.
           */
          @Override
          public Frame render(Scene scene) {
            if (!scene.size().equals(SIZE)) {
              return device().render(scene);
            }
            Camera camera = scene.camera();
            Lens lens = camera.lens();
            Lens wrong =
                new Lens(
                    lens.projection(), lens.near() / 200, lens.far(), lens.aspect(), lens.zoom());
            return device()
                .render(scene.with(new Camera(wrong, camera.pose(), camera.transform())));
          }
        };
    // At 100, with near 0.002, a step of d24 spans 0.3.
    for (int steps : new int[] {4, 40}) {
      ModelCase item =
          ModelCase.of(file(sign(40, 0.3 * steps)), from(100).withPlanes(0.002, 1e4), 0);
      CaseResult result = CaseContext.run(item, coarse, SIZE).result();
      assertThat(metric(result, "fightRate")).isPositive();
      assertThat(metric(result, "driverRate"))
          .isEqualTo(steps == 4 ? 0 : metric(result, "fightRate"));
    }
  }

  @Test
  void aFormatThatTheDeviceLacksIsRefusedWithThoseItHas() {
    Device vulkan = ModelGpu.of(Api.VULKAN);
    ModelCase item = ModelCase.of(file(sign(1, 0)), from(3).with(DepthFormat.D32), 0);
    assertThatThrownBy(() -> CaseContext.run(item.demanded(), vulkan, SIZE))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("no d32 format", "--format", "d32f");
  }

  @Test
  void aBlendedPartIsSaidToBe() {
    Shapes.write(folder.resolve("a.mtl"), "newmtl glow\nd 0.3\n");
    Path model =
        Shapes.write(
            folder.resolve("a.obj"),
            "mtllib a.mtl\n" + sign(1, 0).obj().replace("o sign", "o sign\nusemtl glow"));
    assertThat(onlyPair(check(model, from(3))).cause())
        .endsWith("'sign' is blended, and so may write no depth");
  }
}
