package dev.depthgauge.device.gl.resource;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One variant of a shared shader, with no directive, comment or unused uniform. That is short
 * enough for a bug report to show exactly what the driver was given.
 *
 * @param uniforms the names of those that it declares
 */
record PlainGlsl(String text, Set<String> uniforms) {
  private static final Pattern UNIFORM = Pattern.compile("uniform .* (\\w+);");
  private static final Pattern BETWEEN_WORDS = Pattern.compile("\\W+");

  static PlainGlsl of(String source, List<String> defines) {
    List<String> lines = Preprocessor.run(source, defines);
    List<String> words = BETWEEN_WORDS.splitAsStream(String.join("\n", lines)).toList();
    StringBuilder text = new StringBuilder();
    Set<String> uniforms = new HashSet<>();
    for (String line : lines) {
      Matcher uniform = UNIFORM.matcher(line);
      if (uniform.matches()) {
        if (Collections.frequency(words, uniform.group(1)) == 1) {
          continue;
        }
        uniforms.add(uniform.group(1));
      }
      text.append(line).append('\n');
    }
    return new PlainGlsl(text.toString(), uniforms);
  }
}
