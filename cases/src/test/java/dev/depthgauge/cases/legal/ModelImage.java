package dev.depthgauge.cases.legal;

import dev.depthgauge.scene.buffer.Aspect;
import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.scene.buffer.Target;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;

/**
 * One sample of a slice in the model's memory, which starts as garbage. Work on it is binned into
 * tiles, and done when the pass ends: each tile is loaded, run and stored.
 */
final class ModelImage {
  final ModelFormat format;
  final Target target;
  final Pixels pixels;
  final DepthBounds bounds;
  private final Choices choices;
  private final SplittableRandom garbage;
  private final Blocks tiles;
  private final Map<Rect, List<Consumer<Pixels>>> bins = new LinkedHashMap<>();
  private boolean storesDepth = true;

  /** A marked block holds {@link #clearDepth}, whatever its pixels say. */
  private final BitSet marked = new BitSet();

  private final Blocks clearBlocks;
  private double clearDepth;

  ModelImage(
      Choices choices, Target target, Size size, DepthBounds bounds, SplittableRandom garbage) {
    this.choices = choices;
    this.target = target;
    this.bounds = bounds;
    this.garbage = garbage;
    format = new ModelFormat(choices, target.format());
    pixels = new Pixels(Rect.of(size));
    tiles = new Blocks(pixels.rect, choices.tileSide(), choices.tileSide());
    clearBlocks = new Blocks(pixels.rect, 8, 4);
    Aspect.all().stream().filter(target::has).forEach(this::spoil);
  }

  /** Fills an aspect with garbage. */
  void spoil(Aspect aspect) {
    settle();
    switch (aspect) {
      case IDS -> Arrays.setAll(pixels.ids, i -> garbage.nextInt(1 << 24));
      case STENCIL -> garbage.nextBytes(pixels.stencil);
      case DEPTH -> {
        Arrays.setAll(pixels.depth, i -> format.store(garbage.nextFloat()));
        bounds.forget(pixels.rect);
      }
    }
  }

  /** Adds work to the bin of each tile that a rectangle touches. */
  void bin(Rect rect, boolean writesDepth, Consumer<Pixels> work) {
    storesDepth = writesDepth || !choices.has(Flaw.DEPTH_STORED_BY_LAST_DRAW);
    tiles.each(
        rect, (number, tile) -> bins.computeIfAbsent(tile, key -> new ArrayList<>()).add(work));
  }

  /** Ends the pass. */
  void flush() {
    bins.forEach(this::run);
    bins.clear();
  }

  private void run(Rect rect, List<Consumer<Pixels>> bin) {
    Pixels tile = new Pixels(rect);
    boolean reloaded = !unmark(rect);
    Set<Aspect> aspects = EnumSet.allOf(Aspect.class);
    if (reloaded && choices.has(Flaw.STENCIL_NOT_LOADED)) {
      aspects.remove(Aspect.STENCIL);
    } else if (reloaded
        && choices.has(Flaw.EDGE_TILES_NOT_LOADED)
        && (rect.width() % 2 == 1 || rect.height() % 2 == 1)) {
      aspects.remove(Aspect.DEPTH);
    }
    tile.take(pixels, aspects);
    bin.forEach(work -> work.accept(tile));
    pixels.take(tile, storesDepth ? Aspect.all() : Set.of(Aspect.IDS, Aspect.STENCIL));
  }

  /** Ends the pass and fills the marked blocks, so that the pixels in memory are the truth. */
  void settle() {
    flush();
    unmark(pixels.rect);
  }

  /** Settles, but for a GPU with this flaw, which forgets the marked blocks. */
  void settleUnless(Flaw flaw) {
    if (choices.has(flaw)) {
      flush();
    } else {
      settle();
    }
  }

  /** Marks the blocks that a rectangle covers, and writes only the pixels around them. */
  void clearFast(Rect rect, double depth) {
    flush();
    if (depth != clearDepth && !choices.has(Flaw.FAST_CLEAR_CHANGES_OLD_BLOCKS)) {
      unmark(pixels.rect);
    }
    clearDepth = depth;
    clearBlocks.each(
        rect,
        (number, block) -> {
          if (block.within(rect).equals(block)) {
            marked.set(number);
          } else {
            unmark(block);
            pixels.each(block.within(rect), (x, y, i) -> pixels.depth[i] = depth);
          }
        });
  }

  /** Fills the marked blocks that a rectangle touches, and tells whether there were any. */
  private boolean unmark(Rect rect) {
    boolean[] any = {false};
    if (!marked.isEmpty()) {
      clearBlocks.each(
          rect,
          (number, block) -> {
            if (marked.get(number)) {
              any[0] = true;
              marked.clear(number);
              pixels.each(block, (x, y, i) -> pixels.depth[i] = clearDepth);
            }
          });
    }
    return any[0];
  }
}
