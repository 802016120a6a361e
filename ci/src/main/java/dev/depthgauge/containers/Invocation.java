package dev.depthgauge.containers;

import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;

/**
 * What to run in each container.
 *
 * @param arguments of the main class, without {@code --out}
 * @param inputs the files of this machine that the run reads
 */
public record Invocation(String mainClass, List<String> arguments, List<Path> inputs) {
  /**
   * Where a container has its copy of a file: at the same absolute path, so that paths inside case
   * files and models still lead to each other, and rerun commands hold on this machine too.
   */
  public static String inContainer(Path path) {
    StringJoiner names = new StringJoiner("/", "/", "");
    path.toAbsolutePath().normalize().forEach(name -> names.add(name.toString()));
    return names.toString();
  }
}
