package dev.depthgauge.device.gl.command;

import static dev.depthgauge.device.gl.call.GlEnum.GL_COLOR;
import static dev.depthgauge.device.gl.call.GlEnum.GL_DEPTH;
import static dev.depthgauge.device.gl.call.GlEnum.GL_DEPTH_STENCIL;
import static dev.depthgauge.device.gl.call.GlEnum.GL_FRAMEBUFFER;
import static dev.depthgauge.device.gl.call.GlEnum.GL_NEAREST;
import static dev.depthgauge.device.gl.call.GlEnum.GL_STENCIL;
import static dev.depthgauge.device.gl.call.GlFunction.glBlitFramebuffer;
import static dev.depthgauge.device.gl.call.GlFunction.glClear;
import static dev.depthgauge.device.gl.call.GlFunction.glClearBufferfi;
import static dev.depthgauge.device.gl.call.GlFunction.glClearBufferfv;
import static dev.depthgauge.device.gl.call.GlFunction.glClearBufferiv;
import static dev.depthgauge.device.gl.call.GlFunction.glClearBufferuiv;
import static dev.depthgauge.device.gl.call.GlFunction.glClearDepth;
import static dev.depthgauge.device.gl.call.GlFunction.glClearDepthf;
import static dev.depthgauge.device.gl.call.GlFunction.glClearStencil;
import static dev.depthgauge.device.gl.call.GlFunction.glFinish;
import static dev.depthgauge.device.gl.call.GlFunction.glFlush;
import static dev.depthgauge.device.gl.call.GlFunction.glInvalidateFramebuffer;

import dev.depthgauge.device.gl.call.Capabilities;
import dev.depthgauge.device.gl.call.ContextDescription;
import dev.depthgauge.device.gl.call.GlEnum;
import dev.depthgauge.device.gl.call.GlSink;
import dev.depthgauge.device.gl.call.HostData;
import dev.depthgauge.device.gl.call.StencilBits;
import dev.depthgauge.device.gl.resource.IdFormat;
import dev.depthgauge.device.gl.resource.RenderTarget;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Aspect;
import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.buffer.Slice;
import dev.depthgauge.scene.buffer.Target;
import dev.depthgauge.scene.step.Clear;
import dev.depthgauge.scene.step.Copy;
import dev.depthgauge.scene.step.Draw;
import dev.depthgauge.scene.step.EndPass;
import dev.depthgauge.scene.step.Invalidate;
import dev.depthgauge.scene.step.Resolve;
import dev.depthgauge.scene.step.Sample;
import dev.depthgauge.scene.step.Step;
import dev.depthgauge.scene.step.Upload;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Decides the calls of one scene's steps, with no flush or query but those that they ask for. */
final class StepCalls implements Step.Visitor {
  private static final Clear.Masks CLOSED = new Clear.Masks(false, 0);

  private final GlSink gl;
  private final Capabilities capabilities;
  private final Scene scene;
  private final List<StoredTarget> targets;
  private final State state;
  private final DrawCalls draws;
  private final ReadCalls reads;

  StepCalls(
      GlSink gl,
      ContextDescription context,
      DrawCalls draws,
      Scene scene,
      List<StoredTarget> targets) {
    this.gl = gl;
    this.draws = draws;
    this.scene = scene;
    this.targets = targets;
    capabilities = context.capabilities();
    state = new State(gl, capabilities);
    reads = new ReadCalls(gl, context, state, draws);
  }

  /** Makes the calls of every step, and then those that read the frame. */
  FrameLayout render() {
    state.clipControl(scene);
    for (Step step : scene.steps()) {
      if (step instanceof Draw draw) {
        draws.uploadVertices(draw, scene.camera());
      }
      gl.beginGroup(step.getClass().getSimpleName());
      step.accept(this);
      gl.endGroup();
    }
    gl.checkErrors("drawing");
    gl.beginGroup("ReadBack");
    FrameLayout layout = reads.frame(stored(scene.read().slice()), scene.read());
    gl.checkErrors("reading back");
    gl.endGroup();
    return layout;
  }

  private StoredTarget stored(Slice slice) {
    return targets.get(slice.target());
  }

  private RenderTarget target(Slice slice) {
    return stored(slice).objects();
  }

  private RenderTarget bind(Slice slice) {
    state.bind(target(slice).framebuffer(slice));
    return target(slice);
  }

  @Override
  public void clear(Clear clear) {
    switch (clear.route()) {
      case LOAD -> clearByMask(clear, prepareClear(clear));
      case ATTACHMENTS -> clearBuffers(clear, prepareClear(clear));
      case IMAGE -> clearImages(clear);
    }
  }

  /** Sets the state of a clear of a framebuffer, and gives the aspects that there are to clear. */
  private Set<Aspect> prepareClear(Clear clear) {
    Target target = bind(clear.slice()).target();
    state.scissor(clear.rect());
    state.masks(true, clear.masks());
    Set<Aspect> aspects = EnumSet.noneOf(Aspect.class);
    clear.aspects().stream().filter(target::has).forEach(aspects::add);
    return aspects;
  }

