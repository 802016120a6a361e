package dev.depthgauge.scene.buffer;

import java.io.Serializable;

/** Where a sample lies in its pixel, from 0 to 1 and from the lower left. */
public record SamplePosition(double x, double y) implements Serializable {
  public static final SamplePosition CENTRE = new SamplePosition(0.5, 0.5);
}
