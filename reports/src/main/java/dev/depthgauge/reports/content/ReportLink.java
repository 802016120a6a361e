package dev.depthgauge.reports.content;

import dev.depthgauge.reports.words.Phrase;
import dev.depthgauge.result.Results;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/**
 * The way from a page about several runs to the report of one of them.
 *
 * @param url relative to the page; empty if the run has no report
 */
public record ReportLink(String url) {
  public static ReportLink of(Path run, Path pageFolder) {
    Path from = pageFolder.toAbsolutePath().normalize();
    Path to = Results.folderOf(run).resolve("report.html").toAbsolutePath().normalize();
    return new ReportLink(
        Files.isRegularFile(to) && Objects.equals(from.getRoot(), to.getRoot())
            ? Phrase.encode(from.relativize(to).toString().replace(File.separatorChar, '/'))
            : "");
  }

  /** The phrase, leading to a case in the report. */
  public Phrase cite(Phrase phrase, String caseId) {
    return url.isEmpty() ? phrase : phrase.linking(url + Phrase.anchor(caseId));
  }
}
