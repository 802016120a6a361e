package dev.depthgauge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.depthgauge.result.CaseResult;
import dev.depthgauge.result.ResultsReader;
import dev.depthgauge.result.Status;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Scene files on real drivers: written by hand, exported, and under each command. */
class SceneFileCommandTest {
  private static final Path BUGS = Path.of("../docs/examples/bugs");
  private static final Path EVERY_KEY = Path.of("src/test/resources/formats/v1/scenes.toml");

  @TempDir Path folder;

  private List<CaseResult> run(int exit, Object... arguments) {
    Path out = folder.resolve("out");
    Cli.run(
            Stream.concat(Stream.of("run", "--out", out, "--overwrite"), Stream.of(arguments))
                .toArray())
        .exits(exit);
    return ResultsReader.read(out).cases();
  }

  private static void assumeLlvmpipe(String api) {
    if (api.equals("vulkan")) {
      VulkanSetup.assumeLavapipe();
    } else {
      Cli.assumeDriver("llvmpipe");
    }
  }

  @Test
  void theSceneInTheDocsPasses() throws IOException {
    Cli.assumeDriver("llvmpipe");
    String page = Files.readString(Path.of("../docs/scene-files.md"));
    List<String> examples =
        Pattern.compile("(?s)```toml\n(.*?)```")
            .matcher(page)
            .results()
            .map(found -> found.group(1))
            .toList();
    assertThat(examples.get(0).lines()).hasSizeLessThanOrEqualTo(10);
    Path file = Files.writeString(folder.resolve("docs.toml"), String.join("\n", examples));
    assertThat(run(0, file, "--device", "llvmpipe"))
        .hasSameSizeAs(examples)
        .allMatch(result -> result.status() == Status.PASS);
  }

  @ParameterizedTest
  @CsvSource({
    "softpipe-d16-slope, gl, softpipe, user/softpipe-d16-slope/gentle-slope/d16",
    "lavapipe-stencil-blit, vulkan, llvmpipe, user/lavapipe-stencil-blit/stencil-alone",
    "zink-masked-clear, gl, zink, user/zink-masked-clear/masked-stencil-clear"
  })
  void eachBugInTheDocsFailsOnItsDriverAndPassesOnLlvmpipe(
      String name, String api, String device, String failing) {
    assumeLlvmpipe(api);
    Cli.assumeDriver(device);
    Path file = BUGS.resolve(name + ".toml");
    assertThat(run(1, file, "--api", api, "--device", device))
        .filteredOn(result -> result.status() != Status.PASS)
        .singleElement()
        .satisfies(result -> assertThat(result.describe()).startsWith("FAIL " + failing + ":"));
    assertThat(run(0, file, "--device", "llvmpipe"))
        .allMatch(result -> result.status() == Status.PASS);
  }

  @Test
  void llvmpipesOwnBugInTheDocsPassesOnSwiftShader() {
    Cli.assumeDriver("llvmpipe");
    Path file = BUGS.resolve("llvmpipe-multisampled-scissor.toml");
    assertThat(run(1, file, "--device", "llvmpipe").get(0).message())
        .contains("allowed background");
    assertThat(
            VulkanSetup.run(
                    0,
                    VulkanSetup.swiftShader(),
                    "swiftshader",
                    folder.resolve("other"),
                    file.toString())
                .cases())
        .extracting(CaseResult::status)
        .containsExactly(Status.PASS);
  }

  @ParameterizedTest
  @ValueSource(strings = {"gl", "gles", "vulkan"})
  void everyKeyPassesOnEveryApi(String api) {
    assumeLlvmpipe(api);
    assertThat(run(0, EVERY_KEY, "--api", api, "--device", "llvmpipe"))
        .hasSize(4)
        .allSatisfy(
            result -> assertThat(result.status()).as(result.describe()).isEqualTo(Status.PASS));
  }

  @ParameterizedTest
  @CsvSource({
    "gl, target/array-layers/d16/75x41/levels2",
    "gl, random/sequence/seed7-123",
    "gles, depth/mesh/standard/d16/cells64/h0.002",
    "vulkan, copy/resolve-layer/d24"
  })
  void anExportedCaseGivesTheSameResult(String api, String id) throws IOException {
    assumeLlvmpipe(api);
    String text =
        Cli.run("export", id, "--api", api, "--device", "llvmpipe", "--size", "90x70")
            .exits(0)
            .out();
    Path file = Files.writeString(folder.resolve("exported.toml"), text);
    int exit = id.contains("resolve-layer") ? 1 : 0;
    List<CaseResult> both =
        run(exit, id, file, "--api", api, "--device", "llvmpipe", "--size", "90x70");

    assertThat(both).hasSize(2);
    assertThat(both.get(0).evidence().depthDigest()).isNotEmpty();
    assertThat(both.get(1))
        .extracting(
            CaseResult::status,
            CaseResult::message,
            CaseResult::metrics,
            one -> one.evidence().depthDigest())
        .containsExactly(
            both.get(0).status(),
            both.get(0).message(),
            both.get(0).metrics(),
            both.get(0).evidence().depthDigest());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "fight/parallel/standard/d24/n0.1-f1e4",
        "coverage/shared-edges/standard/d24/jitter0",
        "format/granted/d24",
        "offset/unit/d24"
      })
  void aCaseThatDoesMoreThanJudgeFramesIsNotExported(String id) {
    Cli.assumeDriver("llvmpipe");
    assertThat(Cli.run("export", id).refused(2, id + " cannot be exported").out()).isEmpty();
  }

  @Test
  void aStepThatTheApiForbidsIsRefusedBeforeAnythingRuns() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("far.toml"), "[[case]]\n[[case.step]]\nkind = \"clear\"\ndepth = 2\n");
    Cli.run("run", file, "--api", "vulkan", "--out", folder.resolve("out"))
        .refused(2, "far.toml:4: step 1: depth: Vulkan forbids");
    assertThat(folder.resolve("out")).doesNotExist();
    assertThat(Cli.run("list", file).exits(0).out()).isEqualTo("user/far/scene\n");
  }

  @Test
  void shardsMergeAndABaselineAcceptsAKnownBug() throws IOException {
    Cli.assumeDriver("softpipe");
    Path file = Files.copy(BUGS.resolve("softpipe-d16-slope.toml"), folder.resolve("bug.toml"));
    Path whole = folder.resolve("whole");
    Path baseline = folder.resolve("baseline");
    List<Path> shards = List.of(folder.resolve("1"), folder.resolve("2"));
    for (Path shard : shards) {
      Cli.run(
          "run",
          file,
          "--device",
          "softpipe",
          "--shard",
          shard.getFileName() + "/2",
          "--out",
          shard);
    }
    assertThat(Cli.run("merge", shards.get(0), shards.get(1), "--out", whole).exits(0).out())
        .contains("1 pass, 1 fail", "depthgauge repro " + file + " user/bug/gentle-slope/d16");
    Cli.run("baseline", whole, "--out", baseline).exits(0);
    run(0, file, "--device", "softpipe", "--baseline", baseline);

    Files.writeString(file, Files.readString(file).replace("0.39932", "0.39933"));
    Cli.run("run", file, "--device", "softpipe", "--out", folder.resolve("out"), "--resume")
        .refused(2, "the selected cases differ");
  }
}
