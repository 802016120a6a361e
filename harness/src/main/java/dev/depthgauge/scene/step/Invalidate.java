package dev.depthgauge.scene.step;

import dev.depthgauge.scene.buffer.Aspect;
import dev.depthgauge.scene.buffer.Slice;

/**
 * Tells the driver that it need not store the depth or the stencil of a slice, which may then be
 * anything. The other aspects must stay.
 */
public record Invalidate(Slice slice, Aspect aspect) implements Step {

  @Override
  public void accept(Visitor visitor) {
    visitor.invalidate(this);
  }
}
