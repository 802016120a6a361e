package dev.depthgauge.scene.buffer;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** A rectangle of whole pixels, from its lower left. */
public record Rect(int x, int y, int width, int height) implements Serializable {
  public static Rect of(Size size) {
    return new Rect(0, 0, size.width(), size.height());
  }

  /** The column after the last. */
  public int right() {
    return x + width;
  }

  /** The row after the last. */
  public int top() {
    return y + height;
  }

  public Size size() {
    return new Size(width, height);
  }

  public boolean empty() {
    return width <= 0 || height <= 0;
  }

  public boolean holds(int column, int row) {
    return column >= x && column < right() && row >= y && row < top();
  }

  /** The part that also lies in another, or all of this one if there is no other. */
  public Rect within(@Nullable Rect other) {
    if (other == null) {
      return this;
    }
    int left = Math.max(x, other.x);
    int bottom = Math.max(y, other.y);
    return new Rect(
        left,
        bottom,
        Math.max(0, Math.min(right(), other.right()) - left),
        Math.max(0, Math.min(top(), other.top()) - bottom));
  }
}
