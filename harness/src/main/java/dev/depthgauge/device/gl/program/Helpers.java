package dev.depthgauge.device.gl.program;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;

/**
 * The C functions of {@code helpers.c}. Blank lines part them, and each may call those before it.
 */
final class Helpers {
  private static final Pattern NAME = Pattern.compile("^static [^(]*?(\\w+)\\(", Pattern.MULTILINE);

  private Helpers() {}

  /** Those that some code calls, directly or not. A compiler would warn of any other. */
  static String calledBy(String code) {
    List<String> helpers = List.of(source().strip().split("\n\n"));
    String needed = "";
    for (int i = helpers.size() - 1; i >= 0; i--) {
      String name = NAME.matcher(helpers.get(i)).results().findFirst().orElseThrow().group(1);
      if (Pattern.compile("\\b" + name + "\\(").matcher(needed + code).find()) {
        needed = helpers.get(i) + "\n" + needed;
      }
    }
    return needed;
  }

  private static String source() {
    try (InputStream text =
        Objects.requireNonNull(Helpers.class.getResourceAsStream("helpers.c"))) {
      return new String(text.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
