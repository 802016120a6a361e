package dev.depthgauge.containers;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.testcontainers.images.builder.Transferable;
import org.testcontainers.utility.MountableFile;

/** This JVM's class path as one archive, since each copy into a container is slow to set up. */
final class ClassPathCopy implements Transferable {
  private static final int READABLE_BY_ALL = 0b111_101_101;

  private final List<MountableFile> entries =
      Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
          .filter(entry -> !entry.isEmpty() && Files.exists(Path.of(entry)))
          .map(entry -> MountableFile.forHostPath(Path.of(entry), READABLE_BY_ALL))
          .toList();

  /** The class path of the copy that is in this folder of a container. */
  String in(String folder) {
    return IntStream.range(0, entries.size())
        .mapToObj(i -> folder + "/" + i)
        .collect(Collectors.joining(":"));
  }

  @Override
  public void transferTo(TarArchiveOutputStream tar, String folder) {
    for (int i = 0; i < entries.size(); i++) {
      entries.get(i).transferTo(tar, folder + "/" + i);
    }
  }

  @Override
  public long getSize() {
    return entries.stream().mapToLong(MountableFile::getSize).sum();
  }
}
