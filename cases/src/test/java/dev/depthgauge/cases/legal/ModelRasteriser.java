package dev.depthgauge.cases.legal;

import dev.depthgauge.scene.buffer.Aspect;
import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.buffer.SamplePosition;
import dev.depthgauge.scene.buffer.Target;
import dev.depthgauge.scene.draw.Shader;
import dev.depthgauge.scene.draw.Stencil;
import dev.depthgauge.scene.step.Draw;
import java.util.DoubleSummaryStatistics;
import org.jspecify.annotations.Nullable;

/**
 * Draws one triangle on one sample of a tile, block by block: the hierarchical test, the shader,
 * the stencil and depth tests, and blending.
 */
final class ModelRasteriser {
  private final Choices choices;
  private final Draw draw;
  private final ModelTriangle triangle;
  private final ModelShader shader;
  private final ModelImage image;
  private final SamplePosition sample;

  /** Where in its pixel a fragment takes its depth. A shader runs once for all samples. */
  private final SamplePosition shaded;

  private final @Nullable Stencil stencil;
  private final boolean tested;
  private final boolean writes;
  private final boolean writesIds;

  ModelRasteriser(
      Choices choices,
      Draw draw,
      ModelTriangle triangle,
      ModelShader shader,
      ModelImage image,
      SamplePosition sample) {
    this.choices = choices;
    this.draw = draw;
    this.triangle = triangle;
    this.shader = shader;
    this.image = image;
    this.sample = sample;
    shaded =
        shader.writesDepth() || choices.has(Quirk.DEPTH_AT_CENTRE) ? SamplePosition.CENTRE : sample;
    stencil = draw.fragmentState().stencil();
    tested = !draw.has(Draw.Flag.NO_DEPTH_TEST);
    writes = tested && !draw.has(Draw.Flag.NO_DEPTH_WRITE);
    writesIds = image.target.has(Aspect.IDS) && !draw.has(Draw.Flag.NO_ID_WRITE);
  }

  void bin() {
    Rect whole = image.pixels.rect;
    Rect box =
        whole
            .within(triangle.box())
            .within(draw.rasterState().viewport(whole.size()))
            .within(draw.rasterState().scissor());
    image.bin(
        box,
        writes,
        tile ->
            image.bounds.blocks.each(
                box.within(tile.rect), (number, block) -> draw(tile, number, block, box)));
  }

  private void draw(Pixels tile, int number, Rect block, Rect box) {
    Rect part = block.within(box);
    long covered = coverage(part);
    if (covered == 0 || (mayCull() && culled(number, part, covered))) {
      return;
    }
    DoubleSummaryStatistics met = new DoubleSummaryStatistics();
    for (long rest = covered; rest != 0; rest &= rest - 1) {
      int x = part.x() + Long.numberOfTrailingZeros(rest) % DepthBounds.SIDE;
      int y = part.y() + Long.numberOfTrailingZeros(rest) / DepthBounds.SIDE;
      double depth = image.format.store(shader.depth(shadedX(x), shadedY(y)));
      met.accept(depth);
      fragment(tile, x, y, depth);
    }
    if (writes && !(shader.writesDepth() && choices.has(Flaw.BOUNDS_STALE_AFTER_SHADER_DEPTH))) {
      image.bounds.widen(number, draw.func(), met.getMin(), met.getMax());
    }
    if (occludes(Long.bitCount(covered), block)) {
      image.bounds.occlude(number, draw.func(), met.getMin(), met.getMax());
    }
  }

  /** A bit for each pixel of a part of a block, from its lower left. */
  private long coverage(Rect part) {
    boolean clips = draw.rasterState().clipPlane() != null && choices.has(Trait.CLIPS_BY_DISCARD);
    long covered = 0;
    for (int row = 0; row < part.height(); row++) {
      for (int column = 0; column < part.width(); column++) {
        float x = (float) (part.x() + column + sample.x());
        float y = (float) (part.y() + row + sample.y());
        if (triangle.covers(x, y) && !(clips && triangle.distance.at(x, y) < 0)) {
          covered |= 1L << (row * DepthBounds.SIDE + column);
        }
      }
    }
    return covered;
  }

