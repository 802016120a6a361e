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

/** A run, with what the gate made of it if there was a baseline or a list. */
public record JudgedRun(Results results, @Nullable Verdict verdict) {
  /** Why a run whose cases were all skipped is neither green nor red. */
  public static final String NOTHING_JUDGED = "no case was judged, as every one was skipped";

  /** Whether this is a whole run of which the device or a list skipped every case. */
  public boolean judgedNothing() {
    return verdict == null ? results.judgedNothing() : verdict.extent().nothingJudged();
  }

  /** The verdict in a few words, with the counts as its note. */
  public Phrase headline() {
    if (verdict != null) {
      return Phrase.of(gatedHeadline(verdict))
          .in(verdict.green() ? Tone.GOOD : Tone.BAD)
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

  private String gatedHeadline(Verdict gate) {
    int regressed = regressions().size();
    int outdated = gate.byCase(Change.Kind.UNEXPECTED_IMPROVEMENT).size();
    String against = gate.hasBaseline() ? " against the baseline" : "";
    if (judgedNothing()) {
      return "No case was judged";
    } else if (results.unfinished() != null) {
      return "The run is unfinished";
    } else if (regressed == 0 && outdated > 0) {
      return Words.count(outdated, "listed failure") + " did not happen as listed";
    }
    String noun = gate.regressionNoun();
    return (regressed == 0 ? "No " + noun : Words.count(regressed, noun)) + against;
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
      return Phrase.of("No case was judged").in(judgedNothing() ? Tone.BAD : Tone.WARN);
    }
    return Phrase.of(
            results.count(Status.SKIP) == 0 ? "Every case passed" : "Every judged case passed")
        .in(Tone.GOOD);
  }

  /** By case, the worst first; empty without a gate. */
  public Map<String, List<Change>> regressions() {
    return verdict == null ? Map.of() : verdict.byCase(Change.Kind.REGRESSION);
  }

  /** What a case among the {@link #regressions} is called. */
  public String regressionNoun() {
    return verdict == null ? "regression" : verdict.regressionNoun();
  }

  /** The command that makes this run the baseline, if it can be one and anything changed. */
  public Optional<String> accept() {
    boolean acceptable =
        verdict != null
            && verdict.hasBaseline()
            && results.unfinished() == null
            && !judgedNothing()
            && verdict.changes().stream()
                .anyMatch(change -> change.kind() != Change.Kind.UNEXPECTED_IMPROVEMENT);
    return Optional.ofNullable(verdict)
        .filter(gate -> acceptable)
        .map(gate -> Plain.line(gate.accept()));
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

  /** What a case's line says about the gate, for the cases that have something to say. */
  public Map<String, String> gateNotes() {
    Map<String, String> notes = new HashMap<>();
    if (verdict != null) {
      Verdict.Listed listed = verdict.listed();
      listed.knownFailures().forEach(id -> notes.put(id, "known failure"));
      listed.knownFlakes().forEach(id -> notes.put(id, "known flake"));
      for (Change change : verdict.changes()) {
        notes.merge(
            change.id(),
            change.kind() == Change.Kind.NEW
                ? change.describe()
                : verdict.words(change.kind()) + ": " + change.describe(),
            (earlier, later) -> earlier + "; " + later);
      }
      listed
          .reasons()
          .forEach((id, reason) -> notes.merge(id, reason, (note, more) -> note + "; " + more));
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
