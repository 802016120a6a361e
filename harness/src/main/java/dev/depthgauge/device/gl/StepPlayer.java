package dev.depthgauge.device.gl;

import static org.lwjgl.opengl.GL46C.GL_COLOR;
import static org.lwjgl.opengl.GL46C.GL_COLOR_BUFFER_BIT;
import static org.lwjgl.opengl.GL46C.GL_DEPTH;
import static org.lwjgl.opengl.GL46C.GL_DEPTH_STENCIL;
import static org.lwjgl.opengl.GL46C.GL_FRAMEBUFFER;
import static org.lwjgl.opengl.GL46C.GL_NEAREST;
import static org.lwjgl.opengl.GL46C.GL_STENCIL;
import static org.lwjgl.opengl.GL46C.glBlitFramebuffer;
import static org.lwjgl.opengl.GL46C.glClear;
import static org.lwjgl.opengl.GL46C.glClearBufferfi;
import static org.lwjgl.opengl.GL46C.glClearBufferfv;
import static org.lwjgl.opengl.GL46C.glClearBufferiv;
import static org.lwjgl.opengl.GL46C.glClearBufferuiv;
import static org.lwjgl.opengl.GL46C.glClearDepth;
import static org.lwjgl.opengl.GL46C.glClearDepthf;
import static org.lwjgl.opengl.GL46C.glClearStencil;
import static org.lwjgl.opengl.GL46C.glFinish;
import static org.lwjgl.opengl.GL46C.glFlush;
import static org.lwjgl.opengl.GL46C.glInvalidateFramebuffer;

import dev.depthgauge.device.DriverException;
import dev.depthgauge.device.Frame;
import dev.depthgauge.device.MissingFeatureException;
import dev.depthgauge.device.ReadCalibration;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Aspect;
import dev.depthgauge.scene.buffer.Encoding;
import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.buffer.SamplePosition;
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
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Plays the steps of one scene, with no flush or query but those that they ask for. */
final class StepPlayer implements Step.Visitor {
  private static final Clear.Masks CLOSED = new Clear.Masks(false, 0);

  private final Scene scene;
  private final List<RenderTarget> targets;
  private final Capabilities capabilities;
  private final State state;
  private final Painter painter;
  private final FrameReader reader;

  StepPlayer(
      Scene scene,
      List<RenderTarget> targets,
      Capabilities capabilities,
      Painter painter,
      FrameReader reader) {
    this.scene = scene;
    this.targets = targets;
    this.capabilities = capabilities;
    this.painter = painter;
    this.reader = reader;
    state = new State(capabilities);
  }

  void play() {
    state.clipControl(scene.upperLeft(), scene.zeroToOne());
    try {
      scene.steps().forEach(step -> step.accept(this));
    } catch (RuntimeException e) {
      // An error left behind would be laid to the next scene.
      GlErrors.drain();
      throw e;
    }
    GlErrors.check("drawing");
  }

  private RenderTarget target(Slice slice) {
    return targets.get(slice.target());
  }

  private RenderTarget bind(Slice slice) {
    state.bind(target(slice).framebuffer(slice));
    return target(slice);
  }

  @Override
  public void clear(Clear clear) {
    if (clear.route() == Clear.Route.IMAGE) {
      clearImages(clear, target(clear.slice()));
      return;
    }
    RenderTarget target = bind(clear.slice());
    state.scissor(clear.rect());
    state.masks(true, clear.masks());
    Set<Aspect> aspects =
        clear.aspects().stream().filter(target.target()::has).collect(Collectors.toSet());
    int bits = Constants.depthStencilBits(aspects);
    if (aspects.contains(Aspect.IDS)) {
      if (target.idFormat() == IdFormat.UINT) {
        glClearBufferuiv(GL_COLOR, 0, new int[4]);
      } else if (target.idFormat() == IdFormat.BYTES && clear.route() == Clear.Route.LOAD) {
        bits |= GL_COLOR_BUFFER_BIT;
      } else {
        glClearBufferfv(GL_COLOR, 0, new float[4]);
      }
    }
    if (clear.route() == Clear.Route.ATTACHMENTS) {
      clearBuffers(clear, aspects);
    } else if (bits != 0) {
      if (capabilities.es()) {
        glClearDepthf((float) clear.depth());
      } else {
        glClearDepth(clear.depth());
      }
      glClearStencil(clear.stencil());
      glClear(bits);
    }
  }

