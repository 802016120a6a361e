package dev.depthgauge.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.depthgauge.faults.PlantedLayer;
import dev.depthgauge.reports.expected.Expectations;
import dev.depthgauge.reports.gate.Baselines;
import dev.depthgauge.reports.gate.Change;
import dev.depthgauge.reports.gate.Gate;
import dev.depthgauge.reports.gate.Threshold;
import dev.depthgauge.reports.gate.Verdict;
import dev.depthgauge.result.Results;
import dev.depthgauge.result.ResultsReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Holds this machine's llvmpipe against baselines that release 0.1.0 made on real Mesa versions.
 */
class UpgradeTest {
  private static final Path RELEASE = Path.of("src/test/resources/formats/release-0.1.0");
  private static final Path MESA_20 = RELEASE.resolve("mesa-20.3.5.baseline");

  /** It has steady pixels, but most are of clipped triangles and have a noise of 80 steps. */
  private static final String MIXED = "clip-control/mode/standard/d24/n1-f10/lower-left";

  private static final String STEEP = "depth/slope-y/standard/d24/steep";

  @TempDir static Path folder;
  private static Results upgraded;

  /** The cases that the baseline holds: all that moved from Mesa 20.3 to 22.3, and two others. */
  @BeforeAll
  static void runTheCasesOfTheOldBaseline() throws IOException {
    Cli.assumeDriver("llvmpipe");
    Stream<String> ids =
        Files.readAllLines(MESA_20).stream()
            .filter(line -> line.startsWith("case "))
            .map(line -> line.split(" ", -1)[1]);
    Cli.run(
            Stream.concat(
                    Stream.of("run", "--device", "llvmpipe", "--out", folder.resolve("now")), ids)
                .toArray())
        .exits(0);
    upgraded = ResultsReader.read(folder.resolve("now"));
  }

  private static Verdict judge(Path baseline, Results results, String... thresholds) {
    return new Gate(
            new Baselines(baseline, Stream.of(thresholds).map(Threshold::parse).toList(), false),
            Expectations.none(),
            false)
        .judge(results, folder);
  }

  /** The regressions of the cases that were run. */
  private static List<String> drifts(Verdict verdict) {
    return verdict.of(Change.Kind.REGRESSION).stream()
        .filter(change -> !change.after().equals("gone"))
        .map(change -> change.id() + " " + change.what())
        .toList();
  }

  @Test
  void anUpgradeFromMesa20ShowsOnlyTheDoubledOffsetUnit() {
    assumeTrue(
        upgraded.device().version().matches(".*Mesa (22\\.3|25\\.0)\\..*"),
        "the offset unit is known to be 2 steps in Mesa 22.3 and 25.0");
    assertThat(judge(MESA_20, upgraded).of(Change.Kind.REGRESSION))
        .extracting(change -> change.id() + ": " + change.describe())
        .containsExactlyInAnyOrder(
            "offset/unit/d16: offsetUnitSteps 1 -> 2",
            "offset/unit/d24: offsetUnitSteps 1 -> 2",
            "offset/unit/d24s8: offsetUnitSteps 1 -> 2",
            "offset/unit/d32: offsetUnitSteps 1 -> 2");
  }

  @Test
  void aUsersThresholdIsInPlainStepsHoweverNoisyTheCase() {
    assertThat(drifts(judge(MESA_20, upgraded, "clip/*:maxErrorSteps=2")))
        .contains("clip/behind-eye/standard/d32f/n1-f10 maxErrorSteps");
  }

  @Test
  void fourStepsOnSteadyPixelsAreRedAgainstOldAndNewBaselines() {
    Path out = folder.resolve("shifted");
    Path fresh = folder.resolve("fresh.baseline");
    Cli.runWith(
            Map.of(PlantedLayer.VARIABLE, "RASTERISED_DEPTH_BIAS=4"),
            "run",
            MIXED,
            STEEP,
            "--device",
            "llvmpipe",
            "--out",
            out)
        .exits(0);
    Cli.run("baseline", folder.resolve("now"), "--out", fresh).exits(0);
    Results shifted = ResultsReader.read(out);

    assertThat(judge(fresh, upgraded).changes()).isEmpty();
    assertThat(drifts(judge(MESA_20, shifted)))
        .contains(MIXED + " biasSteps", STEEP + " biasSteps");
    assertThat(drifts(judge(fresh, shifted)))
        .contains(MIXED + " steadyBiasSteps", MIXED + " steadyMaxErrorSteps", STEEP + " biasSteps");
    assertThat(
            drifts(judge(fresh, shifted, "biasSteps=5", "maxErrorSteps=5", "p99*=inf", "rms*=5")))
        .isEmpty();
  }

  @Test
  void theReleasedBaselineOfTheSmokeSuiteStaysGreen() {
    String version = upgraded.device().version().replaceFirst(".*Mesa (\\d+\\.\\d+).*", "$1");
    Path baseline = RELEASE.resolve("smoke-mesa-" + version + ".baseline");
    assumeTrue(Files.exists(baseline), "there is no baseline of Mesa " + version);
    Cli run =
        Cli.run(
            "run",
            "--suite",
            "smoke",
            "--device",
            "llvmpipe",
            "--baseline",
            baseline,
            "--out",
            folder.resolve("smoke"));
    assertThat(run.exits(0).out()).contains("Gate GREEN", "0 regressed, 0 improved");
  }
}
