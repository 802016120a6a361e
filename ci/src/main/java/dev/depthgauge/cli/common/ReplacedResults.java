package dev.depthgauge.cli.common;

import dev.depthgauge.reports.Reports;
import dev.depthgauge.result.OutdatedMark;
import java.nio.file.Path;

/**
 * The results that {@code --overwrite} is about to replace. Until it has, they are marked as out of
 * date, so that a gate does not take them for those of a run that never began.
 */
public final class ReplacedResults {
  private final Path folder;
  private boolean restorable;

  /** Marks the results in a folder, if it has any. */
  public ReplacedResults(Path folder) {
    this.folder = folder;
    restorable = OutdatedMark.putIn(folder);
  }

  /** The run did not get its device. The mark stays, and the old reports go: CI would show them. */
  public void giveUp() {
    restorable = false;
    Reports.FILES.forEach(file -> folder.resolve(file).toFile().delete());
  }

  /** Leaves the folder as it was, as bad input must, unless the results have been given up. */
  public void restore() {
    if (restorable) {
      OutdatedMark.removeFrom(folder);
    }
  }
}
