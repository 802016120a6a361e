package dev.depthgauge.reports.compare;

import dev.depthgauge.reports.content.GapCurve;
import dev.depthgauge.reports.content.RunTables;
import dev.depthgauge.reports.export.Markdown;
import dev.depthgauge.reports.html.GapChart;
import dev.depthgauge.reports.terminal.TextTable;
import dev.depthgauge.reports.words.Phrase;
import dev.depthgauge.reports.words.Table;
import dev.depthgauge.reports.words.Tone;
import dev.depthgauge.reports.words.Words;
import dev.depthgauge.result.Metric;
import dev.depthgauge.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * All that a comparison says. It is public for the template.
 *
 * @param errorUnit what the figures in {@code errors} are
 * @param gapData the chart's curves as JSON
 */
public record ComparePage(
    Phrase headline,
    List<Phrase> highlights,
    List<Phrase> omissions,
    Table overview,
    Table profiles,
    Table differences,
    Table conformance,
    Table errors,
    String errorUnit,
    Table identity,
    Table gaps,
    String gapData) {

  private static final int MOST_DIFFERENCES = 20;
  private static final int MOST_ROWS = 200;

  static ComparePage of(CommonCases common) {
    SideBySide tables = new SideBySide(common);
    IdenticalDepth identity = new IdenticalDepth(common);
    List<Differences.Difference> differences = Differences.of(common);
    Map<String, List<GapCurve>> curves = tables.curves();
    List<Phrase> highlights = new ArrayList<>(failures(common));
    highlights.addAll(identity.sentences());
    return new ComparePage(
        headline(common, differences),
        highlights,
        Omissions.of(common),
        tables.overview(),
        tables.profiles(),
        Differences.table(common, differences),
        tables.conformance(),
        tables.errors(),
        tables.errorMetric().equals(Metric.INTERVAL_USED)
            ? "as a share of the strict interval"
            : "in steps",
        identity.table(),
        tables.gaps(curves),
        GapChart.json(curves));
  }

  private static Phrase headline(CommonCases common, List<Differences.Difference> differences) {
    long verdicts = differences.stream().filter(difference -> difference.verdicts() > 0).count();
    return (verdicts == 0
            ? Phrase.of("The runs agree on every verdict").in(Tone.GOOD)
            : Phrase.of("The verdicts differ in " + Words.count(verdicts, "case")).in(Tone.WARN))
        .noting(
            Words.count(common.runs().size(), "run")
                + " compared over the "
                + Words.count(common.shared().size(), "case")
                + " that all have. Figures alone differ in "
                + Numbers.count(differences.size() - verdicts)
                + ".");
  }

  /** For each run with failures: how many, and how many of them no other run shares. */
  private static List<Phrase> failures(CommonCases common) {
    List<Phrase> sentences = new ArrayList<>();
    for (int i = 0; i < common.runs().size(); i++) {
      int place = i;
      List<CommonCases.Shared> failed =
          common.shared().stream()
              .filter(one -> one.results().get(place).status().isFinding(false))
              .toList();
      if (!failed.isEmpty()) {
        long alone =
            failed.stream()
                .filter(
                    one ->
                        one.results().stream()
                                .filter(result -> result.status().isFinding(false))
                                .count()
                            == 1)
                .count();
        ComparedRun run = common.runs().get(i);
        List<String> families =
            List.copyOf(RunTables.byFamily(CommonCases.column(failed, i)).keySet());
        sentences.add(
            run.cite(
                Phrase.of(
                        run.label()
                            + " fails "
                            + Words.count(failed.size(), "case")
                            + exclusive(alone, failed.size()))
                    .noting("in " + Words.list(families, 4))
                    .in(Tone.BAD),
                failed.get(0).first().id()));
      }
    }
    return sentences;
  }

  private static String exclusive(long alone, int failed) {
    if (alone == 0) {
      return ".";
    }
    return (alone == failed ? " that" : ", " + Numbers.count(alone) + " of which")
        + " no other run fails.";
  }

  String markdown() {
    return new Markdown()
        .heading(2, "depthgauge: " + headline.text())
        .paragraph(headline.note())
        .list(Stream.concat(highlights.stream(), omissions.stream()).toList())
        .table("Runs", overview, MOST_ROWS)
        .table("Device profiles", profiles, MOST_ROWS)
        .table("Cases that differ, the largest difference first", differences, MOST_DIFFERENCES)
        .table("Cases with bit-identical depth", identity, MOST_ROWS)
        .table("Conformance by family", conformance, MOST_ROWS)
        .table("Largest error by family, " + errorUnit, errors, MOST_ROWS)
        .toString();
  }

  String terminal() {
    TextTable table = new TextTable(overview.textColumns()).row(overview.head());
    overview.rows().forEach(row -> table.row(row.stream().map(Phrase::text).toList()));
    return headline.text()
        + ". "
        + headline.note()
        + "\n\n"
        + table
        + Stream.concat(highlights.stream(), omissions.stream())
            .map(sentence -> sentence.oneLine() + "\n")
            .collect(Collectors.joining("", "\n", ""));
  }
}
