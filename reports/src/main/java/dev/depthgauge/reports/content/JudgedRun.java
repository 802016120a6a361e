package dev.depthgauge.reports.content;

import dev.depthgauge.reports.gate.Change;
import dev.depthgauge.reports.gate.Verdict;
import dev.depthgauge.reports.words.Phrase;
import dev.depthgauge.reports.words.Tone;
import dev.depthgauge.reports.words.Words;
import dev.depthgauge.result.CaseResult;
import dev.depthgauge.result.Metric;
import dev.depthgauge.result.Results;
import dev.depthgauge.result.RunHeader;
import dev.depthgauge.result.Selection;
import dev.depthgauge.result.Status;
import dev.depthgauge.text.Names;
import dev.depthgauge.text.Numbers;
import dev.depthgauge.text.Plain;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A run, with what the gate made of it if there was a baseline. */
public record JudgedRun(Results results, @Nullable Verdict verdict) {

  /** The verdict in a few words, with the counts as its note. */
  public Phrase headline() {
    if (verdict != null) {
      int regressed = regressions().size();
      return Phrase.of(
              (regressed == 0 ? "No regression" : Words.count(regressed, "regression"))
                  + " against the baseline")
          .in(regressed == 0 ? Tone.GOOD : Tone.BAD)
          .noting(verdict.tally() + ". " + results.tally() + ".");
    }
    Phrase own = ownHeadline();
    boolean fights =
        results.cases().stream().anyMatch(one -> one.metric(Metric.FIGHT_RATE).orElse(0) > 0);
    return own.noting(
        results.tally()
            + (own.tone() == Tone.GOOD && fights
                ? ". Z-fighting that the settings cause is measured, and fails no case."
                : "."));
  }

  private Phrase ownHeadline() {
    int all = results.cases().size();
    long failed = results.cases().stream().filter(one -> one.status().isFinding(false)).count();
    // The check of a model is a run of one case.
    int pairs = all == 1 ? results.cases().get(0).evidence().pairs().size() : 0;
    long warned = results.count(Status.WARN);
    if (results.unfinished() != null) {
      return Phrase.of("The run is unfinished").in(Tone.BAD);
    } else if (failed == 1 && pairs > 0) {
      return Phrase.of("Z-fighting between " + Words.count(pairs, "pair") + " of surfaces")
          .in(Tone.BAD);
    } else if (failed > 0) {
      return Phrase.of(Numbers.count(failed) + " of " + Words.count(all, "case") + " failed")
          .in(Tone.BAD);
    } else if (warned > 0) {
      return results.header().strict()
          ? Phrase.of(Words.count(warned, "warning") + " under --strict").in(Tone.BAD)
          : Phrase.of("No failure, " + Words.count(warned, "warning")).in(Tone.WARN);
    } else if (results.count(Status.PASS) == 0) {
      return Phrase.of("No case was judged").in(Tone.WARN);
    }
    return Phrase.of(
            results.count(Status.SKIP) == 0 ? "Every case passed" : "Every judged case passed")
        .in(Tone.GOOD);
  }

  /** By case, the worst first; empty without a baseline. */
  public Map<String, List<Change>> regressions() {
    return verdict == null ? Map.of() : verdict.byCase(Change.Kind.REGRESSION);
  }

  /** The command that makes this run the baseline, if it is whole and anything changed. */
  public Optional<String> accept() {
    return verdict == null || verdict.changes().isEmpty() || results.unfinished() != null
        ? Optional.empty()
        : Optional.of(Plain.line(verdict.accept()));
  }

  /** Regressions, then the worst status first, and otherwise in the order of the run. */
  public List<CaseResult> worstFirst() {
    Set<String> regressed = regressions().keySet();
    return results.cases().stream()
        .sorted(
            Comparator.comparing((CaseResult result) -> regressed.contains(result.id()))
                .thenComparing(
                    result -> result.status().isFinding(true) ? result.status() : Status.PASS)
                .reversed())
        .toList();
  }

  /** What a case's line says about the baseline, for the cases that have something to say. */
  public Map<String, String> baselineNotes() {
    Map<String, String> notes = new HashMap<>();
    if (verdict != null) {
      verdict.knownFailures().forEach(id -> notes.put(id, "known failure"));
      for (Change change : verdict.changes()) {
        notes.merge(
            change.id(),
            change.kind() == Change.Kind.NEW
                ? change.describe()
                : Names.of(change.kind()) + ": " + change.describe(),
            (earlier, later) -> earlier + "; " + later);
      }
    }
    return notes;
  }

  /**
   * Such as "depthgauge 0.1.0 (commit 48cdff2), run --suite smoke, 256x256, 2026-01-05T10:00:00Z".
   */
  public String provenance() {
    RunHeader header = results.header();
    Selection selection = header.selection();
    return Plain.line(
        Stream.of(
                header.tool().version().isEmpty() ? "" : "depthgauge " + header.tool(),
                selection.description(),
                selection.shard().count() > 1 ? "shard " + selection.shard() : "",
                selection.size(),
                header.started())
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining(", ")));
  }
}
