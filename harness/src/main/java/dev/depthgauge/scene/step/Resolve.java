package dev.depthgauge.scene.step;

import dev.depthgauge.scene.buffer.Slice;

/**
 * Reduces the depth of a multisampled slice to a single-sampled one of the same size and format.
 * Ids stay. Stencil, if there is any, may be anything afterwards.
 */
public record Resolve(Slice source, Slice slice, Mode mode) implements Step {
  /** Which depth a pixel gets. */
  public enum Mode {
    /** What every driver of the API offers: sample zero, or any value from least to greatest. */
    PLAIN,
    LEAST,
    GREATEST,
    AVERAGE
  }

  @Override
  public void accept(Visitor visitor) {
    visitor.resolve(this);
  }
}
