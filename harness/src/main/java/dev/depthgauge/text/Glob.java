package dev.depthgauge.text;

import java.io.Serializable;
import java.util.List;

/**
 * Selects case ids. {@code *} matches any text, slashes too, and {@code ?} one character. A glob
 * that names a folder of ids, such as {@code depth/facing}, selects everything below it.
 */
public record Glob(String text) implements Serializable {
  public boolean matches(String id) {
    return matches(text, id) || matches(text.endsWith("/") ? text + "*" : text + "/*", id);
  }

  /** The ids that match. A whole id selects itself alone, even if other ids go on from it. */
  public List<String> select(List<String> ids) {
    return ids.contains(text) ? List.of(text) : ids.stream().filter(this::matches).toList();
  }

  /** Backtracks to the last star only, so no pattern takes more than quadratic time. */
  private static boolean matches(String glob, String id) {
    int g = 0;
    int star = -1;
    int resume = 0;
    for (int i = 0; i < id.length(); ) {
      if (g < glob.length() && glob.charAt(g) == '*') {
        star = g++;
        resume = i;
      } else if (g < glob.length() && (glob.charAt(g) == '?' || glob.charAt(g) == id.charAt(i))) {
        g++;
        i++;
      } else if (star >= 0) {
        g = star + 1;
        i = ++resume;
      } else {
        return false;
      }
    }
    while (g < glob.length() && glob.charAt(g) == '*') {
      g++;
    }
    return g == glob.length();
  }
}
