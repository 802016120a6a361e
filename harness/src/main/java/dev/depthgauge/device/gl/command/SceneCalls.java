package dev.depthgauge.device.gl.command;

import static dev.depthgauge.device.gl.call.GlEnum.GL_DITHER;
import static dev.depthgauge.device.gl.call.GlEnum.GL_PACK_ALIGNMENT;
import static dev.depthgauge.device.gl.call.GlEnum.GL_UNPACK_ALIGNMENT;
import static dev.depthgauge.device.gl.call.GlFunction.glBindVertexArray;
import static dev.depthgauge.device.gl.call.GlFunction.glDisable;
import static dev.depthgauge.device.gl.call.GlFunction.glPixelStorei;

import dev.depthgauge.device.gl.call.ContextDescription;
import dev.depthgauge.device.gl.call.GlObject;
import dev.depthgauge.device.gl.call.GlSink;
import dev.depthgauge.device.gl.resource.RenderTarget;
import dev.depthgauge.device.gl.resource.Targets;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Encoding;
import dev.depthgauge.scene.buffer.Slice;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Turns scenes into the GL calls of one context, and sends them to a sink. It remembers the objects
 * that earlier scenes made, and uses them again. It never learns a result of a call.
 */
public final class SceneCalls implements AutoCloseable {
  private final GlSink gl;
  private final ContextDescription context;
  private final Targets targets;
  private final DrawCalls draws;

  /** Makes the calls that set up a new context. */
  public SceneCalls(GlSink gl, ContextDescription context) {
    this.gl = gl;
    this.context = context;
    targets = new Targets(gl, context.capabilities());
    draws = new DrawCalls(gl, context);
    gl.call(glPixelStorei, GL_PACK_ALIGNMENT, 1);
    gl.call(glPixelStorei, GL_UNPACK_ALIGNMENT, 1);
    GlObject vertexArray = new GlObject(GlObject.Kind.VERTEX_ARRAY, "vertex_array");
    gl.create(vertexArray);
    gl.call(glBindVertexArray, vertexArray);
    gl.call(glDisable, GL_DITHER);
  }

  /**
   * Makes a scene's targets, unless they are there already, so that the caller can find out what
   * the driver granted.
   *
   * @return a framebuffer of each, in the scene's order
   */
  public List<GlObject> makeTargets(Scene scene) {
    return targets.of(scene).stream().map(target -> target.framebuffer(Slice.FIRST)).toList();
  }

  /**
   * Makes all the calls of a scene, from its targets to its readback.
   *
   * @param storage the encoding that the driver grants to each of the scene's targets
   */
  public FrameLayout render(Scene scene, List<Encoding> storage) {
    List<RenderTarget> made = targets.of(scene);
    List<StoredTarget> stored =
        IntStream.range(0, made.size())
            .mapToObj(i -> new StoredTarget(made.get(i), storage.get(i)))
            .toList();
    return new StepCalls(gl, context, draws, scene, stored).render();
  }

  /** Makes the calls that delete what was kept. */
  @Override
  public void close() {
    draws.close();
    targets.close();
  }
}
