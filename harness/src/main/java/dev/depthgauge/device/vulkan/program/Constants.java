package dev.depthgauge.device.vulkan.program;

import dev.depthgauge.device.program.CText;
import dev.depthgauge.device.vulkan.ShaderVariant;
import dev.depthgauge.device.vulkan.Vertices;
import dev.depthgauge.projection.Vec3;
import dev.depthgauge.scene.step.Draw;
import java.util.HashMap;
import java.util.Map;

/** The shaders and meshes of a program. Each is written once, however many scenes use it. */
final class Constants {
  private static final int WORDS_PER_LINE = 16;

  private final Map<ShaderVariant, String> shaders = new HashMap<>();
  private final Map<String, String> meshes = new HashMap<>();
  private final StringBuilder shaderText = new StringBuilder();
  private final StringBuilder meshText = new StringBuilder();

  /** The name of a shader's words. */
  String shader(ShaderVariant variant) {
    return shaders.computeIfAbsent(variant, this::defineShader);
  }

  private String defineShader(ShaderVariant variant) {
    String name = variant.file().replace('.', '_') + "_" + shaders.size();
    shaderText.append(
        "/* From this GLSL, unoptimised, with NoContraction on all float arithmetic:\n");
    variant
        .glsl()
        .replaceFirst("uniform Step \\{[^}]*}", "uniform Step { ...as struct step... }")
        .replaceAll("(?m)^ +layout", "layout")
        .lines()
        .forEach(line -> shaderText.append("     ").append(CText.comment(line)).append('\n'));
    shaderText.append(" */\nstatic const uint32_t ").append(name).append("[] = {");
    int[] words = variant.spirv();
    for (int i = 0; i < words.length; i++) {
      shaderText
          .append(i % WORDS_PER_LINE == 0 ? "\n  " : "")
          .append(
              words[i] >>> 16 == 0
                  ? Integer.toString(words[i])
                  : "0x" + Integer.toHexString(words[i]))
          .append(',');
    }
    shaderText.append("\n};\n\n");
    return name;
  }

  /** The name of a draw's vertices. */
  String mesh(Draw draw, Vec3 origin) {
    Vertices vertices = Vertices.of(draw, origin);
    StringBuilder rows = new StringBuilder(vertices.count() == 0 ? "\n  {0}" : "");
    for (int v = 0; v < vertices.count(); v++) {
      rows.append(v % 3 == 0 ? "\n  {" : " {")
          .append(Spelling.floats(vertices.x(v), vertices.y(v), vertices.z(v)))
          .append(", " + v / 3 + "},");
    }
    return meshes.computeIfAbsent(rows.toString(), this::defineMesh);
  }

  private String defineMesh(String rows) {
    String name = "mesh_" + meshes.size();
    meshText.append("static const struct vertex " + name + "[] = {" + rows + "\n};\n\n");
    return name;
  }

  String text() {
    return shaderText.toString() + meshText;
  }
}
