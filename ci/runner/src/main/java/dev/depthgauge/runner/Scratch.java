package dev.depthgauge.runner;

import dev.depthgauge.text.InputException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A private temporary folder for one worker's socket and crash log. */
final class Scratch {
  private Scratch() {}

  /** A socket's path may have about 100 bytes, so a long temporary folder gives way to /tmp. */
  static Path create() {
    Path usual = Path.of(System.getProperty("java.io.tmpdir"));
    Path parent =
        usual.toAbsolutePath().toString().length() > 60 && Files.isWritable(Path.of("/tmp"))
            ? Path.of("/tmp")
            : usual;
    try {
      return Files.createTempDirectory(parent, "depthgauge").toAbsolutePath();
    } catch (IOException e) {
      throw InputException.cannot("make a temporary folder in", parent, e);
    }
  }

  /** Both processes try, since either may be killed; what cannot be deleted is left. */
  static void delete(@Nullable Path folder) {
    File[] files = folder == null ? null : folder.toFile().listFiles();
    if (folder != null && files != null) {
      Arrays.stream(files).forEach(File::delete);
      folder.toFile().delete();
    }
  }
}
