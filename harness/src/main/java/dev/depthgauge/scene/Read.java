package dev.depthgauge.scene;

import dev.depthgauge.scene.buffer.Slice;
import java.io.Serializable;

/**
 * What is read back after the last step.
 *
 * @param sample which sample to read from a multisampled target
 */
public record Read(Slice slice, Readback path, int sample) implements Serializable {
  public static final Read USUAL = new Read(Slice.FIRST, Readback.NATIVE, 0);
}
