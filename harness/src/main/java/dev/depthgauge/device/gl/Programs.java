package dev.depthgauge.device.gl;

import dev.depthgauge.api.Api;
import dev.depthgauge.scene.draw.Shader;
import dev.depthgauge.scene.step.Draw;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Builds each variant of the shared shaders once, in the language version that suits the driver.
 */
final class Programs implements AutoCloseable {
  private final Capabilities capabilities;
  private final int glsl;
  private final Map<List<String>, Program> built = new HashMap<>();

  Programs(Capabilities capabilities, int glsl) {
    this.capabilities = capabilities;
    this.glsl = glsl;
  }

  Program surface(Draw draw, IdFormat ids) {
    List<String> defines = new ArrayList<>(List.of(draw.shader().name(), ids.define()));
    List<Extension> needed = new ArrayList<>();
    if (draw.fragmentState().discardCell() != 0) {
      defines.add("DISCARD");
    }
    if (draw.rasterState().clipPlane() != null) {
      defines.add("CLIP_PLANE");
      needed.add(Extension.CLIP_DISTANCE);
    }
    if (draw.shader().conservative()) {
      needed.add(Extension.CONSERVATIVE_DEPTH);
    } else if (draw.shader() == Shader.EARLY_TESTS) {
      needed.add(Extension.EARLY_FRAGMENT_TESTS);
    }
    return get("surface", "surface", needed, defines);
  }

  /** A fragment shader on the triangle that covers the viewport. */
  Program covering(String fragment, String... defines) {
    return get("fetch", fragment, List.of(), List.of(defines));
  }

  private Program get(
      String vertex, String fragment, List<Extension> needed, List<String> defines) {
    return built.computeIfAbsent(
        Stream.concat(Stream.of(fragment), defines.stream()).toList(),
        key -> new Program(vertex, fragment, header(needed, defines)));
  }

  private String header(List<Extension> needed, List<String> defines) {
    StringBuilder header = new StringBuilder("#version " + version(needed) + "\n");
    for (Extension extension : needed) {
      if (!capabilities.isCore(extension)) {
        String name = capabilities.offeredAs(extension).orElseThrow();
        header.append("#extension ").append(name).append(" : require\n");
      }
    }
    defines.forEach(define -> header.append("#define ").append(define).append('\n'));
    return header.toString();
  }

  /**
   * From 4.10 on, arithmetic has stated precision. A later one is taken only where it is needed.
   */
  private String version(List<Extension> needed) {
    if (capabilities.es()) {
      return capabilities.version() >= 31 ? "310 es" : "300 es";
    }
    int version = glsl >= 410 ? 410 : 330;
    for (Extension extension : needed) {
      if (capabilities.isCore(extension)) {
        version = Math.max(version, 10 * extension.in(Api.GL).core());
      }
    }
    return version + " core";
  }

  @Override
  public void close() {
    built.values().forEach(Program::close);
  }
}
