package dev.depthgauge.device.vulkan.shader;

import dev.depthgauge.scene.buffer.Aspect;
import dev.depthgauge.scene.buffer.Target;
import dev.depthgauge.scene.draw.Shader;
import dev.depthgauge.scene.step.Draw;
import dev.depthgauge.scene.step.Sample;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * One of the shared GLSL files under some defines. The build compiles every variant to SPIR-V. This
 * class loads no driver.
 *
 * @param file such as {@code surface.vert}
 */
public record ShaderVariant(String file, List<String> defines) {
  /** The vertex shader of a triangle that covers the viewport, and takes no vertices. */
  public static final ShaderVariant COVER = of("fetch.vert");

  private static final List<String> ID_TYPES = List.of("ID_UINT", "ID_FLOAT", "ID_BYTES");

  /**
   * The vertex shader of a draw.
   *
   * @param remap whether it moves clip-space depth from [-w, w] to [0, w]
   */
  public static ShaderVariant vertex(Draw draw, boolean remap) {
    return of(
        "surface.vert",
        draw.shader().name(),
        draw.rasterState().clipPlane() != null ? "CLIP_PLANE" : "",
        remap ? "REMAP" : "");
  }

  public static ShaderVariant fragment(Draw draw, Target target) {
    return of(
        "surface.frag",
        draw.shader().name(),
        draw.fragmentState().discardCell() != 0 ? "DISCARD" : "",
        idType(target));
  }

  /** The fragment shader that samples a map, after {@link #COVER}. */
  public static ShaderVariant sample(Sample sample, Target map, Target target) {
    return of(
        "sample.frag",
        sample.compare() != null ? "COMPARE" : "COPY",
        map.kind() == Target.Kind.ARRAY ? "ARRAY" : "",
        idType(target));
  }

  /** The fragment shader that copies the depth or the ids of one sample, after {@link #COVER}. */
  public static ShaderVariant fetch(Aspect aspect, Target source) {
    return of(
        "fetch.frag", aspect.name(), source.samples() > 1 ? "MULTISAMPLED" : "", idType(source));
  }

  /** Some fragment shader that can follow {@link #COVER} and write to this target. */
  public static ShaderVariant suiting(Target target) {
    return of("sample.frag", "COPY", idType(target));
  }

  private static String idType(Target target) {
    if (target.colour() == Target.Colour.BYTES) {
      return "ID_BYTES";
    }
    return target.samples() > 1 ? "ID_FLOAT" : "ID_UINT";
  }

  private static ShaderVariant of(String file, String... defines) {
    return new ShaderVariant(file, Stream.of(defines).filter(name -> !name.isEmpty()).toList());
  }

  /** All that a scene can ask for. */
  static List<ShaderVariant> all() {
    List<String> shaders = Stream.of(Shader.values()).map(Shader::name).toList();
    List<ShaderVariant> all = new ArrayList<>(List.of(COVER));
    all.addAll(product("surface.vert", shaders, optional("CLIP_PLANE"), optional("REMAP")));
    all.addAll(product("surface.frag", shaders, optional("DISCARD"), ID_TYPES));
    all.addAll(product("sample.frag", List.of("COMPARE", "COPY"), optional("ARRAY"), ID_TYPES));
    all.addAll(product("fetch.frag", List.of("DEPTH", "IDS"), optional("MULTISAMPLED"), ID_TYPES));
    // Three bytes cannot hold the bits of a float.
    all.removeIf(variant -> variant.defines.containsAll(List.of("SHOW_FRAG_COORD", "ID_BYTES")));
    return all;
  }

  private static List<String> optional(String define) {
    return List.of("", define);
  }

  private static List<ShaderVariant> product(
      String file, List<String> first, List<String> second, List<String> third) {
    return first.stream()
        .flatMap(a -> second.stream().flatMap(b -> third.stream().map(c -> of(file, a, b, c))))
        .toList();
  }

  /** Where the build puts one of its forms, from this package. */
  String resource(String extension) {
    return "spirv/" + file + "-" + String.join("-", defines) + "." + extension;
  }

  /** The words of the module, whose entry point is {@code main}. */
  public int[] spirv() {
    IntBuffer module = ByteBuffer.wrap(read("spv")).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer();
    int[] words = new int[module.remaining()];
    module.get(words);
    return words;
  }

  /** The source of the module, with the defines applied. */
  public String glsl() {
    return new String(read("glsl"), StandardCharsets.UTF_8);
  }

  private byte[] read(String extension) {
    try (InputStream built = ShaderVariant.class.getResourceAsStream(resource(extension))) {
      if (built == null) {
        throw new IllegalStateException("the build did not make " + resource(extension));
      }
      return built.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
