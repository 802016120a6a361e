package dev.depthgauge.reference.error;

import dev.depthgauge.scene.buffer.Rect;

/** An upright rectangle in window coordinates, whose sides need not lie between pixels. */
public record Extent(double left, double right, double bottom, double top) {
  public static Extent of(Rect rect) {
    return new Extent(rect.x(), rect.right(), rect.y(), rect.top());
  }

  public Extent grown(Margin margin) {
    return new Extent(left - margin.x(), right + margin.x(), bottom - margin.y(), top + margin.y());
  }

  public Extent shrunk(Margin margin) {
    return new Extent(left + margin.x(), right - margin.x(), bottom + margin.y(), top - margin.y());
  }

  /** The part that lies in a rectangle. If there is none, opposite sides cross. */
  public Extent within(Rect rect) {
    return new Extent(
        Math.max(rect.x(), left),
        Math.min(rect.right(), right),
        Math.max(rect.y(), bottom),
        Math.min(rect.top(), top));
  }

  double longerSide() {
    return Math.max(right - left, top - bottom);
  }
}
