package dev.depthgauge.reports.export;

import dev.depthgauge.reports.content.DeviceFacts;
import dev.depthgauge.reports.content.FightGrid;
import dev.depthgauge.reports.content.GroupedRun;
import dev.depthgauge.reports.content.JudgedRun;
import dev.depthgauge.reports.content.LazyList;
import dev.depthgauge.reports.content.ModelView;
import dev.depthgauge.reports.content.RunDigest;
import dev.depthgauge.reports.content.RunTables;
import dev.depthgauge.reports.expected.Reason;
import dev.depthgauge.reports.findings.FindingGroup;
import dev.depthgauge.reports.gate.Verdict;
import dev.depthgauge.reports.words.Phrase;
import dev.depthgauge.reports.words.Table;
import dev.depthgauge.reports.words.Words;
import dev.depthgauge.result.Results;
import java.util.List;
import java.util.Map;

/** The {@code summary.md} of a run: short enough for a CI job's summary, however much failed. */
public final class JobSummary {
  private static final int MOST_ROWS = 20;

  private JobSummary() {}

  public static String of(RunDigest digest) {
    JudgedRun run = digest.run();
    Results results = run.results();
    Phrase headline = run.headline();
    Markdown page =
        new Markdown()
            .heading(2, "depthgauge: " + headline.text())
            .paragraph("Device: " + DeviceFacts.name(results.device()))
            .paragraph(headline.note());
    groups(page, digest.groups().regressions(), run.regressionNoun(), run);
    groups(page, digest.findings(), "finding", run);
    page.list(digest.highlights());
    ModelView.leading(results.cases()).ifPresent(view -> page.list(view.remarks()));
    Verdict verdict = run.verdict();
    if (verdict != null) {
      page.table(
          "Changes against the " + (verdict.hasBaseline() ? "baseline" : "lists"),
          RunTables.changes(run, verdict),
          MOST_ROWS);
      verdict.notes().forEach(page::paragraph);
    }
    run.accept().ifPresent(command -> page.paragraph("To accept these changes:").command(command));
    if (verdict != null) {
      lists(page, verdict.listed());
    }
    page.table("Fighting pairs", digest.pairs().table(), MOST_ROWS)
        .list(digest.pairs().furtherRemedies().stream().limit(MOST_ROWS).toList())
        .table("Findings", findings(run), MOST_ROWS);
    FightGrid.leading(digest.grids())
        .ifPresent(
            grid ->
                page.table("Z-fighting: " + grid.title(), RunTables.grid(grid), MOST_ROWS)
                    .paragraph(RunTables.GRID_KEY + " " + FightGrid.IDEAL_KEY));
    return page.paragraph(run.provenance()).toString();
  }

  private static void groups(Markdown page, List<FindingGroup> groups, String noun, JudgedRun run) {
    if (groups.isEmpty()) {
      return;
    }
    Map<String, String> notes = run.gateNotes();
    page.heading(3, GroupedRun.title(groups, noun));
    for (FindingGroup group : groups.subList(0, Math.min(groups.size(), MOST_ROWS))) {
      page.strong(group.summary())
          .paragraph(
              Phrase.of("Example: " + group.example().id())
                  .noting(GroupedRun.trouble(group, notes))
                  .oneLine());
      if (!group.command().isEmpty()) {
        page.command(group.command());
      }
    }
    if (groups.size() > MOST_ROWS) {
      page.paragraph(
          "The HTML report has " + Words.count(groups.size() - MOST_ROWS, "more group") + ".");
    }
  }

  private static void lists(Markdown page, Verdict.Listed listed) {
    List<Reason> reasons = Reason.of(listed.entries());
    if (!reasons.isEmpty()) {
      page.heading(3, "Listed cases");
    }
    for (Reason reason : reasons.subList(0, Math.min(reasons.size(), MOST_ROWS))) {
      page.strong(reason.title() + ": " + reason.outcome())
          .linkedParagraph(reason.pieces())
          .paragraph(reason.someEntries());
    }
    if (reasons.size() > MOST_ROWS) {
      page.paragraph(
          "The HTML report has " + Words.count(reasons.size() - MOST_ROWS, "more reason") + ".");
    }
    page.table(RunTables.UNMATCHED_TITLE, RunTables.unmatched(listed), MOST_ROWS);
  }

  private static Table findings(JudgedRun run) {
    Map<String, String> notes = run.gateNotes();
    return new Table(
        List.of("Status", "Case", "Message"),
        3,
        new LazyList<>(
            RunTables.acrossFamilies(
                run.worstFirst().stream()
                    .filter(result -> result.status().isFinding(true))
                    .toList()),
            result ->
                List.of(
                    Phrase.of(result.status()).noting(notes.getOrDefault(result.id(), "")),
                    Phrase.of(result.id()),
                    Phrase.of(Words.firstLine(result.message())))));
  }
}
