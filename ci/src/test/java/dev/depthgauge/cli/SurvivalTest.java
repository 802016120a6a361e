package dev.depthgauge.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.depthgauge.faults.PlantedLayer;
import dev.depthgauge.result.CaseResult;
import dev.depthgauge.result.Results;
import dev.depthgauge.result.ResultsReader;
import dev.depthgauge.result.Status;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SurvivalTest {
  @TempDir Path folder;

  @BeforeEach
  void needsDriver() {
    Cli.assumeDriver("llvmpipe");
  }

  private Object[] arguments(String... more) {
    return Stream.concat(
            Stream.of("run", "--device", "llvmpipe", "--out", folder), Arrays.stream(more))
        .toArray();
  }

  private Results run(String fault, String... more) {
    Cli.runWith(Map.of(PlantedLayer.VARIABLE, fault), arguments(more)).exits(1);
    return ResultsReader.read(folder);
  }

  @ParameterizedTest
  @CsvSource({"crash,CRASH,SIGSEGV,60", "hang,TIMEOUT,the driver is stuck,10"})
  void onlyTheCaseAtFaultIsLost(String fault, Status status, String lastWords, String timeout) {
    Results results = run(fault + "=d24s8", "format/storage", "--timeout", timeout);
    assertThat(results.unfinished()).isNull();
    assertThat(results.cases())
        .extracting(CaseResult::status)
        .containsExactly(Status.PASS, Status.PASS, status, Status.PASS, Status.PASS, Status.PASS);
    assertThat(results.cases().get(2).evidence().output()).contains(lastWords);
  }

  @Test
  void aCrashThatDoesNotRepeatStaysACrash(@TempDir Path other) {
    CaseResult result =
        run("crash-once=" + other.resolve("once"), "format/storage/d24").cases().get(0);
    assertThat(result.status()).isEqualTo(Status.CRASH);
    assertThat(result.execution().repeatable()).isFalse();
    assertThat(result.message()).contains("at random").doesNotContain("after other cases");
    assertThat(result.evidence().output())
        .contains("The stack of the crash:", "PlantedLayer.crash")
        .doesNotContain("crash.log", "bug report");
  }

  @Test
  void aDeviceThatDoesNotComeBackLeavesItsCrashAndItsReports(@TempDir Path other) {
    Cli.runWith(
            Map.of(PlantedLayer.VARIABLE, "gone-once=" + other.resolve("once")),
            arguments("format/storage"))
        .exits(3);
    Results results = ResultsReader.read(folder);
    assertThat(results.unfinished()).contains("did not open in a new worker");
    assertThat(results.cases())
        .singleElement()
        .extracting(CaseResult::status)
        .isEqualTo(Status.CRASH);
    assertThat(folder.resolve("report.html")).content().contains("it fell off the bus");
  }

  @ParameterizedTest
  @ValueSource(strings = {"judging", "elsewhere"})
  void anErrorOfOurOwnIsABugAndNoCrash(String where) {
    Cli run =
        Cli.runWith(Map.of(PlantedLayer.VARIABLE, "error=" + where), arguments("format/storage"));
    assertThat(run.exits(4).err()).contains("this is a bug in depthgauge", "a bug of ours");
    assertThat(ResultsReader.read(folder).cases()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"JAVA_TOOL_OPTIONS,-XX:+UseG1GC", "JDK_JAVA_OPTIONS,-Xmx80m"})
  void theUsersJvmOptionsTakeThePlaceOfOurs(String variable, String option) {
    Cli.runWith(Map.of(variable, option), arguments("format/storage/d24")).exits(0);
  }

  @Test
  void mesasUsualShaderCacheIsLeftAlone(@TempDir Path cache) throws IOException {
    Cli.runWith(Map.of("XDG_CACHE_HOME", cache.toString()), arguments("format/storage/d24"))
        .exits(0);
    assertThat(cache.toFile().list()).containsExactly("depthgauge");
    try (Stream<Path> files = Files.walk(cache)) {
      assertThat(files).anyMatch(file -> file.toString().contains("mesa_shader_cache"));
    }
  }

  @Test
  void aDriverThatAlwaysDiesEndsTheRunEarly() {
    Cli.runWith(Map.of(PlantedLayer.VARIABLE, "crash=all"), arguments())
        .refused(1, "dies every time", "the driver's last words");
    Results results = ResultsReader.read(folder);
    assertThat(results.unfinished()).isNotNull();
    assertThat(results.cases())
        .hasSizeBetween(3, 20)
        .allMatch(result -> result.status() == Status.CRASH);
  }

  /** The worker hangs in the third case, so the signal always finds the run in the middle. */
  @ParameterizedTest
  @ValueSource(strings = {"TERM", "KILL"})
  void aStoppedRunLeavesNoWorkerAndCanBeResumed(String signal) throws Exception {
    Map<String, String> environment =
        Map.of(PlantedLayer.VARIABLE, "hang=d24s8", "JAVA_TOOL_OPTIONS", "-Ddepthgauge.threads=1");
    Process process =
        Cli.process(environment, arguments("format/storage"))
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    Path file = folder.resolve("results.jsonl");
    while (process.isAlive() && (!Files.exists(file) || Files.readAllLines(file).size() < 3)) {
      process.waitFor(20, TimeUnit.MILLISECONDS);
    }
    ProcessHandle worker = process.children().findFirst().orElseThrow();
    Cli.run(arguments("format/storage", "--resume")).refused(2, "another depthgauge is writing");
    if (signal.equals("KILL")) {
      process.destroyForcibly();
    } else {
      process.destroy();
    }
    process.waitFor();
    // An orphan stays listed until something reaps it, but has no command once it has ended.
    for (int i = 0; i < 600 && worker.info().command().isPresent(); i++) {
      Thread.sleep(50);
    }
    assertThat(worker.info().command()).isEmpty();
    assertThat(ResultsReader.read(folder).cases()).hasSize(2);
    Cli.run(arguments("format/granted", "--resume")).refused(2, "the selected cases differ");
    assertThat(Cli.run(arguments("format/storage", "--resume")).exits(0).err())
        .contains("2 already done");
    assertThat(ResultsReader.read(folder).tally()).isEqualTo("6 cases: 6 pass");
  }

  @Test
  void aCutLineAndAFullDiskLoseNoFinishedCase() throws IOException {
    assumeTrue(Files.exists(Path.of("/dev/full")), "there is no /dev/full");
    Object[] resume =
        arguments(
            "format/granted/d24", "format/storage/d24", "depth/slope-x/standard/d24", "--resume");
    Cli.run(resume).exits(0);
    List<CaseResult> whole = ResultsReader.read(folder).cases();
    Path file = folder.resolve("results.jsonl");
    List<String> lines = Files.readAllLines(file);
    Files.writeString(
        file, lines.get(0) + "\n" + lines.get(1) + "\n" + lines.get(2).substring(0, 50));
    Path image = folder.resolve(whole.get(2).evidence().images().get("error"));
    Files.delete(image);
    Files.createSymbolicLink(image, Path.of("/dev/full"));
    Cli.run(resume).refused(2, "No space left", "--resume");
    assertThat(ResultsReader.read(folder).cases()).hasSize(2);
    Files.delete(image);
    Cli.run(resume).exits(0);
    assertThat(ResultsReader.read(folder).cases())
        .extracting(CaseResult::metrics)
        .isEqualTo(whole.stream().map(CaseResult::metrics).toList());
  }
}
