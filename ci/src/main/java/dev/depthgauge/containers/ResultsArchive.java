package dev.depthgauge.containers;

import dev.depthgauge.text.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;

/**
 * A results folder as an engine hands it out: a tar archive with the folder as its one top entry.
 */
final class ResultsArchive {
  private ResultsArchive() {}

  /** An image may be anyone's, so only plain files that land inside the folder are taken. */
  static void unpack(InputStream archive, Path folder) throws IOException {
    TarArchiveInputStream tar = new TarArchiveInputStream(archive);
    Path root = folder.toAbsolutePath().normalize();
    for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
      String name = entry.getName();
      Path file = root.resolve(name.substring(name.indexOf('/') + 1)).normalize();
      if (entry.getLinkFlag() == TarArchiveEntry.LF_NORMAL
          && file.startsWith(root)
          && !file.equals(root)) {
        try {
          Files.createDirectories(file.getParent());
          Files.copy(tar, file, StandardCopyOption.REPLACE_EXISTING);
        } catch (IOException e) {
          throw InputException.cannot("write", file, e);
        }
      }
    }
  }
}
