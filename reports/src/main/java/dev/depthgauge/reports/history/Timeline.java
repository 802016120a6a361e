package dev.depthgauge.reports.history;

import dev.depthgauge.reports.words.Phrase;
import dev.depthgauge.reports.words.Tone;
import dev.depthgauge.reports.words.Words;
import dev.depthgauge.result.Status;
import dev.depthgauge.text.Numbers;
import dev.depthgauge.text.Plain;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One row of the page. It is public for the template.
 *
 * @param subject the case, with the figure's key as its note
 * @param changes each names the first run that differs, and leads to the case in its report
 * @param spans from the first run to the last
 */
public record Timeline(Phrase subject, List<Phrase> changes, List<Span> spans) {
  /**
   * Runs over which a value held.
   *
   * @param range the labels of the first and the last of them
   */
  public record Span(int runs, String value, Tone tone, String range) {}

  static Timeline of(Track track, List<PastRun> runs) {
    Change first = track.first();
    List<Phrase> changes = new ArrayList<>();
    List<Span> spans = new ArrayList<>();
    int from = track.firstRun();
    if (from > 0) {
      spans.add(span(runs, 0, from, "not run", Tone.MUTED));
    }
    Object value = first.before();
    for (Change change : track.changes()) {
      spans.add(span(runs, from, change.run(), text(value), tone(value, first, spans.size())));
      PastRun run = runs.get(change.run());
      String step = text(change.before()) + " → " + text(change.after());
      changes.add(
          run.report()
              .cite(
                  Phrase.of(run.label() + (first.kind() == Change.Kind.BITS ? "" : ": " + step)),
                  change.id()));
      from = change.run();
      value = change.after();
    }
    int end = track.more() > 0 ? track.firstLeftOut() : runs.size();
    spans.add(span(runs, from, end, text(value), tone(value, first, spans.size())));
    if (track.more() > 0) {
      String more = Words.count(track.more(), "more change");
      spans.add(span(runs, end, runs.size(), more, Tone.MUTED));
      changes.add(Phrase.of("and " + more));
    }
    return new Timeline(
        Phrase.of(first.id()).noting(first.kind() == Change.Kind.FIGURE ? first.metric() : ""),
        changes,
        spans);
  }

  private static Span span(List<PastRun> runs, int from, int to, String value, Tone tone) {
    String range =
        runs.get(from).label() + (to - from > 1 ? " to " + runs.get(to - 1).label() : "");
    return new Span(to - from, Plain.line(value), tone, Plain.line(range));
  }

  /** A verdict has its own colour; other values take turns, so that neighbours differ. */
  private static Tone tone(@Nullable Object value, Change change, int place) {
    if (value instanceof Status status) {
      return Tone.of(status);
    }
    return place % 2 == 0 ? Tone.MUTED : change.kind().tone;
  }

  private static String text(@Nullable Object value) {
    if (value instanceof Double number) {
      return Math.abs(number) < 1e9 ? Numbers.exact(number) : Numbers.brief(number);
    }
    return value == null ? "not measurable" : value.toString();
  }
}
