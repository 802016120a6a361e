package dev.depthgauge.reports.content;

import dev.depthgauge.reports.gate.Change;
import dev.depthgauge.reports.gate.Verdict;
import dev.depthgauge.reports.words.Phrase;
import dev.depthgauge.reports.words.Table;
import dev.depthgauge.reports.words.Tone;
import dev.depthgauge.reports.words.Words;
import dev.depthgauge.result.CaseResult;
import dev.depthgauge.result.Metric;
import dev.depthgauge.result.Status;
import dev.depthgauge.text.Numbers;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The tables of one run. */
public final class RunTables {
  /** What the cells of a {@link #grid} hold. */
  public static final String GRID_KEY =
      "Each cell has the share of overlapping pixels that tie or swap, that of an ideal buffer, and the largest depth error in steps and in world units.";

  public static final String UNMATCHED_TITLE = "Entries that match no case of this run";

  private RunTables() {}

  /** In the order of each family's first case. */
  public static Map<String, List<CaseResult>> byFamily(List<CaseResult> cases) {
    return cases.stream()
        .collect(
            Collectors.groupingBy(CaseResult::family, LinkedHashMap::new, Collectors.toList()));
  }

  /** The worst status. Skips count only where there is nothing else. */
  public static Status worst(List<CaseResult> cases) {
    return cases.stream()
        .map(CaseResult::status)
        .filter(status -> status != Status.SKIP)
        .reduce(Status::worse)
        .orElse(Status.SKIP);
  }

  /** The cases in another order: the first of each family, then the second of each, and so on. */
  public static List<CaseResult> acrossFamilies(List<CaseResult> cases) {
    Deque<Iterator<CaseResult>> families = new ArrayDeque<>();
    byFamily(cases).values().forEach(family -> families.add(family.iterator()));
    List<CaseResult> mixed = new ArrayList<>();
    while (!families.isEmpty()) {
      Iterator<CaseResult> family = families.remove();
      mixed.add(family.next());
      if (family.hasNext()) {
        families.add(family);
      }
    }
    return mixed;
  }

  /** Such as "needs GL_ARB_clip_control", or "120 of them: needs GL_ARB_clip_control". */
  public static String commonestReason(List<CaseResult> skipped) {
    return commonest(skipped, result -> Words.firstLine(result.message()))
        .map(
            top ->
                (top.getValue() == skipped.size()
                        ? ""
                        : Numbers.count(top.getValue()) + " of them: ")
                    + top.getKey())
        .orElse("");
  }

  /** The commonest of the texts that are not empty, and its count. */
  static Optional<Map.Entry<String, Integer>> commonest(
      List<CaseResult> cases, Function<CaseResult, String> text) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    cases.forEach(result -> counts.merge(text.apply(result), 1, Integer::sum));
    counts.remove("");
    return counts.entrySet().stream().max(Map.Entry.comparingByValue());
  }

  /** The families with findings first. */
  public static Table families(List<CaseResult> cases) {
    return new Table(
            List.of("Family", "Results", "Interval used", "Largest error (steps)"),
            2,
            byFamily(cases).values().stream()
                .sorted(Comparator.comparing(RunTables::worst).reversed())
                .map(
                    family ->
                        List.of(
                            Phrase.of(family.get(0).family()),
                            Phrase.of(Words.statuses(family)).in(Tone.of(worst(family))),
                            largest(family, Metric.INTERVAL_USED),
                            largest(family, Metric.MAX_ERROR_STEPS)))
                .toList())
        .withoutEmptyColumns();
  }

  private static Phrase largest(List<CaseResult> cases, Metric metric) {
    return cases.stream()
        .filter(result -> result.metric(metric).isPresent())
        .max(Comparator.comparing(result -> result.metric(metric).orElseThrow()))
        .map(result -> Words.figure(result, metric).about(result.id()))
        .orElse(Phrase.ABSENT);
  }

  /** The entries of the lists that match nothing. */
  public static Table unmatched(Verdict.Listed listed) {
    return new Table(
        List.of("Line", "Entry"),
        2,
        new LazyList<>(
            listed.unmatched(),
            listing -> List.of(Phrase.of(listing.place()), Phrase.of(listing.text()))));
  }

  /** Every change against the baseline and the lists, the worst first. */
  public static Table changes(JudgedRun run, Verdict verdict) {
    List<Change> changes = verdict.changes();
    Set<String> present =
        changes.isEmpty()
            ? Set.of()
            : run.results().cases().stream().map(CaseResult::id).collect(Collectors.toSet());
    List<List<Phrase>> rows = new ArrayList<>();
    for (Change change : changes) {
      Phrase id = Phrase.of(change.id());
      Tone tone =
          switch (change.kind()) {
            case REGRESSION, UNEXPECTED_IMPROVEMENT -> Tone.BAD;
            case IMPROVEMENT -> Tone.GOOD;
            case NEW -> Tone.PLAIN;
          };
      rows.add(
          List.of(
              Phrase.of(verdict.words(change.kind())).in(tone),
              present.contains(change.id()) ? id.about(change.id()) : id,
              Phrase.of(change.what()),
              Phrase.of(change.before()),
              Phrase.of(change.after())));
    }
    return new Table(
        List.of("Change", "Case", "What", verdict.hasBaseline() ? "Baseline" : "Expected", "Now"),
        3,
        rows);
  }

  /** The fight rate in each cell, with that of an ideal buffer and the error as its note. */
  public static Table grid(FightGrid grid) {
    List<String> head = new ArrayList<>(List.of("near \\ far"));
    grid.fars().forEach(far -> head.add(Numbers.exact(far)));
    return new Table(head, 1, new LazyList<>(grid.nears(), near -> row(grid, near)));
  }

  private static List<Phrase> row(FightGrid grid, double near) {
    List<Phrase> row = new ArrayList<>(List.of(Phrase.of(Numbers.exact(near))));
    grid.fars()
        .forEach(far -> row.add(grid.at(near, far).map(RunTables::cell).orElse(Phrase.ABSENT)));
    return row;
  }

  private static Phrase cell(CaseResult result) {
    if (result.metric(Metric.FIGHT_RATE).isEmpty()) {
      return Phrase.of(result.status()).about(result.id());
    }
    StringJoiner note = new StringJoiner(", ");
    result
        .metric(Metric.IDEAL_FIGHT_RATE)
        .ifPresent(rate -> note.add("ideal " + Numbers.percent(rate)));
    if (result.status() != Status.PASS) {
      note.add(result.status().toString());
    }
    StringJoiner lines = new StringJoiner("\n").add(note.toString());
    result
        .metric(Metric.MAX_ERROR_STEPS)
        .ifPresent(steps -> lines.add(Numbers.brief(steps) + " steps"));
    result
        .metric(Metric.MAX_ERROR_WORLD)
        .ifPresent(world -> lines.add(Numbers.brief(world) + " units"));
    return Words.figure(result, Metric.FIGHT_RATE)
        .noting(lines.toString().strip())
        .about(result.id());
  }
}
