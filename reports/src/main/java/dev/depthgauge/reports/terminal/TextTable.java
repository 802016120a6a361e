package dev.depthgauge.reports.terminal;

import dev.depthgauge.text.Plain;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** Columns of text, padded to line up. */
public final class TextTable {
  private final List<List<String>> rows = new ArrayList<>();
  private final int leftColumns;

  /** The first {@code leftColumns} columns line up on the left, and the others on the right. */
  public TextTable(int leftColumns) {
    this.leftColumns = leftColumns;
  }

  public TextTable row(List<String> cells) {
    rows.add(cells.stream().map(cell -> Plain.line(cell)).toList());
    return this;
  }

  public TextTable row(String... cells) {
    return row(List.of(cells));
  }

  /** The rows, each indented and ended by a line break. */
  @Override
  public String toString() {
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
    for (List<String> row : rows) {
      for (int i = 0; i < row.size(); i++) {
        widths[i] = Math.max(widths[i], row.get(i).length());
      }
    }
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      StringJoiner line = new StringJoiner("   ", "  ", "");
      for (int i = 0; i < row.size(); i++) {
        String padding = " ".repeat(widths[i] - row.get(i).length());
        line.add(i < leftColumns ? row.get(i) + padding : padding + row.get(i));
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }
}
