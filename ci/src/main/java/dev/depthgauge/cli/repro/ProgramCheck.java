package dev.depthgauge.cli.repro;

import dev.depthgauge.device.DeviceInfo;
import dev.depthgauge.device.DeviceRequest;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Builds a C reproduction and runs it, where there is a compiler.
 *
 * @param command how a reader would do the same
 * @param timeout for each run of the program
 */
record ProgramCheck(String command, DeviceRequest request, DeviceInfo device, Duration timeout) {
  /** Enough for the GPUs of any one machine. */
  private static final int MOST_DEVICES = 8;

  private static final int MOST_OUTPUT_LINES = 20;
  private static final Duration COMPILING = Duration.ofMinutes(1);

  private record Ended(int exit, String output) {}

  Attempt buildAndRun(Path source, List<String> libraries) {
    Optional<String> compiler = compiler();
    if (compiler.isEmpty()) {
      return new Attempt(
          command, "repro.c has not been built or run: there is no C compiler here.", "");
    }
    try {
      Path folder = Files.createTempDirectory("depthgauge");
      Path program = folder.resolve("repro");
      try {
        List<String> build =
            new ArrayList<>(
                List.of(
                    compiler.get(), source.toAbsolutePath().toString(), "-o", program.toString()));
        build.addAll(libraries);
        Ended built = run(new ProcessBuilder(build), folder, COMPILING);
        return built.exit == 0
            ? onDevice(program)
            : new Attempt(
                command,
                "repro.c has not been run: it does not build here, perhaps for lack of the API's headers.",
                built.output);
      } finally {
        Stream.of(program, folder.resolve("output"), folder)
            .map(Path::toFile)
            .forEach(File::delete);
      }
    } catch (IOException e) {
      return new Attempt(command, "repro.c has not been run: " + e.getMessage(), "");
    }
  }

  /** The program takes the usual device, which need not be ours; an index gives it another. */
  private Attempt onDevice(Path program) throws IOException {
    String firstOutput = "";
    for (int index = -1; index < MOST_DEVICES; index++) {
      ProcessBuilder builder =
          index < 0
              ? new ProcessBuilder(program.toString())
              : new ProcessBuilder(program.toString(), Integer.toString(index));
      request.configure(builder.environment());
      Ended ended = run(builder, Objects.requireNonNull(program.getParent()), timeout);
      firstOutput = index < 0 ? ended.output : firstOutput;
      if (ended.output.contains("renderer: " + device.renderer())) {
        String ran = "repro.c was built and run";
        return new Attempt(
            index < 0 ? command : command + " " + index,
            ended.exit == 1
                ? ran + ", and it reproduces the fault."
                : ran
                    + ", and does NOT reproduce the fault: it ended with exit code "
                    + ended.exit
                    + ".",
            ended.output);
      }
    }
    return new Attempt(
        command,
        "repro.c was built, but could not open this device, so it is not confirmed.",
        firstOutput);
  }

  private static Optional<String> compiler() {
    List<String> folders =
        List.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1));
    return Stream.of("cc", "gcc", "clang")
        .flatMap(
            name ->
                folders.stream()
                    .filter(folder -> !folder.isEmpty())
                    .map(folder -> new File(folder, name)))
        .filter(File::canExecute)
        .map(File::toString)
        .findFirst();
  }

  private static Ended run(ProcessBuilder builder, Path folder, Duration timeout)
      throws IOException {
    Path log = folder.resolve("output");
    Process process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      int exit =
          process.waitFor(timeout.toMillis(), TimeUnit.MILLISECONDS) ? process.exitValue() : -1;
      return new Ended(
          exit,
          new String(Files.readAllBytes(log), StandardCharsets.UTF_8)
              .lines()
              .limit(MOST_OUTPUT_LINES)
              .collect(Collectors.joining("\n")));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("interrupted", e);
    } finally {
      process.destroyForcibly();
    }
  }
}
