package dev.depthgauge.device.gl.command;

import static dev.depthgauge.device.gl.call.GlEnum.GL_ARRAY_BUFFER;
import static dev.depthgauge.device.gl.call.GlEnum.GL_FLOAT;
import static dev.depthgauge.device.gl.call.GlEnum.GL_TRIANGLES;
import static dev.depthgauge.device.gl.call.GlFunction.glBindBuffer;
import static dev.depthgauge.device.gl.call.GlFunction.glBindSampler;
import static dev.depthgauge.device.gl.call.GlFunction.glDisableVertexAttribArray;
import static dev.depthgauge.device.gl.call.GlFunction.glDrawArrays;
import static dev.depthgauge.device.gl.call.GlFunction.glEnableVertexAttribArray;
import static dev.depthgauge.device.gl.call.GlFunction.glUniform1f;
import static dev.depthgauge.device.gl.call.GlFunction.glUniform1i;
import static dev.depthgauge.device.gl.call.GlFunction.glUniform2f;
import static dev.depthgauge.device.gl.call.GlFunction.glUniform2i;
import static dev.depthgauge.device.gl.call.GlFunction.glUniform4f;
import static dev.depthgauge.device.gl.call.GlFunction.glVertexAttribPointer;

import dev.depthgauge.device.gl.call.ContextDescription;
import dev.depthgauge.device.gl.call.GlEnum;
import dev.depthgauge.device.gl.call.GlSink;
import dev.depthgauge.device.gl.call.HostData;
import dev.depthgauge.device.gl.resource.Image;
import dev.depthgauge.device.gl.resource.Program;
import dev.depthgauge.device.gl.resource.Programs;
import dev.depthgauge.device.gl.resource.RenderTarget;
import dev.depthgauge.device.gl.resource.Samplers;
import dev.depthgauge.device.gl.resource.TriangleNumbers;
import dev.depthgauge.device.gl.resource.VertexBuffers;
import dev.depthgauge.projection.Camera;
import dev.depthgauge.projection.Lens;
import dev.depthgauge.projection.Projection;
import dev.depthgauge.scene.Read;
import dev.depthgauge.scene.buffer.Aspect;
import dev.depthgauge.scene.buffer.Slice;
import dev.depthgauge.scene.draw.Blend;
import dev.depthgauge.scene.draw.ClipPlane;
import dev.depthgauge.scene.draw.DepthFunc;
import dev.depthgauge.scene.draw.FragmentState;
import dev.depthgauge.scene.draw.Mesh;
import dev.depthgauge.scene.draw.RasterState;
import dev.depthgauge.scene.draw.Shader;
import dev.depthgauge.scene.step.Draw;
import dev.depthgauge.scene.step.Sample;
import org.jspecify.annotations.Nullable;

/** Decides the draw calls, and keeps what they need: programs, vertices and samplers. */
final class DrawCalls implements AutoCloseable {
  private static final int POSITION_ATTRIBUTE = 0;

  /** The fixed state of a pass over all pixels. Its mesh is not drawn. */
  private static final Draw COVERING =
      Draw.of(Mesh.builder().build(), 0, Projection.STANDARD).with(DepthFunc.ALWAYS);

  private final GlSink gl;
  private final Programs programs;
  private final VertexBuffers meshes;
  private final TriangleNumbers numbers;
  private final Samplers samplers;

  DrawCalls(GlSink gl, ContextDescription context) {
    this.gl = gl;
    programs = new Programs(gl, context);
    meshes = new VertexBuffers(gl);
    numbers = new TriangleNumbers(gl);
    samplers = new Samplers(gl);
  }

  /** Sends a draw's mesh ahead of it, so that a first draw and a repeat make the same calls. */
  void uploadVertices(Draw draw, Camera camera) {
    meshes.of(draw.mesh(), camera.origin());
  }

  /** Draws into the bound framebuffer, which is a slice of this target. */
  void draw(State state, Draw draw, Camera camera, RenderTarget onto) {
    state.draw(draw, onto.size(draw.slice()));
    Program program = programs.surface(draw, onto);
    state.use(program);
    setUniforms(program, draw, camera);
    Mesh mesh = draw.mesh();
    numbers.supply(draw.idStep() == 0 ? 0 : mesh.triangles());
    gl.call(glBindBuffer, GL_ARRAY_BUFFER, meshes.of(mesh, camera.origin()));
    gl.call(glVertexAttribPointer, POSITION_ATTRIBUTE, 3, GL_FLOAT, false, 0, HostData.NULL);
    gl.call(glEnableVertexAttribArray, POSITION_ATTRIBUTE);
    gl.call(glDrawArrays, GL_TRIANGLES, 0, 3 * mesh.triangles());
    gl.call(glDisableVertexAttribArray, POSITION_ATTRIBUTE);
  }

  private static void setUniforms(Program program, Draw draw, Camera camera) {
    program.set("toEye", camera.toEye());
    program.set("toClip", draw.toClip(camera));
    program.set(glUniform2i, "numbering", draw.id(), draw.idStep());
    if (draw.shader() == Shader.LOG_DEPTH) {
      Lens lens = camera.lens();
      program.set(
          glUniform2f, "logDepth", (float) lens.near(), (float) (-Math.log(2) / lens.logRange()));
    }
    ClipPlane plane = draw.rasterState().clipPlane();
    if (plane != null) {
      program.set(glUniform4f, "clipPlane", plane.x(), plane.y(), plane.z(), plane.w());
    }
    FragmentState fragments = draw.fragmentState();
    program.set(glUniform1f, "depthShift", fragments.depthShift());
    program.set(glUniform1i, "discardCell", fragments.discardCell());
    program.set(glUniform1f, "alpha", fragments.blend() == Blend.TRANSPARENT ? 0f : 1f);
  }

  /** Samples a map into the bound framebuffer, which is a slice of {@code onto}. */
  void sample(State state, Sample sample, RenderTarget map, RenderTarget onto) {
    DepthFunc compare = sample.compare();
    state.draw(
        COVERING
            .with(RasterState.USUAL.withScissor(sample.rect()))
            .with(Draw.Flag.NO_DEPTH_TEST, compare != null),
        onto.size(sample.slice()));
    Program program = programs.sample(sample, map, onto);
    state.use(program);
    program.set(glUniform2i, "numbering", sample.id(), 0);
    program.set(glUniform1f, "reference", sample.reference());
    program.set(glUniform1i, "index", sample.source().layer());
    program.set(glUniform1f, "alpha", 1f);
    cover(map.depth(), sample.source().level(), compare == null ? null : Constants.of(compare));
  }

  /** Copies the depth or the ids of one sample of a slice into the bound integer colour. */
  void fetch(State state, RenderTarget source, Read read, Aspect aspect) {
    Slice slice = read.slice();
    state.draw(COVERING.with(Draw.Flag.NO_DEPTH_TEST), source.size(slice));
    Program program = programs.fetch(source, aspect);
    state.use(program);
    program.set(
        glUniform1i, "index", source.target().samples() > 1 ? read.sample() : slice.layer());
    cover(aspect == Aspect.IDS ? source.ids() : source.depth(), slice.level(), null);
  }

  /** Draws one triangle over the whole viewport, with a texture to sample. */
  private void cover(Image texture, int level, @Nullable GlEnum comparison) {
    gl.call(glBindSampler, 0, samplers.comparing(comparison));
    numbers.supply(0);
    texture.sampling(level, () -> gl.call(glDrawArrays, GL_TRIANGLES, 0, 3));
  }

  @Override
  public void close() {
    programs.close();
    meshes.close();
    numbers.close();
    samplers.close();
  }
}
