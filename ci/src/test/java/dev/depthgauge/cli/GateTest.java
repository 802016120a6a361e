package dev.depthgauge.cli;

import static dev.depthgauge.cli.StoredRun.FAILING;
import static dev.depthgauge.cli.StoredRun.FIXTURES;
import static dev.depthgauge.cli.StoredRun.edit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.depthgauge.faults.PlantedLayer;
import dev.depthgauge.result.ResultLines;
import dev.depthgauge.result.Results;
import dev.depthgauge.result.ResultsReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Gates a stored run of format version 1, as it is and with edits, against its stored baseline. */
class GateTest {
  private static final String FACING = StoredRun.PASSING;

  @TempDir Path folder;
  private StoredRun stored;
  private Path results;
  private Path baseline;

  @BeforeEach
  void copyFixtures() throws IOException {
    stored = StoredRun.copyTo(folder);
    results = stored.results();
    baseline = stored.baseline();
  }

  private Cli gate(String... more) {
    return Cli.run(
        Stream.concat(Stream.of("gate", folder, "--baseline", baseline), Arrays.stream(more))
            .toArray());
  }

  @Test
  void versionOneOpensWholeAndAKnownFailureStaysGreen() throws IOException {
    Results read = ResultsReader.read(folder);
    // The header is written with more keys than it had at first.
    String header = ResultLines.header(read.header());
    assertThat(header).contains("\"api\":\"gl\"");
    assertThat(Files.readAllLines(results))
        .startsWith(
            Stream.concat(
                    Stream.of(header.replace("\"api\":\"gl\",", "").replace("\"lacks\":{},", "")),
                    read.cases().stream().map(ResultLines::of))
                .toArray(String[]::new));
    assertThat(gate("--threshold", "*=0").exits(0).out())
        .contains("GREEN", "0 regressed, 0 improved, 0 new, 1 known failure");
    assertThat(Cli.run("list", FIXTURES.resolve("cases.toml")).exits(0).out())
        .isEqualTo(Files.readString(FIXTURES.resolve("cases.ids")));
  }

  @ParameterizedTest
  @CsvSource({
    FACING + ",biasSteps,4",
    FACING + ",biasSteps,-4",
    FACING + ",maxErrorSteps,4",
    FAILING + ",maxErrorSteps,4",
    "fight/parallel/standard/d24/n1-f1e4,fightRate,0.01",
    "precision/gap/standard/d24/n0.1-f1e4/d300,measuredGap,0.02",
    "offset/unit/d24,offsetUnitSteps,-1",
    "format/resolution/d24,effectiveBits,-1"
  })
  void aDriftIsARegressionThoughTheStatusStays(String id, String metric, double by)
      throws IOException {
    stored.shift(id, metric, by);
    assertThat(gate().exits(1).out())
        .startsWith("Gate RED")
        .containsPattern(id + ": " + metric + " \\S+ -> \\S+");
    gate("--threshold", "other/*:" + metric + "=9").exits(1);
    Cli.run(
            "baseline",
            FIXTURES,
            "--out",
            baseline,
            "--threshold",
            id.substring(0, 6) + "*:" + metric + "=9")
        .exits(0);
    Cli.run("baseline", FIXTURES, "--out", baseline).exits(0);
    gate().exits(0);
  }

  @ParameterizedTest
  @CsvSource({"pass,warn", "pass,skip", "fail,skip", "fail,crash"})
  void aWorseStatusOrANewSkipIsARegression(String before, String after) throws IOException {
    edit(results, "\"status\":\"" + before + "\"", "\"status\":\"" + after + "\"");
    assertThat(gate().exits(1).out()).contains("status " + before + " -> " + after);
  }

  @Test
  void aKnownFailureThatLosesItsFiguresIsRedAndSaysWhy() throws IOException {
    edit(
        results,
        "(\"status\":\"fail\",\"message\":\")(.*?)\"maxErrorSteps\"",
        "$1nothing was drawn: $2\"other\"");
    assertThat(gate().exits(1).out()).contains("not measurable", "nothing was drawn");
  }

  @Test
  void theWorstComesFirstAndAGoneCaseCounts() throws IOException {
    stored.shift(FACING, "biasSteps", 4);
    stored.shift("offset/unit/d24", "maxErrorSteps", 400);
    edit(results, "format/resolution/d24\"", "format/other/d24\"");
    assertThat(gate().exits(1).out())
        .containsSubsequence(
            "format/resolution/d24: status pass -> gone",
            "offset/unit/d24",
            FACING,
            "New cases",
            "format/other/d24");
  }

