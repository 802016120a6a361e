package dev.depthgauge.runner;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * The options that make a worker's JVM fast. A JVM refuses to start if they contradict those that
 * the user gives to every JVM, such as another collector or a smaller heap, so then they give way.
 */
final class JvmTuning {
  private static final List<String> USERS_VARIABLES =
      List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");

  private JvmTuning() {}

  static List<String> options(Map<String, String> environment, boolean brief) {
    String users =
        USERS_VARIABLES.stream()
            .map(name -> environment.getOrDefault(name, ""))
            .collect(Collectors.joining(" "));
    List<String> options = new ArrayList<>(List.of("-XX:-UsePerfData"));
    if (!users.contains("MaxRAM")) {
      options.add("-XX:MaxRAMPercentage=75");
    }
    // Every option about memory starts with -X, and @ names a file that may hold some.
    if (!users.contains("-X") && !users.contains("@")) {
      // The young generation is fixed and the old one grows only by need, so memory stays level.
      options.addAll(List.of("-XX:+UseSerialGC", "-Xms96m", "-Xmn64m"));
      if (System.getProperty("os.name", "").startsWith("Linux")) {
        // Frames and models are large, and would else be faulted in 4 KB at a time.
        options.add("-XX:+UseTransparentHugePages");
      }
    }
    if (brief) {
      options.add("-XX:TieredStopAtLevel=1");
    }
    return options;
  }
}
