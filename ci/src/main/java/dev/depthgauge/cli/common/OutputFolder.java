package dev.depthgauge.cli.common;

import dev.depthgauge.reports.Reports;
import dev.depthgauge.result.OutdatedMark;
import dev.depthgauge.result.Results;
import dev.depthgauge.text.InputException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A folder that one command has claimed for its output, and that no other may write meanwhile. */
public final class OutputFolder implements AutoCloseable {
  private static final Path DEFAULT_PARENT = Path.of("depthgauge-results");
  private static final String LOCK = ".depthgauge.lock";

  private final Path path;
  private final List<Path> created = new ArrayList<>();
  private final FileChannel lock;

  /** Claims the given folder, or else a new one that is named after the time. */
  public OutputFolder(@Nullable Path given) {
    Path folder = given == null ? DEFAULT_PARENT : given;
    try {
      if (Files.exists(folder) && !Files.isDirectory(folder)) {
        throw new InputException("cannot write to " + folder + ": it is a file, not a folder");
      }
      for (Path missing = folder;
          missing != null && Files.notExists(missing);
          missing = missing.getParent()) {
        created.add(missing);
      }
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      if (given == null) {
        folder = fresh();
        created.add(0, folder);
      }
      lock =
          FileChannel.open(
              folder.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    } catch (IOException e) {
      throw InputException.cannot("write to", folder, e);
    }
    path = folder;
    if (isTaken(lock)) {
      throw new InputException("another depthgauge is writing to " + path);
    }
  }

  private static boolean isTaken(FileChannel lock) {
    try {
      return lock.tryLock() == null;
    } catch (IOException e) {
      // Some network file systems have no locks, which is no reason to refuse them.
      return false;
    }
  }

  private static Path fresh() throws IOException {
    String time =
        LocalDateTime.now(ZoneId.systemDefault())
            .format(DateTimeFormatter.ofPattern("uuuu-MM-dd-HHmmss", Locale.ROOT));
    for (int attempt = 1; ; attempt++) {
      try {
        return Files.createDirectory(
            DEFAULT_PARENT.resolve(attempt == 1 ? time : time + "-" + attempt));
      } catch (FileAlreadyExistsException e) {
        // Another run started in the same second; try the next name.
      }
    }
  }

  public Path path() {
    return path;
  }

  public boolean holdsResults() {
    return Files.exists(path.resolve(Results.FILE_NAME));
  }

  /** Refuses to go on if any of these files is already there. */
  public void requireWithout(List<String> files, String remedy) {
    for (String file : files) {
      if (Files.exists(path.resolve(file))) {
        throw new InputException(path + " already holds " + file + "; " + remedy);
      }
    }
  }

  /** The results file, its mark, and the reports that are made from it. */
  public static List<String> runFiles() {
    return Stream.concat(
            Stream.of(Results.FILE_NAME, OutdatedMark.FILE_NAME), Reports.FILES.stream())
        .toList();
  }

  /** Folders made here are removed again if nothing was written. */
  @Override
  public void close() {
    try {
      lock.close();
      Files.deleteIfExists(path.resolve(LOCK));
    } catch (IOException e) {
      throw InputException.cannot("write to", path, e);
    }
    created.forEach(folder -> folder.toFile().delete());
  }
}
