package dev.depthgauge.device.gl.resource;

import dev.depthgauge.device.ShaderSource;
import dev.depthgauge.device.gl.call.Capabilities;
import dev.depthgauge.device.gl.call.ContextDescription;
import dev.depthgauge.device.gl.call.Extension;
import dev.depthgauge.device.gl.call.GlObject;
import dev.depthgauge.device.gl.call.GlSink;
import dev.depthgauge.device.gl.call.ProgramSource;
import dev.depthgauge.scene.buffer.Aspect;
import dev.depthgauge.scene.buffer.Target;
import dev.depthgauge.scene.draw.Shader;
import dev.depthgauge.scene.step.Draw;
import dev.depthgauge.scene.step.Sample;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Builds each variant of the shared shaders once, in the language version that suits the driver.
 */
public final class Programs implements AutoCloseable {
  /** The extensions that the vertex shader uses; all others are the fragment shader's. */
  private static final Set<Extension> OF_VERTICES =
      Set.of(Extension.PRECISE, Extension.CLIP_DISTANCE);

  private final GlSink gl;
  private final Capabilities capabilities;
  private final int glsl;
  private final Map<Variant, Program> built = new HashMap<>();

  /** The stems of two shaders' files, the extensions that they need, and the macros to define. */
  private record Variant(
      String vertex, String fragment, List<Extension> needed, List<String> defines) {}

  public Programs(GlSink gl, ContextDescription context) {
    this.gl = gl;
    capabilities = context.capabilities();
    glsl = context.glsl();
  }

  /** The program of a draw. */
  public Program surface(Draw draw, RenderTarget onto) {
    List<String> defines = new ArrayList<>(List.of(draw.shader().name(), onto.idFormat().define()));
    List<Extension> needed = new ArrayList<>();
    // With precise, a position would be invariant whether or not the driver obeys invariant.
    if (capabilities.has(Extension.PRECISE) && !draw.shader().invariant()) {
      defines.add("PRECISE");
      needed.add(Extension.PRECISE);
    }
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
    return built.computeIfAbsent(new Variant("surface", "surface", needed, defines), this::build);
  }

  /** The program that samples a depth map at each pixel, and copies or compares the depth. */
  public Program sample(Sample sample, RenderTarget map, RenderTarget onto) {
    String use = sample.compare() == null ? "COPY" : "COMPARE";
    return covering("sample", List.of(use, shape(map.target()), onto.idFormat().define()));
  }

  /** The program that copies the depth or the ids of a texture to an integer colour. */
  public Program fetch(RenderTarget source, Aspect aspect) {
    return covering(
        "fetch", List.of(aspect.name(), shape(source.target()), source.idFormat().define()));
  }

  private static String shape(Target target) {
    return target.samples() > 1 ? "MULTISAMPLED" : target.kind().name();
  }

  /** A fragment shader on the triangle that covers the viewport. */
  private Program covering(String fragment, List<String> defines) {
    return built.computeIfAbsent(new Variant("fetch", fragment, List.of(), defines), this::build);
  }

  private Program build(Variant variant) {
    List<String> defines = new ArrayList<>(variant.defines());
    if (capabilities.es()) {
      defines.add("GL_ES");
    }
    String vertexFile = variant.vertex() + ".vert.glsl";
    String fragmentFile = variant.fragment() + ".frag.glsl";
    PlainGlsl vertex = PlainGlsl.of(ShaderSource.of(vertexFile), defines);
    PlainGlsl fragment = PlainGlsl.of(ShaderSource.of(fragmentFile), defines);
    GlObject object = new GlObject(GlObject.Kind.PROGRAM, variant.fragment() + "_program");
    gl.build(
        object,
        new ProgramSource(
            new ProgramSource.Stage(vertexFile, header(variant.needed(), true) + vertex.text()),
            new ProgramSource.Stage(
                fragmentFile, header(variant.needed(), false) + fragment.text())));
    Set<String> uniforms = new HashSet<>(vertex.uniforms());
    uniforms.addAll(fragment.uniforms());
    return new Program(gl, object, uniforms);
  }

  /**
   * Both stages have one version, as ES demands, and each names only the extensions that it uses.
   */
  private String header(List<Extension> needed, boolean vertex) {
    StringBuilder header = new StringBuilder("#version " + version(needed) + "\n");
    for (Extension extension : needed) {
      if (!capabilities.isCore(extension) && OF_VERTICES.contains(extension) == vertex) {
        String name = capabilities.offeredAs(extension).orElseThrow();
        header.append("#extension ").append(name).append(" : require\n");
      }
    }
    return header.toString();
  }

  /**
   * Desktop GLSL states the precision of its arithmetic from 4.10 on, so that version is preferred.
   * A later one is taken only for a feature that needs it.
   */
  private String version(List<Extension> needed) {
    int version =
        capabilities.es() ? (capabilities.version() >= 31 ? 310 : 300) : (glsl >= 410 ? 410 : 330);
    for (Extension extension : needed) {
      if (capabilities.isCore(extension)) {
        version = Math.max(version, 10 * extension.coreSince(capabilities.api()));
      }
    }
    return version + (capabilities.es() ? " es" : " core");
  }

  @Override
  public void close() {
    built.values().forEach(program -> gl.delete(program.object()));
  }
}
