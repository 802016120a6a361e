package dev.depthgauge.cases.legal;

import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Aspect;
import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.buffer.SamplePosition;
import dev.depthgauge.scene.buffer.Slice;
import dev.depthgauge.scene.draw.DepthFunc;
import dev.depthgauge.scene.step.Clear;
import dev.depthgauge.scene.step.Copy;
import dev.depthgauge.scene.step.Draw;
import dev.depthgauge.scene.step.EndPass;
import dev.depthgauge.scene.step.Invalidate;
import dev.depthgauge.scene.step.Resolve;
import dev.depthgauge.scene.step.Sample;
import dev.depthgauge.scene.step.Step;
import dev.depthgauge.scene.step.Upload;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** Runs the steps of one scene. As in a tiler, a pass ends when another slice is worked on. */
final class ModelSteps implements Step.Visitor {
  private final Choices choices;
  private final Scene scene;
  private final ModelMemory memory;

  private ModelSteps(Choices choices, Scene scene, ModelMemory memory) {
    this.choices = choices;
    this.scene = scene;
    this.memory = memory;
  }

  static void run(Choices choices, Scene scene, ModelMemory memory) {
    ModelSteps steps = new ModelSteps(choices, scene, memory);
    Slice bound = scene.read().slice();
    for (Step step : scene.steps()) {
      if (!step.slice().equals(bound)) {
        memory.samples(bound).forEach(ModelImage::flush);
        bound = step.slice();
      }
      step.accept(steps);
    }
    memory.samples(bound).forEach(ModelImage::flush);
  }

  @Override
  public void clear(Clear clear) {
    boolean depth = clear.aspects().contains(Aspect.DEPTH);
    if (depth && !choices.rules().clampsDepth() && !(clear.depth() >= 0 && clear.depth() <= 1)) {
      throw new IllegalArgumentException(choices.api().title() + " forbids " + clear);
    }
    Clear.Masks masks =
        choices.rules().transfersObeyMasksAndScissor() ? clear.masks() : Clear.Masks.OPEN;
    for (ModelImage image : memory.samples(clear.slice())) {
      clear(clear, image, depth && masks.depth(), masks.stencil());
    }
  }

  private void clear(Clear clear, ModelImage image, boolean depth, int stencilMask) {
    Rect rect = image.pixels.rect.within(clear.rect());
    double value = image.format.store(choices.alu().round(clear.depth()));
    boolean ids = clear.aspects().contains(Aspect.IDS);
    int mask = clear.aspects().contains(Aspect.STENCIL) ? stencilMask : 0;
    boolean fast = choices.has(Trait.FAST_CLEARS);
    Flaw stale =
        clear.route() == Clear.Route.IMAGE
            ? Flaw.BOUNDS_STALE_AFTER_IMAGE_CLEAR
            : rect.equals(image.pixels.rect)
                ? Flaw.BOUNDS_STALE_AFTER_CLEAR
                : Flaw.BOUNDS_STALE_AFTER_PARTIAL_CLEAR;
    boolean bounded =
        depth ? !choices.has(stale) : mask != 0 && choices.has(Flaw.BOUNDS_CLEARED_WITH_STENCIL);
    Consumer<Pixels> work =
        tile -> {
          tile.each(
              rect,
              (x, y, i) -> {
                tile.depth[i] = depth && !fast ? value : tile.depth[i];
                tile.ids[i] = ids ? 0 : tile.ids[i];
                tile.writeStencil(i, clear.stencil(), mask);
              });
          if (bounded) {
            image.bounds.clear(rect.within(tile.rect), value);
          }
        };
    if (fast && depth) {
      image.clearFast(rect, value);
    }
    if (fast) {
      image.flush();
      work.accept(image.pixels);
    } else {
      image.bin(rect, depth, work);
    }
  }

  @Override
  public void draw(Draw draw) {
    List<ModelImage> images = memory.samples(draw.slice());
    List<SamplePosition> positions = ModelMemory.positions(images.size());
    ModelGeometry geometry = new ModelGeometry(choices, scene, draw);
    for (int t = 0; t < draw.mesh().triangles(); t++) {
      for (ModelTriangle piece : geometry.pieces(t)) {
        ModelShader shader =
            new ModelShader(choices, scene.camera().lens(), draw, t, piece, images.get(0).format);
        for (int k = 0; k < images.size(); k++) {
          new ModelRasteriser(choices, draw, piece, shader, images.get(k), positions.get(k)).bin();
        }
      }
    }
  }

  @Override
  public void upload(Upload upload) {
    Rect rect = upload.rect();
    ModelImage image = written(upload.slice(), rect, Flaw.BOUNDS_STALE_AFTER_UPLOAD);
    int[] codes = upload.codes(image.format.claimed);
    image.pixels.each(
        rect,
        (x, y, i) -> {
          image.pixels.depth[i] =
              image.format.upload(codes[(y - rect.y()) * rect.width() + x - rect.x()]);
          image.pixels.writeStencil(i, upload.stencil(), 0xff);
        });
  }

