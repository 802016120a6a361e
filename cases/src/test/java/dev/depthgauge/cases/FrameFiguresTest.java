package dev.depthgauge.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.depthgauge.cases.catalogue.Catalogue;
import dev.depthgauge.device.Device;
import dev.depthgauge.device.DeviceInfo;
import dev.depthgauge.device.Frame;
import dev.depthgauge.measure.Judgement;
import dev.depthgauge.measure.picture.Pictures;
import dev.depthgauge.projection.Camera;
import dev.depthgauge.projection.Lens;
import dev.depthgauge.projection.Projection;
import dev.depthgauge.result.Status;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.scene.buffer.Target;
import dev.depthgauge.scene.draw.Mesh;
import dev.depthgauge.scene.step.Draw;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class FrameFiguresTest extends OnDevice {
  private static final String FACING = "depth/facing/standard/d24/n1-f100";

  /** Runs a case on the real driver, with each frame changed before it is judged. */
  private static CaseOutput altered(String id, Consumer<Frame> change) {
    Device real = device();
    Device device =
        new Device() {
          @Override
          public DeviceInfo info() {
            return real.info();
          }

          @Override
          public Frame render(Scene scene) {
            Frame frame = real.render(scene);
            change.accept(frame);
            return frame;
          }
        };
    return CaseContext.run(Catalogue.select(null, List.of(id)).get(0), device, Size.DEFAULT);
  }

  private static int[] colours(byte[] png) throws IOException {
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(png));
    int width = image.getWidth();
    return Arrays.stream(image.getRGB(0, 0, width, image.getHeight(), null, 0, width))
        .map(colour -> colour & 0xffffff)
        .toArray();
  }

  @Test
  void aHugeCountOfStepsThatIsLegalUsesLittleOfTheInterval() {
    for (String id :
        List.of("offset/slope/standard/d32/factor-6.5", "clip/far-plane/reversed/d32f/n1-f10")) {
      Map<String, Double> metrics = run(id).metrics();
      assertThat(metrics.get("maxErrorSteps")).as(id).isGreaterThan(10_000);
      assertThat(metrics.get("intervalUsed")).as(id).isBetween(0.0, 0.3);
    }
  }

  @Test
  void roundingToTheNearestCodeUsesHalfOfAnIntervalOfOneStep() {
    assertThat(run("format/storage/d16").metrics().get("intervalUsed"))
        .isCloseTo(0.5, within(0.01));
  }

  @Test
  void steadyPixelsShowAShiftThatTheNoisyOnesHide() {
    String id = "depth/facing/reversed-gl/d32f/n0.1-f1e4";
    Map<String, Double> before = run(id).metrics();
    Map<String, Double> after =
        altered(
                id,
                frame ->
                    Arrays.setAll(
                        frame.depth(),
                        i ->
                            frame.depth()[i]
                                + (Float.intBitsToFloat(frame.depth()[i]) > 0.1 ? 4 : 0)))
            .result()
            .metrics();
    assertThat(after.get("maxErrorSteps"))
        .isEqualTo(before.get("maxErrorSteps"))
        .isGreaterThan(1000);
    assertThat(after.get("steadyBiasSteps") - before.get("steadyBiasSteps"))
        .isCloseTo(4, within(0.01));
    assertThat(run(FACING).metrics()).doesNotContainKey("noiseSteps");
  }

  @Test
  void thePictureTheCountsAndTheMessageAgreeOnEachInterval() throws IOException {
    CaseOutput output =
        altered(
            FACING,
            frame -> {
              int first = 104 * 256 + 134;
              for (int i = 0; i < 5; i++) {
                frame.depth()[first + i] -= i < 2 ? 30_000 : 30;
              }
            });
    assertThat(output.result().message()).startsWith("2 of ");
    assertThat(output.result().metrics())
        .containsEntry("wrongPixels", 5.0)
        .containsEntry("illegalPixels", 2.0);
    assertThat(output.result().metrics().get("intervalUsed")).isGreaterThan(1000);
    int[] picture = colours(output.pictures().get("error"));
    assertThat(Arrays.stream(picture).filter(colour -> colour == 0xe0218a)).hasSize(2);
    assertThat(Arrays.stream(picture).filter(colour -> colour == 0x4b2991)).hasSize(3);
  }

  @Test
  void aTargetWithoutColourGivesThePicturesOfOneWithColour() throws IOException {
    Camera camera = Camera.atOrigin(Lens.of(Projection.STANDARD, 1, 100, 1));
    Mesh slope =
        Mesh.builder().grid(1, 1, (u, v) -> camera.worldPoint(u - 0.5, v - 0.5, 3 + u)).build();
    Scene coloured =
        Scene.of(new Size(64, 64), DepthFormat.D24, camera, Draw.of(slope, 1, Projection.STANDARD));
    Scene bare = coloured.with(coloured.target().with(Target.Colour.NONE));
    Judgement judgement = Judgement.of(bare, device().render(bare), device().info());
    Map<String, byte[]> wanted =
        Pictures.of(Judgement.of(coloured, device().render(coloured), device().info()));

    assertThat(judgement.status()).isEqualTo(Status.PASS);
    for (String kind : List.of("expected", "rendered")) {
      int[] picture = colours(Pictures.of(judgement).get(kind));
      assertThat(picture).as(kind).isEqualTo(colours(wanted.get(kind)));
      assertThat(Arrays.stream(picture).distinct().count()).isGreaterThan(20);
    }
  }
}
