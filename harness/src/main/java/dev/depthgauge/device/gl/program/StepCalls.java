package dev.depthgauge.device.gl.program;

import dev.depthgauge.device.program.CText;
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
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes the body of one scene's function. */
final class StepCalls implements Step.Visitor {
  private final Scene scene;
  private final Listing c;
  private final Dialect dialect;
  private final StateCalls state;
  private final TargetCalls targets;
  private final DrawCalls draws;
  private final ReadCalls reads;

  StepCalls(
      Scene scene,
      Listing c,
      Dialect dialect,
      StateCalls state,
      TargetCalls targets,
      DrawCalls draws,
      ReadCalls reads) {
    this.scene = scene;
    this.c = c;
    this.dialect = dialect;
    this.state = state;
    this.targets = targets;
    this.draws = draws;
    this.reads = reads;
  }

  void write() {
    state.clipControl(scene.upperLeft(), scene.zeroToOne());
    scene.steps().forEach(step -> step.accept(this));
    String read =
        c.sharedFunction("read", () -> reads.result(images(scene.read().slice()), scene.read()));
    c.line("return " + read + "();");
  }

  private Images images(Slice slice) {
    return targets.of(scene.targets()).get(slice.target());
  }

  private String framebuffer(Slice slice) {
    return targets.framebuffer(images(slice), slice);
  }

  private Target bind(Slice slice) {
    state.bind(framebuffer(slice));
    return scene.target(slice);
  }

  @Override
  public void clear(Clear clear) {
    if (clear.route() == Clear.Route.IMAGE) {
      targets.clear(images(clear.slice()), clear);
      return;
    }
    Target target = bind(clear.slice());
    state.scissor(clear.rect());
    state.masks(true, clear.masks());
    Set<Aspect> left = EnumSet.noneOf(Aspect.class);
    clear.aspects().stream().filter(target::has).forEach(left::add);
    boolean usual = clear.route() == Clear.Route.LOAD;
    Dialect.Ids ids = dialect.ids(target);
    if (!(usual && ids == Dialect.Ids.ID_BYTES) && left.remove(Aspect.IDS)) {
      boolean whole = ids == Dialect.Ids.ID_UINT;
      c.call(
          whole ? "glClearBufferuiv" : "glClearBufferfv",
          "GL_COLOR",
          0,
          whole ? "(GLuint[4]){0}" : "(GLfloat[4]){0}");
    }
    boolean depth = left.contains(Aspect.DEPTH);
    boolean stencil = left.contains(Aspect.STENCIL);
    String bits = StateCalls.hex(clear.stencil());
    if (usual && !left.isEmpty()) {
      if (depth) {
        state.set(dialect.es() ? "glClearDepthf" : "glClearDepth", clear.depth());
      }
      if (stencil) {
        state.set("glClearStencil", bits);
      }
      c.call("glClear", Dialect.bits(left));
    } else if (depth && stencil) {
      c.call("glClearBufferfi", "GL_DEPTH_STENCIL", 0, (float) clear.depth(), bits);
    } else if (depth) {
      c.call(
          "glClearBufferfv", "GL_DEPTH", 0, "(GLfloat[]){" + CText.of((float) clear.depth()) + "}");
    } else if (stencil) {
      c.call("glClearBufferiv", "GL_STENCIL", 0, "(GLint[]){" + bits + "}");
    }
  }

  @Override
  public void draw(Draw draw) {
    draws.draw(draw, scene.camera(), bind(draw.slice()));
  }

  @Override
  public void upload(Upload upload) {
    targets.upload(images(upload.slice()), upload);
  }

  @Override
  public void copy(Copy copy) {
    state.scissor(copy.scissor());
    state.masks(false, new Clear.Masks(false, 0));
    if (copy.method() != Copy.Method.RAW) {
      blit(copy);
      return;
    }
    String name = "glCopyImageSubData";
    c.call(
        dialect.es() ? Dialect.command(name, dialect.device().glsl() >= 320) : name,
        corner(copy.source(), copy.from()),
        corner(copy.slice(), copy.to()),
        copy.from().width(),
        copy.from().height(),
        1);
  }

  private String corner(Slice slice, Rect rect) {
    return Stream.of(
            images(slice).depth(),
            Dialect.binding(scene.target(slice)),
            slice.level(),
            rect.x(),
            rect.y(),
            slice.layer())
        .map(Object::toString)
        .collect(Collectors.joining(", "));
  }

  @Override
  public void resolve(Resolve resolve) {
    state.scissor(null);
    state.masks(true, Clear.Masks.OPEN);
    Rect all = Rect.of(scene.size(resolve.slice()));
    blit(Copy.of(resolve.source(), resolve.slice(), all, Copy.Method.BLIT).only(Aspect.DEPTH));
  }

  private void blit(Copy copy) {
    state.bind(framebuffer(copy.source()), framebuffer(copy.slice()));
    Rect from = copy.from();
    Rect to = copy.to();
    boolean flipX = copy.method() == Copy.Method.BLIT_FLIP_X;
    boolean flipY = copy.method() == Copy.Method.BLIT_FLIP_Y;
    c.call(
        "glBlitFramebuffer",
        from.x(),
        from.y(),
        from.right(),
        from.top(),
        flipX ? to.right() : to.x(),
        flipY ? to.top() : to.y(),
        flipX ? to.x() : to.right(),
        flipY ? to.y() : to.top(),
        Dialect.bits(copy.aspects()),
        "GL_NEAREST");
  }

  @Override
  public void sample(Sample sample) {
    draws.sample(sample, images(sample.source()), bind(sample.slice()));
  }

  @Override
  public void invalidate(Invalidate invalidate) {
    boolean window = bind(invalidate.slice()).kind() == Target.Kind.WINDOW;
    String attachment = "GL_" + invalidate.aspect().name() + (window ? "" : "_ATTACHMENT");
    c.call("glInvalidateFramebuffer", "GL_FRAMEBUFFER", 1, "(GLenum[]){" + attachment + "}");
  }

  @Override
  public void endPass(EndPass end) {
    switch (end.kind()) {
      case FLUSH -> c.call("glFlush");
      case FINISH -> c.call("glFinish");
      case READBACK -> reads.readAndDrop(images(end.slice()), end.slice());
    }
  }
}
