package dev.depthgauge.device.gl.program;

import dev.depthgauge.projection.Camera;
import dev.depthgauge.projection.Mat4;
import dev.depthgauge.projection.Projection;
import dev.depthgauge.scene.Read;
import dev.depthgauge.scene.buffer.Aspect;
import dev.depthgauge.scene.buffer.Target;
import dev.depthgauge.scene.draw.Blend;
import dev.depthgauge.scene.draw.ClipPlane;
import dev.depthgauge.scene.draw.DepthFunc;
import dev.depthgauge.scene.draw.Mesh;
import dev.depthgauge.scene.draw.RasterState;
import dev.depthgauge.scene.draw.Shader;
import dev.depthgauge.scene.step.Draw;
import dev.depthgauge.scene.step.Sample;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes draw calls, with their programs, uniforms and vertices. */
final class DrawCalls {
  /** The fixed state of a pass over pixels. */
  private static final Draw COVERING =
      Draw.of(Mesh.builder().build(), 0, Projection.STANDARD).with(DepthFunc.ALWAYS);

  private static final List<String> CLIP_DISTANCE_IN_ES =
      List.of("GL_EXT_clip_cull_distance", "GL_ANGLE_clip_cull_distance", "GL_APPLE_clip_distance");

  private final Listing c;
  private final Dialect dialect;
  private final StateCalls state;

  /** The variables of programs, by the call that builds each. */
  private final Map<String, String> programs = new HashMap<>();

  private String program = "";
  private String source = "";

  DrawCalls(Listing c, Dialect dialect, StateCalls state) {
    this.c = c;
    this.dialect = dialect;
    this.state = state;
  }

  void draw(Draw draw, Camera camera, Target onto) {
    state.draw(draw, onto.sizeAt(draw.slice().level()));
    useSurface(draw, camera, onto);
    matrix("first", camera.toEye());
    matrix("second", draw.toClip(camera));
    uniform("2i", "numbering", draw.id(), draw.idStep());
    if (draw.shader() == Shader.LOG_DEPTH) {
      uniform(
          "2f",
          "logDepth",
          (float) camera.lens().near(),
          (float) (-Math.log(2) / camera.lens().logRange()));
    }
    ClipPlane plane = draw.rasterState().clipPlane();
    if (plane != null) {
      uniform("4f", "clipPlane", plane.x(), plane.y(), plane.z(), plane.w());
    }
    uniform("1f", "depthShift", draw.fragmentState().depthShift());
    uniform("1i", "discardCell", draw.fragmentState().discardCell());
    uniform("1f", "alpha", draw.fragmentState().blend() == Blend.TRANSPARENT ? 0f : 1f);
    Mesh mesh = draw.mesh();
    if (draw.idStep() != 0) {
      c.call("number_triangles", mesh.triangles());
    }
    double[] origin = {camera.origin().x(), camera.origin().y(), camera.origin().z()};
    float[] corners = new float[9 * mesh.triangles()];
    for (int i = 0; i < corners.length; i++) {
      corners[i] = (float) (mesh.coordinate(i / 3, i % 3) - origin[i % 3]);
    }
    c.call("draw", c.floats("CORNERS", corners, 9), mesh.triangles());
  }

  private void useSurface(Draw draw, Camera camera, Target onto) {
    Shader shader = draw.shader();
    List<String> defines = new ArrayList<>(List.of(shader.name(), dialect.ids(onto).name()));
    List<String> extensions = new ArrayList<>();
    if (draw.fragmentState().discardCell() != 0) {
      defines.add("DISCARD");
    }
    if (draw.rasterState().clipPlane() != null) {
      defines.add("CLIP_PLANE");
      extensions.addAll(dialect.es() ? CLIP_DISTANCE_IN_ES : List.of());
    }
    boolean late = shader.conservative() || shader == Shader.EARLY_TESTS;
    if (shader.conservative() && dialect.es()) {
      extensions.add("GL_EXT_conservative_depth");
    } else if (late && !dialect.es() && dialect.device().glsl() < 420) {
      extensions.add(
          shader.conservative() ? "GL_ARB_conservative_depth" : "GL_ARB_shader_image_load_store");
    }
    List<String> cuts = new ArrayList<>();
    if (draw.idStep() == 0) {
      cuts.add(" + numbering.y * triangle");
    }
    // Invariance is about this very arithmetic.
    if (!shader.invariant() && isIdentity(camera.toEye())) {
      cuts.add("first * ");
    }
    if (!shader.invariant() && isIdentity(draw.toClip(camera))) {
      cuts.add("second * ");
    }
    use(header(late, extensions), "surface", "surface", defines, cuts);
  }

  /** A zero may have either sign. */
  private static boolean isIdentity(Mat4 matrix) {
    return IntStream.range(0, 16).allMatch(i -> matrix.get(i / 4, i % 4) == (i % 5 == 0 ? 1 : 0));
  }

