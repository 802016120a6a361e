package dev.depthgauge.reports.words;

import dev.depthgauge.text.Plain;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Rows under headings.
 *
 * @param textColumns how many columns come before the figures, which line up on the right
 */
public record Table(List<String> head, int textColumns, List<List<Phrase>> rows) {
  public Table {
    head = head.stream().map(Plain::line).toList();
  }

  public boolean isEmpty() {
    return rows.isEmpty();
  }

  /** The table, less the columns that have no figure in any row. */
  public Table withoutEmptyColumns() {
    List<Integer> kept =
        IntStream.range(0, head.size())
            .filter(i -> rows.stream().anyMatch(row -> !row.get(i).equals(Phrase.ABSENT)))
            .boxed()
            .toList();
    return new Table(
        kept.stream().map(head::get).toList(),
        (int) kept.stream().filter(i -> i < textColumns).count(),
        rows.stream().map(row -> kept.stream().map(row::get).toList()).toList());
  }

  public Table first(int count) {
    return new Table(head, textColumns, rows.subList(0, Math.min(count, rows.size())));
  }
}
