package dev.depthgauge.reference.pixel;

import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.scene.step.Draw;

/**
 * Where a draw lands, in the pixels of its slice.
 *
 * @param bounds the pixels that it may touch: the slice's, within the scissor
 */
public record Window(Size slice, Rect viewport, Rect bounds) {
  /** The window coordinate of a clip coordinate, along one side of a viewport. */
  public static double coordinate(double clip, double w, int start, int side) {
    return (clip * (0.5 / w) + 0.5) * side + start;
  }

  public static Window of(Scene scene, Draw draw) {
    Size size = scene.size(draw.slice());
    return new Window(
        size,
        draw.rasterState().viewport(size),
        Rect.of(size).within(draw.rasterState().scissor()));
  }
}
