package dev.depthgauge.scene.step;

import dev.depthgauge.scene.buffer.Aspect;
import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.buffer.Slice;
import java.io.Serializable;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Sets aspects of a slice to constants. Ids become 0.
 *
 * @param rect the pixels to clear; null for all, with no scissor at all
 * @param masks the write masks in force, which some APIs' clears obey and others must ignore
 */
public record Clear(
    Slice slice,
    @Nullable Rect rect,
    Set<Aspect> aspects,
    double depth,
    int stencil,
    Masks masks,
    Route route)
    implements Step {
  /** A pattern in the stencil shows if its bits ever leak into depth. */
  public static final int USUAL_STENCIL = 0xa5;

  /** The write masks of depth and stencil. */
  public record Masks(boolean depth, int stencil) implements Serializable {
    public static final Masks OPEN = new Masks(true, 0xff);
  }

  /** Drivers have separate code for each way to ask for a clear. */
  public enum Route {
    /** The usual way: a pass's load operation where there are passes. */
    LOAD,
    /** The command that clears named attachments, inside a pass. */
    ATTACHMENTS,
    /** The command that clears an image outside any pass: all of its pixels and aspects. */
    IMAGE
  }

  /** Clears everything. */
  public static Clear of(Slice slice, double depth) {
    return new Clear(slice, null, Aspect.all(), depth, USUAL_STENCIL, Masks.OPEN, Route.LOAD);
  }

  public Clear on(Slice other) {
    return new Clear(other, rect, aspects, depth, stencil, masks, route);
  }

  public Clear within(@Nullable Rect other) {
    return new Clear(slice, other, aspects, depth, stencil, masks, route);
  }

  public Clear only(Aspect first, Aspect... more) {
    return new Clear(slice, rect, Aspect.setOf(first, more), depth, stencil, masks, route);
  }

  public Clear to(double otherDepth, int otherStencil) {
    return new Clear(slice, rect, aspects, otherDepth, otherStencil, masks, route);
  }

  public Clear with(Masks other) {
    return new Clear(slice, rect, aspects, depth, stencil, other, route);
  }

  public Clear with(Route other) {
    return new Clear(slice, rect, aspects, depth, stencil, masks, other);
  }

  @Override
  public void accept(Visitor visitor) {
    visitor.clear(this);
  }
}
