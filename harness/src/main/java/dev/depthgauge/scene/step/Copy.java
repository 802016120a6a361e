package dev.depthgauge.scene.step;

import dev.depthgauge.scene.buffer.Aspect;
import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.buffer.Slice;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Copies a rectangle, unscaled, from another slice of the same format. Both are single-sampled, and
 * ids stay. The write masks are closed meanwhile, which no copy obeys.
 *
 * @param from the rectangle in the source
 * @param to the rectangle of the same size in the slice
 * @param aspects depth, stencil or both; a raw copy takes all that the format has
 * @param scissor the scissor in force, which only some APIs' blits obey
 */
public record Copy(
    Slice source,
    Rect from,
    Slice slice,
    Rect to,
    Method method,
    Set<Aspect> aspects,
    @Nullable Rect scissor)
    implements Step {
  /** How the pixels travel. */
  public enum Method {
    /** Bit for bit, from image to image. */
    RAW,
    /** With nearest filtering, perhaps through a float. */
    BLIT,
    BLIT_FLIP_X,
    BLIT_FLIP_Y;
  }

  /** Copies depth and stencil to the same place. */
  public static Copy of(Slice source, Slice slice, Rect rect, Method method) {
    return new Copy(
        source, rect, slice, rect, method, Aspect.setOf(Aspect.DEPTH, Aspect.STENCIL), null);
  }

  public Copy movedTo(int x, int y) {
    return new Copy(
        source, from, slice, new Rect(x, y, from.width(), from.height()), method, aspects, scissor);
  }

  public Copy only(Aspect first, Aspect... more) {
    return new Copy(source, from, slice, to, method, Aspect.setOf(first, more), scissor);
  }

  public Copy within(@Nullable Rect other) {
    return new Copy(source, from, slice, to, method, aspects, other);
  }

  @Override
  public void accept(Visitor visitor) {
    visitor.copy(this);
  }
}
