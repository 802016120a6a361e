package dev.depthgauge.scene.step;

import dev.depthgauge.scene.buffer.Slice;

/** Makes a driver that holds a slice in tiles or caches put it in memory. It changes no pixel. */
public record EndPass(Slice slice, Kind kind) implements Step {
  /** How far the driver is pushed. */
  public enum Kind {
    /** The pass ends, and its commands are handed on. */
    FLUSH,
    /** The host also waits until they are done. */
    FINISH,
    /** The host also reads the depth of the slice, which must be single-sampled, and drops it. */
    READBACK
  }

  @Override
  public void accept(Visitor visitor) {
    visitor.endPass(this);
  }
}
