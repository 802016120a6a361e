package dev.depthgauge.result;

import dev.depthgauge.text.InputException;
import dev.depthgauge.text.WholeFile;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Appends to a results folder as a run goes, so that whatever stops it loses no finished case. */
public final class ResultsWriter implements AutoCloseable {
  public static final String IMAGES = "images";

  private static final Pattern OWN_IMAGE = Pattern.compile("\\d{5,}-[a-z0-9-]+\\.png");

  private final Path folder;
  private final Path file;
  private FileChannel channel;
  private final RunHeader header;
  private final Map<String, CaseResult> cases = new LinkedHashMap<>();
  private boolean amended;
  private final Compactor compactor = new Compactor();

  /** Starts the file anew with the cases that are already done, in one atomic step. */
  public ResultsWriter(Path folder, RunHeader header, List<CaseResult> done) {
    this.folder = folder;
    this.header = header;
    done.forEach(result -> cases.put(result.id(), result));
    file = folder.resolve(Results.FILE_NAME);
    channel = writeAnew();
    OutdatedMark.removeFrom(folder);
    try {
      if (done.isEmpty()) {
        deleteOldImages();
      }
    } catch (IOException e) {
      close();
      throw InputException.cannot("write", file, e);
    }
  }

  /** Replaces the file by the cases so far, and opens it for more. */
  private FileChannel writeAnew() {
    WholeFile.write(
        file,
        out -> {
          out.write(ResultLines.header(header) + "\n");
          for (CaseResult result : cases.values()) {
            out.write(ResultLines.of(result) + "\n");
          }
        });
    try {
      return FileChannel.open(file, StandardOpenOption.APPEND);
    } catch (IOException e) {
      throw InputException.cannot("write", file, e);
    }
  }

  private void deleteOldImages() throws IOException {
    if (Files.isDirectory(folder.resolve(IMAGES))) {
      try (Stream<Path> old = Files.list(folder.resolve(IMAGES))) {
        for (Path image : old.toList()) {
          if (OWN_IMAGE.matcher(String.valueOf(image.getFileName())).matches()) {
            Files.delete(image);
          }
        }
      }
    }
  }

  /** Writes a case's pictures, named by kind, and then its line. */
  public CaseResult append(CaseResult result, Map<String, byte[]> pictures) {
    CaseResult stored = withPictures(result, pictures);
    write(ResultLines.of(stored));
    cases.put(stored.id(), compactor.compact(stored));
    return stored;
  }

  /**
   * Puts a result in the place of the one that its case has. The file gets it when the run ends,
   * since that means writing all of it again.
   *
   * @param pictures if there are none, the result keeps those that it names
   */
  public void amend(CaseResult result, Map<String, byte[]> pictures) {
    cases.put(
        result.id(),
        compactor.compact(pictures.isEmpty() ? result : withPictures(result, pictures)));
    amended = true;
  }

  private CaseResult withPictures(CaseResult result, Map<String, byte[]> pictures) {
    Map<String, String> paths = new LinkedHashMap<>();
    pictures.forEach(
        (kind, png) -> {
          String path =
              String.format(
                  Locale.ROOT,
                  "%s/%05d-%s.png",
                  IMAGES,
                  result.execution().index(),
                  kind.replaceAll("[^a-z0-9]", "-"));
          try {
            if (!Files.isDirectory(folder.resolve(IMAGES))) {
              Files.createDirectories(folder.resolve(IMAGES));
            }
            Files.write(folder.resolve(path), png);
          } catch (IOException e) {
            throw InputException.cannot("write", folder.resolve(path), e);
          }
          paths.put(kind, path);
        });
    return result.with(result.evidence().withImages(paths));
  }

  /** Marks the run as whole. */
  public Results finish() {
    List<CaseResult> all = List.copyOf(cases.values());
    endWith(ResultLines.closing(Profile.of(header.device(), all)));
    return new Results(header, all, null);
  }

  /** Ends the run unfinished, for a reason that readers of the file are given. */
  public Results stop(String why) {
    endWith(ResultLines.stopped(why));
    return new Results(header, List.copyOf(cases.values()), why);
  }

  private void endWith(String lines) {
    if (amended) {
      // Windows does not replace a file that is open.
      close();
      channel = writeAnew();
    }
    write(lines);
  }

  private void write(String line) {
    try {
      long before = channel.size();
      try {
        for (ByteBuffer bytes = ByteBuffer.wrap((line + "\n").getBytes(StandardCharsets.UTF_8));
            bytes.hasRemaining(); ) {
          channel.write(bytes);
        }
      } catch (IOException e) {
        // A full disk takes part of a line; other readers should not have to cope with that.
        channel.truncate(before);
        throw e;
      }
    } catch (IOException e) {
      throw InputException.cannot("write", file, e);
    }
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException e) {
      throw InputException.cannot("write", file, e);
    }
  }
}
