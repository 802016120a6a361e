package dev.depthgauge.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.depthgauge.cli.common.Console;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Runs the command line as a user would, and keeps what it printed. */
record Cli(int exit, String out, String err) {
  private static final Map<String, Cli> PROBES = new HashMap<>();

  /** In this JVM; the worker is a process of its own all the same. */
  static Cli run(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int exit =
        Depthgauge.execute(
            new Console(new PrintWriter(out, true), new PrintWriter(err, true), false),
            words(arguments).toArray(String[]::new));
    return new Cli(exit, out.toString(), err.toString());
  }

  /** In a new JVM, with more variables in its environment. */
  static Cli runWith(Map<String, String> environment, Object... arguments) {
    return finish(process(environment, arguments));
  }

  /** In a new JVM that finds no EGL driver and no display. */
  static Cli runWithoutGl(Object... arguments) {
    assumeTrue(System.getProperty("os.name").equals("Linux"), "hides EGL as on Linux");
    return runWith(
        Map.of(
            "__EGL_VENDOR_LIBRARY_FILENAMES",
            "/dev/null",
            "DISPLAY",
            "",
            "WAYLAND_DISPLAY",
            "none"),
        arguments);
  }

  static ProcessBuilder process(Map<String, String> environment, Object... arguments) {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
    command.addAll(words(arguments));
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().putAll(environment);
    return builder;
  }

  static Cli finish(ProcessBuilder builder) {
    try {
      Path err = Files.createTempFile("depthgauge", ".err");
      try {
        Process process = builder.redirectError(err.toFile()).start();
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Cli(process.waitFor(), out, Files.readString(err));
      } finally {
        Files.delete(err);
      }
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  private static List<String> words(Object... arguments) {
    return Arrays.stream(arguments).map(Object::toString).toList();
  }

  /** Skips the test, with the reason, unless this Mesa driver can be opened. */
  static void assumeDriver(String name) {
    Cli probe = PROBES.computeIfAbsent(name, driver -> run("devices", "--device", driver));
    assumeTrue(probe.exit == 0, probe.err);
  }

  static void assumeCommand(String name) {
    assumeTrue(
        Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(folder -> Files.isExecutable(Path.of(folder, name))),
        name + " is not installed");
  }

  Cli exits(int code) {
    assertThat(exit).as("exit code; stdout:%n%s%nstderr:%n%s", out, err).isEqualTo(code);
    return this;
  }

  /** Asserts a refusal with a message and no stack trace. */
  Cli refused(int code, String... message) {
    assertThat(exits(code).err).contains(message).doesNotContain("Exception", "\tat ");
    return this;
  }
}
