package dev.depthgauge.reports.expected;

import dev.depthgauge.reports.words.Words;
import dev.depthgauge.result.CaseResult;
import java.util.List;

/** An entry of a list, with the cases of a run that it matches. */
public record ListingUse(Listing listing, List<CaseResult> cases) {
  /** Such as "2 fail, 5 pass". */
  public String outcome() {
    return Words.statuses(cases);
  }
}
