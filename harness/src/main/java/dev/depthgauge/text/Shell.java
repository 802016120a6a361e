package dev.depthgauge.text;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes commands that a user can paste into a POSIX shell. */
public final class Shell {
  private static final Pattern SAFE = Pattern.compile("[\\w./:,=+@%-]+");

  private Shell() {}

  public static String quote(String word) {
    return SAFE.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
  }

  public static String join(List<String> words) {
    return words.stream().map(Shell::quote).collect(Collectors.joining(" "));
  }
}
