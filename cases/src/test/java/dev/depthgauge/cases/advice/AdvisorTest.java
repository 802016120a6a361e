package dev.depthgauge.cases.advice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.depthgauge.api.Api;
import dev.depthgauge.cases.CaseContext;
import dev.depthgauge.cases.OnDevice;
import dev.depthgauge.cases.fight.FinerBuffer;
import dev.depthgauge.cases.fight.Layout;
import dev.depthgauge.cases.fight.Settings;
import dev.depthgauge.cases.legal.ModelGpu;
import dev.depthgauge.cases.legal.Quirk;
import dev.depthgauge.device.Device;
import dev.depthgauge.projection.Projection;
import dev.depthgauge.result.Metric;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.buffer.Encoding;
import dev.depthgauge.scene.buffer.Size;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AdvisorTest extends OnDevice {
  private static final Size FULL_HD = new Size(1920, 1080);
  private static final Settings REVERSED_D24 =
      Settings.of(Projection.REVERSED, DepthFormat.D24, 0.1, 1e4);

  private static Settings standard(double near, double far) {
    return Settings.of(Projection.STANDARD, DepthFormat.D24, near, far);
  }

  /** With a null device, by calculation. */
  private static Advice advise(Device device, Settings settings, Layout layout) {
    return Advisor.advise(
        new Question(settings, layout, true, FULL_HD, Api.GL),
        device == null ? null : new CaseContext(device, FULL_HD));
  }

  private static Remedy remedy(Advice advice, RemedyKind kind) {
    return advice.remedies().stream()
        .filter(remedy -> remedy.setting() == kind)
        .findFirst()
        .orElseThrow();
  }

  @Test
  void anOffsetShowsThroughByItsSlopeTermToo() {
    for (Settings settings :
        List.of(standard(0.3, 1000), standard(0.3, 1000).with(Projection.REVERSED))) {
      Remedy offset =
          remedy(advise(null, settings, new Layout(10, 0, 80, 0)), RemedyKind.POLYGON_OFFSET);
      assertThat(offset.cost()).contains("within about 0.0105 ");
    }
    Settings ortho = Settings.of(Projection.ORTHOGRAPHIC, DepthFormat.D24, 0, 100).withHeight(108);
    assertThat(
            remedy(advise(null, ortho, new Layout(10, 0, 30, 0)), RemedyKind.POLYGON_OFFSET)
                .showsThrough())
        .as("a pixel of 0.1, times the sine")
        .isCloseTo(0.05, withinPercentage(0.2));
  }

  @Test
  void aRemedyCuresExactlyIfItsGapIsSmallEnough() {
    Advice advice = advise(device(), standard(0.01, 50), new Layout(4, 6.74e-7, 45, 0));
    assertThat(advice.remedies())
        .filteredOn(remedy -> remedy.measuredGap() != null)
        .hasSizeGreaterThan(1)
        .allMatch(remedy -> remedy.cures() == (remedy.measuredGap() <= advice.aim()));
  }

  @Test
  void aFightWithinALongStepFlickers() {
    assertThat(
            advise(device(), standard(0.05, 1e5), new Layout(20000, 2, 80, 0))
                .verdict()
                .rates()
                .get(Metric.FLICKER_RATE))
        .isGreaterThan(0.3);
  }

  @ParameterizedTest
  @CsvSource({"D16,d32f", "D24,d32f", "D24S8,d32fs8"})
  void onceReversedAFloatFormatComesFirst(DepthFormat format, String cure) {
    Advice advice = advise(null, REVERSED_D24.with(format), new Layout(600, 0.01, 0, 0));
    assertThat(advice.remedies().get(0).value()).isEqualTo(cure);
    assertThat(advice.remedies().get(0).cures()).isTrue();
    assertThat(Stream.concat(advice.remedies().stream(), advice.useless().stream()))
        .noneMatch(remedy -> remedy.setting() == RemedyKind.REVERSED_Z);
  }

  @Test
  void theEndOfASearchIsNoLimit() {
    Settings log = standard(0.1, 1e4).with(Projection.LOG);
    for (Settings settings : List.of(log, REVERSED_D24.with(DepthFormat.D32F))) {
      Advice.AtGap verdict = advise(null, settings, new Layout(600, 1, 0, 0)).verdict();
      assertThat(verdict.lowestSafeNear().kind()).isEqualTo(SafeLimit.Kind.ALL_SAFE);
      assertThat(verdict.farthestSafeDistance().kind()).isEqualTo(SafeLimit.Kind.ALL_SAFE);
      assertThat(verdict.lowestSafeNear().found()).isNull();
    }
  }

  @Test
  void twoPlanesThatAreBothFarOffMoveTogether() {
    Settings wide = Settings.of(Projection.ORTHOGRAPHIC, DepthFormat.D16, -1e6, 1e6);
    Remedy first = advise(null, wide, new Layout(50, 0.01, 0, 0)).remedies().get(0);
    assertThat(first.setting()).isEqualTo(RemedyKind.FAR);
    assertThat((Double) first.value() - first.withNear()).isBetween(400.0, 0.01 * 65535);
  }

  @Test
  void limitsAndCuresNeverContradictTheVerdict() {
    SplittableRandom random = new SplittableRandom(14);
    for (int i = 0; i < 300; i++) {
      Projection projection = Projection.values()[i % Projection.values().length];
      double distance = Math.pow(10, random.nextDouble(-3, 7));
      double near =
          distance
              * Math.pow(10, random.nextDouble(-7, 0))
              * (projection.perspective() || random.nextBoolean() ? 1 : -1e4);
      double gap = distance * Math.pow(10, random.nextDouble(-9, 0));
      double far =
          i % 4 == 0 && projection.allowsInfiniteFar()
              ? Double.POSITIVE_INFINITY
              : (distance + gap) * Math.pow(10, random.nextDouble(0, 5));
      Settings settings =
          Settings.of(projection, DepthFormat.values()[random.nextInt(6)], near, far);
      Layout layout = new Layout(distance, gap, random.nextInt(2) * 60, i % 5 == 0 ? 6300 : 0);
      Advice advice = advise(null, settings, layout);
      Advice.AtGap verdict = advice.verdict();
      Double lowest = verdict.lowestSafeNear().found();
      Double farthest = verdict.farthestSafeDistance().found();
      assertThat(lowest == null || (lowest > near) == verdict.fights())
          .as("%s %s", settings, layout)
          .isTrue();
      assertThat(farthest == null || (farthest < distance) == verdict.fights())
          .as("%s %s", settings, layout)
          .isTrue();
      assertThat(advice.remedies())
          .as("%s %s", settings, layout)
          .allMatch(
              remedy ->
                  remedy.reliableGap() == null || remedy.cures() == (remedy.reliableGap() <= gap));
    }
  }

  @Test
  void aGapThatOnlyAFinerBufferResolvesStillGetsRemedies() {
    Advice advice =
        advise(ModelGpu.of(Api.GL, Quirk.D24_AS_FLOAT), REVERSED_D24, new Layout(600, 0.01, 0, 0));
    assertThat(advice.finer()).isEqualTo(new FinerBuffer(DepthFormat.D24, Encoding.FLOAT32));
    assertThat(advice.verdict().fights()).isFalse();
    assertThat(advice.verdict().fightsElsewhere()).isTrue();
    assertThat(advice.remedies().get(0).value()).isEqualTo("d32f");
    assertThat(advice.verdict().lowestSafeNear().found())
        .as("that of a true d24")
        .isBetween(2.1, 2.5);
  }

  @Test
  void withNoGapAGainCountsEvenIfPositionsCannotHoldTheAim() {
    Settings settings = Settings.of(Projection.ORTHOGRAPHIC, DepthFormat.D24, 0.3, 1000);
    Advice advice =
        Advisor.advise(
            new Question(settings, new Layout(50, 0, 0, 0), false, FULL_HD, Api.GL), null);
    assertThat(advice.aim()).isLessThan(advice.vertexSpacing());
    assertThat(advice.remedies().get(0).setting()).isEqualTo(RemedyKind.FAR);
  }
}
