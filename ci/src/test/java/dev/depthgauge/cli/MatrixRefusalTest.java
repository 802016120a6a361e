package dev.depthgauge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code matrix} does with no engine: DOCKER_HOST names a socket that does not exist. */
class MatrixRefusalTest {
  @TempDir Path folder;

  private Cli matrix(Object... arguments) {
    return Cli.runWith(
        Map.of(
            "DOCKER_HOST",
            "unix://" + folder.resolve("absent"),
            "XDG_RUNTIME_DIR",
            folder.toString(),
            "JAVA_TOOL_OPTIONS",
            "-Duser.home=" + folder),
        Stream.concat(Stream.of("matrix", "--out", folder.resolve("out")), Stream.of(arguments))
            .toArray());
  }

  @Test
  void noEngineExitsWith3AndNoOtherSocketIsTried() throws IOException {
    Path other = folder.resolve("docker.sock");
    Files.writeString(
        folder.resolve(".testcontainers.properties"),
        "tc.host=unix://"
            + other
            + "\ndocker.client.strategy=org.testcontainers.dockerclient.RootlessDockerClientProviderStrategy\n");
    try (ServerSocketChannel server = ServerSocketChannel.open(StandardProtocolFamily.UNIX)) {
      server.bind(UnixDomainSocketAddress.of(other)).configureBlocking(false);
      Cli run =
          matrix("--image", "mesa")
              .refused(3, "no container engine answers at DOCKER_HOST=", "ci/with-engine");
      assertThat(run.err()).doesNotContain("SLF4J");
      assertThat(server.accept()).isNull();
    }
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void withNoEngineAnOverwriteLeavesNoOldResultsToGate() throws IOException {
    StoredRun old = StoredRun.copyTo(folder.resolve("out/mesa"));
    matrix("--overwrite", "--image", "mesa").exits(3);
    old.gate("--baseline", old.baseline()).refused(2, "out of date");
  }

  @Test
  void aSelectionOfNothingIsRefusedBeforeTheEngineIsAsked() {
    matrix("no/such/*", "--image", "mesa").refused(2, "matches 'no/such/*'");
  }

  @Test
  void whatCannotWorkInAContainerIsRefusedBeforeTheEngineIsAsked() throws IOException {
    Path broken =
        Files.writeString(folder.resolve("broken.toml"), "[[case]]\nmodel = 'absent.obj'\n");
    matrix("--image", "mesa", "--context", "glfw").refused(2, "has no display");
    matrix("--image", "mesa", "--egl-library", folder).refused(2, "no folder of this machine");
    matrix("--image", "mesa", "scenes.toml").refused(2, "put case files before --image");
    matrix(broken, "--image", "mesa").refused(2, "broken.toml");
  }

  @Test
  void earlierResultsAreKept() throws IOException {
    Path earlier = Files.createDirectories(folder.resolve("out/mesa")).resolve("results.jsonl");
    Files.writeString(earlier, "earlier");
    matrix("--image", "mesa").refused(2, "already holds mesa/results.jsonl", "--overwrite");
    matrix("--image", "mesa", "--overwrite").refused(3, "no container engine");
    assertThat(earlier).hasContent("earlier");
  }
}
