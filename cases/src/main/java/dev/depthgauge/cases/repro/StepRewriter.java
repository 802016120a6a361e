package dev.depthgauge.cases.repro;

import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.buffer.Slice;
import dev.depthgauge.scene.step.Clear;
import dev.depthgauge.scene.step.Copy;
import dev.depthgauge.scene.step.Draw;
import dev.depthgauge.scene.step.EndPass;
import dev.depthgauge.scene.step.Invalidate;
import dev.depthgauge.scene.step.Resolve;
import dev.depthgauge.scene.step.Sample;
import dev.depthgauge.scene.step.Step;
import dev.depthgauge.scene.step.Upload;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Puts a step on other slices, and into other rectangles. */
final class StepRewriter implements Step.Visitor {
  private final UnaryOperator<Slice> slices;
  private final UnaryOperator<Rect> rects;
  private final List<Step> rewritten = new ArrayList<>();

  private StepRewriter(UnaryOperator<Slice> slices, UnaryOperator<Rect> rects) {
    this.slices = slices;
    this.rects = rects;
  }

  static Scene onSlices(Scene scene, UnaryOperator<Slice> slices) {
    return new StepRewriter(slices, rect -> rect)
        .rewrite(scene)
        .reading(slices.apply(scene.read().slice()));
  }

  /** Viewports are left to the caller. */
  static Scene inRects(Scene scene, UnaryOperator<Rect> rects) {
    return new StepRewriter(slice -> slice, rects).rewrite(scene);
  }

  private Scene rewrite(Scene scene) {
    scene.steps().forEach(step -> step.accept(this));
    return scene.withSteps(rewritten);
  }

  private @Nullable Rect unlessNull(@Nullable Rect rect) {
    return rect == null ? null : rects.apply(rect);
  }

  @Override
  public void clear(Clear clear) {
    rewritten.add(clear.on(slices.apply(clear.slice())).within(unlessNull(clear.rect())));
  }

  @Override
  public void draw(Draw draw) {
    rewritten.add(
        draw.on(slices.apply(draw.slice()))
            .with(draw.rasterState().withScissor(unlessNull(draw.rasterState().scissor()))));
  }

  @Override
  public void upload(Upload upload) {
    rewritten.add(
        new Upload(
            slices.apply(upload.slice()),
            rects.apply(upload.rect()),
            upload.depth(),
            upload.perColumn(),
            upload.perRow(),
            upload.stencil()));
  }

  @Override
  public void copy(Copy copy) {
    Rect from = rects.apply(copy.from());
    Rect to = rects.apply(copy.to());
    int width = Math.min(from.width(), to.width());
    int height = Math.min(from.height(), to.height());
    rewritten.add(
        new Copy(
            slices.apply(copy.source()),
            new Rect(from.x(), from.y(), width, height),
            slices.apply(copy.slice()),
            new Rect(to.x(), to.y(), width, height),
            copy.method(),
            copy.aspects(),
            unlessNull(copy.scissor())));
  }

  @Override
  public void resolve(Resolve resolve) {
    rewritten.add(
        new Resolve(slices.apply(resolve.source()), slices.apply(resolve.slice()), resolve.mode()));
  }

  @Override
  public void sample(Sample sample) {
    rewritten.add(
        new Sample(
            slices.apply(sample.source()),
            slices.apply(sample.slice()),
            rects.apply(sample.rect()),
            sample.compare(),
            sample.reference(),
            sample.id()));
  }

  @Override
  public void invalidate(Invalidate invalidate) {
    rewritten.add(new Invalidate(slices.apply(invalidate.slice()), invalidate.aspect()));
  }

  @Override
  public void endPass(EndPass end) {
    rewritten.add(new EndPass(slices.apply(end.slice()), end.kind()));
  }
}
