package dev.depthgauge.scene.step;

import dev.depthgauge.scene.buffer.Encoding;
import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.buffer.Slice;
import java.util.Arrays;

/**
 * Sends a ramp of depth from the host into a rectangle of a single-sampled texture, in the buffer's
 * own type. If the format has stencil, that is set too. Ids stay.
 *
 * @param depth that of the rectangle's lower left pixel; all must lie in [0, 1]
 */
public record Upload(
    Slice slice, Rect rect, double depth, double perColumn, double perRow, int stencil)
    implements Step {
  /** The depth of a pixel, counted from the rectangle's corner, before it is rounded to a code. */
  public double depthAt(int column, int row) {
    return depth + column * perColumn + row * perRow;
  }

  /** The nearest code of each pixel, row by row. */
  public int[] codes(Encoding encoding) {
    int[] codes = new int[rect.width() * rect.height()];
    Arrays.setAll(codes, i -> encoding.encode(depthAt(i % rect.width(), i / rect.width())));
    return codes;
  }

  @Override
  public void accept(Visitor visitor) {
    visitor.upload(this);
  }
}
