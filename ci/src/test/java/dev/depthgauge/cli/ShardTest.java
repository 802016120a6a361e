package dev.depthgauge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShardTest {
  @TempDir Path folder;

  private Path run(String name, String... more) {
    Cli.run(
            Stream.concat(
                    Stream.of(
                        "run",
                        "format/*/d24*",
                        "depth/slope-x/standard/d24",
                        "clear/value/d16",
                        "--out",
                        folder.resolve(name)),
                    Arrays.stream(more))
                .toArray())
        .exits(0);
    return folder.resolve(name);
  }

  private static List<String> timeless(Path run) throws IOException {
    return Files.readAllLines(run.resolve("results.jsonl")).stream()
        .map(line -> line.replaceAll("\"(seconds|started)\":[^,]*", ""))
        .toList();
  }

  @Test
  void mergeGivesTheUnshardedRunAndRefusesAnythingElse() throws IOException {
    Cli.assumeDriver("llvmpipe");
    Path whole = run("whole");
    Path baseline = folder.resolve("baseline");
    Cli.run("baseline", whole, "--out", baseline).exits(0);
    Path one = run("1", "--shard", "1/2", "--baseline", baseline.toString());
    Path two = run("2", "--shard", "2/2");
    Path out = folder.resolve("merged");
    Cli.run("merge", one, "--out", out).refused(2, "missing: 2/2");
    Cli.run("merge", one, two, one, "--out", out).refused(2, "1/2 is repeated");
    Cli.run("merge", one, whole, "--out", out).refused(2, "not shards of one run");
    Cli.run("merge", one, run("small", "--shard", "2/2", "--size", "64x64"), "--out", out)
        .refused(2, "the sizes differ");
    Cli.run("merge", one, two, "--out", two, "--overwrite").refused(2, "is one of the shards");
    Cli.run("baseline", one, "--out", baseline).refused(2, "merge");
    Cli.run("merge", two, one, "--out", out).exits(0);
    assertThat(timeless(out)).isEqualTo(timeless(whole));
    assertThat(out.resolve("images").toFile().list())
        .isNotEmpty()
        .containsExactlyInAnyOrder(whole.resolve("images").toFile().list());
    Cli.run("report", out).exits(0);
  }

  @Test
  void shardsAreEvenAndHoldEachCaseOnce() {
    List<List<String>> shards =
        IntStream.rangeClosed(1, 4)
            .mapToObj(i -> Cli.run("list", "--shard", i + "/4").out().lines().toList())
            .toList();
    List<String> all = Cli.run("list").out().lines().sorted().toList();
    assertThat(shards.stream().flatMap(List::stream).sorted()).isEqualTo(all);
    assertThat(shards).allMatch(shard -> shard.size() > all.size() / 5);
  }
}
