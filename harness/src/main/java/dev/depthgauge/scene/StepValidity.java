package dev.depthgauge.scene;

import dev.depthgauge.projection.Projection;
import dev.depthgauge.scene.buffer.Aspect;
import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.scene.buffer.Slice;
import dev.depthgauge.scene.buffer.Target;
import dev.depthgauge.scene.draw.Blend;
import dev.depthgauge.scene.draw.FragmentState;
import dev.depthgauge.scene.draw.Shader;
import dev.depthgauge.scene.step.Clear;
import dev.depthgauge.scene.step.Copy;
import dev.depthgauge.scene.step.Draw;
import dev.depthgauge.scene.step.EndPass;
import dev.depthgauge.scene.step.Invalidate;
import dev.depthgauge.scene.step.Resolve;
import dev.depthgauge.scene.step.Sample;
import dev.depthgauge.scene.step.Step;
import dev.depthgauge.scene.step.Upload;
import dev.depthgauge.text.Names;
import java.util.Set;

/** What each kind of step asks of its targets and of its own settings. */
final class StepValidity implements Step.Visitor {
  /** An id must fit the red, green and blue of RGBA8, unless the target holds whole numbers. */
  private static final int MOST_ID_IN_BYTES = (1 << 24) - 1;

  private final Scene scene;
  private final Objections objections;

  private StepValidity(Scene scene, Objections objections) {
    this.scene = scene;
    this.objections = objections;
  }

  static void check(Scene scene, Step step, Objections objections) {
    objections.requireExists(step.slice(), "target", "");
    objections.requireExists(step.source(), "source", "source-");
    if (!objections.any()) {
      step.accept(new StepValidity(scene, objections));
    }
  }

  @Override
  public void clear(Clear clear) {
    objections.requireInside(clear.rect(), clear.slice(), "rect");
    objections.require(
        clear.route() == Clear.Route.LOAD || isDepth(clear.depth()),
        "depth",
        "it must lie from 0 to 1, as only the usual route of a clear is sure to clamp it");
    if (clear.route() == Clear.Route.IMAGE) {
      objections.require(
          clear.rect() == null
              && clear.aspects().equals(Aspect.all())
              && clear.masks().equals(Clear.Masks.OPEN),
          "route",
          "this route clears a whole image, so it takes no rect, aspects or masks");
      requireTexture(clear.slice(), "route", "this route clears");
    }
  }

  @Override
  public void draw(Draw draw) {
    Target target = scene.target(draw.slice());
    FragmentState fragments = draw.fragmentState();
    objections.requireInside(draw.rasterState().scissor(), draw.slice(), "scissor");
    objections.require(
        !draw.rasterState().viewport(target.size()).empty(),
        "viewport",
        "the width and the height must be at least 1");
    objections.require(
        isDepth(draw.range().near()) && isDepth(draw.range().far()),
        "depth-range",
        "both ends must lie from 0 to 1");
    objections.require(
        fragments.blend() == Blend.OFF || target.colour() == Target.Colour.BYTES,
        "blend",
        "whole numbers cannot be blended; give the target colour = \"bytes\"");
    objections.require(
        fragments.stencil() == null || target.has(Aspect.STENCIL),
        "stencil",
        "the target's format has no stencil; use d24s8 or d32fs8");
    requireIds(target, draw.id(), draw.id() + draw.idStep() * (draw.mesh().triangles() - 1L));
    checkShader(draw.shader(), fragments.depthShift());
  }

  private void checkShader(Shader shader, float shift) {
    objections.require(
        switch (shader) {
          case SHIFT_DEPTH_GREATER -> shift >= 0;
          case SHIFT_DEPTH_LESS -> shift <= 0;
          case SHIFT_DEPTH_UNCHANGED -> shift == 0;
          default -> true;
        },
        "depth-shift",
        "this shift breaks the promise that the shader makes about depth");
    objections.require(
        shader != Shader.LOG_DEPTH || scene.camera().lens().projection() == Projection.LOG,
        "shader",
        "this shader needs projection = \"log\"");
  }

  @Override
  public void upload(Upload upload) {
    Rect rect = upload.rect();
    objections.requireInside(rect, upload.slice(), "rect");
    requireSingleSampled(upload.slice(), "target", "an upload cannot write");
    requireTexture(upload.slice(), "target", "an upload writes");
    for (int column : new int[] {0, rect.width() - 1}) {
      for (int row : new int[] {0, rect.height() - 1}) {
        objections.require(
            isDepth(upload.depthAt(column, row)),
            "depth",
            "every pixel's depth must lie from 0 to 1, at the far corners of the ramp too");
      }
    }
  }

