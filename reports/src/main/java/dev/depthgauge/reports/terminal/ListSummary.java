package dev.depthgauge.reports.terminal;

import dev.depthgauge.reports.content.RunTables;
import dev.depthgauge.reports.expected.Reason;
import dev.depthgauge.reports.gate.Verdict;
import dev.depthgauge.text.Numbers;
import dev.depthgauge.text.Plain;
import java.util.Collection;
import java.util.function.Function;

/** What the gate prints about its lists: the reasons that applied, and the entries that did not. */
final class ListSummary {
  private static final int MOST_FLAKES = 20;
  private static final int MOST_REASONS = 20;
  private static final int MOST_UNMATCHED = 20;

  private ListSummary() {}

  /** Empty if there are no lists. */
  static String of(Verdict.Listed listed) {
    return section("Known flakes", listed.knownFlakes(), MOST_FLAKES, Plain::line)
        + section(
            "Listed",
            Reason.of(listed.entries()),
            MOST_REASONS,
            reason ->
                reason.title()
                    + ": "
                    + reason.someEntries()
                    + " ("
                    + reason.outcome()
                    + ")"
                    + (reason.text().isEmpty() ? "" : "\n    " + Plain.line(reason.text())))
        + section(
            RunTables.UNMATCHED_TITLE,
            listed.unmatched(),
            MOST_UNMATCHED,
            listing -> Plain.line(listing.place() + ": " + listing.text()));
  }

  /** A title over the first few items; empty if there are none. */
  static <T> String section(String title, Collection<T> items, int most, Function<T, String> line) {
    if (items.isEmpty()) {
      return "";
    }
    StringBuilder text = new StringBuilder("\n" + title + ":\n");
    items.stream().limit(most).forEach(item -> text.append("  " + line.apply(item) + "\n"));
    if (items.size() > most) {
      text.append(
          "  and " + Numbers.count(items.size() - most) + " more, which the report lists\n");
    }
    return text.toString();
  }
}
