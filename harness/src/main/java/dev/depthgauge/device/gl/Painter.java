package dev.depthgauge.device.gl;

import static org.lwjgl.opengl.GL46C.GL_CLAMP_TO_EDGE;
import static org.lwjgl.opengl.GL46C.GL_COMPARE_REF_TO_TEXTURE;
import static org.lwjgl.opengl.GL46C.GL_DITHER;
import static org.lwjgl.opengl.GL46C.GL_NEAREST;
import static org.lwjgl.opengl.GL46C.GL_TEXTURE_COMPARE_FUNC;
import static org.lwjgl.opengl.GL46C.GL_TEXTURE_COMPARE_MODE;
import static org.lwjgl.opengl.GL46C.GL_TEXTURE_MAG_FILTER;
import static org.lwjgl.opengl.GL46C.GL_TEXTURE_MIN_FILTER;
import static org.lwjgl.opengl.GL46C.GL_TEXTURE_WRAP_S;
import static org.lwjgl.opengl.GL46C.GL_TEXTURE_WRAP_T;
import static org.lwjgl.opengl.GL46C.GL_TRIANGLES;
import static org.lwjgl.opengl.GL46C.glBindSampler;
import static org.lwjgl.opengl.GL46C.glBindVertexArray;
import static org.lwjgl.opengl.GL46C.glDisable;
import static org.lwjgl.opengl.GL46C.glDrawArrays;
import static org.lwjgl.opengl.GL46C.glGenSamplers;
import static org.lwjgl.opengl.GL46C.glGenVertexArrays;
import static org.lwjgl.opengl.GL46C.glSamplerParameteri;
import static org.lwjgl.opengl.GL46C.glUniform2f;
import static org.lwjgl.opengl.GL46C.glUniform2i;
import static org.lwjgl.opengl.GL46C.glUniform4f;
import static org.lwjgl.opengl.GL46C.glUniformMatrix4fv;

import dev.depthgauge.device.LruCache;
import dev.depthgauge.projection.Camera;
import dev.depthgauge.projection.Projection;
import dev.depthgauge.projection.Vec3;
import dev.depthgauge.scene.buffer.Aspect;
import dev.depthgauge.scene.buffer.Slice;
import dev.depthgauge.scene.buffer.Target;
import dev.depthgauge.scene.draw.Blend;
import dev.depthgauge.scene.draw.ClipPlane;
import dev.depthgauge.scene.draw.DepthFunc;
import dev.depthgauge.scene.draw.FragmentState;
import dev.depthgauge.scene.draw.Mesh;
import dev.depthgauge.scene.draw.RasterState;
import dev.depthgauge.scene.draw.Shader;
import dev.depthgauge.scene.step.Draw;
import dev.depthgauge.scene.step.Sample;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.GL46C;

/** Makes the draw calls, and keeps what they need: programs, vertices and samplers. */
final class Painter implements AutoCloseable {
  private static final double CACHED_TRIANGLES = 1 << 20;
  private static final double CACHED_MESHES = 16;

  /** The fixed state of a pass over pixels. Its mesh is not drawn. */
  private static final Draw COVERING =
      Draw.of(Mesh.builder().build(), 0, Projection.STANDARD).with(DepthFunc.ALWAYS);

  private final Programs programs;
  private final TriangleNumbers numbers = new TriangleNumbers();
  private final Map<Optional<DepthFunc>, Integer> samplers = new HashMap<>();
  private final LruCache<Placed, VertexBuffer> meshes =
      new LruCache<>(
          placed -> Math.max(1 / CACHED_MESHES, placed.triangles() / CACHED_TRIANGLES),
          VertexBuffer::close);

  private record Placed(Mesh.Identity mesh, int triangles, Vec3 origin) {}

  Painter(Programs programs) {
    this.programs = programs;
    glBindVertexArray(glGenVertexArrays());
    glDisable(GL_DITHER);
  }