  /** Whether a fragment whose depth fails before the shader can have no effect. */
  private boolean mayCull() {
    int promise =
        draw.shader() == Shader.SHIFT_DEPTH_GREATER
            ? 1
            : draw.shader() == Shader.SHIFT_DEPTH_LESS ? -1 : 0;
    boolean depthKnown =
        !shader.writesDepth()
            || draw.shader() == Shader.SHIFT_DEPTH_UNCHANGED
            || promise * DepthBounds.direction(draw.func()) < 0
            || choices.has(promise == 0 ? Flaw.CULLS_SHADER_DEPTH : Flaw.CULLS_AGAINST_PROMISE);
    boolean stencilStays =
        stencil == null
            || (stencil.fail() == Stencil.Op.KEEP && stencil.depthFail() == Stencil.Op.KEEP)
            || choices.has(Flaw.CULLS_STENCIL_OPERATIONS);
    return choices.has(Trait.HIERARCHICAL_DEPTH)
        && (tested || choices.has(Flaw.CULLS_WITH_TEST_OFF))
        && depthKnown
        && stencilStays;
  }

  private boolean culled(int number, Rect part, long covered) {
    float low = Float.POSITIVE_INFINITY;
    float high = Float.NEGATIVE_INFINITY;
    for (long rest = covered; rest != 0; rest &= rest - 1) {
      int bit = Long.numberOfTrailingZeros(rest);
      float early =
          shader.early(
              shadedX(part.x() + bit % DepthBounds.SIDE),
              shadedY(part.y() + bit / DepthBounds.SIDE));
      low = Math.min(low, early);
      high = Math.max(high, early);
    }
    return image.bounds.culls(
        number, draw.func(), image.format.store(low), image.format.store(high));
  }

  /** Whether every pixel of the block was sure to reach the depth test, with writes on. */
  private boolean occludes(int fragments, Rect block) {
    int pixels = block.width() * block.height();
    return (writes || (tested && choices.has(Flaw.OCCLUDES_DESPITE_WRITE_MASK)))
        && (fragments == pixels
            || (choices.has(Flaw.OCCLUDES_DESPITE_GAPS) && 8 * fragments >= 7 * pixels))
        && (draw.fragmentState().discardCell() == 0 || choices.has(Flaw.OCCLUDES_DESPITE_DISCARD))
        && (stencil == null || choices.has(Flaw.OCCLUDES_DESPITE_STENCIL));
  }

  private void fragment(Pixels tile, int x, int y, double depth) {
    boolean discarded = shader.discards(x, y);
    if (discarded && draw.shader() != Shader.EARLY_TESTS) {
      return;
    }
    int i = tile.index(x, y);
    boolean passes = !tested || draw.func().passes((int) Math.signum(depth - tile.depth[i]));
    if (stencil != null) {
      int stored = tile.stencil[i] & 0xff;
      boolean allowed =
          stencil
              .func()
              .passes((stencil.reference() & stencil.readMask()) - (stored & stencil.readMask()));
      Stencil.Op op = !allowed ? stencil.fail() : passes ? stencil.pass() : stencil.depthFail();
      tile.writeStencil(i, apply(op, stored, stencil.reference()), stencil.writeMask());
      passes &= allowed;
    }
    if (passes && writes) {
      tile.depth[i] = depth;
    }
    if (passes && writesIds && !discarded) {
      tile.ids[i] = blend(shader.id(shadedX(x), shadedY(y)), tile.ids[i]);
    }
  }

  private static int apply(Stencil.Op op, int stored, int reference) {
    return switch (op) {
      case KEEP -> stored;
      case ZERO -> 0;
      case REPLACE -> reference;
      case INCREMENT -> Math.min(0xff, stored + 1);
      case DECREMENT -> Math.max(0, stored - 1);
      case INVERT -> ~stored;
      case INCREMENT_WRAP -> stored + 1;
      case DECREMENT_WRAP -> stored - 1;
    };
  }

  private int blend(int id, int stored) {
    return switch (draw.fragmentState().blend()) {
      case OFF, OPAQUE -> image.target.colour() == Target.Colour.BYTES ? id & 0xffffff : id;
      case TRANSPARENT -> stored;
      case ADD -> {
        int sum = 0;
        for (int mask = 0xff; mask <= 0xff0000 && mask > 0; mask <<= 8) {
          sum |= Math.min(mask, (id & mask) + (stored & mask));
        }
        yield sum;
      }
    };
  }

  private float shadedX(int x) {
    return (float) (x + shaded.x());
  }

  private float shadedY(int y) {
    return (float) (y + shaded.y());
  }
}
