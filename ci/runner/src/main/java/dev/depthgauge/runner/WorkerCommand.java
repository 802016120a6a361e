package dev.depthgauge.runner;

import dev.depthgauge.device.DeviceRequest;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URLClassLoader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The command line and environment of a worker JVM. */
final class WorkerCommand {
  /**
   * By default glibc gives freed memory back at once, and a driver that allocates for each frame
   * faults it in again, 4 KB at a time. It has huge pages only for its first arena.
   */
  private static final String ALLOCATOR =
      String.join(
          ":",
          "glibc.malloc.top_pad=" + (16 << 20),
          "glibc.malloc.mmap_threshold=" + (32 << 20),
          "glibc.malloc.trim_threshold=" + (64 << 20),
          "glibc.malloc.hugetlb=1",
          "glibc.malloc.arena_max=1");

  private WorkerCommand() {}

  static ProcessBuilder of(DeviceRequest request, Path socket, boolean brief) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:-CreateCoredumpOnCrash",
                "-XX:ErrorFile=" + CrashLog.in(Objects.requireNonNull(socket.getParent())),
                "--enable-native-access=ALL-UNNAMED",
                "-Djava.awt.headless=true",
                "-Djava.io.tmpdir=" + System.getProperty("java.io.tmpdir")));
    command.addAll(JvmTuning.options(System.getenv(), brief));
    if (Runtime.version().feature() >= 23) {
      command.add("--sun-misc-unsafe-memory-access=allow");
    }
    if (System.getProperty("os.name", "").startsWith("Mac")) {
      command.add("-XstartOnFirstThread");
    }

    // In a file, since a test's class path can be longer than a command line may be.
    String quoted = "-cp \"" + classPath().replace("\\", "\\\\").replace("\"", "\\\"") + "\"";
    Path arguments =
        Files.write(
            socket.resolveSibling("arguments"),
            quoted.getBytes(Charset.forName(System.getProperty("native.encoding", "UTF-8"))));
    command.addAll(List.of("@" + arguments, WorkerMain.class.getName(), socket.toString()));
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    tuneAllocator(builder.environment());
    request.configure(builder.environment());
    return builder;
  }

  /** Puts our settings before the user's, since glibc takes the last value of each. */
  static void tuneAllocator(Map<String, String> environment) {
    environment.merge("GLIBC_TUNABLES", ALLOCATOR, (users, ours) -> ours + ":" + users);
  }

  /** Test launchers may load us through class loaders of their own. */
  private static String classPath() {
    Set<String> entries =
        new LinkedHashSet<>(
            List.of(System.getProperty("java.class.path").split(File.pathSeparator, -1)));
    for (ClassLoader loader = WorkerCommand.class.getClassLoader();
        loader != null;
        loader = loader.getParent()) {
      if (loader instanceof URLClassLoader urls) {
        Arrays.stream(urls.getURLs())
            .filter(url -> url.getProtocol().equals("file"))
            .forEach(
                url ->
                    entries.add(
                        Path.of(URI.create(url.toString().replace(" ", "%20"))).toString()));
      }
    }
    return String.join(File.pathSeparator, entries);
  }
}
