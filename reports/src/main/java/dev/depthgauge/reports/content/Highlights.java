package dev.depthgauge.reports.content;

import dev.depthgauge.reports.gate.Change;
import dev.depthgauge.reports.gate.Verdict;
import dev.depthgauge.reports.words.Phrase;
import dev.depthgauge.reports.words.Tone;
import dev.depthgauge.reports.words.Words;
import dev.depthgauge.result.CaseResult;
import dev.depthgauge.result.Results;
import dev.depthgauge.result.Shard;
import dev.depthgauge.result.Status;
import java.util.ArrayList;
import java.util.List;

/** The few things about a run that matter most after its groups, as sentences. */
final class Highlights {
  private static final int MOST_OF_A_KIND = 3;

  private final JudgedRun run;
  private final List<CaseResult> cases;
  private final List<Phrase> sentences = new ArrayList<>();

  private Highlights(JudgedRun run) {
    this.run = run;
    cases = run.results().cases();
  }

  /** The most urgent first. */
  static List<Phrase> of(RunDigest digest) {
    Highlights all = new Highlights(digest.run());
    all.extent();
    all.regressions();
    all.lists();
    Unrepeated.of(all.cases).ifPresent(all.sentences::add);
    all.sentences.addAll(digest.pairs().highlights());
    IntervalUse.of(all.cases).ifPresent(all.sentences::add);
    PrecisionHighlights.fights(digest.grids()).ifPresent(all.sentences::add);
    PrecisionHighlights.gap(digest.curves()).ifPresent(all.sentences::add);
    all.sentences.addAll(Portability.of(all.cases));
    all.skips();
    return all.sentences;
  }

  private void extent() {
    Results results = run.results();
    if (results.unfinished() != null) {
      sentences.add(
          Phrase.of("The run stopped early, so cases are missing.")
              .noting(results.unfinished())
              .in(Tone.BAD));
    }
    Shard shard = results.header().selection().shard();
    if (shard.count() > 1) {
      sentences.add(
          Phrase.of("This is shard " + shard + " alone; depthgauge merge joins the shards."));
    }
  }

  private void lists() {
    Verdict verdict = run.verdict();
    if (verdict == null) {
      return;
    }
    verdict.of(Change.Kind.UNEXPECTED_IMPROVEMENT).stream()
        .limit(MOST_OF_A_KIND)
        .forEach(
            change ->
                sentences.add(
                    Phrase.of(change.id() + " no longer fails as listed.")
                        .noting(change.describe())
                        .about(change.id())
                        .in(Tone.BAD)));
    int unmatched = verdict.listed().unmatched().size();
    if (unmatched > 0) {
      sentences.add(
          Phrase.of("No case matches " + Words.count(unmatched, "line") + " of the lists.")
              .linking("#section-lists")
              .in(Tone.WARN));
    }
  }

  private void regressions() {
    Verdict verdict = run.verdict();
    String what =
        verdict != null && verdict.hasBaseline() ? " regressed." : " is worse than expected.";
    run.regressions().entrySet().stream()
        .filter(entry -> !entry.getKey().equals("run"))
        .limit(MOST_OF_A_KIND)
        .forEach(
            entry -> {
              Phrase sentence =
                  Phrase.of(entry.getKey() + what)
                      .noting(
                          Words.list(entry.getValue().stream().map(Change::describe).toList(), 3))
                      .in(Tone.BAD);
              sentences.add(
                  cases.stream().anyMatch(one -> one.id().equals(entry.getKey()))
                      ? sentence.about(entry.getKey())
                      : sentence);
            });
  }

  private void skips() {
    List<CaseResult> skipped = cases.stream().filter(one -> one.status() == Status.SKIP).toList();
    if (!skipped.isEmpty()) {
      sentences.add(
          Phrase.of(Words.count(skipped.size(), "case") + " could not be judged.")
              .noting(RunTables.commonestReason(skipped))
              .in(Tone.MUTED));
    }
  }
}
