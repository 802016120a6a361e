package dev.depthgauge.reports.expected;

import dev.depthgauge.result.ResultsReader;
import dev.depthgauge.text.InputException;
import dev.depthgauge.text.Numbers;
import dev.depthgauge.text.TextFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Splits a list into entries and their reasons. A comment is the reason of the entries below it, up
 * to the next comment or blank line.
 */
final class ListFile {
  private static final int LIMIT_MEGABYTES = 16;
  private static final int LONGEST_LINE = 10_000;

  /** A spreadsheet saves a blank line as empty cells. */
  private static final Pattern BLANK = Pattern.compile("[,;\\s\"]*+");

  /** It also puts a comment that holds a comma in quotes, and adds empty cells after it. */
  private static final Pattern COMMENT = Pattern.compile("(\"?)#++(.*)", Pattern.DOTALL);

  /** No id holds a space, so one before a # starts a comment. */
  private static final Pattern COMMENT_AT_THE_END = Pattern.compile("\\s#");

  private ListFile() {}

  static List<Listing> read(Listing.Kind kind, Path file) {
    List<String> lines = TextFile.read(file, LIMIT_MEGABYTES).lines().toList();
    List<Listing> entries = new ArrayList<>();
    StringBuilder comment = new StringBuilder();
    String reason = "";
    for (int i = 0; i < lines.size(); i++) {
      // Joining files with `cat` leaves their BOMs inside, and web pages give no-break spaces.
      String line = lines.get(i).replace("\uFEFF", "").replace('\u00A0', ' ').strip();
      String place = file + ":" + (i + 1) + ": ";
      Matcher commented = COMMENT.matcher(line);
      if (line.length() > LONGEST_LINE) {
        throw new InputException(
            place + "the line is longer than " + Numbers.count(LONGEST_LINE) + " characters");
      } else if (ResultsReader.isConflictMarker(line)) {
        throw new InputException(place + "a merge conflict is not resolved");
      } else if (BLANK.matcher(line).matches()) {
        comment.setLength(0);
        reason = "";
      } else if (commented.matches()) {
        comment.append(' ').append(words(commented));
      } else {
        if (!comment.isEmpty()) {
          reason = comment.toString().strip().replaceAll("\\s+", " ");
          comment.setLength(0);
        }
        String[] parts = COMMENT_AT_THE_END.split(line, 2);
        String own = parts.length == 1 ? reason : (reason + " " + parts[1].strip()).strip();
        entries.add(new Listing(kind, file.toString(), i + 1, parts[0].strip(), own));
      }
    }
    return entries;
  }

  private static String words(Matcher comment) {
    String text = comment.group(2);
    return comment.group(1).isEmpty()
        ? text
        : text.replaceFirst("\"[,;\\s]*+$", "").replace("\"\"", "\"");
  }
}
