package dev.depthgauge.reports.history;

import dev.depthgauge.reports.content.ReportLink;
import dev.depthgauge.reports.words.Phrase;
import dev.depthgauge.result.RunHeader;
import java.util.Map;

/**
 * What is kept of a run once it has been read.
 *
 * @param results the tally of its verdicts
 * @param changedCases how many cases it changed, each under its gravest change
 */
record PastRun(
    String label,
    RunHeader header,
    ReportLink report,
    Phrase results,
    Map<Change.Kind, Integer> changedCases) {}
