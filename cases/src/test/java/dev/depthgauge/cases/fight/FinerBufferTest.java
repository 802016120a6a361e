package dev.depthgauge.cases.fight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.depthgauge.api.Api;
import dev.depthgauge.cases.Case;
import dev.depthgauge.cases.CaseContext;
import dev.depthgauge.cases.catalogue.Catalogue;
import dev.depthgauge.cases.legal.ModelGpu;
import dev.depthgauge.cases.legal.Quirk;
import dev.depthgauge.device.Device;
import dev.depthgauge.projection.Projection;
import dev.depthgauge.result.CaseResult;
import dev.depthgauge.result.Status;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.buffer.Size;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class FinerBufferTest {
  private static final Settings REVERSED =
      Settings.of(Projection.REVERSED, DepthFormat.D24, 0.1, 1e4);
  private static final Layout LAYOUT = Layout.of(FightScene.PARALLEL, 600, 0.01);

  private final Device plain = ModelGpu.of(Api.GL);
  private final Device finer = ModelGpu.of(Api.GL, Quirk.D24_AS_FLOAT);

  private static CaseResult pass(Case item, Device device) {
    CaseResult result = CaseContext.run(item, device, new Size(64, 64)).result();
    assertThat(result.status()).as(result.message()).isEqualTo(Status.PASS);
    return result;
  }

  private static CaseResult fight(Settings settings, Device device) {
    return pass(
        new FightCase(new FightSetup(FightScene.PARALLEL, settings, LAYOUT), false), device);
  }

  @ParameterizedTest
  @CsvSource({"d16,", "d24,float32", "d24s8,float32", "d32f,"})
  void theProbeRecordsAFinerTestAndPasses(String format, String testsAs) {
    Case probe = Catalogue.select(null, List.of("precision/near-zero/" + format)).get(0);
    assertThat(pass(probe, finer).evidence().facts().get("testsAs")).isEqualTo(testsAs);
    assertThat(pass(probe, plain).evidence().facts()).doesNotContainKey("testsAs");
  }

  @ParameterizedTest
  @EnumSource(names = {"D16", "D24", "D32F"})
  void theProbeFindsTheBitsOfATrueBuffer(DepthFormat format) {
    assertThat(DepthTestProbe.testsAs(plain.render(DepthTestProbe.scene(format))))
        .isEqualTo(format.encoding());
  }

  @Test
  void theSearchFollowsAFinerBufferBelowTheIdealGap() {
    CaseResult result = fight(REVERSED, finer);
    assertThat(result.metrics().get("measuredGap"))
        .isCloseTo(
            fight(REVERSED.with(DepthFormat.D32F), plain).metrics().get("measuredGap"),
            withinPercentage(60));
    assertThat(result.evidence().facts().get("notPortable"))
        .contains("tests d24 as float32", "other GPUs");
  }

  @Test
  void onlyAResultThatTheFinerBufferChangesIsMarked() {
    assertThat(fight(REVERSED, plain).evidence().facts()).doesNotContainKey("notPortable");
    assertThat(fight(REVERSED.with(Projection.STANDARD), finer).evidence().facts())
        .doesNotContainKey("notPortable");
  }
}
