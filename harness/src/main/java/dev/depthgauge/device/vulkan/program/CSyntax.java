package dev.depthgauge.device.vulkan.program;

import dev.depthgauge.device.program.CText;
import dev.depthgauge.scene.buffer.Rect;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Values and statements as C spells them. */
final class CSyntax {
  private static final int COLUMNS = 120;

  private CSyntax() {}

  /** Numbers, constants and expressions, with commas between them. */
  static String list(Object... items) {
    return Stream.of(items)
        .map(item -> item instanceof Float number ? CText.of(number.floatValue()) : item.toString())
        .collect(Collectors.joining(", "));
  }

  static String braces(Object... items) {
    return "{" + list(items) + "}";
  }

  static String call(String function, Object... arguments) {
    return function + "(" + list(arguments) + ")";
  }

  /** A designated initialiser. */
  static String field(String name, Object value) {
    return "." + name + " = " + list(value);
  }

  /** A compound literal. */
  static String literal(String type, Object... fields) {
    return "(" + type + ")" + braces(fields);
  }

  static String pointerTo(String type, Object... fields) {
    return "&" + literal(type, fields);
  }

  /** An item that starts a new line of its list. */
  static String onNewLine(String item) {
    return "\n  " + item;
  }

  /** The initialiser of a {@code VkRect2D}. */
  static String rect(Rect rect) {
    return braces(braces(rect.x(), rect.y()), braces(rect.width(), rect.height()));
  }

  /** Indents each line of some code, and breaks the long ones. Every line gets its line end. */
  static String lines(String indent, String code) {
    StringBuilder text = new StringBuilder();
    for (String each : code.lines().toList()) {
      String line = indent + each.stripTrailing();
      String continuation = " ".repeat(line.length() - line.stripLeading().length() + 4);
      for (int end = breakPoint(line); end > 0; end = breakPoint(line)) {
        text.append(line, 0, end).append('\n');
        line = continuation + line.substring(end + 1);
      }
      text.append(line).append('\n');
    }
    return text.toString();
  }

  /**
   * The space at which to break a line, or 0 if it fits or has none. It is the last of the least
   * nested ones that follow a comma or a bar, past the first third of the width.
   */
  private static int breakPoint(String line) {
    int best = 0;
    int bestDepth = Integer.MAX_VALUE;
    int depth = 0;
    for (int i = 0; line.length() > COLUMNS && i < COLUMNS; i++) {
      char c = line.charAt(i);
      if (c == '(' || c == '{') {
        depth++;
      } else if (c == ')' || c == '}') {
        depth--;
      } else if ((c == ',' || c == '|') && line.charAt(i + 1) == ' ' && i > COLUMNS / 3) {
        // A list of flags counts as nested in the list that it is an item of.
        int nesting = 2 * depth + (c == '|' ? 1 : 0);
        if (nesting <= bestDepth) {
          best = i + 1;
          bestDepth = nesting;
        }
      }
    }
    return best;
  }
}
