package dev.depthgauge.reports.compare;

import dev.depthgauge.device.DeviceInfo;
import dev.depthgauge.reports.content.DeviceFacts;
import dev.depthgauge.reports.content.GapCurve;
import dev.depthgauge.reports.content.RunTables;
import dev.depthgauge.reports.words.Phrase;
import dev.depthgauge.reports.words.Table;
import dev.depthgauge.reports.words.Tone;
import dev.depthgauge.reports.words.Words;
import dev.depthgauge.result.CaseResult;
import dev.depthgauge.result.Metric;
import dev.depthgauge.result.Profile;
import dev.depthgauge.result.Results;
import dev.depthgauge.result.Status;
import dev.depthgauge.text.Numbers;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/** The tables that set runs beside each other. */
record SideBySide(CommonCases common) {
  private static final Metric STEPS = Metric.MAX_ERROR_STEPS;

  /** The interval used, or the error in steps if a run is too old to have that. */
  Metric errorMetric() {
    return having(Metric.INTERVAL_USED).isEmpty() ? STEPS : Metric.INTERVAL_USED;
  }

  /** A row for each run, over the shared cases. */
  Table overview() {
    List<List<Phrase>> rows = new ArrayList<>();
    for (int i = 0; i < common.runs().size(); i++) {
      ComparedRun run = common.runs().get(i);
      List<CaseResult> cases = CommonCases.column(common.shared(), i);
      DeviceInfo device = run.results().device();
      rows.add(
          List.of(
              Phrase.of(run.label()).linking(run.report().url()),
              common.mixesApis() ? Phrase.of(device.api().title()) : Phrase.ABSENT,
              Phrase.of(device.label()).noting(device.version()),
              Phrase.of(Words.statuses(cases)).in(Tone.of(RunTables.worst(cases))),
              median(CommonCases.column(having(Metric.INTERVAL_USED), i), Metric.INTERVAL_USED),
              median(CommonCases.column(having(STEPS), i), STEPS)));
    }
    return new Table(
            List.of(
                "Run", "API", "Device", "Results", "Median interval used", "Median error (steps)"),
            4,
            rows)
        .withoutEmptyColumns();
  }

  Table profiles() {
    List<Map<String, Phrase>> facts =
        common.runs().stream().map(run -> facts(run.results())).toList();
    return common.table(
        List.of("Property"),
        1 + facts.size(),
        facts.stream()
            .flatMap(known -> known.keySet().stream())
            .distinct()
            .map(
                name ->
                    common.row(
                        List.of(Phrase.of(name)),
                        run -> facts.get(run).getOrDefault(name, Phrase.ABSENT)))
            .toList());
  }

  private static Map<String, Phrase> facts(Results results) {
    Profile profile = results.profile();
    Map<String, Phrase> facts = new LinkedHashMap<>();
    DeviceFacts.of(results.device(), profile)
        .forEach((name, fact) -> facts.put(name, Phrase.of(fact)));
    profile.formats().forEach((name, format) -> facts.put(name, describe(format)));
    return facts;
  }

  private static Phrase describe(Profile.Format format) {
    StringJoiner note = new StringJoiner(", ");
    if (format.rounding() != null) {
      note.add("rounding " + format.rounding());
    }
    if (format.offsetUnitSteps() != null) {
      note.add("offset unit " + Numbers.brief(format.offsetUnitSteps()));
    }
    Double bits = format.effectiveBits();
    return Phrase.of(
            DeviceFacts.granted(format)
                + (bits == null ? "" : ", " + Numbers.brief(bits) + " effective bits"))
        .noting(note.toString());
  }

  /** The families in which any run has a finding come first. */
  Table conformance() {
    return common.table(
        List.of("Family"),
        1,
        families(common.shared()).stream()
            .sorted(Comparator.comparing(SideBySide::worst).reversed())
            .map(
                family ->
                    familyRow(
                        family,
                        run -> {
                          List<CaseResult> cases = CommonCases.column(family, run);
                          Status worst = RunTables.worst(cases);
                          Phrase cell = Phrase.of(Words.statuses(cases)).in(Tone.of(worst));
                          return cases.stream()
                              .filter(result -> worst.isFinding(true) && result.status() == worst)
                              .findFirst()
                              .map(result -> common.runs().get(run).cite(cell, result.id()))
                              .orElse(cell);
                        }))
            .toList());
  }

  private static Status worst(List<CommonCases.Shared> family) {
    return RunTables.worst(family.stream().flatMap(one -> one.results().stream()).toList());
  }

  /** The largest error of each family, and the median of its cases' largest errors. */
  Table errors() {
    Metric metric = errorMetric();
    return common.table(
        List.of("Family"),
        1,
        families(having(metric)).stream()
            .map(
                family ->
                    familyRow(
                        family,
                        run ->
                            error(common.runs().get(run), CommonCases.column(family, run), metric)))
            .toList());
  }

  private static Phrase error(ComparedRun run, List<CaseResult> cases, Metric metric) {
    CaseResult worst =
        Collections.max(cases, Comparator.comparing(result -> result.metric(metric).orElseThrow()));
    return run.cite(
        Words.figure(worst, metric).noting("median " + median(cases, metric).text()), worst.id());
  }

  private List<Phrase> familyRow(List<CommonCases.Shared> family, IntFunction<Phrase> cell) {
    return common.row(List.of(Phrase.of(family.get(0).first().family())), cell);
  }

  private static Collection<List<CommonCases.Shared>> families(List<CommonCases.Shared> cases) {
    return cases.stream()
        .collect(
            Collectors.groupingBy(
                one -> one.first().family(), LinkedHashMap::new, Collectors.toList()))
        .values();
  }

  private List<CommonCases.Shared> having(Metric metric) {
    return common.measured().stream()
        .filter(one -> one.sameSteps() && one.allHave(metric))
        .toList();
  }

  private static Phrase median(List<CaseResult> cases, Metric metric) {
    double[] sorted =
        cases.stream()
            .mapToDouble(result -> result.metric(metric).orElseThrow())
            .sorted()
            .toArray();
    return sorted.length == 0
        ? Phrase.ABSENT
        : Words.figure(metric, (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2);
  }

  /** Each run's curves over the shared cases, by its label. */
  Map<String, List<GapCurve>> curves() {
    Map<String, List<GapCurve>> curves = new LinkedHashMap<>();
    for (int run = 0; run < common.runs().size(); run++) {
      curves.put(
          common.runs().get(run).label(), GapCurve.of(CommonCases.column(common.measured(), run)));
    }
    return curves;
  }

  /** The figures of the curves, a row for each case that one of them has. */
  Table gaps(Map<String, List<GapCurve>> curves) {
    Map<String, List<Phrase>> rows = new LinkedHashMap<>();
    for (GapCurve curve : curves.values().stream().flatMap(List::stream).toList()) {
      for (GapCurve.Point point : curve.points()) {
        rows.computeIfAbsent(
            point.caseId(),
            id ->
                common.row(
                    List.of(
                        Phrase.of(curve.name()),
                        Words.figure(point.distance()),
                        Words.figure(point.ideal())),
                    i -> {
                      ComparedRun run = common.runs().get(i);
                      return run.cite(
                          Words.figure(
                              Objects.requireNonNull(run.byId().get(id)), Metric.MEASURED_GAP),
                          id);
                    }));
      }
    }
    return common.table(List.of("Setting", "Distance", "Ideal gap"), 1, List.copyOf(rows.values()));
  }
}
