package dev.depthgauge.runner;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The report that a JVM writes when native code crashes it. The file goes with the worker's scratch
 * folder, as it also holds the user's environment. What a driver's engineer needs of it is the
 * stack.
 */
final class CrashLog {
  private static final String NAME = "crash.log";
  private static final int MOST_FRAMES = 12;

  /**
   * What the JVM prints about that file, about core dumps, and about reporting a bug of its own.
   */
  private static final Pattern BESIDE_THE_POINT =
      Pattern.compile(
          "#\\s+(An error report file|.*crash\\.log$|No core dump|CreateCoredumpOnCrash|If you would like to submit"
              + "|\\w+://|Unknown$|The crash happened outside|See problematic frame|JRE version|Java VM:).*");

  private CrashLog() {}

  static Path in(Path scratch) {
    return scratch.resolve(NAME);
  }

  /** A dead worker's last lines, with the stack of its crash in place of the name of the log. */
  static String lastWords(String output, Path scratch) {
    return Stream.concat(
            output.lines().filter(line -> !BESIDE_THE_POINT.matcher(line).matches()),
            stack(scratch).stream())
        .collect(Collectors.joining("\n"));
  }

  /** The innermost frames, under a heading; empty if there is no log. */
  private static List<String> stack(Path scratch) {
    try (Stream<String> lines = Files.lines(in(scratch), StandardCharsets.ISO_8859_1)) {
      return lines
          .dropWhile(line -> !line.startsWith("Native frames:"))
          .takeWhile(line -> !line.isBlank())
          .limit(1 + MOST_FRAMES)
          .map(line -> line.startsWith("Native frames:") ? "The stack of the crash:" : line)
          .toList();
    } catch (IOException | UncheckedIOException e) {
      return List.of();
    }
  }
}
