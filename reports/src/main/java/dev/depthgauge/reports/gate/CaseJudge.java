package dev.depthgauge.reports.gate;

import dev.depthgauge.reports.expected.Expectations;
import dev.depthgauge.reports.expected.ExpectedFailure;
import dev.depthgauge.reports.expected.Listing;
import dev.depthgauge.reports.gate.CaseVerdict.Excuse;
import dev.depthgauge.reports.gate.Change.Kind;
import dev.depthgauge.result.CaseResult;
import dev.depthgauge.result.Status;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether one case is as expected, by the rules in {@code docs/expectations.md}.
 *
 * @param baseline null if there are only lists
 * @param strict whether {@code warn} counts as a finding
 */
record CaseJudge(@Nullable BaselineCheck baseline, Expectations lists, boolean strict) {
  CaseVerdict judge(CaseResult result) {
    Optional<Listing> skip = lists.skip(result.id());
    if (skip.isPresent()) {
      return new CaseVerdict(List.of(), Excuse.NONE, skip.get().skipMessage());
    }
    CaseVerdict verdict =
        lists
            .failure(result.id())
            .map(expected -> listed(result, expected))
            .orElseGet(() -> unlisted(result));
    // A case that was not judged has not flaked.
    if (!verdict.isRed() || result.status() == Status.SKIP) {
      return verdict;
    }
    return lists
        .flake(result.id())
        .map(
            flake ->
                new CaseVerdict(List.of(), Excuse.KNOWN_FLAKE, "see " + flake.placeAndReason()))
        .orElse(verdict);
  }

  private List<Change> againstBaseline(CaseResult result) {
    return baseline == null ? List.of() : baseline.changes(result);
  }

  private CaseVerdict listed(CaseResult result, ExpectedFailure expected) {
    Status now = result.status();
    String note = "see " + expected.listing().placeAndReason();
    List<Change> changes = againstBaseline(result);
    if (now == expected.status()) {
      // The entry accepts the new status, and with it the figures that such a status brings.
      boolean newlyWrong =
          changes.stream().anyMatch(change -> change.isOfStatus() && change.kind().isRed());
      return new CaseVerdict(newlyWrong ? List.of() : changes, Excuse.KNOWN_FAILURE, note);
    } else if (!expected.status().isFinding(strict) && !now.isFinding(strict)) {
      // As in deqp-runner, a listed warning may go away.
      return new CaseVerdict(changes, Excuse.NONE, note);
    }
    boolean worse = now == Status.SKIP || now.compareTo(expected.status()) > 0;
    Kind kind = worse ? Kind.REGRESSION : Kind.UNEXPECTED_IMPROVEMENT;
    return new CaseVerdict(
        List.of(Change.fromListed(kind, result, expected.status())), Excuse.NONE, note);
  }

  private CaseVerdict unlisted(CaseResult result) {
    // Against a baseline alone, a new case is only reported, even if it fails.
    boolean noBaselineVouches =
        baseline == null || (lists.listsFailures() && !baseline.holds(result.id()));
    if (noBaselineVouches && result.status().isFinding(strict)) {
      return new CaseVerdict(
          List.of(Change.fromListed(Kind.REGRESSION, result, null)), Excuse.NONE, "");
    }
    boolean known = baseline != null && baseline.isKnownFailure(result);
    return new CaseVerdict(againstBaseline(result), known ? Excuse.KNOWN_FAILURE : Excuse.NONE, "");
  }
}
