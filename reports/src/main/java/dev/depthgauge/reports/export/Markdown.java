package dev.depthgauge.reports.export;

import dev.depthgauge.reports.words.Phrase;
import dev.depthgauge.reports.words.Table;
import dev.depthgauge.reports.words.Words;
import dev.depthgauge.text.Plain;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Builds GitHub-flavoured Markdown in which all given text stays text. */
public final class Markdown {
  private static final Pattern INLINE = Pattern.compile("[\\\\`*_\\[\\]|~#$@]|:(?=//)|(?<=www)\\.");

  /** What would open a list, or underline the line above. */
  private static final Pattern OPENING = Pattern.compile("^(\\d*)([-+=.)])(?=[-+=\\s]|$)");

  private final StringBuilder text = new StringBuilder();

  public Markdown heading(int level, String title) {
    return block("#".repeat(level) + " " + escape(title));
  }

  public Markdown paragraph(String words) {
    return words.isEmpty() ? this : block(line(words));
  }

  /** A paragraph of pieces. One that links must be a web address that links to itself. */
  public Markdown linkedParagraph(List<Phrase> pieces) {
    String joined =
        pieces.stream()
            .map(piece -> piece.link().isEmpty() ? escape(piece.text()) : "<" + piece.link() + ">")
            .collect(Collectors.joining());
    return block(notOpening(joined.strip()));
  }

  /** A paragraph in bold. Unlike a heading it may be long, and stays out of a page's outline. */
  public Markdown strong(String words) {
    return block("**" + escape(words.strip()) + "**");
  }

  public Markdown list(List<Phrase> items) {
    return items.isEmpty()
        ? this
        : block(
            items.stream()
                .map(item -> "- " + line(item.oneLine()))
                .collect(Collectors.joining("\n")));
  }

  /** An indented block, which no backtick in the command can end. */
  public Markdown command(String command) {
    return block("    " + Plain.line(command));
  }

  /** The same for several lines; nothing if they are all blank. */
  public Markdown output(String lines) {
    return lines.isBlank()
        ? this
        : block(
            lines
                .lines()
                .filter(line -> !line.isBlank())
                .map(line -> "    " + Plain.line(line))
                .collect(Collectors.joining("\n")));
  }

  /** A fenced block, whose fence is longer than any run of backticks in it. */
  public Markdown code(String language, String lines) {
    String fence = "```";
    while (lines.contains(fence)) {
      fence += "`";
    }
    return block(fence + language + "\n" + Plain.text(lines.strip()) + "\n" + fence);
  }

  /** A titled table of at most so many rows; nothing if it is empty. */
  public Markdown table(String title, Table table, int mostRows) {
    if (table.isEmpty()) {
      return this;
    }
    StringJoiner lines = new StringJoiner("\n");
    lines.add(row(table.head().stream().map(Markdown::escape)));
    lines.add(
        row(
            IntStream.range(0, table.head().size())
                .mapToObj(i -> i < table.textColumns() ? "---" : "---:")));
    table
        .first(mostRows)
        .rows()
        .forEach(cells -> lines.add(row(cells.stream().map(cell -> escape(cell.oneLine())))));
    heading(3, title).block(lines.toString());
    int more = table.rows().size() - mostRows;
    return more > 0
        ? paragraph("The HTML report has " + Words.count(more, "more row") + ".")
        : this;
  }

  private static String row(Stream<String> cells) {
    return cells.collect(Collectors.joining(" | ", "| ", " |"));
  }

  private static String line(String words) {
    return notOpening(escape(words.strip()));
  }

  private static String notOpening(String escaped) {
    return OPENING.matcher(escaped).replaceFirst("$1\\\\$2");
  }

  private static String escape(String words) {
    return INLINE
        .matcher(Plain.line(words))
        .replaceAll("\\\\$0")
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;");
  }

  private Markdown block(String lines) {
    text.append(text.isEmpty() ? "" : "\n").append(lines).append('\n');
    return this;
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
