package dev.depthgauge.cases.catalogue.probes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.depthgauge.cases.OnDevice;
import dev.depthgauge.projection.Lens;
import dev.depthgauge.projection.Projection;
import dev.depthgauge.scene.buffer.DepthFormat;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReedExperimentTest extends OnDevice {
  @ParameterizedTest
  @CsvSource({
    "ZERO_TO_ONE,D24,1e4,77.2",
    "STANDARD,D24,1e4,77.3",
    "STANDARD,D24,Infinity,76.6",
    "REVERSED,D24,1e4,75.8",
    "REVERSED,D32F,1e4,0"
  })
  void theFloatModelGivesTheKnownShares(
      Projection projection, DepthFormat format, double far, double percent) {
    assertThat(
            100 * ReedExperiment.modelTieRate(Lens.of(projection, 0.1, far, 1), format.encoding()))
        .isCloseTo(percent, within(0.1));
  }

  @Test
  void theDriverIsReportedBesideTheModel() {
    Map<String, Double> standard = run("precision/reed/standard/d24/n0.1-f1e4/separate").metrics();
    assertThat(standard.get("modelTieRate")).isCloseTo(0.773, within(0.001));
    assertThat(standard.get("tieRate")).isBetween(0.5, 0.9);
    assertThat(run("precision/reed/reversed/d32f/n0.1-f1e4/separate").metrics())
        .containsEntry("tieRate", 0.0);
    assertThat(run("precision/reed/standard/d24/n0.1-f1e4/precomposed").metrics())
        .containsKey("tieRate")
        .doesNotContainKey("modelTieRate");
  }
}
