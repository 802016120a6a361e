package dev.depthgauge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.depthgauge.reports.compare.Compare;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompareCommandTest {
  @TempDir Path folder;

  private Path run(String name, String status) throws IOException {
    Path run = Files.createDirectories(folder.resolve(name));
    Files.writeString(
        run.resolve("results.jsonl"),
        """
        {"type":"run","formatVersion":1,"device":{"renderer":"pipe","software":true}}
        {"type":"case","id":"depth/slope/d16","status":"%s"}
        {"type":"end"}
        """
            .formatted(status));
    return run;
  }

  @Test
  void printsATableAndWritesThreeFilesHoweverTheRunsDiffer() throws IOException {
    Path out = folder.resolve("out");
    Cli cli =
        Cli.run(
                "compare",
                run("old", "pass"),
                run("new", "fail").resolve("results.jsonl"),
                "--out",
                out)
            .exits(0);

    assertThat(cli.out())
        .contains("The verdicts differ in 1 case", "new fails 1 case")
        .containsPattern("old +pipe \\[software renderer] +1 pass");
    assertThat(cli.err()).contains(out.resolve("compare.html").toString());
    assertThat(out.toFile().list()).containsExactlyInAnyOrderElementsOf(Compare.FILES);
  }

  @Test
  void replacesAComparisonOnlyWhenAsked() throws IOException {
    Path a = run("a", "pass");
    Path b = run("b", "pass");
    Path out = folder.resolve("out");
    Cli.run("compare", a, b, "--out", out).exits(0);

    Cli.run("compare", a, b, "--out", out).refused(2, "already holds compare.html", "--overwrite");
    Cli.run(
            "compare",
            a,
            b,
            "--out",
            out,
            "--overwrite",
            "--label",
            "Mesa 22",
            "--label",
            "Mesa 25")
        .exits(0);
    assertThat(out.resolve("compare.md")).content().contains("| Mesa 22 | Mesa 25 |");
  }

  @Test
  void foldersOfOneNameAreToldApartByTheirPaths() throws IOException {
    Path a = run("a/results", "pass");
    Path b = run("b/results", "pass");

    assertThat(Cli.run("compare", a, b, "--out", folder.resolve("out")).exits(0).out())
        .contains(a.toString(), b.toString());
  }

  @Test
  void badInputIsRefusedAndLeavesNoFolder() throws IOException {
    Path a = run("a", "pass");
    Path b = run("b", "pass");
    Path out = folder.resolve("out");

    Cli.run("compare", a, "--out", out).refused(2, "2 to 20 runs");
    Cli.run("compare", a, a, "--out", out).refused(2, "two runs are called");
    Cli.run("compare", a, b, "--label", "x", "--out", out).refused(2, "one --label for each");
    Cli.run("compare", a, b, "--label", "x", "--label", " ", "--out", out).refused(2, "is empty");
    Cli.run("compare", a, folder.resolve("absent"), "--out", out).refused(2, "absent");
    Cli.run("compare", a, run("c", "splendid"), "--out", out)
        .refused(2, "results.jsonl:2", "splendid");
    assertThat(out).doesNotExist();
  }
}
