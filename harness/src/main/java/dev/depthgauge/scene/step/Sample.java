package dev.depthgauge.scene.step;

import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.buffer.Slice;
import dev.depthgauge.scene.draw.DepthFunc;
import org.jspecify.annotations.Nullable;

/**
 * Samples a map in a shader, with nearest filtering, at each pixel of a rectangle. The map is a
 * slice of another target, a texture or an array, of the same size and format. Both are
 * single-sampled.
 *
 * @param compare the shadow comparison of the reference with the map's depth. A pixel gets {@code
 *     id} where it holds and {@code id + 1} elsewhere, and its depth stays. With null, a pixel gets
 *     the map's depth and {@code id}.
 */
public record Sample(
    Slice source, Slice slice, Rect rect, @Nullable DepthFunc compare, float reference, int id)
    implements Step {

  @Override
  public void accept(Visitor visitor) {
    visitor.sample(this);
  }
}
