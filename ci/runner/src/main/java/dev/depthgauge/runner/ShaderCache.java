package dev.depthgauge.runner;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A folder for Mesa's shader cache that no other process uses meanwhile.
 *
 * <p>Mesa maps its cache's index into memory, and a Mesa of another version cuts that file to its
 * own size, which kills the first with SIGBUS. An empty cache for each worker would be slow, so
 * workers take turns at a few numbered folders, each under a lock.
 */
final class ShaderCache implements AutoCloseable {
  /** Mesa has renamed its variables, and old versions know only the second name. */
  private static final List<String> PREFIXES = List.of("MESA_SHADER_CACHE_", "MESA_GLSL_CACHE_");

  private static final int MOST_FOLDERS = 32;

  /** Closing any channel to a file drops this JVM's lock on it, so these are not opened again. */
  private static final Set<Path> TAKEN_HERE = ConcurrentHashMap.newKeySet();

  private @Nullable Path folder;
  private @Nullable FileChannel lock;

  /** Names a free folder in a worker's environment, unless the user has named one there. */
  void keepApart(Map<String, String> environment) {
    boolean chosen =
        PREFIXES.stream().anyMatch(name -> !environment.getOrDefault(name + "DIR", "").isEmpty());
    // Mesa keeps no cache on Windows.
    if (chosen || System.getProperty("os.name", "").startsWith("Windows")) {
      return;
    }
    try {
      Path parent = usersCache(environment).resolve("depthgauge").resolve("shaders");
      for (int number = 1; number <= MOST_FOLDERS; number++) {
        Path candidate = parent.resolve(Integer.toString(number));
        if (take(candidate)) {
          PREFIXES.forEach(name -> environment.put(name + "DIR", candidate.toString()));
          return;
        }
      }
    } catch (IOException | InvalidPathException e) {
      // The home folder is read-only, or has no locks. A run needs no cache.
      close();
    }
    environment.put(PREFIXES.get(0) + "DISABLE", "true");
    environment.put(PREFIXES.get(1) + "DISABLE", "true");
  }

  private static Path usersCache(Map<String, String> environment) throws IOException {
    Path cache = Path.of(environment.getOrDefault("XDG_CACHE_HOME", ""));
    Path home = Path.of(environment.getOrDefault("HOME", System.getProperty("user.home")));
    if (!cache.isAbsolute() && !(home.isAbsolute() && Files.isDirectory(home))) {
      throw new IOException("there is no home folder");
    }
    return cache.isAbsolute() ? cache : home.resolve(".cache");
  }

  private boolean take(Path candidate) throws IOException {
    if (!TAKEN_HERE.add(candidate)) {
      return false;
    }
    folder = candidate;
    lock =
        FileChannel.open(
            Files.createDirectories(candidate).resolve("lock"),
            StandardOpenOption.CREATE,
            StandardOpenOption.WRITE);
    try {
      if (lock.tryLock() != null) {
        return true;
      }
    } catch (OverlappingFileLockException e) {
      // Another class loader of this JVM has it.
    }
    close();
    return false;
  }

  /** Frees the folder, once the worker has ended. */
  @Override
  public void close() {
    try {
      if (lock != null) {
        lock.close();
      }
    } catch (IOException e) {
      // The lock ends with this process in any case.
    }
    if (folder != null) {
      TAKEN_HERE.remove(folder);
    }
    lock = null;
    folder = null;
  }
}
