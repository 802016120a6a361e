package dev.depthgauge.device.vulkan.command;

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
import org.jspecify.annotations.Nullable;

/**
 * Gathers a scene's steps into render passes. Steps that follow each other on a slice share a pass
 * if its render area holds them. A pass is handed on only when it ends, since how it stores and
 * resolves must be known at its beginning.
 */
final class PassGrouping implements Step.Visitor {
  private final Scene scene;
  private final Player player;
  private @Nullable Pass open;

  /** Takes the passes, and the steps that stand between them, in order. */
  interface Player {
    /** Prepares and begins a pass. The steps inside it follow. */
    void beginPass(Pass pass);

    void clearAttachments(Clear clear, Rect rect);

    void draw(Draw draw, Rect scissor);

    void sample(Sample sample);

    void endPass();

    void clearImage(Clear clear);

    void upload(Upload upload);

    void copy(Copy copy);

    void submit(EndPass end);
  }

  private PassGrouping(Scene scene, Player player) {
    this.scene = scene;
    this.player = player;
  }

  static void play(Scene scene, Player player) {
    PassGrouping grouping = new PassGrouping(scene, player);
    scene.steps().forEach(step -> step.accept(grouping));
    grouping.close();
  }

  private void close() {
    if (open == null) {
      return;
    }
    player.beginPass(open);
    for (Step step : open.inside()) {
      if (step instanceof Draw draw) {
        player.draw(draw, scissor(draw));
      } else if (step instanceof Clear clear) {
        player.clearAttachments(clear, rect(clear));
      } else {
        player.sample((Sample) step);
      }
    }
    player.endPass();
    open = null;
  }

  private Rect whole(Slice slice) {
    return Rect.of(scene.size(slice));
  }

  private Rect rect(Clear clear) {
    return whole(clear.slice()).within(clear.rect());
  }

  private Rect scissor(Draw draw) {
    return whole(draw.slice()).within(draw.rasterState().scissor());
  }

  /**
   * The open pass if it can take a step on these pixels, or else a new one. An invalidation is a
   * store operation, which acts at the end of its pass, so no step may follow it there.
   */
  private Pass passFor(Slice slice, Rect rect) {
    if (open == null || !open.dropped().isEmpty() || !open.covers(slice, rect)) {
      close();
      open = Pass.of(slice, whole(slice), null);
    }
    return open;
  }

  @Override
  public void clear(Clear clear) {
    switch (clear.route()) {
      case LOAD -> {
        close();
        open = Pass.of(clear.slice(), rect(clear), clear);
      }
      case ATTACHMENTS -> passFor(clear.slice(), rect(clear)).inside().add(clear);
      case IMAGE -> {
        close();
        player.clearImage(clear);
      }
    }
  }

  @Override
  public void draw(Draw draw) {
    passFor(draw.slice(), scissor(draw)).inside().add(draw);
  }

  @Override
  public void upload(Upload upload) {
    close();
    player.upload(upload);
  }

  @Override
  public void copy(Copy copy) {
    close();
    player.copy(copy);
  }

  /** Resolves as applications do: at the end of the pass that drew the samples. */
  @Override
  public void resolve(Resolve resolve) {
    Pass pass = passFor(resolve.source(), whole(resolve.source()));
    open = new Pass(pass.slice(), pass.area(), pass.load(), pass.inside(), pass.dropped(), resolve);
    close();
  }

  @Override
  public void sample(Sample sample) {
    passFor(sample.slice(), sample.rect()).inside().add(sample);
  }

  @Override
  public void invalidate(Invalidate invalidate) {
    Slice slice = invalidate.slice();
    Pass pass =
        open != null && open.covers(slice, whole(slice)) ? open : passFor(slice, whole(slice));
    pass.dropped().add(invalidate.aspect());
  }

  @Override
  public void endPass(EndPass end) {
    close();
    player.submit(end);
  }
}
