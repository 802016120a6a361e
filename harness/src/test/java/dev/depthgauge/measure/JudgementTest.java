package dev.depthgauge.measure;

import static dev.depthgauge.measure.TinyFrames.filled;
import static dev.depthgauge.measure.TinyFrames.pixel;
import static dev.depthgauge.reference.TinyScenes.scene;
import static dev.depthgauge.reference.TinyScenes.triangle;
import static dev.depthgauge.reference.TinyScenes.vertex;
import static org.assertj.core.api.Assertions.assertThat;

import dev.depthgauge.api.Api;
import dev.depthgauge.device.DeviceInfo;
import dev.depthgauge.device.Frame;
import dev.depthgauge.result.Status;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.buffer.Encoding;
import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.buffer.Slice;
import dev.depthgauge.scene.step.Clear;
import dev.depthgauge.scene.step.Draw;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JudgementTest {
  private static final DeviceInfo DEVICE =
      new DeviceInfo(
          Api.GL, "", "", "", "", true, "", 460, 8, 16384, 4, List.of(), Map.of(), Map.of(),
          List.of());

  private static final int ONE = Float.floatToIntBits(1);

  /** A clear to 0.75 may be off by one ULP under strict, and by 125.8 under spec. */
  @ParameterizedTest
  @CsvSource({
    "1, PASS, 0, ''",
    "2, WARN, 0, strict",
    "125, WARN, 0, strict",
    "126, FAIL, 1, allowed"
  })
  void theGradeIsThatOfTheWidestIntervalThatIsLeft(
      int ulps, Status status, int illegal, String interval) {
    Frame frame = filled(Encoding.FLOAT32, 0, Float.floatToIntBits(0.75f));
    frame.depth()[pixel(5, 5)] += ulps;
    Judgement judgement = Judgement.of(scene(DepthFormat.D32F).clearedTo(0.75), frame, DEVICE);
    assertThat(judgement.status()).isEqualTo(status);
    assertThat(judgement.illegalPixels()).isEqualTo(illegal);
    assertThat(judgement.strict().errors().max()).isEqualTo(ulps);
    assertThat(judgement.message().lines().findFirst().orElse(""))
        .isEqualTo(
            interval.isEmpty()
                ? ""
                : "1 of 256 judged pixels are outside the " + interval + " interval");
  }

  private static Scene clearedOnlyIn(int width, int height) {
    return scene(DepthFormat.D32F)
        .withSteps(List.of(Clear.of(Slice.FIRST, 1).within(new Rect(0, 0, width, height))));
  }

  @Test
  void underAFifthOfThePixelsJudgedIsASkip() {
    Frame frame = filled(Encoding.FLOAT32, 0, ONE);
    assertThat(Judgement.of(clearedOnlyIn(13, 4), frame, DEVICE).status()).isEqualTo(Status.PASS);
    Judgement judgement = Judgement.of(clearedOnlyIn(10, 5), frame, DEVICE);
    assertThat(judgement.status()).isEqualTo(Status.SKIP);
    assertThat(judgement.message()).startsWith("too few pixels can be judged (");
  }

  @Test
  void underAFifthOfTheFragmentsJudgedIsASkipThoughMostPixelsAre() {
    Draw sliver = triangle(1, vertex(2, 2, 0.5), vertex(10, 10, 0.5), vertex(6, 6.001, 0.5));
    Judgement judgement =
        Judgement.of(scene(DepthFormat.D32F, sliver), filled(Encoding.FLOAT32, 0, ONE), DEVICE);
    assertThat(judgement.strict().judged()).isEqualTo(256 - 8);
    assertThat(judgement.status()).isEqualTo(Status.SKIP);
  }

  @Test
  void aWrongPixelFailsHoweverFewAreJudged() {
    Frame frame = filled(Encoding.FLOAT32, 0, 0);
    assertThat(Judgement.of(clearedOnlyIn(1, 1), frame, DEVICE).status()).isEqualTo(Status.FAIL);
  }
}
