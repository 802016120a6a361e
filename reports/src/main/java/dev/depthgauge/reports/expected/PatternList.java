package dev.depthgauge.reports.expected;

import com.google.re2j.Pattern;
import com.google.re2j.PatternSyntaxException;
import dev.depthgauge.text.Numbers;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * The entries of {@code --flakes} or {@code --skips}: regular expressions that may match anywhere
 * in an id. RE2 has the syntax of deqp-runner's library, and like it never backtracks.
 */
final class PatternList {
  private static final int MOST_ENTRIES = 10_000;

  /** RE2 writes out a counted repeat, so nested ones can fill the memory. */
  private static final double MOST_REPEATS = 100_000;

  private static final Pattern REPEAT = Pattern.compile("\\{(?:\\d*,)?(\\d+),?\\}");

  /** {@code literal} is text that every match holds, and is far quicker to look for. */
  private record Entry(Listing listing, Pattern pattern, String literal) {
    boolean matches(String id) {
      return id.contains(literal) && pattern.matcher(id).find();
    }
  }

  private final List<Entry> entries;

  PatternList(List<Listing> listings) {
    if (listings.size() > MOST_ENTRIES) {
      throw listings
          .get(MOST_ENTRIES)
          .refusal("there are more than " + Numbers.count(MOST_ENTRIES) + " expressions");
    }
    entries =
        listings.stream()
            .map(listing -> new Entry(listing, compile(listing), literalIn(listing.text())))
            .toList();
  }

  private static Pattern compile(Listing listing) {
    String text = listing.text();
    String quoted = "'" + text + "'";
    if (ExpectedFailure.looksLikeOne(text)) {
      throw listing.refusal(
          quoted + " has a status, which belongs in --fails; here a line is a regular expression");
    } else if (repeats(text) > MOST_REPEATS) {
      throw listing.refusal(quoted + " has too many counted repeats");
    }
    try {
      return Pattern.compile(text);
    } catch (PatternSyntaxException e) {
      throw listing.refusal(
          quoted
              + " is not a regular expression: "
              + e.getDescription()
              + (text.startsWith("*") ? "; write .* for any text" : ""));
    } catch (StackOverflowError e) {
      throw listing.refusal("the regular expression is nested too deeply");
    }
  }

  /**
   * The longest plain run of an expression; empty if it has groups, classes, escapes or choices.
   */
  private static String literalIn(String expression) {
    if (expression.chars().anyMatch(c -> "|([{\\?".indexOf(c) >= 0)) {
      return "";
    }
    // The character before a * need not be there.
    return Stream.of(expression.split(".\\*|[.+^$]", -1))
        .max(Comparator.comparingInt(String::length))
        .orElse("");
  }

  /** An upper bound on how often a part is written out. */
  private static double repeats(String text) {
    double product = 1;
    for (var repeat = REPEAT.matcher(text); repeat.find(); ) {
      product *= Math.max(1, Double.parseDouble(repeat.group(1)));
    }
    return product;
  }

  List<Listing> listings() {
    return entries.stream().map(Entry::listing).toList();
  }

  /** The entries that match an id, in the order of their files. */
  Stream<Listing> matching(String id) {
    return entries.stream().filter(entry -> entry.matches(id)).map(Entry::listing);
  }
}
