package dev.depthgauge.device.program;

import dev.depthgauge.text.Plain;

/** Values and foreign text as C spells them. */
public final class CText {
  private CText() {}

  /** The shortest literal that gives this float exactly. */
  public static String of(float value) {
    return Float.toString(value).replace('E', 'e').replaceFirst("\\.0(e|$)", ".$1") + "f";
  }

  public static String of(double value) {
    return value == Math.rint(value) && Math.abs(value) < 1e15
        ? (long) value + ".0"
        : Double.toString(value).replace('E', 'e');
  }

  /** One line that cannot end its comment, start another, or join the next line. */
  public static String comment(String text) {
    return Plain.line(text)
        .replace("*/", "* /")
        .replace("/*", "/ *")
        .replace("??", "? ?")
        .replace("§", "section ")
        .replace('\\', '/')
        .replaceAll("[^ -~]", "?");
  }
}
