package dev.depthgauge.reports.export;

import dev.depthgauge.reports.expected.ExpectedFailure;
import dev.depthgauge.result.CaseResult;
import dev.depthgauge.result.Results;
import java.util.Comparator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The {@code failures.csv} of a run: all its findings, expected or not, as {@code --fails} reads.
 */
public final class FailuresCsv {
  /** Every id that depthgauge makes. Another, from an edited file, could act in a spreadsheet. */
  private static final Pattern PLAIN_ID = Pattern.compile("\\w[!-~&&[^,;\"]]*");

  private FailuresCsv() {}

  /** It has no heading, which would be read as the reason of its entries. */
  public static String of(Results results) {
    return results.cases().stream()
        .filter(result -> result.status().isFinding(results.header().strict()))
        .sorted(Comparator.comparing(CaseResult::id))
        .map(FailuresCsv::line)
        .collect(Collectors.joining());
  }

  private static String line(CaseResult result) {
    return PLAIN_ID.matcher(result.id()).matches()
        ? result.id() + "," + ExpectedFailure.spell(result.status()) + "\n"
        : "# A case whose id cannot be listed has the status " + result.status() + ".\n\n";
  }
}
