package dev.depthgauge.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.github.dockerjava.api.DockerClient;
import com.github.dockerjava.api.exception.NotFoundException;
import com.github.dockerjava.api.model.Container;
import dev.depthgauge.api.Api;
import dev.depthgauge.result.CaseResult;
import dev.depthgauge.result.Metric;
import dev.depthgauge.result.Results;
import dev.depthgauge.result.ResultsReader;
import dev.depthgauge.result.Status;
import java.io.IOException;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.testcontainers.dockerclient.DockerClientProviderStrategy;
import org.testcontainers.dockerclient.TransportConfig;

/** Runs real containers: {@code ci/images/build}, then {@code ci/with-engine mvn verify}. */
class MatrixTest {
  private static final String BOOKWORM = "localhost/depthgauge-mesa:bookworm";
  private static final String TRIXIE = "localhost/depthgauge-mesa:trixie";
  private static final String CASE = "fight/parallel/standard/d24/n0.1-f1e4";

  @TempDir Path folder;
  private DockerClient engine;
  private List<String> before;

  @BeforeEach
  void assumeEngineAndImages() {
    String host = System.getenv().getOrDefault("DOCKER_HOST", "");
    assumeTrue(!host.isEmpty(), "DOCKER_HOST is unset; run the build under ci/with-engine");
    engine =
        DockerClientProviderStrategy.getClientForConfig(
            TransportConfig.builder().dockerHost(URI.create(host)).build());
    before = containers();
    for (String image : List.of(BOOKWORM, TRIXIE)) {
      try {
        engine.inspectImageCmd(image).exec();
      } catch (NotFoundException e) {
        org.junit.jupiter.api.Assumptions.abort(image + " is missing; run ci/images/build");
      }
    }
  }

  @AfterEach
  void noContainerIsLeft() throws IOException {
    if (engine != null) {
      try (DockerClient unused = engine) {
        assertThat(containers()).isSubsetOf(before);
      }
    }
  }

  private List<String> containers() {
    return engine
        .listContainersCmd()
        .withShowAll(true)
        .withLabelFilter(List.of("dev.depthgauge.matrix"))
        .exec()
        .stream()
        .map(Container::getId)
        .toList();
  }

  @Test
  void eachContainerGetsTheLists() throws IOException {
    String failing = "shader/frag-depth/d24/outside";
    Path fails = Files.writeString(folder.resolve("fails.txt"), "# Wraps.\n" + failing + ",Fail\n");
    Path skips = Files.writeString(folder.resolve("skips.txt"), "^fight/\n");
    Cli run =
        Cli.run(
            "matrix",
            CASE,
            failing,
            "--image",
            BOOKWORM,
            "--device",
            "softpipe",
            "--fails",
            fails,
            "--skips",
            skips,
            "--max-fails",
            1,
            "--out",
            folder.resolve("out"));
    assertThat(run.exits(0).out()).contains("1 known failure, 1 skipped", "Wraps.");
  }

  @Test
  void eachImageRunsWithTheFlagsAndGetsAFolder() {
    Cli run =
        Cli.run(
                "matrix",
                CASE,
                "--image",
                BOOKWORM,
                TRIXIE,
                "--device",
                "softpipe",
                "--size",
                "64x48",
                "--strict",
                "--out",
                folder)
            .exits(0);
    Map.of("bookworm", "Mesa 22.", "trixie", "Mesa 25.")
        .forEach(
            (label, mesa) -> {
              Results results = ResultsReader.read(folder.resolve(label));
              assertThat(results.device().version()).contains(mesa);
              assertThat(results.device().renderer()).contains("softpipe");
              assertThat(results.header().selection().size()).isEqualTo("64x48");
              assertThat(results.header().strict()).isTrue();
              assertThat(results.cases()).extracting(CaseResult::id).containsExactly(CASE);
              assertThat(folder.resolve(label).resolve("report.html")).exists();
              assertThat(run.err()).contains("Report: " + folder.resolve(label));
            });
  }

