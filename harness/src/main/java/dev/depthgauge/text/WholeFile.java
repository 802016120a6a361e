package dev.depthgauge.text;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;

/** Replaces a file in one step, so that a reader sees the old content or the new, never a part. */
public final class WholeFile {
  private WholeFile() {}

  public static void write(Path file, String text) {
    Path draft =
        file.resolveSibling(
            "." + file.getFileName() + "." + ProcessHandle.current().pid() + ".tmp");
    try {
      if (Files.isDirectory(file)) {
        throw new InputException("cannot write " + file + ": it is a folder");
      } else if (Files.exists(file) && !Files.isRegularFile(file)) {
        // A device or a pipe, such as /dev/stdout, must be written to and not replaced.
        Files.write(file, text.getBytes(StandardCharsets.UTF_8));
        return;
      } else if (Files.isSymbolicLink(file) && Files.exists(file)) {
        write(file.toRealPath(), text);
        return;
      }
      Path folder = file.toAbsolutePath().getParent();
      if (folder != null && !Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      try (FileChannel out =
          FileChannel.open(
              draft,
              StandardOpenOption.CREATE,
              StandardOpenOption.TRUNCATE_EXISTING,
              StandardOpenOption.WRITE)) {
        for (ByteBuffer bytes = ByteBuffer.wrap(text.getBytes(StandardCharsets.UTF_8));
            bytes.hasRemaining(); ) {
          out.write(bytes);
        }
        out.force(false);
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
    } catch (IOException e) {
      draft.toFile().delete();
      throw InputException.cannot("write", file, e);
    }
  }
}
