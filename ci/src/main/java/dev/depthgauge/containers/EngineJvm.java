package dev.depthgauge.containers;

import dev.depthgauge.device.NoDeviceException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * The child JVM in which Testcontainers runs.
 *
 * <p>Testcontainers pulls an image to clean up with, unless a variable says otherwise, and a JVM
 * cannot set its own variables. The child also takes over that image's job: when its standard input
 * closes, the parent is gone, however it went, and the child exits through its shutdown hooks.
 */
public final class EngineJvm {
  private static final String MARK = "depthgauge.engine.jvm";
  private static final int INTERRUPTED = 130;

  private EngineJvm() {}

  public static boolean isCurrent() {
    return Boolean.getBoolean(MARK);
  }

  /** Runs a main class in the child, and returns its exit code. */
  public static int run(String mainClass, List<String> arguments, Output output) {
    ProcessBuilder builder =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "--enable-native-access=ALL-UNNAMED",
            "-D" + MARK + "=true",
            "-cp",
            System.getProperty("java.class.path"),
            mainClass);
    builder.command().addAll(arguments);
    builder.environment().put("TESTCONTAINERS_RYUK_DISABLED", "true");
    builder.environment().put("TESTCONTAINERS_CHECKS_DISABLE", "true");
    try {
      Process child = builder.start();
      Runtime.getRuntime().addShutdownHook(new Thread(() -> dismiss(child)));
      Thread errors =
          new Thread(() -> child.errorReader(StandardCharsets.UTF_8).lines().forEach(output.err()));
      errors.start();
      child.inputReader(StandardCharsets.UTF_8).lines().forEach(output.out());
      errors.join();
      return child.waitFor();
    } catch (IOException e) {
      throw new NoDeviceException("cannot start a JVM for the container engine: " + e.getMessage());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }

  /** Waits, since the engine itself may be stopped as soon as this process has ended. */
  private static void dismiss(Process child) {
    try {
      child.getOutputStream().close();
      child.waitFor(1, TimeUnit.MINUTES);
    } catch (IOException | InterruptedException e) {
      // The child's input closes with this process in any case.
    }
  }

  /** Makes this JVM, the child, exit when its parent does. */
  static void followParent() {
    Thread watcher =
        new Thread(
            () -> {
              try {
                System.in.transferTo(OutputStream.nullOutputStream());
              } catch (IOException e) {
                // A broken pipe means the same as a closed one.
              }
              Runtime.getRuntime().exit(INTERRUPTED);
            },
            "parent-watcher");
    watcher.setDaemon(true);
    watcher.start();
  }
}
