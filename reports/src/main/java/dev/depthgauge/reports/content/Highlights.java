package dev.depthgauge.reports.content;

import dev.depthgauge.reports.FightGrid;
import dev.depthgauge.reports.gate.Change;
import dev.depthgauge.result.CaseResult;
import dev.depthgauge.result.FightingPair;
import dev.depthgauge.result.Results;
import dev.depthgauge.result.Shard;
import dev.depthgauge.result.Status;
import dev.depthgauge.text.Numbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** The few things about a run that matter most, as sentences. */
public final class Highlights {
  private static final int MOST_OF_A_KIND = 3;

  private final JudgedRun run;
  private final List<CaseResult> cases;
  private final List<Phrase> sentences = new ArrayList<>();

  private Highlights(JudgedRun run) {
    this.run = run;
    cases = run.results().cases();
  }

  /** The most urgent first. */
  public static List<Phrase> of(JudgedRun run, List<FightGrid> grids, List<GapCurve> curves) {
    Highlights all = new Highlights(run);
    all.extent();
    all.regressions();
    all.pairs();
    all.families();
    PrecisionHighlights.fights(grids).ifPresent(all.sentences::add);
    PrecisionHighlights.gap(curves).ifPresent(all.sentences::add);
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

  private void regressions() {
    Set<String> present = cases.stream().map(CaseResult::id).collect(Collectors.toSet());
    run.regressions().entrySet().stream()
        .filter(entry -> !entry.getKey().equals("run"))
        .limit(MOST_OF_A_KIND)
        .forEach(
            entry -> {
              Phrase sentence =
                  Phrase.of(entry.getKey() + " regressed.")
                      .noting(
                          Words.list(entry.getValue().stream().map(Change::describe).toList(), 3))
                      .in(Tone.BAD);
              sentences.add(
                  present.contains(entry.getKey()) ? sentence.about(entry.getKey()) : sentence);
            });
  }

  private void pairs() {
    for (RunTables.Fight fight : RunTables.fights(cases).stream().limit(MOST_OF_A_KIND).toList()) {
      FightingPair pair = fight.pair();
      sentences.add(
          Phrase.of(
                  pair.front()
                      + (pair.front().equals(pair.back())
                          ? " fights itself"
                          : " fights " + pair.back())
                      + " on "
                      + Words.count(pair.pixels(), "pixel")
                      + (pair.cause().isEmpty() ? "." : ": " + pair.cause() + "."))
              .noting(pair.remedy())
              .in(Tone.BAD)
              .about(fight.caseId()));
    }
  }

  /** One sentence for each family, so that a flood from one cause does not hide another. */
  private void families() {
    List<List<CaseResult>> troubled =
        RunTables.byFamily(cases).values().stream()
            .filter(family -> RunTables.worst(family).isFinding(true))
            .sorted(
                Comparator.<List<CaseResult>, Status>comparing(RunTables::worst)
                    .thenComparing(family -> findings(family).size())
                    .reversed())
            .toList();
    int shown = Math.min(troubled.size(), run.regressions().isEmpty() ? MOST_OF_A_KIND : 1);
    troubled.subList(0, shown).forEach(family -> sentences.add(describe(family)));
    List<List<CaseResult>> rest = troubled.subList(shown, troubled.size());
    if (!rest.isEmpty()) {
      List<CaseResult> others = rest.stream().flatMap(family -> findings(family).stream()).toList();
      sentences.add(
          Phrase.of(
                  "More findings are in "
                      + Words.list(rest.stream().map(family -> family.get(0).family()).toList(), 3)
                      + ": "
                      + Words.statuses(others)
                      + ".")
              .noting(
                  RunTables.commonest(others, result -> result.param("format"))
                      .filter(top -> others.size() > 2 && 3 * top.getValue() >= 2 * others.size())
                      .map(
                          top ->
                              Numbers.count(top.getValue())
                                  + " of them with format "
                                  + top.getKey())
                      .orElse(""))
              .in(Tone.of(RunTables.worst(others))));
    }
  }

  private static List<CaseResult> findings(List<CaseResult> family) {
    return family.stream().filter(result -> result.status().isFinding(true)).toList();
  }

  private static Phrase describe(List<CaseResult> family) {
    List<CaseResult> findings = findings(family);
    CaseResult worst =
        Collections.max(
            findings,
            Comparator.comparing(CaseResult::status)
                .thenComparing(result -> result.metric("maxErrorSteps").orElse(0)));
    // What all findings share, and the family as a whole does not, points at the cause.
    List<String> shared =
        worst.params().keySet().stream()
            .filter(name -> share(findings, worst, name) && !share(family, worst, name))
            .map(name -> name + " " + worst.param(name))
            .toList();
    String where =
        shared.isEmpty()
            ? ""
            : (findings.size() > 1 ? ", all with " : ", with ") + Words.list(shared, 3);
    String text =
        family.size() == 1
            ? worst.id() + ": " + worst.status()
            : worst.family()
                + ": "
                + Words.statuses(findings)
                + " out of "
                + Words.count(family.size(), "case")
                + where;
    return Phrase.of(text + ".")
        .noting(Words.firstLine(worst.message()))
        .in(Tone.of(worst.status()))
        .about(worst.id());
  }

  private static boolean share(List<CaseResult> group, CaseResult with, String parameter) {
    return group.stream()
        .allMatch(
            result -> Objects.equals(result.params().get(parameter), with.params().get(parameter)));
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