  private void clearByMask(Clear clear, Set<Aspect> aspects) {
    // glClear leaves integer colour undefined, so only ids held as bytes go into its mask.
    IdFormat ids = target(clear.slice()).idFormat();
    if (ids != IdFormat.BYTES && aspects.remove(Aspect.IDS)) {
      clearIds(ids);
    }
    if (aspects.isEmpty()) {
      return;
    }
    if (capabilities.es()) {
      gl.call(glClearDepthf, (float) clear.depth());
    } else {
      gl.call(glClearDepth, clear.depth());
    }
    gl.call(glClearStencil, new StencilBits(clear.stencil()));
    gl.call(glClear, Constants.bufferBits(aspects));
  }

  private void clearBuffers(Clear clear, Set<Aspect> aspects) {
    if (aspects.contains(Aspect.IDS)) {
      clearIds(target(clear.slice()).idFormat());
    }
    float depth = (float) clear.depth();
    if (aspects.contains(Aspect.DEPTH) && aspects.contains(Aspect.STENCIL)) {
      gl.call(glClearBufferfi, GL_DEPTH_STENCIL, 0, depth, new StencilBits(clear.stencil()));
    } else if (aspects.contains(Aspect.DEPTH)) {
      gl.call(glClearBufferfv, GL_DEPTH, 0, new HostData.Floats(depth));
    } else if (aspects.contains(Aspect.STENCIL)) {
      gl.call(glClearBufferiv, GL_STENCIL, 0, new HostData.Integers(true, clear.stencil()));
    }
  }

  private void clearIds(IdFormat format) {
    if (format == IdFormat.UINT) {
      gl.call(glClearBufferuiv, GL_COLOR, 0, new HostData.Integers(false, 0, 0, 0, 0));
    } else {
      gl.call(glClearBufferfv, GL_COLOR, 0, new HostData.Floats(0, 0, 0, 0));
    }
  }

  private void clearImages(Clear clear) {
    RenderTarget target = target(clear.slice());
    target.depth().clearDepth(clear, stored(clear.slice()).storage());
    if (target.target().has(Aspect.IDS)) {
      target.ids().clearToZero(clear.slice());
    }
  }

  @Override
  public void draw(Draw draw) {
    draws.draw(state, draw, scene.camera(), bind(draw.slice()));
  }

  @Override
  public void upload(Upload upload) {
    target(upload.slice()).depth().upload(upload, stored(upload.slice()).storage());
  }

  @Override
  public void copy(Copy copy) {
    state.scissor(copy.scissor());
    state.masks(false, CLOSED);
    if (copy.method() == Copy.Method.RAW) {
      target(copy.slice()).depth().copyFrom(target(copy.source()).depth(), copy);
    } else {
      blit(copy);
    }
  }

  @Override
  public void resolve(Resolve resolve) {
    state.scissor(null);
    state.masks(true, Clear.Masks.OPEN);
    Rect all = Rect.of(scene.size(resolve.slice()));
    blit(Copy.of(resolve.source(), resolve.slice(), all, Copy.Method.BLIT).only(Aspect.DEPTH));
  }

  private void blit(Copy copy) {
    RenderTarget source = target(copy.source());
    RenderTarget destination = target(copy.slice());
    state.bind(
        source.framebufferForBlit(copy.source(), destination),
        destination.framebufferForBlit(copy.slice(), source));
    Rect from = copy.from();
    Rect to = copy.to();
    boolean flipX = copy.method() == Copy.Method.BLIT_FLIP_X;
    boolean flipY = copy.method() == Copy.Method.BLIT_FLIP_Y;
    // A copy leaves ids as they are, even if it names them.
    Set<Aspect> aspects = new HashSet<>(copy.aspects());
    aspects.remove(Aspect.IDS);
    gl.call(
        glBlitFramebuffer,
        from.x(),
        from.y(),
        from.right(),
        from.top(),
        flipX ? to.right() : to.x(),
        flipY ? to.top() : to.y(),
        flipX ? to.x() : to.right(),
        flipY ? to.y() : to.top(),
        Constants.bufferBits(aspects),
        GL_NEAREST);
  }

  @Override
  public void sample(Sample sample) {
    draws.sample(state, sample, target(sample.source()), bind(sample.slice()));
  }

  @Override
  public void invalidate(Invalidate invalidate) {
    GlEnum point = Constants.attachment(bind(invalidate.slice()).target(), invalidate.aspect());
    gl.call(glInvalidateFramebuffer, GL_FRAMEBUFFER, 1, new HostData.Constant(point));
  }

  @Override
  public void endPass(EndPass end) {
    switch (end.kind()) {
      case FLUSH -> gl.call(glFlush);
      case FINISH -> gl.call(glFinish);
      case READBACK -> reads.readAndDiscard(stored(end.slice()), end.slice());
    }
  }
}
