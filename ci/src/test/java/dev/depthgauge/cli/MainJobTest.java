package dev.depthgauge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.depthgauge.cli.common.Console;
import dev.depthgauge.result.CaseResult;
import dev.depthgauge.result.Results;
import dev.depthgauge.result.ResultsReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainJobTest {
  @TempDir Path folder;

  @Test
  void sweepPrintsTheTableAndWritesResultsInAnyLocale() throws IOException {
    Cli.assumeDriver("llvmpipe");
    Cli cli =
        Cli.runWith(
                Map.of("JAVA_TOOL_OPTIONS", "-Duser.language=tr -Duser.country=TR"),
                "sweep",
                "--near",
                "0.1,100",
                "--far",
                "1e4,INF",
                "--format",
                "D24",
                "--device",
                "llvmpipe",
                "--out",
                folder)
            .exits(0);
    assertThat(cli.out())
        .contains("near \\ far", "[software renderer]", "(95.3%)", "4 cases: 4 pass");
    assertThat(cli.err()).doesNotContain("\r", "WARNING");
    List<String> lines = Files.readAllLines(folder.resolve("results.jsonl"));
    assertThat(lines.get(0))
        .startsWith("{\"type\":\"run\",\"formatVersion\":1,")
        .contains("\"software\":true");
    assertThat(lines.get(1))
        .startsWith(
            "{\"type\":\"case\",\"id\":\"fight/parallel/standard/d24/n0.1-f1e4\",\"status\":\"pass\"")
        .contains("\"near\":0.1,\"far\":10000", "\"measuredGap\"");
    assertThat(lines.get(2)).contains("\"far\":\"inf\"");
    assertThat(lines).last().isEqualTo("{\"type\":\"end\"}");
    assertThat(folder.resolve("report.html"))
        .content(StandardCharsets.UTF_8)
        .contains("software renderer", "data:image/png");
  }

  @Test
  void theRerunCommandGivesTheSameResult() {
    Cli.assumeDriver("llvmpipe");
    Cli.run(
            "sweep",
            "--near=-5",
            "--far",
            "90",
            "--projection",
            "orthographic",
            "--scene",
            "tilted",
            "--offset-units=-0.1",
            "--size",
            "64x48",
            "--out",
            folder.resolve("a"))
        .exits(0);
    CaseResult first = ResultsReader.read(folder.resolve("a")).cases().get(0);
    Stream<String> words = Arrays.stream(first.execution().rerun().split(" ", -1)).skip(1);
    Cli.run(Stream.concat(words, Stream.of("--out", folder.resolve("b"))).toArray()).exits(0);
    CaseResult second = ResultsReader.read(folder.resolve("b")).cases().get(0);
    assertThat(second.id()).isEqualTo(first.id());
    assertThat(second.metrics()).isEqualTo(first.metrics());
  }

  @Test
  void eglAndGlfwGiveIdenticalDepth() {
    Cli.assumeDriver("llvmpipe");
    Cli.assumeCommand("xvfb-run");
    List<List<String>> digests = new ArrayList<>();
    for (String context : List.of("egl", "glfw")) {
      ProcessBuilder builder =
          Cli.process(
              Map.of(),
              "run",
              "--suite",
              "smoke",
              "--device",
              "llvmpipe",
              "--context",
              context,
              "--out",
              folder.resolve(context));
      builder.command().addAll(0, List.of("xvfb-run", "-a"));
      Cli.finish(builder).exits(0);
      Results results = ResultsReader.read(folder.resolve(context));
      assertThat(results.device().context()).isEqualTo(context);
      digests.add(results.cases().stream().map(result -> result.evidence().depthDigest()).toList());
    }
    assertThat(digests.get(0)).isEqualTo(digests.get(1)).anyMatch(digest -> !digest.isEmpty());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "sweep --near 0 --far 10|near must be above 0",
        "sweep --near 5 --far 5|far must be greater than near",
        "sweep --near NaN --far 5|'NaN' is not a number",
        "sweep --near 1 --far 5 --format d25|valid: d16, d24, d24s8, d32, d32f, d32fs8",
        "sweep --near 1 --far 5 --distance 6|distance 6 is not between near 1 and far 5",
        "sweep --near 1 --far 5 --gap=-1|the gap must be 0 or more",
        "sweep --near 1 --far inf --projection log|needs a finite far",
        "run --size 99999x99999|above the limit",
        "run --timeout 0|--timeout must be above 0",
        "run --shard 3/2|does not exist",
        "run no/such/case|no case matches 'no/such/case'",
        "run --sweet smoke|Unknown option"
      })
  void badInputExitsWith2AndLeavesNothing(String arguments, String message) {
    Cli.run(
            Stream.concat(
                    Arrays.stream(arguments.split(" ", -1)),
                    Stream.of("--out", folder.resolve("new/out")))
                .toArray())
        .refused(2, message);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void refusesAnAbsurdSweep() {
    String many =
        IntStream.range(1, 1000).mapToObj(Integer::toString).collect(Collectors.joining(","));
    Cli.run("sweep", "--near", many, "--far", "1e4", "--gap", many)
        .refused(2, "998,001 combinations", "20,000");
  }

  @Test
  void refusesASizeAboveTheDevicesLimit() {
    Cli.assumeDriver("llvmpipe");
    Cli.run("run", "--size", "100000x32", "--device", "llvmpipe", "--out", folder)
        .refused(2, "above the limit of llvmpipe");
  }

  @Test
  void neverOverwritesSilently() throws IOException {
    Path file = Files.writeString(folder.resolve("results.jsonl"), "precious");
    Cli.run("run", "--out", folder).refused(2, "--overwrite", "--resume");
    Cli.run("run", "--out", file).refused(2, "it is a file");
    Cli.run("run", "--out", file.resolve("below")).refused(2, "cannot write to");
    Cli.run("run", "--out", folder, "--overwrite", "--device", "no such GPU")
        .refused(3, "no such GPU");
    assertThat(file).hasContent("precious");
  }

  @Test
  void withNoGlSaysHowToInstallMesa() {
    Cli.runWithoutGl("run", "--out", folder).refused(3, "apt-get install libegl1");
  }

  @Test
  void listsDevicesAndCases() {
    Cli.assumeDriver("softpipe");
    assertThat(Cli.run("devices").exits(0).out())
        .contains("--device llvmpipe", "softpipe [software renderer]", "d24 as unorm24");
    assertThat(Cli.run("list", "fight/parallel/standard/d24").exits(0).out().lines())
        .contains("fight/parallel/standard/d24/n0.1-f1e4")
        .allMatch(id -> id.contains("/d24/"));
  }

  @Test
  void everyCommandHasHelpWithExamples() {
    for (String command : Depthgauge.commandLine(Console.system(), "").getSubcommands().keySet()) {
      assertThat(Cli.run(command, "--help").exits(0).out())
          .contains("Examples:", "  depthgauge " + command);
    }
    Cli.run().refused(2, "Usage");
  }
}
