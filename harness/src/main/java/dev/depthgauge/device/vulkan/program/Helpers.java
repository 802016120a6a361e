package dev.depthgauge.device.vulkan.program;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Cuts {@code helpers.c} down to what a program uses, by the marks that its first lines explain.
 */
final class Helpers {
  private static final Pattern CONDITION = Pattern.compile("(?m)^(.*) //\\? (!?)(\\w+)\\n");

  private Helpers() {}

  static String calledBy(String calls, Map<String, Boolean> flags) {
    String all =
        CONDITION
            .matcher(read())
            .replaceAll(
                line ->
                    Objects.requireNonNull(flags.get(line.group(3))) == line.group(2).isEmpty()
                        ? Matcher.quoteReplacement(line.group(1) + "\n")
                        : "");
    String[] sections = all.split("(?m)^//# ", -1);
    StringBuilder kept = new StringBuilder();
    for (int i = sections.length - 1; i > 0; i--) {
      String[] nameAndText = sections[i].split("\n", 2);
      if (Pattern.compile("\\b" + nameAndText[0] + "\\(").matcher(kept + calls).find()) {
        kept.insert(0, nameAndText[1].strip() + "\n\n");
      }
    }
    // Only the second form of a render pass can resolve depth, and its structures say their type.
    boolean second = flags.getOrDefault("resolve", false);
    return kept.toString()
        .replace("$2", second ? "2" : "")
        .replaceAll("\\$KIND\\((\\w+)\\)", second ? "TYPE($1_2), NULL, " : "")
        .replaceAll(" +\n", "\n");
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
