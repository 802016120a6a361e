package dev.depthgauge.reports;

import dev.depthgauge.reports.content.JudgedRun;
import dev.depthgauge.reports.content.RunDigest;
import dev.depthgauge.reports.export.CaseCsv;
import dev.depthgauge.reports.export.FailuresCsv;
import dev.depthgauge.reports.export.FindingsJson;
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
  private static final String FINDINGS = "findings.json";
  private static final String FAILURES = "failures.csv";

  /** The files that {@link #write} makes. */
  public static final List<String> FILES = List.of(HTML, JUNIT, SUMMARY, CSV, FINDINGS, FAILURES);

  private Reports() {}

  /** With a verdict, the reports also say what changed. */
  public static void write(Path folder, Results results, @Nullable Verdict verdict) {
    JudgedRun run = new JudgedRun(results, verdict);
    RunDigest digest = RunDigest.of(run);
    // The page comes last: it is the largest, and the likeliest to meet a full disk.
    WholeFile.write(folder.resolve(JUNIT), out -> JUnitXml.write(run, out));
    WholeFile.write(
        folder.resolve(FINDINGS), FindingsJson.of(results.device(), digest.groups().findings()));
    WholeFile.write(folder.resolve(FAILURES), FailuresCsv.of(results));
    WholeFile.write(folder.resolve(SUMMARY), JobSummary.of(digest));
    WholeFile.write(folder.resolve(CSV), out -> CaseCsv.write(results, out));
    WholeFile.write(folder.resolve(HTML), new RunPage(digest, folder)::writeTo);
  }
}
