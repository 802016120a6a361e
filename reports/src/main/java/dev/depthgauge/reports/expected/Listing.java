package dev.depthgauge.reports.expected;

import dev.depthgauge.text.InputException;

/**
 * One entry of a list.
 *
 * @param file as the user named it
 * @param line from 1
 * @param text a case's id in a list of failures, and a regular expression in the others
 * @param reason the comment above it, on one line; empty if there is none
 */
public record Listing(Kind kind, String file, int line, String text, String reason) {
  /** The three lists, each named after its flag. */
  public enum Kind {
    FAILS,
    FLAKES,
    SKIPS
  }

  /** The reason goes into the note of each case that an entry matches, so there it is cut. */
  private static final int LONGEST_BRIEF_REASON = 500;

  /** Such as "fails.txt:12". */
  public String place() {
    return file + ":" + line;
  }

  /** Such as "fails.txt:12: the blit copies both aspects". */
  public String placeAndReason() {
    String brief =
        reason.length() > LONGEST_BRIEF_REASON
            ? reason.substring(0, LONGEST_BRIEF_REASON) + "..."
            : reason;
    return reason.isEmpty() ? place() : place() + ": " + brief;
  }

  /** What the result of a case says, if this entry of {@code --skips} matches it. */
  public String skipMessage() {
    return "left out by " + placeAndReason();
  }

  InputException refusal(String cause) {
    return new InputException(place() + ": " + cause);
  }
}
