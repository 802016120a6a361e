package dev.depthgauge.reports.history;

import dev.depthgauge.reports.history.Change.Kind;
import dev.depthgauge.reports.terminal.TextTable;
import dev.depthgauge.reports.words.Phrase;
import dev.depthgauge.reports.words.Table;
import dev.depthgauge.reports.words.Tone;
import dev.depthgauge.reports.words.Words;
import dev.depthgauge.text.Names;
import dev.depthgauge.text.Numbers;
import dev.depthgauge.text.Plain;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * All that a history says. It is public for the template.
 *
 * @param runs of many runs, only the first, the last and each that changed something
 * @param axis the labels above the timelines: all, or the first and the last
 */
public record HistoryPage(
    Phrase headline, Table runs, List<String> axis, List<Section> sections, List<Phrase> notes) {
  private static final int MOST_TIMELINES = 1000;
  private static final int MOST_AXIS_LABELS = 8;
  private static final int MOST_NOTES = 20;
  private static final int MOST_TERMINAL_LINES = 20;

  /**
   * The changes of one kind.
   *
   * @param leftOut how many more timelines there are
   */
  public record Section(
      String anchor, String title, String lead, List<Timeline> timelines, int leftOut) {}

  static HistoryPage of(Chronicle chronicle) {
    List<PastRun> runs = chronicle.runs();
    List<String> labels = runs.stream().map(run -> Plain.line(run.label())).toList();
    List<Phrase> notes = new ArrayList<>(chronicle.notes().stream().limit(MOST_NOTES).toList());
    if (chronicle.notes().size() > MOST_NOTES) {
      notes.add(
          Phrase.of(Words.count(chronicle.notes().size() - MOST_NOTES, "more such note") + "."));
    }
    return new HistoryPage(
        headline(chronicle),
        runs(runs),
        labels.size() > MOST_AXIS_LABELS
            ? List.of(labels.get(0), labels.get(labels.size() - 1))
            : labels,
        Arrays.stream(Kind.values())
            .map(kind -> section(chronicle, kind))
            .filter(section -> !section.timelines.isEmpty())
            .toList(),
        notes);
  }

  private static Phrase headline(Chronicle chronicle) {
    Collection<Kind> gravest =
        chronicle.tracks().stream()
            .map(Track::first)
            .collect(
                Collectors.toMap(
                    Change::id,
                    Change::kind,
                    BinaryOperator.minBy(Comparator.<Kind>naturalOrder())))
            .values();
    int verdicts = Collections.frequency(gravest, Kind.VERDICT);
    int figures = Collections.frequency(gravest, Kind.FIGURE);
    String text =
        verdicts > 0
            ? "The verdict changed in " + Words.count(verdicts, "case")
            : gravest.isEmpty() ? "Nothing changed" : "No verdict changed";
    return Phrase.of(text)
        .in(verdicts + figures > 0 ? Tone.WARN : Tone.GOOD)
        .noting(
            Words.count(chronicle.runs().size(), "run")
                + " of "
                + Words.count(chronicle.cases(), "case")
                + " on "
                + chronicle.runs().get(chronicle.runs().size() - 1).header().device().label()
                + ". With the same verdict, a figure drifted in "
                + Numbers.count(figures)
                + ", and only bits changed in "
                + Numbers.count(Collections.frequency(gravest, Kind.BITS))
                + ".");
  }

  private static Table runs(List<PastRun> runs) {
    List<String> head = new ArrayList<>(List.of("Run", "Driver", "Results"));
    Arrays.stream(Kind.values()).forEach(kind -> head.add(kind.title));
    boolean few = runs.size() <= MOST_TERMINAL_LINES;
    return new Table(
        head,
        3,
        IntStream.range(0, runs.size())
            .filter(
                i -> few || i == 0 || i == runs.size() - 1 || !runs.get(i).changedCases().isEmpty())
            .mapToObj(i -> row(runs.get(i)))
            .toList());
  }

  private static List<Phrase> row(PastRun run) {
    List<Phrase> row = new ArrayList<>();
    row.add(Phrase.of(run.label()).noting(run.header().started()).linking(run.report().url()));
    row.add(Phrase.of(run.header().device().driver()));
    row.add(run.results());
    for (Kind kind : Kind.values()) {
      Integer cases = run.changedCases().get(kind);
      row.add(cases == null ? Phrase.ABSENT : Phrase.of(Numbers.count(cases)));
    }
    return row;
  }

  private static Section section(Chronicle chronicle, Kind kind) {
    List<Track> tracks =
        chronicle.tracks().stream().filter(track -> track.first().kind() == kind).toList();
    return new Section(
        "section-" + Names.of(kind),
        kind.title,
        switch (kind) {
          case VERDICT -> "The case got another status.";
          case FIGURE -> "A figure moved, for better or worse, by more than the gate allows.";
          case BITS ->
              "The depth that was read back has another checksum. Alone, that is harmless.";
        },
        tracks.stream()
            .limit(MOST_TIMELINES)
            .map(track -> Timeline.of(track, chronicle.runs()))
            .toList(),
        Math.max(0, tracks.size() - MOST_TIMELINES));
  }

  String terminal() {
    TextTable table = new TextTable(runs.textColumns()).row(runs.head());
    runs.first(MOST_TERMINAL_LINES)
        .rows()
        .forEach(row -> table.row(row.stream().map(Phrase::text).toList()));
    StringBuilder text =
        new StringBuilder(headline.text() + ". " + headline.note() + "\n\n" + table);
    more(runs.rows().size(), text);
    sections.stream()
        .filter(section -> !section.title.equals(Kind.BITS.title))
        .forEach(section -> list(section, text));
    text.append(notes.isEmpty() ? "" : "\n");
    notes.forEach(note -> text.append(note.oneLine()).append('\n'));
    return text.toString();
  }

  private static void list(Section section, StringBuilder text) {
    text.append('\n').append(section.title).append(":\n");
    for (Timeline timeline : section.timelines.stream().limit(MOST_TERMINAL_LINES).toList()) {
      text.append("  ")
          .append(timeline.subject().oneLine())
          .append(
              timeline.changes().stream()
                  .map(change -> change.text().replace("→", "->"))
                  .collect(Collectors.joining("; ", " in ", "\n")));
    }
    more(section.timelines.size() + section.leftOut, text);
  }

  private static void more(int lines, StringBuilder text) {
    int more = lines - MOST_TERMINAL_LINES;
    if (more > 0) {
      text.append("  and ").append(Numbers.count(more)).append(" more\n");
    }
  }
}
