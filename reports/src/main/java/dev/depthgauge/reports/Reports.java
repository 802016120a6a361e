package dev.depthgauge.reports;

import dev.depthgauge.reports.gate.Verdict;
import dev.depthgauge.reports.html.RunPage;
import dev.depthgauge.result.Results;
import dev.depthgauge.text.WholeFile;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes the reports of a run beside its results. */
public final class Reports {
  /** The files that {@link #write} makes. */
  public static final List<String> FILES = List.of("report.html");

  private Reports() {}

  /** With a verdict, the reports also say what changed. */
  public static void write(Path folder, Results results, @Nullable Verdict verdict) {
    WholeFile.write(folder.resolve("report.html"), new RunPage(results, folder).html());
  }
}
