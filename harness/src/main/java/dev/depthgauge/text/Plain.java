package dev.depthgauge.text;

import java.util.Locale;

/** Keeps text from users and drivers from acting on a terminal, or breaking a file's lines. */
public final class Plain {
  private Plain() {}

  /** Shows each control character but the line break as an escape, such as {@code \x1b}. */
  public static String text(String raw) {
    StringBuilder safe = new StringBuilder(raw.length());
    raw.codePoints()
        .forEach(
            c -> {
              if ((Character.isISOControl(c) && c != '\n')
                  || Character.getType(c) == Character.SURROGATE
                  || c == 0xfffe
                  || c == 0xffff) {
                safe.append(String.format(Locale.ROOT, "\\x%02x", c));
              } else {
                safe.appendCodePoint(c);
              }
            });
    return safe.toString();
  }

  /** The same, on one line. */
  public static String line(String raw) {
    return text(raw).replace("\n", "\\x0a");
  }
}