  @Override
  public void copy(Copy copy) {
    requireTransfer(copy);
    requireSingleSampled(copy.source(), "source", "only a resolve can read");
    objections.requireInside(copy.from(), copy.source(), "rect");
    objections.requireInside(copy.to(), copy.slice(), "to");
    objections.requireInside(copy.scissor(), copy.slice(), "scissor");
    objections.require(copy.from().size().equals(copy.to().size()), "to", "a copy cannot scale");
    objections.require(
        !copy.aspects().contains(Aspect.IDS), "aspects", "a copy takes depth, stencil or both");
    objections.require(
        copy.method() != Copy.Method.RAW
            || copy.aspects().containsAll(Set.of(Aspect.DEPTH, Aspect.STENCIL)),
        "aspects",
        "a raw copy takes all that the format has; only a blit can take one aspect");
  }

  @Override
  public void resolve(Resolve resolve) {
    requireTransfer(resolve);
    objections.require(
        scene.target(resolve.source()).samples() > 1,
        "source",
        "a resolve reads a multisampled target, and this one has one sample");
    requireSameSize(resolve);
  }

  @Override
  public void sample(Sample sample) {
    Target.Kind kind = scene.target(sample.source()).kind();
    requireTransfer(sample);
    requireSingleSampled(sample.source(), "source", "this step cannot sample");
    objections.require(
        sample.source().target() != sample.slice().target(),
        "source",
        "a target cannot be sampled while it is drawn to");
    objections.require(
        kind == Target.Kind.TEXTURE || kind == Target.Kind.ARRAY,
        "source",
        "only the kinds 'texture' and 'array' can be sampled");
    requireSameSize(sample);
    objections.requireInside(sample.rect(), sample.slice(), "rect");
    requireIds(scene.target(sample.slice()), sample.id(), sample.id() + 1L);
  }

  @Override
  public void invalidate(Invalidate invalidate) {
    objections.require(
        invalidate.aspect() != Aspect.IDS, "aspect", "only depth or stencil can be invalidated");
    objections.require(
        scene.target(invalidate.slice()).has(invalidate.aspect()),
        "aspect",
        "the target's format has no stencil; use d24s8 or d32fs8");
  }

  @Override
  public void endPass(EndPass end) {
    if (end.kind() == EndPass.Kind.READBACK) {
      requireSingleSampled(end.slice(), "mode", "this mode cannot read");
    }
  }

  /** Requires that depth may move from the step's source to its slice. */
  private void requireTransfer(Step step) {
    Target from = scene.target(step.source());
    Target to = scene.target(step.slice());
    objections.require(
        !step.source().equals(step.slice()),
        "source",
        "the source and the target are the same image");
    if (from.format() != to.format()) {
      objections.add(
          "source",
          "the source is "
              + Names.of(from.format())
              + " and the target "
              + Names.of(to.format())
              + ", but they must have the same format");
    }
    requireSingleSampled(step.slice(), "target", "only clears and draws can write");
    objections.require(
        from.kind() != Target.Kind.WINDOW && to.kind() != Target.Kind.WINDOW,
        from.kind() == Target.Kind.WINDOW ? "source" : "target",
        "depth cannot be moved to or from a window");
  }

  private void requireSameSize(Step step) {
    Size from = scene.size(step.source());
    Size to = scene.size(step.slice());
    if (!from.equals(to)) {
      objections.add(
          "source",
          "the source is " + from + " and the target " + to + ", but they must have the same size");
    }
  }

  private void requireSingleSampled(Slice slice, String setting, String startOfCause) {
    if (scene.target(slice).samples() > 1) {
      objections.add(setting, startOfCause + " a multisampled target");
    }
  }

  private void requireTexture(Slice slice, String setting, String startOfCause) {
    Target.Kind kind = scene.target(slice).kind();
    if (kind == Target.Kind.RENDERBUFFER || kind == Target.Kind.WINDOW) {
      objections.add(setting, startOfCause + " a texture, and the target is a " + Names.of(kind));
    }
  }

  private void requireIds(Target target, long first, long last) {
    boolean whole = target.colour() != Target.Colour.BYTES && target.samples() == 1;
    long most = whole ? Integer.MAX_VALUE : MOST_ID_IN_BYTES;
    if (Math.min(first, last) < 0 || Math.max(first, last) > most) {
      objections.add(
          "id",
          "this step writes the ids "
              + first
              + " to "
              + last
              + ", and its target holds 0 to "
              + most);
    }
  }

  private static boolean isDepth(double value) {
    return value >= 0 && value <= 1;
  }
}
