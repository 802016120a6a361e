package dev.depthgauge.result;

import dev.depthgauge.text.InputException;
import dev.depthgauge.text.WholeFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A file beside results that a new run is about to replace. Should that run never begin, as when
 * its device cannot be opened, nobody can take the old results for its own; yet none is lost.
 */
public final class OutdatedMark {
  public static final String FILE_NAME = "outdated.txt";

  private static final String MEANING =
      "a run with --overwrite set out to replace them, and did not reach its first case";

  private OutdatedMark() {}

  /** Marks the results in a folder. Returns false if it has none, or they are marked already. */
  public static boolean putIn(Path folder) {
    if (!Files.exists(folder.resolve(Results.FILE_NAME))
        || Files.exists(folder.resolve(FILE_NAME))) {
      return false;
    }
    WholeFile.write(
        folder.resolve(FILE_NAME),
        "The results in this folder are out of date: " + MEANING + ".\n");
    return true;
  }

  public static void removeFrom(Path folder) {
    try {
      Files.deleteIfExists(folder.resolve(FILE_NAME));
    } catch (IOException e) {
      throw InputException.cannot("delete", folder.resolve(FILE_NAME), e);
    }
  }

  /** Refuses a results file that is marked. */
  static void refuse(Path results) {
    Path mark = results.resolveSibling(FILE_NAME);
    if (results.endsWith(Results.FILE_NAME) && Files.exists(mark)) {
      throw new InputException(
          "the results in "
              + results
              + " are out of date: "
              + MEANING
              + ". Run it again, or delete "
              + mark
              + " to use the old results");
    }
  }
}
