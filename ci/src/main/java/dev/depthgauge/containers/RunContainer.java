package dev.depthgauge.containers;

import com.github.dockerjava.api.DockerClient;
import com.github.dockerjava.api.exception.NotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.testcontainers.containers.GenericContainer;
import org.testcontainers.containers.output.FrameConsumerResultCallback;
import org.testcontainers.containers.output.OutputFrame;
import org.testcontainers.containers.startupcheck.StartupCheckStrategy;
import org.testcontainers.utility.DockerImageName;

/** One container with no network and no mounts, which runs a copy of this JVM's class path. */
final class RunContainer implements AutoCloseable {
  private static final String RESULTS = "/tmp/depthgauge-results";
  private static final String CLASSES = "/opt/depthgauge";

  private final GenericContainer<?> container;
  private final Thread atExit = new Thread(this::abandon);
  private boolean abandoned;

  /** A short run may be over before anyone looks, which the usual check takes for a failure. */
  private static final class AlwaysStarted extends StartupCheckStrategy {
    @Override
    public StartupStatus checkStartupState(DockerClient client, String id) {
      return StartupStatus.SUCCESSFUL;
    }
  }

  RunContainer(Image image, Invocation invocation) {
    container = new GenericContainer<>(DockerImageName.parse(image.name()));
    ClassPathCopy classes = new ClassPathCopy();
    List<String> command =
        new ArrayList<>(
            List.of("-XX:TieredStopAtLevel=1", "-cp", classes.in(CLASSES), invocation.mainClass()));
    command.addAll(invocation.arguments());
    command.add("--out=" + RESULTS);
    if (!invocation.inputs().isEmpty()) {
      container
          .withCopyToContainer(new InputsCopy(invocation.inputs()), "/")
          .withWorkingDirectory(Invocation.inContainer(Path.of("")));
    }
    container
        // Without a locale, Java cannot name a file that has an accent.
        .withEnv("LC_ALL", "C.UTF-8")
        .withCopyToContainer(classes, CLASSES)
        .withImagePullPolicy(name -> false)
        .withNetworkMode("none")
        .withLabel("dev.depthgauge.matrix", image.label())
        .withStartupCheckStrategy(new AlwaysStarted())
        // The name is set again, since a user's Testcontainers settings may rewrite it.
        .withCreateContainerCmdModifier(
            create -> create.withImage(image.name()).withEntrypoint("java").withCmd(command));
    Runtime.getRuntime().addShutdownHook(atExit);
  }

  int runInto(Path folder, Output output) {
    String id = start();
    DockerClient client = container.getDockerClient();
    try (FrameConsumerResultCallback lines = new FrameConsumerResultCallback()) {
      lines.addConsumer(OutputFrame.OutputType.STDOUT, relay(output.out(), folder));
      lines.addConsumer(OutputFrame.OutputType.STDERR, relay(output.err(), folder));
      client
          .logContainerCmd(id)
          .withFollowStream(true)
          .withStdOut(true)
          .withStdErr(true)
          .exec(lines)
          .awaitCompletion();
      int code = client.waitContainerCmd(id).start().awaitStatusCode();
      copyResults(id, folder);
      return code;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }

  /** Under the lock, so that a container that is being made as the JVM exits is removed too. */
  private synchronized String start() {
    awaitHaltIfAbandoned();
    container.start();
    return container.getContainerId();
  }

  private static Consumer<OutputFrame> relay(Consumer<String> lines, Path folder) {
    return frame -> {
      if (frame.getType() != OutputFrame.OutputType.END) {
        lines.accept(frame.getUtf8StringWithoutLineEnding().replace(RESULTS, folder.toString()));
      }
    };
  }

  private void copyResults(String id, Path folder) throws IOException {
    try (InputStream tar =
        container.getDockerClient().copyArchiveFromContainerCmd(id, RESULTS).exec()) {
      ResultsArchive.unpack(tar, folder);
    } catch (NotFoundException e) {
      // The run ended before its first case, and has said why.
    }
  }

  private synchronized void abandon() {
    // Testcontainers' own hook races this one to remove the container, and throws if it loses.
    Thread.setDefaultUncaughtExceptionHandler((thread, e) -> {});
    abandoned = true;
    container.stop();
  }

  /** What follows an interrupt is no result, so the thread that would report it stops here. */
  private synchronized void awaitHaltIfAbandoned() {
    try {
      while (abandoned) {
        wait();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public synchronized void close() {
    awaitHaltIfAbandoned();
    container.stop();
  }
}
