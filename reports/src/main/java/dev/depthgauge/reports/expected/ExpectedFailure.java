package dev.depthgauge.reports.expected;

import dev.depthgauge.result.Status;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** An entry of {@code --fails}: a case, and the status that it is expected to have. */
public record ExpectedFailure(Listing listing, Status status) {
  private static final List<Status> STATUSES =
      List.of(Status.FAIL, Status.WARN, Status.CRASH, Status.TIMEOUT);

  /** deqp-runner takes these in such a file too, so one that is shared with it may hold them. */
  private static final Pattern OTHER_STATUSES =
      Pattern.compile(
          "(?i)Pass|Skip|Missing|(Known)?Flake|ExpectedFail|UnexpectedPass|UnexpectedImprovement\\(\\w+\\)");

  /** A spreadsheet may save the cells in quotes, or between semicolons or tabs. */
  private static final Pattern SEPARATOR = Pattern.compile("[,;\\t]");

  /** The status as a list spells it, such as {@code Fail}. */
  public static String spell(Status status) {
    return status.name().charAt(0) + status.toString().substring(1);
  }

  /**
   * Reads {@code ID,STATUS}. What follows, such as deqp-runner's column of seconds, is ignored.
   *
   * @return empty for a status that only deqp-runner has a use for
   */
  static Optional<ExpectedFailure> parse(Listing line) {
    List<String> cells = cells(line.text());
    if (cells.size() < 2 || cells.get(0).isEmpty() || cells.get(1).isEmpty()) {
      throw line.refusal(
          "'" + line.text() + "' is not a case and its status; write it like copy/blit/d24,Fail");
    } else if (OTHER_STATUSES.matcher(cells.get(1)).matches()) {
      return Optional.empty();
    }
    Listing listing =
        new Listing(line.kind(), line.file(), line.line(), cells.get(0), line.reason());
    return Optional.of(
        status(cells.get(1))
            .map(status -> new ExpectedFailure(listing, status))
            .orElseThrow(
                () ->
                    line.refusal(
                        "unknown status '"
                            + cells.get(1)
                            + "'; valid: Fail, Warn, Crash, Timeout")));
  }

  /** Whether a line of another list was meant for this one. */
  static boolean looksLikeOne(String text) {
    List<String> cells = cells(text);
    return cells.size() >= 2
        && (status(cells.get(1)).isPresent() || OTHER_STATUSES.matcher(cells.get(1)).matches());
  }

  private static List<String> cells(String text) {
    return SEPARATOR.splitAsStream(text).map(cell -> cell.replace("\"", "").strip()).toList();
  }

  private static Optional<Status> status(String word) {
    return STATUSES.stream().filter(status -> status.name().equalsIgnoreCase(word)).findFirst();
  }
}
