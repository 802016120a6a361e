package dev.depthgauge.reports.content;

import dev.depthgauge.result.CaseResult;
import dev.depthgauge.result.ResultsWriter;
import dev.depthgauge.text.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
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
    for (String kind : result.evidence().images().keySet()) {
      one(folder, result, kind).ifPresent(png -> pictures.put(kind, png));
    }
    return pictures;
  }

  public static Optional<byte[]> one(Path folder, CaseResult result, String kind) {
    String path = result.evidence().images().getOrDefault(kind, "");
    if (!INSIDE.matcher(path).matches()) {
      return Optional.empty();
    }
    Path file = folder.resolve(path);
    try {
      return Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
              && Files.size(file) <= LARGEST_BYTES
          ? Optional.of(Files.readAllBytes(file))
          : Optional.empty();
    } catch (IOException e) {
      throw InputException.cannot("read", file, e);
    }
  }
}
