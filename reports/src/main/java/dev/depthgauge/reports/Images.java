package dev.depthgauge.reports;

import dev.depthgauge.result.CaseResult;
import dev.depthgauge.result.ResultsWriter;
import dev.depthgauge.text.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;

/** Loads the pictures that results name. */
public final class Images {
  /** A results file may come from elsewhere, and must not pull other files into a report. */
  private static final Pattern INSIDE = Pattern.compile(ResultsWriter.IMAGES + "/[\\w-]+\\.png");

  private static final long LARGEST_BYTES = 32 << 20;

  private Images() {}

  /**
   * A case's pictures as PNG, by kind. One that is not there is left out: results travel without.
   */
  public static Map<String, byte[]> of(Path folder, CaseResult result) {
    Map<String, byte[]> pictures = new LinkedHashMap<>();
    result
        .evidence()
        .images()
        .forEach(
            (kind, path) -> {
              if (INSIDE.matcher(path).matches()
                  && Files.isRegularFile(folder.resolve(path), LinkOption.NOFOLLOW_LINKS)) {
                try {
                  if (Files.size(folder.resolve(path)) <= LARGEST_BYTES) {
                    pictures.put(kind, Files.readAllBytes(folder.resolve(path)));
                  }
                } catch (IOException e) {
                  throw InputException.cannot("read", folder.resolve(path), e);
                }
              }
            });
    return pictures;
  }
}
