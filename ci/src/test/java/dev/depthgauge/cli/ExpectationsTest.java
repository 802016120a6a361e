package dev.depthgauge.cli;

import static dev.depthgauge.cli.StoredRun.FAILING;
import static dev.depthgauge.cli.StoredRun.PASSING;
import static org.assertj.core.api.Assertions.assertThat;

import dev.depthgauge.faults.PlantedLayer;
import dev.depthgauge.result.CaseResult;
import dev.depthgauge.result.Results;
import dev.depthgauge.result.ResultsReader;
import dev.depthgauge.result.Status;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code --fails}, {@code --flakes} and {@code --skips}, on a stored run and on a real driver. */
class ExpectationsTest {
  @TempDir Path folder;
  private StoredRun run;

  @BeforeEach
  void copyTheRun() throws IOException {
    run = StoredRun.copyTo(folder);
  }

  private Path fails(String text) throws IOException {
    return run.write("fails.txt", text);
  }

  @ParameterizedTest(name = "listed as ''{0}'', and now {1}: exit {2}")
  @CsvSource({
    "Fail,fail,0",
    "Fail,pass,1",
    "Fail,warn,1",
    "Fail,skip,1",
    "Fail,crash,1",
    "Fail,timeout,1",
    "Crash,crash,0",
    "Crash,fail,1",
    "Crash,pass,1",
    "Timeout,timeout,0",
    "Timeout,crash,1",
    "Warn,warn,0",
    "Warn,pass,0",
    "Warn,fail,1",
    "'',pass,0",
    "'',warn,0",
    "'',skip,0",
    "'',fail,1",
    "'',crash,1",
    "'',timeout,1"
  })
  void onlyTheListedStatusIsGreen(String listed, String status, int exit) throws IOException {
    run.setStatus(FAILING, status);
    Path fails = fails(listed.isEmpty() ? "" : FAILING + "," + listed + "\n");
    run.gate("--fails", fails).exits(exit);
    assertThat(Files.readString(folder.resolve("junit.xml")).matches("(?s).*<(failure|error) .*"))
        .isEqualTo(exit == 1);

    Path flakes = run.write("flakes.txt", "slope-x\n");
    run.gate("--fails", fails, "--flakes", flakes).exits(status.equals("skip") ? exit : 0);
  }

  @Test
  void underStrictAWarningMustBeListedAndMustStay() throws IOException {
    StoredRun.edit(run.results(), "\"strict\":false", "\"strict\":true");
    run.setStatus(FAILING, "warn");
    run.gate("--fails", fails("")).exits(1);
    Path fails = fails(Files.readString(folder.resolve("failures.csv")));
    assertThat(fails).hasContent(FAILING + ",Warn");
    run.gate("--fails", fails).exits(0);
    run.setStatus(FAILING, "pass");
    run.gate("--fails", fails).exits(1);
  }

  @Test
  void besideABaselineAListAcceptsAStatusButNoDrift() throws IOException {
    run.setStatus(PASSING, "fail");
    run.shift(PASSING, "maxErrorSteps", 500);
    run.gate("--baseline", run.baseline()).exits(1);
    Path fails = fails(PASSING + ",Fail\n");
    assertThat(run.gate("--baseline", run.baseline(), "--fails", fails).exits(0).out())
        .contains("2 known failures");

    fails(PASSING + ",Fail\n" + FAILING + ",Fail\n");
    run.shift(FAILING, "maxErrorSteps", 500);
    assertThat(run.gate("--baseline", run.baseline(), "--fails", fails).exits(1).out())
        .contains("1 regressed", "maxErrorSteps");
    Path flakes = run.write("flakes.txt", "d16$");
    assertThat(
            run.gate("--baseline", run.baseline(), "--fails", fails, "--flakes", flakes)
                .exits(0)
                .out())
        .contains("1 known flake", "Known flakes:\n  " + FAILING);
  }

  @Test
  void besideABaselineAnUnexpectedPassAndANewUnlistedFailureAreRed() throws IOException {
    run.setStatus(FAILING, "pass");
    assertThat(
            run.gate("--baseline", run.baseline(), "--fails", fails(FAILING + ",Fail"))
                .exits(1)
                .out())
        .contains("1 unexpected improvement", "pass, but listed as fail", "fails.txt:1")
        .doesNotContain("To accept");

    StoredRun.edit(
        run.results(),
        "\\{\"type\":\"end\"}",
        "{\"type\":\"case\",\"id\":\"a/new\",\"status\":\"fail\"}\n$0");
    run.gate("--baseline", run.baseline()).exits(0);
    run.gate("--baseline", run.baseline(), "--fails", fails("")).exits(1);
  }

  @Test
  void aListedSkipIsCountedAndIsNoRegression() throws IOException {
    run.setStatus(PASSING, "skip");
    Path skips = run.write("skips.txt", "^depth/facing/\n");
    run.gate("--baseline", run.baseline()).exits(1);
    run.gate("--baseline", run.baseline(), "--flakes", skips).exits(1);
    assertThat(run.gate("--baseline", run.baseline(), "--skips", skips).exits(0).out())
        .contains("2 skipped");
    assertThat(
            run.gate("--skips", run.write("all.txt", ".*")).refused(3, "no case was judged").out())
        .doesNotContain("GREEN");
  }

