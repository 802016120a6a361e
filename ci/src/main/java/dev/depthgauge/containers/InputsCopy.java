package dev.depthgauge.containers;

import dev.depthgauge.text.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.testcontainers.images.builder.Transferable;

/**
 * Case files, models and lists as one archive. It names no folder, so that those an image has, such
 * as {@code /tmp}, keep their owners and modes.
 */
record InputsCopy(List<Path> files) implements Transferable {
  @Override
  public void transferTo(TarArchiveOutputStream tar, String unused) {
    Set<String> copied = new HashSet<>();
    for (Path file : files) {
      String name = Invocation.inContainer(file);
      if (copied.add(name)) {
        try {
          TarArchiveEntry entry = new TarArchiveEntry(name);
          entry.setSize(Files.size(file));
          tar.putArchiveEntry(entry);
          Files.copy(file, tar);
          tar.closeArchiveEntry();
        } catch (IOException e) {
          throw InputException.cannot("read", file, e);
        }
      }
    }
  }

  @Override
  public long getSize() {
    return files.stream().mapToLong(file -> file.toFile().length()).sum();
  }
}
