package dev.depthgauge.device.vulkan.program;

import static dev.depthgauge.device.vulkan.program.CSyntax.braces;

import dev.depthgauge.device.program.CText;
import dev.depthgauge.device.vulkan.description.Use;
import dev.depthgauge.device.vulkan.shader.ShaderVariant;
import dev.depthgauge.device.vulkan.shader.Vertices;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What a program defines between its helpers and its scenes. Each is written once, however many
 * scenes use it.
 */
final class Constants {
  private static final int WORDS_PER_LINE = 16;

  private final Set<Use> uses = EnumSet.noneOf(Use.class);
  private final Map<ShaderVariant, String> shaders = new LinkedHashMap<>();
  private final StringBuilder arrayText = new StringBuilder();
  private final Definitions arrays =
      new Definitions(array -> arrayText.append(CSyntax.lines("", "static const " + array + ";")));

  /** The name of one side of a barrier. */
  String use(Use use) {
    uses.add(use);
    return use.name();
  }

  /** The name of a shader's words. */
  String shader(ShaderVariant variant) {
    int number = shaders.size();
    return shaders.computeIfAbsent(variant, key -> key.file().replace('.', '_') + number);
  }

  /** The name of an array, which starts with a stem. */
  String array(String type, String stem, List<?> items) {
    return arrays.nameOf(type, stem, "[] = " + braces(items.toArray()));
  }

  /** The name of a draw's vertices, with a line for each triangle. */
  String mesh(Vertices vertices) {
    List<String> rows = new ArrayList<>();
    for (int v = 0; v < vertices.count(); v++) {
      String row = braces(vertices.x(v), vertices.y(v), vertices.z(v), vertices.triangle(v));
      rows.add(v % 3 == 0 ? CSyntax.onNewLine(row) : row);
    }
    // C has no empty arrays.
    return array("struct vertex", "mesh", rows.isEmpty() ? List.of("{0}") : rows);
  }

  String text() {
    StringBuilder text = new StringBuilder();
    for (Use use : uses) {
      String value = braces(use.layout(), use.stages(), use.accesses());
      text.append(CSyntax.lines("", "static const struct use " + use + " = " + value + ";"));
    }
    text.append('\n');
    shaders.forEach((variant, name) -> text.append(shaderText(variant, name)));
    return text.append(arrayText).append(arrayText.isEmpty() ? "" : "\n").toString();
  }

  private static String shaderText(ShaderVariant variant, String name) {
    StringBuilder text =
        new StringBuilder(
            "/* From this GLSL, unoptimised, with NoContraction on all float arithmetic:\n");
    variant
        .glsl()
        .replaceFirst("uniform Step \\{[^}]*}", "uniform Step { ...as struct step... }")
        .replaceAll("(?m)^ +layout", "layout")
        .lines()
        .forEach(line -> text.append("     ").append(CText.comment(line)).append('\n'));
    text.append(" */\nstatic const uint32_t ").append(name).append("[] = {");
    int[] words = variant.spirv();
    for (int i = 0; i < words.length; i++) {
      text.append(i % WORDS_PER_LINE == 0 ? "\n  " : "")
          .append(
              words[i] >>> 16 == 0
                  ? Integer.toString(words[i])
                  : "0x" + Integer.toHexString(words[i]))
          .append(',');
    }
    return text.append("\n};\n\n").toString();
  }
}