  void sample(Sample sample, Images map, Target onto) {
    DepthFunc compare = sample.compare();
    state.draw(
        COVERING
            .with(RasterState.USUAL.withScissor(sample.rect()))
            .with(Draw.Flag.NO_DEPTH_TEST, compare != null),
        onto.sizeAt(sample.slice().level()));
    useCovering("sample", compare == null ? "COPY" : "COMPARE", map.target(), onto);
    uniform("2i", "numbering", sample.id(), 0);
    uniform("1f", "reference", sample.reference());
    uniform("1i", "index", sample.source().layer());
    uniform("1f", "alpha", 1f);
    cover(map.target(), map.depth(), sample.source().level(), compare);
  }

  /** Copies depth, as a float's bits, or ids into the whole numbers of the bound framebuffer. */
  void fetch(Images images, Read read, Aspect aspect) {
    Target target = images.target();
    state.draw(COVERING.with(Draw.Flag.NO_DEPTH_TEST), target.sizeAt(read.slice().level()));
    useCovering("fetch", aspect.name(), target, target);
    int index = target.samples() > 1 ? read.sample() : read.slice().layer();
    // Always set, so that equal reads have equal text and are shared.
    c.prepare(Listing.text("glUniform1i", location("index"), index) + ";");
    cover(target, aspect == Aspect.IDS ? images.ids() : images.depth(), read.slice().level(), null);
  }

  private void useCovering(String fragment, String variant, Target sampled, Target withIds) {
    String shape = sampled.samples() > 1 ? "MULTISAMPLED" : sampled.kind().name();
    use(
        header(false, List.of()),
        "fetch",
        fragment,
        List.of(variant, shape, dialect.ids(withIds).name()),
        List.of());
  }

  private void cover(Target target, String texture, int level, @Nullable DepthFunc compare) {
    String binding = Dialect.binding(target);
    c.prepare(Listing.text("glBindTexture", binding, texture) + ";");
    if (level != 0) {
      c.call("glTexParameteri", binding, "GL_TEXTURE_BASE_LEVEL", level);
    }
    if (compare != null) {
      c.call("glTexParameteri", binding, "GL_TEXTURE_COMPARE_MODE", "GL_COMPARE_REF_TO_TEXTURE");
      c.call("glTexParameteri", binding, "GL_TEXTURE_COMPARE_FUNC", Dialect.of(compare));
    }
    c.call("glDrawArrays", "GL_TRIANGLES", 0, 3);
    if (compare != null) {
      c.call("glTexParameteri", binding, "GL_TEXTURE_COMPARE_MODE", "GL_NONE");
    }
    if (level != 0) {
      c.call("glTexParameteri", binding, "GL_TEXTURE_BASE_LEVEL", 0);
    }
  }

  /** With the version that the back end takes; {@code late} is for what came with GLSL 4.20. */
  private String header(boolean late, List<String> extensions) {
    int glsl = dialect.device().glsl();
    String version =
        dialect.es()
            ? Math.min(glsl, 310) + " es"
            : (glsl < 410 ? 330 : late && glsl >= 420 ? 420 : 410) + " core";
    return "#version "
        + version
        + "\\n"
        + extensions.stream()
            .map(name -> "#extension " + name + " : enable\\n")
            .collect(Collectors.joining());
  }

  private void use(
      String header, String vertex, String fragment, List<String> defines, List<String> cuts) {
    List<String> all =
        Stream.concat(defines.stream(), Stream.of(dialect.es() ? "GL_ES" : "GL")).toList();
    String vertexText = literal(header, Glsl.of(vertex + ".vert.glsl", all, cuts));
    String fragmentText = literal(header, Glsl.of(fragment + ".frag.glsl", all, cuts));
    source = vertexText + fragmentText;
    program =
        programs.computeIfAbsent(
            Listing.text(
                "build",
                c.constant("char", "VERTEX", vertexText),
                c.constant("char", "FRAGMENT", fragmentText)),
            build -> {
              String name = c.object("program");
              c.setUp(() -> c.line(name + " = " + build + ";"));
              return name;
            });
    state.set("glUseProgram", program);
  }

  /** Declarations share a line, and a closing brace joins the line before it. */
  private static String literal(String header, List<String> lines) {
    int main = lines.indexOf("void main() {");
    String declarations = String.join(" ", lines.subList(0, main));
    String body =
        String.join("\n", lines.subList(main, lines.size()))
            .replaceAll("\n *}", " }")
            .replace("{\n  ", "{ ");
    return " \""
        + header
        + "\""
        + (declarations + "\n" + body)
            .strip()
            .lines()
            .map(line -> "\n  \"" + line + "\"")
            .collect(Collectors.joining());
  }

  private void matrix(String name, Mat4 matrix) {
    if (declares(name)) {
      uniform("Matrix4fv", name, 1, false, c.floats("MATRIX", matrix.toFloats(), 16));
    }
  }

  private boolean declares(String uniform) {
    return Pattern.compile("uniform \\w+ " + uniform + ";").matcher(source).find();
  }

  private String location(String uniform) {
    return Listing.text("glGetUniformLocation", program, '"' + uniform + '"');
  }

  private void uniform(String type, String name, Object... values) {
    if (declares(name)) {
      String location = location(name);
      state.setAs(
          location,
          Listing.text(
              "glUniform" + type,
              Stream.concat(Stream.of(location), Arrays.stream(values)).toArray()));
    }
  }
}
