package dev.depthgauge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.depthgauge.result.ResultsReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A copy of a stored run and its baseline, to be edited and gated without a driver. */
record StoredRun(Path folder) {
  static final Path FIXTURES = Path.of("src/test/resources/formats/v1");
  static final String PASSING = "depth/facing/standard/d24/n0.1-f1e4";
  static final String FAILING = "depth/slope-x/standard/d16";
  static final String SKIPPED = "multisample/depth/standard/d24/x4";

  static StoredRun copyTo(Path folder) throws IOException {
    StoredRun run = new StoredRun(Files.createDirectories(folder));
    Files.copy(FIXTURES.resolve("results.jsonl"), run.results());
    Files.copy(FIXTURES.resolve("depth.baseline"), run.baseline());
    return run;
  }

  Path results() {
    return folder.resolve("results.jsonl");
  }

  Path baseline() {
    return folder.resolve("depth.baseline");
  }

  static void edit(Path file, String regex, String replacement) throws IOException {
    String before = Files.readString(file);
    String after = before.replaceFirst(regex, replacement);
    assertThat(after).isNotEqualTo(before);
    Files.writeString(file, after);
  }

  void setStatus(String id, String status) throws IOException {
    Files.writeString(
        results(),
        Files.readString(results())
            .replaceFirst("(\"id\":\"" + id + "\",\"status\":\")\\w+", "$1" + status));
  }

  void shift(String id, String metric, double by) throws IOException {
    double old =
        ResultsReader.read(folder).cases().stream()
            .filter(result -> result.id().equals(id))
            .findFirst()
            .orElseThrow()
            .metrics()
            .get(metric);
    edit(results(), "(\"id\":\"" + id + "\".*?\"" + metric + "\":)[^,}]*", "$1" + (old + by));
  }

  /** Makes this a whole run of just these cases. */
  void keepOnly(String... ids) throws IOException {
    List<String> lines = new ArrayList<>(Files.readAllLines(results()));
    lines.removeIf(
        line ->
            line.contains("\"type\":\"case\"")
                && Stream.of(ids).noneMatch(id -> line.contains("\"id\":\"" + id + "\"")));
    Files.write(results(), lines);
    edit(results(), "\"planned\":\\d+", "\"planned\":" + ids.length);
  }

  Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  Cli gate(Object... flags) {
    return Cli.run(Stream.concat(Stream.of("gate", folder), Stream.of(flags)).toArray());
  }
}
