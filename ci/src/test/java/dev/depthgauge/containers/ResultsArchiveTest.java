package dev.depthgauge.containers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultsArchiveTest {
  @Test
  void onlyPlainFilesInsideTheFolderAreUnpacked(@TempDir Path parent) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (TarArchiveOutputStream tar = new TarArchiveOutputStream(bytes)) {
      for (String name :
          List.of("top/images/a.png", "top/../outside", "top/" + parent + "/absolute")) {
        TarArchiveEntry file = new TarArchiveEntry(name);
        file.setSize(1);
        tar.putArchiveEntry(file);
        tar.write('x');
        tar.closeArchiveEntry();
      }
      TarArchiveEntry link = new TarArchiveEntry("top/link", TarArchiveEntry.LF_SYMLINK);
      link.setLinkName("..");
      tar.putArchiveEntry(link);
      tar.closeArchiveEntry();
    }
    ResultsArchive.unpack(new ByteArrayInputStream(bytes.toByteArray()), parent.resolve("results"));
    try (Stream<Path> all = Files.walk(parent)) {
      assertThat(all.filter(path -> !Files.isDirectory(path)).toList())
          .containsExactly(parent.resolve("results/images/a.png"));
    }
    assertThat(parent.resolve("results/images/a.png")).hasContent("x");
  }
}