  @Test
  void improvementsAndNewCasesAreListedWithTheCommandThatAcceptsThem() throws IOException {
    edit(results, "\"status\":\"fail\"", "\"status\":\"pass\"");
    edit(
        results,
        "\\{\"type\":\"end\"}",
        "{\"type\":\"case\",\"id\":\"a/new\",\"status\":\"pass\",\"unknown\":[1]}\n{\"type\":\"novel\"}\n$0");
    assertThat(gate().exits(0).out())
        .contains(
            "status fail -> pass",
            "a/new: new, pass",
            "depthgauge baseline " + folder + " --out " + baseline);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "llvmpipe (LLVM 15.0.6, 256 bits)|llvmpipe (LLVM 19.1.7, 128 bits)|0",
        "zink (llvmpipe (LLVM 15.0.6, 256 bits))|zink Vulkan 1.4(llvmpipe (LLVM 19.1.7, 256 bits) (MESA_LLVMPIPE))|0",
        "AMD Radeon RX 6800 (navi21, LLVM 15.0.6, DRM 3.49, 6.1.0-13-amd64)|AMD Radeon RX 6800 (radeonsi, navi21, ACO, DRM 3.61, 6.12.9)|0",
        "llvmpipe (LLVM 15.0.6, 256 bits)|zink (llvmpipe (LLVM 15.0.6, 256 bits))|2",
        "NVIDIA GeForce RTX 3080/PCIe/SSE2|NVIDIA GeForce RTX 4080/PCIe/SSE2|2"
      })
  void aNewDriverIsFineAndAnotherDeviceIsNot(String then, String now, int exit) throws IOException {
    edit(baseline, "renderer softpipe", "renderer " + then);
    edit(results, "\"renderer\":\"softpipe", "\"renderer\":\"" + now);
    gate().exits(exit);
    gate("--allow-other-device").exits(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "depth.baseline|end \\d+\\s*|''|cut short",
        "depth.baseline|(?s)biasSteps.*|bias|:7: the line is cut short",
        "depth.baseline|' pass '|' fail '|:7: the line was edited",
        "depth.baseline|case .*\\n|''|the end line counts",
        "depth.baseline|'case '|'<<<<<<< HEAD\ncase '|:7: a merge conflict",
        "depth.baseline|baseline 1|baseline 2|:1: format version '2' is newer",
        "depth.baseline|'size '|'threshold *:colour=1\nsize '|:6: no gated metric",
        "depth.baseline|(?s).*|''|the file is empty",
        "results.jsonl|\"formatVersion\":1|\"formatVersion\":2|:1: format version 2 is newer",
        "results.jsonl|\"pass\"|\"fine\"|:2: unknown status 'fine'",
        "results.jsonl|\"metrics\":\\{|\"metrics\":{\"a\":\"NaN\",|:2: \"a\" must be a finite number",
        "results.jsonl|\"params\":|params|:2: not valid JSON",
        "results.jsonl|\\n(.*\\n)|'\n$1$1'|:3: case",
        "results.jsonl|\\n|'\n=======\n'|:2: a merge conflict"
      })
  void aDamagedFileIsNamedWithItsLine(String name, String regex, String replacement, String message)
      throws IOException {
    edit(folder.resolve(name), regex, replacement);
    gate().refused(2, name, message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\\{\"type\":\"end\"}\\s*", "d\"}\\s*$"})
  void anUnfinishedRunIsRedAndIsNoBaseline(String cut) throws IOException {
    edit(results, cut, "");
    assertThat(gate().exits(1).out()).contains("unfinished", "results.jsonl:");
    Cli.run("baseline", folder, "--out", baseline).refused(2, "--resume");
    assertThat(baseline).hasSameBinaryContentAs(FIXTURES.resolve("depth.baseline"));
  }

  @Test
  void filesWithCrlfAndABomSimplyWork() throws IOException {
    for (Path file : List.of(results, baseline)) {
      Files.writeString(file, "\uFEFF" + Files.readString(file).replace("\n", "\r\n"));
    }
    gate().exits(0);
  }

  @Test
  void aBaselineHoldsForOneApiAndOneChip() throws IOException {
    edit(results, "\"vendor\"", "\"api\":\"vulkan\",\"id\":\"1002:1638\",$0");
    gate().refused(2, "another API: OpenGL, not Vulkan", "--api gl");
    gate("--allow-other-device").exits(0);

    Cli.run("baseline", folder, "--out", baseline).exits(0);
    assertThat(baseline).content().contains("\napi vulkan\ndevice 1002:1638\n");
    gate().exits(0);
    Cli.run("gate", FIXTURES, "--baseline", baseline).refused(2, "another API: Vulkan");
    Cli.run("merge", folder, FIXTURES, "--out", folder.resolve("merged"))
        .refused(2, "the APIs differ");

    edit(results, "1002:1638", "1002:1681");
    gate().refused(2, "another device", "1002:1638", "1002:1681");
    edit(baseline, "api vulkan", "api metal");
    gate().refused(2, "depth.baseline:4", "unknown API 'metal'");
  }

  @Test
  void aThresholdOfARateMayBeAPercentage() throws IOException {
    stored.shift("fight/parallel/standard/d24/n1-f1e4", "fightRate", 0.01);
    gate("--threshold", "fightRate=0.5%").exits(1);
    gate("--threshold", "fightRate=2%").exits(0);
    gate("--threshold", "*=2%").refused(2, "maxErrorSteps", "percentage");
  }

  @Test
  void doesNotReplaceAFileThatIsNoBaseline() {
    Cli.run("baseline", folder, "--out", results).refused(2, "is not a baseline");
  }

  @Test
  void aShiftOfFourStepsOnARealDriverTurnsTheGateRedAndARerunDoesNot() {
    Cli.assumeDriver("llvmpipe");
    Object[] run = {
      "run",
      "depth/slope-y/standard/d24/steep",
      "--device",
      "llvmpipe",
      "--out",
      folder,
      "--overwrite",
      "--baseline",
      baseline
    };
    Cli.run(run).refused(2, "another device");
    Cli.run(Arrays.copyOf(run, 7)).exits(0);
    Cli.run("baseline", folder, "--out", baseline).exits(0);
    Cli.run(run).exits(0);
    assertThat(
            Cli.runWith(Map.of(PlantedLayer.VARIABLE, "RASTERISED_DEPTH_BIAS=4"), run)
                .exits(1)
                .out())
        .contains("biasSteps", "1 case: 1 pass");
  }
}