  /** Draws into the bound framebuffer, which is a slice of this target. */
  void draw(State state, Draw draw, Camera camera, RenderTarget onto) {
    state.draw(draw, onto.size(draw.slice()));
    Program program = programs.surface(draw, onto.idFormat());
    state.use(program);
    glUniformMatrix4fv(program.uniform("first"), false, camera.toEye().toFloats());
    glUniformMatrix4fv(program.uniform("second"), false, draw.toClip(camera).toFloats());
    glUniform2i(program.uniform("numbering"), draw.id(), draw.idStep());
    if (draw.shader() == Shader.LOG_DEPTH) {
      glUniform2f(
          program.uniform("logDepth"),
          (float) camera.lens().near(),
          (float) (-Math.log(2) / camera.lens().logRange()));
    }
    ClipPlane plane = draw.rasterState().clipPlane();
    if (plane != null) {
      glUniform4f(program.uniform("clipPlane"), plane.x(), plane.y(), plane.z(), plane.w());
    }
    FragmentState fragments = draw.fragmentState();
    program.set("depthShift", fragments.depthShift());
    program.set("discardCell", fragments.discardCell());
    program.set("alpha", fragments.blend() == Blend.TRANSPARENT ? 0f : 1f);
    numbers.supply(draw.idStep() == 0 ? 0 : draw.mesh().triangles());
    meshes
        .get(
            new Placed(draw.mesh().identity(), draw.mesh().triangles(), camera.origin()),
            placed -> new VertexBuffer(draw.mesh(), placed.origin()))
        .draw();
  }

  void sample(State state, Sample sample, RenderTarget map, RenderTarget onto) {
    DepthFunc compare = sample.compare();
    state.draw(
        COVERING
            .with(RasterState.USUAL.withScissor(sample.rect()))
            .with(Draw.Flag.NO_DEPTH_TEST, compare != null),
        onto.size(sample.slice()));
    Program program =
        programs.covering(
            "sample",
            compare == null ? "COPY" : "COMPARE",
            shape(map.target()),
            onto.idFormat().define());
    state.use(program);
    glUniform2i(program.uniform("numbering"), sample.id(), 0);
    program.set("reference", sample.reference());
    program.set("index", sample.source().layer());
    program.set("alpha", 1f);
    cover(map.depth(), sample.source().level(), compare);
  }

  /** Copies the depth or the ids of one sample of a slice into the bound whole-number ids. */
  void fetch(State state, RenderTarget source, Slice slice, int sample, Aspect aspect) {
    Target target = source.target();
    state.draw(COVERING.with(Draw.Flag.NO_DEPTH_TEST), source.size(slice));
    Program program =
        programs.covering("fetch", aspect.name(), shape(target), source.idFormat().define());
    state.use(program);
    program.set("index", target.samples() > 1 ? sample : slice.layer());
    cover(aspect == Aspect.IDS ? source.ids() : source.depth(), slice.level(), null);
  }

  private static String shape(Target target) {
    return target.samples() > 1 ? "MULTISAMPLED" : target.kind().name();
  }

  private void cover(Image texture, int level, @Nullable DepthFunc compare) {
    glBindSampler(0, samplers.computeIfAbsent(Optional.ofNullable(compare), Painter::sampler));
    numbers.supply(0);
    texture.sampling(level, () -> glDrawArrays(GL_TRIANGLES, 0, 3));
  }

  private static int sampler(Optional<DepthFunc> compare) {
    int sampler = glGenSamplers();
    glSamplerParameteri(sampler, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glSamplerParameteri(sampler, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    glSamplerParameteri(sampler, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
    glSamplerParameteri(sampler, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
    if (compare.isPresent()) {
      glSamplerParameteri(sampler, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_REF_TO_TEXTURE);
      glSamplerParameteri(sampler, GL_TEXTURE_COMPARE_FUNC, Constants.of(compare.get()));
    }
    return sampler;
  }

  @Override
  public void close() {
    programs.close();
    meshes.close();
    numbers.close();
    samplers.values().forEach(GL46C::glDeleteSamplers);
  }
}
