package dev.depthgauge.reports.html;

import dev.depthgauge.reports.content.JudgedRun;
import dev.depthgauge.reports.content.LazyList;
import dev.depthgauge.reports.content.ModelView;
import dev.depthgauge.reports.content.RunDigest;
import dev.depthgauge.reports.findings.ReproCommand;
import dev.depthgauge.reports.words.Phrase;
import dev.depthgauge.reports.words.Table;
import dev.depthgauge.reports.words.Words;
import dev.depthgauge.result.CaseResult;
import dev.depthgauge.result.Metric;
import gg.jte.Content;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The {@code report.html} of one run. */
public record RunPage(RunDigest digest, Path folder) {
  /** The rows of the table of cases that is read with scripts off. The scripts show all. */
  public static final int MOST_PLAIN_ROWS = 3000;

  public static final int MOST_GROUPS_IN_A_COLUMN = 6;

  /** How many cases of one family a group links to. */
  public static final int MOST_LINKS = 30;

  public void writeTo(Writer out) {
    Pages.render("run.jte", this, out);
  }

  public JudgedRun run() {
    return digest.run();
  }

  /** Written straight to the page, as {@link Pages#json} has made it safe. */
  public Content caseData() {
    return out ->
        CaseData.write(run(), new Gallery(run(), digest.groups(), folder), out::writeContent);
  }

  public Content gapData() {
    return out -> GapChart.write(digest.curves(), out::writeContent);
  }

  /** Empty if the picture's file is not there. */
  public String url(ModelView view) {
    return Gallery.url(folder, view.result(), view.kind());
  }

  /** The cases, the worst first. The second column is the id. */
  public Table cases() {
    Map<String, String> notes = run().gateNotes();
    return new Table(
            List.of("Status", "Case", "Interval used", "Largest error (steps)", "Fight rate"),
            2,
            new LazyList<>(
                run().worstFirst().stream().limit(MOST_PLAIN_ROWS).toList(),
                result ->
                    List.of(
                        Phrase.of(result.status()),
                        Phrase.of(result.id())
                            .noting(detail(result, notes.getOrDefault(result.id(), ""))),
                        Words.figure(result, Metric.INTERVAL_USED),
                        Words.figure(result, Metric.MAX_ERROR_STEPS),
                        Words.figure(result, Metric.FIGHT_RATE))))
        .withoutEmptyColumns();
  }

  private static String detail(CaseResult result, String gateNote) {
    String rerun = result.execution().rerun();
    return Stream.of(
            gateNote,
            result.message(),
            result.status().isFinding(true) && !rerun.isEmpty() ? "rerun: " + rerun : "",
            ReproCommand.of(result).map(command -> "repro: " + command).orElse(""))
        .filter(line -> !line.isEmpty())
        .collect(Collectors.joining("\n"));
  }
}
