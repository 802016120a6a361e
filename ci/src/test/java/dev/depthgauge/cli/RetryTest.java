package dev.depthgauge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.depthgauge.faults.PlantedLayer;
import dev.depthgauge.result.CaseResult;
import dev.depthgauge.result.ResultsReader;
import dev.depthgauge.result.Status;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A fault of one process is told from a defect of the driver. */
class RetryTest {
  private static final String AFTER_OTHERS = "only after other cases";

  @TempDir Path folder;

  @BeforeEach
  void needsDriver() {
    Cli.assumeDriver("llvmpipe");
  }

  private Cli run(String fault, String... cases) {
    // With one thread, the cases reach the driver in their order.
    return Cli.runWith(
        Map.of(PlantedLayer.VARIABLE, fault, "JAVA_TOOL_OPTIONS", "-Ddepthgauge.threads=1"),
        Stream.concat(
                Stream.of(
                    "run", "--device", "llvmpipe", "--size", "64x64", "--resume", "--out", folder),
                Stream.of(cases))
            .toArray());
  }

  private List<CaseResult> findings() {
    return ResultsReader.read(folder).cases().stream()
        .filter(result -> result.status().isFinding(true))
        .toList();
  }

  @Test
  void onlyTheCaseThatSpoilsItsProcessRepeats() {
    assertThat(run("spoil=d24", "format/storage").exits(1).out())
        .contains("5 findings in 2 groups", "4 findings did not repeat")
        .contains("Wrong only after other cases, or at random: 4 cases (4 fail)");
    List<CaseResult> findings = findings();
    assertThat(findings.get(0).id()).isEqualTo("format/storage/d24");
    assertThat(findings.get(0).execution().repeatable()).isTrue();
    assertThat(findings.subList(1, findings.size()))
        .hasSize(4)
        .allMatch(result -> result.status() == Status.FAIL && !result.execution().repeatable())
        .allMatch(result -> result.message().contains(AFTER_OTHERS));
  }

  @Test
  void aFindingThatRepeatsOnlyInItsBatchIsNotRepeatable() {
    run("spoil-after=1", "depth/slope-x/standard").exits(1);
    assertThat(findings())
        .hasSizeGreaterThan(2)
        .allMatch(result -> !result.execution().repeatable());
  }

  @Test
  void aSpoiltProcessIsReplacedBeforeItFailsTheWholeRun() {
    run("spoil=d16", "format/storage/d16", "depth/*/d24/*", "depth/*/d32f/*").exits(1);
    assertThat(ResultsReader.read(folder).cases()).hasSizeGreaterThan(100);
    assertThat(findings()).hasSizeBetween(16, 20);
  }

  @Test
  void aResumedRunRetriesTheFindingsThatWereStillWaiting() throws IOException {
    run("STORAGE_BIAS=4096", "format/storage/d24").exits(1);
    Path file = folder.resolve("results.jsonl");
    StoredRun.edit(file, "(?s),\"repeatable\":true(.*?\n).*", "$1");
    Map<String, String> pictures = findings().get(0).evidence().images();

    run("none", "format/storage/d24").exits(1);
    assertThat(findings().get(0).execution().repeatable()).isFalse();
    assertThat(findings().get(0).evidence().images()).isNotEmpty().isEqualTo(pictures);
  }
}
