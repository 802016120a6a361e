package dev.depthgauge.cli;

import dev.depthgauge.cli.common.Exit;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Under the C locale, or none, a JVM on Linux takes file names to be ASCII, loses the other bytes
 * of its arguments, and has no option against that. The launchers choose a locale beforehand; a
 * plain {@code java -jar} starts itself again under one, if a name may need it. The worker inherits
 * it.
 */
final class Utf8Restart {
  private static final String LOCALE = "C.UTF-8";
  private static final String RESTARTED = "DEPTHGAUGE_RESTARTED";

  /** Files that name other files. */
  private static final Pattern NAMES_OTHERS = Pattern.compile("(?is).*\\.(toml|gltf|glb|vrm)");

  /**
   * This JVM can pass on ASCII alone, so a shell turns escapes back into bytes. The x keeps final
   * newlines.
   */
  private static final String UNESCAPE =
      "for a; do shift; b=$(printf '%bx' \"$a\"); set -- \"$@\" \"${b%x}\"; done; exec \"$@\"";

  private Utf8Restart() {}

  /** The exit code of the command, if it has been run in another JVM. */
  static OptionalInt ifNeeded(String[] arguments) {
    if (System.getenv(RESTARTED) != null) {
      // The first JVM is the one that users know of, and may be killed outright.
      ProcessHandle.current()
          .parent()
          .ifPresent(
              first -> {
                var unused = first.onExit().thenRun(() -> System.exit(Exit.BUG));
              });
      return OptionalInt.empty();
    } else if (!"ANSI_X3.4-1968".equals(System.getProperty("sun.jnu.encoding"))
        || !mayNeedIt(arguments)) {
      return OptionalInt.empty();
    }
    try {
      return OptionalInt.of(restart());
    } catch (IOException e) {
      // With no /proc or no shell the command goes on, and refuses such a name with the remedy.
      return OptionalInt.empty();
    }
  }

  private static boolean mayNeedIt(String[] arguments) {
    return Stream.concat(
            Arrays.stream(arguments),
            Stream.of("user.dir", "user.home", "java.io.tmpdir").map(System::getProperty))
        .anyMatch(
            text -> text.chars().anyMatch(c -> c > 127) || NAMES_OTHERS.matcher(text).matches());
  }

  private static int restart() throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                "/bin/sh",
                "-c",
                UNESCAPE,
                "sh",
                Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    // Each word ends in a zero byte, and the first is the program.
    String[] words =
        Files.readString(Path.of("/proc/self/cmdline"), StandardCharsets.ISO_8859_1)
            .split("\0", -1);
    Arrays.stream(words, 1, words.length - 1).map(Utf8Restart::escaped).forEach(command::add);
    ProcessBuilder builder = new ProcessBuilder(command).inheritIO();
    builder.environment().putAll(Map.of("LC_ALL", LOCALE, RESTARTED, "1"));
    Process second = builder.start();
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(
                () -> {
                  second.destroy();
                  second.onExit().join();
                }));
    return second.onExit().join().exitValue();
  }

  private static String escaped(String bytes) {
    return bytes
        .chars()
        .mapToObj(
            c -> c > 127 || c == '\\' ? "\\0" + Integer.toOctalString(c) : Character.toString(c))
        .collect(Collectors.joining());
  }
}