  private static void clearBuffers(Clear clear, Set<Aspect> aspects) {
    if (aspects.contains(Aspect.DEPTH) && aspects.contains(Aspect.STENCIL)) {
      glClearBufferfi(GL_DEPTH_STENCIL, 0, (float) clear.depth(), clear.stencil());
    } else if (aspects.contains(Aspect.DEPTH)) {
      glClearBufferfv(GL_DEPTH, 0, new float[] {(float) clear.depth()});
    } else if (aspects.contains(Aspect.STENCIL)) {
      glClearBufferiv(GL_STENCIL, 0, new int[] {clear.stencil()});
    }
  }

  private static void clearImages(Clear clear, RenderTarget target) {
    PixelFormat pixels = PixelFormat.of(target.target().format(), target.granted());
    ByteBuffer value = pixels.pack(new double[] {clear.depth()}, clear.stencil());
    target.depth().clear(clear.slice(), pixels, value);
    if (target.target().has(Aspect.IDS)) {
      target.ids().clear(clear.slice(), target.idFormat().pixels(), null);
    }
  }

  @Override
  public void draw(Draw draw) {
    painter.draw(state, draw, scene.camera(), bind(draw.slice()));
  }

  @Override
  public void upload(Upload upload) {
    RenderTarget target = target(upload.slice());
    Encoding granted = target.granted();
    PixelFormat pixels = PixelFormat.of(target.target().format(), granted);
    double[] depths = Arrays.stream(upload.codes(granted)).mapToDouble(granted::decode).toArray();
    target
        .depth()
        .upload(upload.slice(), upload.rect(), pixels, pixels.pack(depths, upload.stencil()));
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
    int samples = target(resolve.source()).positions().size();
    if (samples != scene.samples()) {
      throw new MissingFeatureException(
          "a target of just " + scene.samples() + " samples; the driver makes " + samples);
    }
    state.scissor(null);
    state.masks(true, Clear.Masks.OPEN);
    Rect all = Rect.of(scene.size(resolve.slice()));
    blit(Copy.of(resolve.source(), resolve.slice(), all, Copy.Method.BLIT).only(Aspect.DEPTH));
  }

  private void blit(Copy copy) {
    state.bind(
        target(copy.source()).framebuffer(copy.source()),
        target(copy.slice()).framebuffer(copy.slice()));
    Rect from = copy.from();
    Rect to = copy.to();
    boolean flipX = copy.method() == Copy.Method.BLIT_FLIP_X;
    boolean flipY = copy.method() == Copy.Method.BLIT_FLIP_Y;
    glBlitFramebuffer(
        from.x(),
        from.y(),
        from.right(),
        from.top(),
        flipX ? to.right() : to.x(),
        flipY ? to.top() : to.y(),
        flipX ? to.x() : to.right(),
        flipY ? to.y() : to.top(),
        Constants.depthStencilBits(copy.aspects()),
        GL_NEAREST);
  }

  @Override
  public void sample(Sample sample) {
    painter.sample(state, sample, target(sample.source()), bind(sample.slice()));
  }

  @Override
  public void invalidate(Invalidate invalidate) {
    Target target = bind(invalidate.slice()).target();
    glInvalidateFramebuffer(GL_FRAMEBUFFER, Constants.attachment(target, invalidate.aspect()));
  }

  @Override
  public void endPass(EndPass end) {
    switch (end.kind()) {
      case FLUSH -> glFlush();
      case FINISH -> glFinish();
      case READBACK -> reader.readAndDrop(state, target(end.slice()), end.slice());
    }
  }

  /** Reads what the steps left. */
  Supplier<Frame> read(ReadCalibration calibration) {
    List<SamplePosition> positions =
        Stream.concat(Stream.of(target(scene.read().slice())), targets.stream())
            .map(RenderTarget::positions)
            .filter(all -> !all.isEmpty())
            .findFirst()
            .orElse(List.of());
    if (scene.samples() > Math.max(1, positions.size())) {
      throw new DriverException(
          "asked for " + scene.samples() + " samples, granted " + positions.size());
    }
    return reader.frame(
        state,
        target(scene.read().slice()),
        scene.read(),
        positions.stream().limit(scene.samples()).toList(),
        calibration);
  }
}
