package dev.depthgauge.device.vulkan.program;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;

/**
 * Cuts {@code helpers.c} down to what a program calls, by the marks that its first lines explain.
 */
final class Helpers {
  private Helpers() {}

  /**
   * The sections that some code calls, and those that they call in turn.
   *
   * @param values the text for each {@code $NAME}. One that stands alone on a line gives whole
   *     lines.
   */
  static String calledBy(String code, Map<String, String> values) {
    String all = read();
    for (Map.Entry<String, String> value : values.entrySet()) {
      String mark = "$" + value.getKey();
      all =
          all.replace("\n" + mark + "\n", "\n" + value.getValue()).replace(mark, value.getValue());
    }
    String[] sections = all.split("(?m)^//# ", -1);
    StringBuilder kept = new StringBuilder();
    for (int i = sections.length - 1; i > 0; i--) {
      String[] nameAndText = sections[i].split("\n", 2);
      String call = nameAndText[0] + "(";
      if (code.contains(call) || kept.indexOf(call) >= 0) {
        kept.insert(0, nameAndText[1].strip() + "\n\n");
      }
    }
    return kept.toString();
  }

  private static String read() {
    try (InputStream text =
        Objects.requireNonNull(Helpers.class.getResourceAsStream("helpers.c"))) {
      return new String(text.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