  @Test
  void reasonsAreShownAndEntriesThatMatchNothingAreNamed() throws IOException {
    Path fails =
        fails(
            """
            # What this file is for.

            # The increment is truncated,
            # see https://example.org/issues/7.
            depth/slope-x/standard/d16,Fail
            no/such/case,Crash
            dEQP-VK.other.suite,Missing
            """);
    Path flakes = run.write("flakes.txt", "^slope\n");
    String out = run.gate("--fails", fails, "--flakes", flakes).exits(0).out();
    String reason = "The increment is truncated, see https://example.org/issues/7.";
    assertThat(out)
        .contains(reason, "fails.txt:6: no/such/case", "flakes.txt:1: ^slope")
        .containsPattern("ignored: .*fails.txt:7")
        .doesNotContain("What this file is for");
    assertThat(folder.resolve("junit.xml")).content().contains(reason);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\uFEFF# why\r\n%s,Fail\r\n",
        "# why\n  %s , FAIL  \n",
        "# why\n%s,fail,0.25",
        "%s,Fail # why",
        "\"# why\",\n\"%s\",\"Fail\"\n,\n",
        "# why\n%s;Fail\n;\n",
        "# why\n%s\tFail\n%<s,Fail\n"
      })
  void aListAsPeopleSaveItReadsLikeACleanOne(String form) throws IOException {
    for (Charset charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE)) {
      Path fails = Files.writeString(folder.resolve("f.csv"), form.formatted(FAILING), charset);
      assertThat(run.gate("--fails", fails).exits(0).out())
          .contains("1 known failure", "\n    why\n");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--fails|a/b|is not a case and its status",
        "--fails|a/b,Broken|unknown status 'Broken'",
        "--fails|first/case,Crash|as Crash here, and as Fail at",
        "--fails|<<<<<<< HEAD|merge conflict",
        "--flakes|a/(b|is not a regular expression",
        "--flakes|*/d16|write .* for any text",
        "--skips|a/b,Fail|belongs in --fails",
        "--skips|((a{999}){999}){999}|too many counted repeats"
      })
  void aBadLineIsNamed(String flag, String line, String cause) throws IOException {
    String first = flag.equals("--fails") ? "first/case,Fail" : "first/case";
    run.gate(flag, run.write("list.txt", first + "\n" + line + "\n"))
        .refused(2, "list.txt:2: ", cause);
  }

  @Test
  void aRunsOwnFailuresMakeItGreenAndASkippedCaseNeverReachesTheDriver() throws IOException {
    Cli.assumeDriver("softpipe");
    Path out = folder.resolve("out");
    List<Object> words =
        new ArrayList<>(
            List.of("run", "format/storage", FAILING, "--device", "softpipe", "--size", "64x64"));
    words.addAll(List.of("--out", out, "--overwrite"));
    words.addAll(List.of("--skips", run.write("skips.txt", "# It hangs the GPU.\nd24s8\n")));
    Map<String, String> crashing = Map.of(PlantedLayer.VARIABLE, "crash=d24s8");
    Cli.runWith(crashing, words.toArray()).exits(1);
    assertThat(out.resolve("failures.csv")).hasContent(FAILING + ",Fail");
    CaseResult skipped = ResultsReader.read(out).cases().get(2);
    assertThat(skipped.status()).isEqualTo(Status.SKIP);
    assertThat(skipped.message()).endsWith("skips.txt:2: It hangs the GPU.");

    words.addAll(List.of("--fails", out.resolve("failures.csv"), "--max-fails", 1));
    assertThat(Cli.runWith(crashing, words.toArray()).exits(0).out())
        .contains("0 unexpected findings, 1 known failure, 1 skipped");
  }

  @Test
  void maxFailsEndsARunThatCanBeResumed() throws IOException {
    Cli.assumeDriver("llvmpipe");
    Path out = folder.resolve("out");
    Object[] words = {
      "run", "depth/facing/*/d24/*", "--size", "64x64", "--out", out, "--resume", "--max-fails", 3
    };
    Map<String, String> biased = Map.of(PlantedLayer.VARIABLE, "STORAGE_BIAS=4096");
    assertThat(Cli.runWith(biased, words).exits(1).out())
        .contains("--max-fails ended the run after 3 unexpected findings");
    Results stopped = ResultsReader.read(out);
    assertThat(stopped.unfinished()).contains("--max-fails");
    assertThat(stopped.cases()).hasSize(3).allMatch(result -> result.execution().repeatable());
    Cli.run("gate", out, "--fails", out.resolve("failures.csv")).exits(1);

    Cli.run(words).exits(1);
    assertThat(ResultsReader.read(out).unfinished()).isNull();
    Cli.run("run", "--max-fails", 0).refused(2, "--max-fails must be 1 or more");
  }
}
