package dev.depthgauge.reports;

import dev.depthgauge.reports.content.GapCurve;
import dev.depthgauge.reports.content.Highlights;
import dev.depthgauge.reports.content.JudgedRun;
import dev.depthgauge.reports.content.Phrase;
import dev.depthgauge.reports.export.CaseCsv;
import dev.depthgauge.reports.export.JUnitXml;
import dev.depthgauge.reports.export.JobSummary;
import dev.depthgauge.reports.gate.Verdict;
import dev.depthgauge.reports.html.RunPage;
import dev.depthgauge.result.Results;
import dev.depthgauge.text.WholeFile;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes the reports of a run beside its results. */
public final class Reports {
  private static final String HTML = "report.html";
  private static final String JUNIT = "junit.xml";
  private static final String SUMMARY = "summary.md";
  private static final String CSV = "results.csv";

  /** The files that {@link #write} makes. */
  public static final List<String> FILES = List.of(HTML, JUNIT, SUMMARY, CSV);

  private Reports() {}

  /** With a verdict, the reports also say what changed. */
  public static void write(Path folder, Results results, @Nullable Verdict verdict) {
    JudgedRun run = new JudgedRun(results, verdict);
    List<FightGrid> grids = FightGrid.of(results.cases());
    List<GapCurve> curves = GapCurve.of(results.cases());
    List<Phrase> highlights = Highlights.of(run, grids, curves);
    // The page comes last: it is the largest, and the likeliest to meet a full disk.
    WholeFile.write(folder.resolve(JUNIT), JUnitXml.of(run));
    WholeFile.write(folder.resolve(SUMMARY), JobSummary.of(run, highlights, grids));
    WholeFile.write(folder.resolve(CSV), CaseCsv.of(results));
    WholeFile.write(
        folder.resolve(HTML), new RunPage(run, folder, highlights, grids, curves).html());
  }
}
