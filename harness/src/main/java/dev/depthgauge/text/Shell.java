package dev.depthgauge.text;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes commands that a user can paste into a POSIX shell. */
public final class Shell {
  private static final Pattern SAFE = Pattern.compile("[\\w./:,=+@%-]+");
  private static final Pattern ASSIGNMENTS =
      Pattern.compile("(?:\\w++=(?:'[^']*+'|\\\\'|[^ '\\\\]++)*+ )*+");

  private Shell() {}

  public static String quote(String word) {
    return SAFE.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
  }

  /** Such as {@code A=1 B='x y' }, to stand before a command; empty if there are no variables. */
  public static String assignments(Map<String, String> variables) {
    return variables.entrySet().stream()
        .map(variable -> variable.getKey() + "=" + quote(variable.getValue()) + " ")
        .collect(Collectors.joining());
  }

  /** Where the command begins in a line that may start with {@link #assignments}. */
  public static int afterAssignments(String line) {
    Matcher assignments = ASSIGNMENTS.matcher(line);
    return assignments.lookingAt() ? assignments.end() : 0;
  }

  public static String join(List<String> words) {
    return words.stream().map(Shell::quote).collect(Collectors.joining(" "));
  }
}
