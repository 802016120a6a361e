package dev.depthgauge.reports.compare;

import dev.depthgauge.api.Api;
import dev.depthgauge.reports.content.ReportLink;
import dev.depthgauge.reports.words.Phrase;
import dev.depthgauge.result.CaseResult;
import dev.depthgauge.result.Results;
import dev.depthgauge.result.ResultsReader;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;

/** One of the runs that are compared. */
record ComparedRun(String label, Results results, Map<String, CaseResult> byId, ReportLink report) {

  static ComparedRun read(String label, Path given, Path out) {
    Results results = ResultsReader.read(given);
    Map<String, CaseResult> byId = new LinkedHashMap<>();
    results.cases().forEach(result -> byId.put(result.id(), result));
    return new ComparedRun(label, results, byId, ReportLink.of(given, out));
  }

  Api api() {
    return results.device().api();
  }

  /** The phrase, leading to the case in this run's own report. */
  Phrase cite(Phrase phrase, String caseId) {
    return report.cite(phrase, caseId);
  }

  /** The encoding that the driver granted for a case's format. */
  String encoding(CaseResult result) {
    return results.device().formats().getOrDefault(result.param("format"), "");
  }
}