  @Test
  void aCaseFileRunsOnAnotherApiWithItsModelItsSceneAndASoak() throws IOException {
    Files.createDirectories(folder.resolve("models"));
    // One triangle, whose buffer lies outside the model's folder.
    ByteBuffer corners = ByteBuffer.allocate(36).order(ByteOrder.LITTLE_ENDIAN);
    corners.asFloatBuffer().put(new float[] {0, 0, 0, 9, 0, 0, 0, 9, 0});
    Files.write(folder.resolve("corners.bin"), corners.array());
    Files.writeString(
        folder.resolve("models/a sign.gltf"),
        """
        {"asset": {"version": "2.0"}, "scenes": [{"nodes": [0]}], "nodes": [{"mesh": 0}],
         "meshes": [{"primitives": [{"attributes": {"POSITION": 0}}]}],
         "accessors": [{"bufferView": 0, "componentType": 5126, "count": 3, "type": "VEC3"}],
         "bufferViews": [{"buffer": 0, "byteLength": 36}],
         "buffers": [{"uri": "../corners.bin", "byteLength": 36}]}
        """);
    Files.writeString(
        Files.createDirectories(folder.resolve("cases")).resolve("street.toml"),
        """
        [[case]]
        name = "street"
        model = "../models/a sign.gltf"
        eye = [12, 1.7, 30]
        target = [0, 1.5, 0]
        near = 5
        far = 1000
        size = "64x64"

        [[case]]
        step = [{ kind = "clear" }, { kind = "draw", vertices = [[-1, -1, 0], [1, -1, 0], [0, 1, 1]] }]
        """);
    Path elsewhere = Files.createDirectories(folder.resolve("elsewhere"));
    Cli.finish(
            Cli.process(
                    Map.of(),
                    "matrix",
                    "../cases/street.toml",
                    "--random",
                    "1",
                    "--seed",
                    "7",
                    "--api",
                    "vulkan",
                    "--image",
                    TRIXIE,
                    "--out",
                    "out")
                .directory(elsewhere.toFile()))
        .exits(0);

    Results results = ResultsReader.read(elsewhere.resolve("out/trixie"));
    assertThat(results.device().api()).isEqualTo(Api.VULKAN);
    assertThat(results.header().selection().description()).contains("--seed 7 --random 1");
    assertThat(results.cases())
        .extracting(CaseResult::family)
        .containsExactly("user/street/street", "user/street/scene", "random/sequence");
    assertThat(results.cases().get(0).metric(Metric.TRIANGLES)).hasValue(1);
    assertThat(results.cases().get(0).execution().rerun())
        .startsWith("depthgauge run ../cases/street.toml ");
  }

  @Test
  void theWorstResultIsTheExitCodeAndLaterImagesStillRun() {
    // Only the second image has this LLVM, and there the case runs out of time.
    Cli.run(
            "matrix",
            CASE,
            "--image",
            BOOKWORM,
            TRIXIE,
            "--expect-renderer",
            "LLVM 19",
            "--timeout",
            "0.001",
            "--out",
            folder)
        .refused(3, "does not match the device");
    assertThat(folder.resolve("bookworm")).doesNotExist();
    assertThat(ResultsReader.read(folder.resolve("trixie")).count(Status.TIMEOUT)).isEqualTo(1);
  }

  @Test
  void aMissingImageIsRefusedBeforeAnyRuns() {
    Cli.run(
            "matrix",
            "--image",
            BOOKWORM,
            "--image",
            "localhost/depthgauge-absent:1",
            "--out",
            folder)
        .refused(3, "has no image localhost/depthgauge-absent:1", "never pulls", "ci/images/build");
    assertThat(folder).isEmptyDirectory();
  }

  @ParameterizedTest(name = "killed outright: {0}")
  @ValueSource(booleans = {false, true})
  void theContainerHasNoNetworkAndGoesWithItsCommand(boolean outright) throws Exception {
    Process matrix =
        Cli.process(
                Map.of(),
                "matrix",
                "--image",
                BOOKWORM,
                "--suite",
                "full",
                "--device",
                "softpipe",
                "--out",
                folder)
            .start();
    try {
      assertThat(
              matrix
                  .errorReader(StandardCharsets.UTF_8)
                  .lines()
                  .anyMatch(line -> line.startsWith("Running")))
          .isTrue();
      String id =
          containers().stream().filter(one -> !before.contains(one)).findFirst().orElseThrow();
      assertThat(engine.inspectContainerCmd(id).exec().getHostConfig().getNetworkMode())
          .isEqualTo("none");
      ProcessHandle child = matrix.children().findFirst().orElseThrow();
      if (outright) {
        matrix.toHandle().destroyForcibly();
        child.onExit().get(2, TimeUnit.MINUTES);
      } else {
        matrix.toHandle().destroy();
        assertThat(matrix.waitFor()).isEqualTo(143);
      }
      assertThat(containers()).doesNotContain(id);
    } finally {
      matrix.destroyForcibly();
    }
  }
}
