package dev.depthgauge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.depthgauge.result.ResultsReader;
import dev.depthgauge.result.Status;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CaseFileTest {
  private static final String SIGNS =
      """
      [camera]
      near = [0.1, 100]
      far = 1e4

      [[case]]
      name = "Road signs"
      distance = 600
      gap = 0.01
      max-fight-rate = 0.01
      """;

  @TempDir Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("My game.toml"), text);
  }

  @Test
  void aLimitFailsItsCaseAndABaselineAcceptsIt() throws IOException {
    Cli.assumeDriver("llvmpipe");
    Path file = file(SIGNS);
    String id = "user/my-game/road-signs/parallel/standard/d24/n0.1-f1e4";
    assertThat(Cli.run("run", file, "--out", folder.resolve("a")).exits(1).out())
        .contains(
            "FAIL " + id + ": the fight rate is",
            "max-fight-rate allows 1%",
            "rerun: depthgauge run '" + file + "' " + id,
            "1 pass, 1 fail");
    assertThat(Cli.run("list", file, id).out().lines()).containsExactly(id);
    Cli.run("baseline", folder.resolve("a"), "--out", folder.resolve("base")).exits(0);
    Cli.run("run", file, "--out", folder.resolve("b"), "--baseline", folder.resolve("base"))
        .exits(0);
    Cli.run(
            "run",
            file(SIGNS.replace("rate = 0.01", "rate = 1")),
            "--out",
            folder.resolve("b"),
            "--resume")
        .refused(2, "the selected cases differ");
  }

  @Test
  void aLimitOnTheDepthErrorIsHeldAgainstTheJudgedFrames() throws IOException {
    Cli.assumeDriver("llvmpipe");
    String text = "[[case]]\nnear = 1\nfar = 1000\nmax-error-steps = ";
    Cli.run("run", file(text + 100), "--out", folder.resolve("a")).exits(0);
    assertThat(Cli.run("run", file(text + 0.01), "--out", folder.resolve("b")).exits(1).out())
        .containsPattern("in steps, is [\\d.]+; max-error-steps allows 0.01");
  }

  @Test
  void theExamplesPass() throws IOException {
    Cli.assumeDriver("llvmpipe");
    try (Stream<Path> files = Files.list(Path.of("../docs/examples"))) {
      Cli.run(
              Stream.concat(
                      Stream.of("run", "--out", folder),
                      files.filter(file -> file.toString().endsWith(".toml")))
                  .toArray())
          .exits(0);
    }
    assertThat(ResultsReader.read(folder).cases())
        .hasSizeGreaterThan(20)
        .allMatch(result -> result.status() == Status.PASS);
  }

  @Test
  void aModelIsFoundBesideItsFileAndHeldToTheLimits() throws IOException {
    Cli.assumeDriver("llvmpipe");
    Files.copy(Path.of("../docs/examples/poster.obj"), folder.resolve("poster.obj"));
    String text =
        Files.readString(Path.of("../docs/examples/poster.toml"))
            .replace("near = 0.5", "near = 0.01");
    Path out = folder.resolve("out");
    assertThat(Cli.run("run", file(text), "--out", out).exits(1).out())
        .contains(
            "FAIL user/my-game/street/poster/standard/d24/n0.01-f1000",
            "wall",
            "max-fight-rate allows 0%");
    Cli.run("list", file(text + "gap = 1"))
        .refused(2, ":13: 'gap' is for a case with a built-in scene");
    Cli.run("list", file(text.replace("1.7, 30", "1.7"))).refused(2, ":6: eye takes three numbers");
    Cli.run("list", file(text.replace("poster.obj", "absent.obj")))
        .refused(2, ":5: model:", "absent.obj");
    Files.writeString(folder.resolve("poster.obj"), "v 0 0 0\nf 1 2 3\n");
    Cli.run("run", file(text), "--out", out, "--overwrite").refused(2, "poster.obj");
    assertThat(ResultsReader.read(out).cases()).as("the earlier results").hasSize(2);
  }

  @Test
  void readsAFileAsPeopleSaveIt() throws IOException {
    String clean = Cli.run("list", file(SIGNS)).exits(0).out();
    String typed =
        SIGNS
            .replace("max-fight-rate", "Max_Fight_Rate")
            .replace("far = 1e4", "FAR = \"10000\"\nformat = \"D24\"")
            .replace("\n", "\r\n");
    assertThat(
            Cli.run("list", Files.writeString(file(""), typed, StandardCharsets.UTF_16))
                .exits(0)
                .out())
        .isEqualTo(clean);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "distance =|distnace =|:7: unknown key 'distnace'; the nearest valid key is 'distance'",
        "[camera]|[camra]|:1: unknown key 'camra'; the nearest valid key is 'camera'",
        "far = 1e4|far = 50|:3: far must be greater than near",
        "far = 1e4|far = nan|:3: far: 'nan' is not a number",
        "far = 1e4|''|:5: this case needs 'far'",
        "far = 1e4|far = []|:3: 'far' is an empty list",
        "gap = 0.01|gap = 0,01|:8:",
        "gap = 0.01|gap = -1|:8: the gap must be 0 or more",
        "gap = 0.01|format = \"d25\"|:8: format: unknown format 'd25'; valid: d16",
        "gap = 0.01|gap = [[1]]|:8: 'gap' takes a value",
        "rate = 0.01|rate = 5|:9: max-fight-rate: a rate runs from 0 to 1",
        "[camera]|'format-version = 2\n[novel]'|:1: format version 2 is newer",
        "[camera]|'```toml\n[camera]'|the fence of a Markdown block",
        "[camera]|'<<<<<<< HEAD\n[camera]'|a merge conflict"
      })
  void namesTheLineAndTheCause(String good, String bad, String message) throws IOException {
    Cli.run("list", file(SIGNS.replace(good, bad))).refused(2, "My game.toml:", message);
  }

  @Test
  void refusesAMissingEmptyOrHugeFile() throws IOException {
    Cli.run("run", folder.resolve("absent.toml")).refused(2, "no such file");
    Cli.run("run", file("")).refused(2, "no [[case]]");
    Cli.run("run", file("#".repeat(5 << 20))).refused(2, "limit of 4 MB");
    Cli.run("run", file("a = " + "[".repeat(100_000))).refused(2, "My game.toml");
  }
}
