package dev.depthgauge.reports.export;

import dev.depthgauge.reports.FightGrid;
import dev.depthgauge.reports.content.DeviceFacts;
import dev.depthgauge.reports.content.JudgedRun;
import dev.depthgauge.reports.content.Phrase;
import dev.depthgauge.reports.content.RunTables;
import dev.depthgauge.reports.content.Table;
import dev.depthgauge.reports.content.Words;
import dev.depthgauge.reports.gate.Verdict;
import dev.depthgauge.result.Results;
import java.util.List;
import java.util.Map;

/** The {@code summary.md} of a run: short enough for a CI job's summary, however much failed. */
public final class JobSummary {
  private static final int MOST_ROWS = 20;

  private JobSummary() {}

  public static String of(JudgedRun run, List<Phrase> highlights, List<FightGrid> grids) {
    Results results = run.results();
    Phrase headline = run.headline();
    Markdown page =
        new Markdown()
            .heading(2, "depthgauge: " + headline.text())
            .paragraph("Device: " + DeviceFacts.name(results.device()))
            .paragraph(headline.note())
            .list(highlights)
            .table("Changes against the baseline", RunTables.changes(run), MOST_ROWS);
    Verdict verdict = run.verdict();
    if (verdict != null) {
      verdict.notes().forEach(page::paragraph);
    }
    run.accept().ifPresent(command -> page.paragraph("To accept these changes:").command(command));
    page.table("Fighting pairs", RunTables.pairs(results.cases()), MOST_ROWS)
        .table("Findings", findings(run), MOST_ROWS);
    FightGrid.leading(grids)
        .ifPresent(
            grid -> page.table("Z-fighting: " + grid.title(), RunTables.grid(grid), MOST_ROWS));
    return page.paragraph(run.provenance()).toString();
  }

  private static Table findings(JudgedRun run) {
    Map<String, String> notes = run.baselineNotes();
    return new Table(
        List.of("Status", "Case", "Message"),
        3,
        RunTables.acrossFamilies(
                run.worstFirst().stream()
                    .filter(result -> result.status().isFinding(true))
                    .toList())
            .stream()
            .map(
                result ->
                    List.of(
                        Phrase.of(result.status()).noting(notes.getOrDefault(result.id(), "")),
                        Phrase.of(result.id()),
                        Phrase.of(Words.firstLine(result.message()))))
            .toList());
  }
}