  @Override
  public void copy(Copy copy) {
    boolean blit = copy.method() != Copy.Method.RAW;
    Rect to = copy.to();
    Rect rect =
        blit && choices.rules().transfersObeyMasksAndScissor() ? to.within(copy.scissor()) : to;
    ModelImage source = memory.image(copy.source());
    source.settleUnless(Flaw.FAST_CLEAR_UNSEEN_BY_COPY);
    ModelImage image =
        written(
            copy.slice(),
            rect,
            blit ? Flaw.BOUNDS_STALE_AFTER_BLIT : Flaw.BOUNDS_STALE_AFTER_RAW_COPY);
    boolean depth = copy.aspects().contains(Aspect.DEPTH);
    boolean converts = blit && choices.has(Trait.BLITS_THROUGH_FLOAT);
    int mask = copy.aspects().contains(Aspect.STENCIL) ? 0xff : 0;
    image.pixels.each(
        rect,
        (x, y, i) -> {
          int column = copy.method() == Copy.Method.BLIT_FLIP_X ? to.right() - 1 - x : x - to.x();
          int row = copy.method() == Copy.Method.BLIT_FLIP_Y ? to.top() - 1 - y : y - to.y();
          int from = source.pixels.index(copy.from().x() + column, copy.from().y() + row);
          double value = source.pixels.depth[from];
          if (depth) {
            image.pixels.depth[i] =
                converts ? image.format.store(source.format.fetch(value)) : value;
          }
          image.pixels.writeStencil(i, source.pixels.stencil[from], mask);
        });
  }

  @Override
  public void resolve(Resolve resolve) {
    List<ModelImage> samples = memory.samples(resolve.source());
    samples.forEach(sample -> sample.settleUnless(Flaw.FAST_CLEAR_UNSEEN_BY_RESOLVE));
    Rect rect = samples.get(0).pixels.rect;
    ModelImage image = written(resolve.slice(), rect, Flaw.BOUNDS_STALE_AFTER_RESOLVE);
    Arrays.setAll(image.pixels.depth, i -> resolved(resolve.mode(), samples, i));
    image.spoil(Aspect.STENCIL);
  }

  private double resolved(Resolve.Mode mode, List<ModelImage> samples, int pixel) {
    ModelFormat format = samples.get(0).format;
    double least = Double.POSITIVE_INFINITY;
    double greatest = Double.NEGATIVE_INFINITY;
    float sum = 0;
    for (ModelImage sample : samples) {
      double depth = sample.pixels.depth[pixel];
      least = Math.min(least, depth);
      greatest = Math.max(greatest, depth);
      sum = choices.alu().add(sum, format.fetch(depth));
    }
    double between = format.store((float) (least + choices.resolveShare() * (greatest - least)));
    return switch (mode) {
      case LEAST -> least;
      case GREATEST -> greatest;
      case AVERAGE -> format.store(sum / samples.size());
      case PLAIN ->
          choices.rules().resolvesToSampleZero()
              ? samples.get(0).pixels.depth[pixel]
              : Math.max(least, Math.min(greatest, between));
    };
  }

  @Override
  public void sample(Sample sample) {
    ModelImage map = memory.image(sample.source());
    map.settleUnless(Flaw.FAST_CLEAR_UNSEEN_BY_SAMPLER);
    ModelImage image = memory.image(sample.slice());
    DepthFunc compare = sample.compare();
    image.bin(
        sample.rect(),
        compare == null,
        tile -> {
          tile.each(
              sample.rect(),
              (x, y, i) -> {
                double texel = map.pixels.depth[map.pixels.index(x, y)];
                boolean holds =
                    compare == null
                        || compare.passes(map.format.compare(sample.reference(), texel));
                if (compare == null) {
                  tile.depth[i] = image.format.store(map.format.fetch(texel));
                }
                if (image.target.has(Aspect.IDS)) {
                  tile.ids[i] = sample.id() + (holds ? 0 : 1);
                }
              });
          if (compare == null) {
            image.bounds.forget(sample.rect().within(tile.rect));
          }
        });
  }

  @Override
  public void invalidate(Invalidate invalidate) {
    memory.samples(invalidate.slice()).forEach(image -> image.spoil(invalidate.aspect()));
  }

  @Override
  public void endPass(EndPass end) {
    memory
        .samples(end.slice())
        .forEach(end.kind() == EndPass.Kind.READBACK ? ModelImage::settle : ModelImage::flush);
  }

  /** The image of a slice, ready for a transfer to write a rectangle of its memory. */
  private ModelImage written(Slice slice, Rect rect, Flaw stale) {
    ModelImage image = memory.image(slice);
    image.settleUnless(Flaw.FAST_CLEAR_OUTLIVES_TRANSFER);
    if (!choices.has(stale)) {
      image.bounds.forget(rect);
    }
    return image;
  }
}
