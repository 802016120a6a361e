package dev.depthgauge.reports.html;

import dev.depthgauge.reports.FightGrid;
import dev.depthgauge.reports.content.GapCurve;
import dev.depthgauge.reports.content.JudgedRun;
import dev.depthgauge.reports.content.Phrase;
import dev.depthgauge.reports.content.Table;
import dev.depthgauge.reports.content.Words;
import dev.depthgauge.result.CaseResult;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The {@code report.html} of one run. */
public record RunPage(
    JudgedRun run,
    Path folder,
    List<Phrase> highlights,
    List<FightGrid> grids,
    List<GapCurve> curves) {

  /** The rows of the table of cases that is read with scripts off. The scripts show all. */
  public static final int MOST_PLAIN_ROWS = 3000;

  public String html() {
    return Pages.render("run.jte", this);
  }

  public String caseData() {
    return CaseData.json(run, folder);
  }

  public String gapData() {
    return GapChart.json(Map.of("", curves));
  }

  /** The cases, the worst first. The second column is the id. */
  public Table cases() {
    Map<String, String> notes = run.baselineNotes();
    return new Table(
        List.of("Status", "Case", "Largest error (steps)", "Fight rate"),
        2,
        run.worstFirst().stream()
            .limit(MOST_PLAIN_ROWS)
            .map(
                result ->
                    List.of(
                        Phrase.of(result.status()),
                        Phrase.of(result.id())
                            .noting(detail(result, notes.getOrDefault(result.id(), ""))),
                        Words.figure(result, "maxErrorSteps"),
                        Words.figure(result, "fightRate")))
            .toList());
  }

  private static String detail(CaseResult result, String baselineNote) {
    String rerun = result.execution().rerun();
    return Stream.of(
            baselineNote,
            result.message(),
            result.status().isFinding(true) && !rerun.isEmpty() ? "rerun: " + rerun : "")
        .filter(line -> !line.isEmpty())
        .collect(Collectors.joining("\n"));
  }
}
