package dev.depthgauge.scene.draw;

import java.io.Serializable;

/** The window depths to which the ends of the clip volume map. */
public record DepthRange(float near, float far) implements Serializable {
  public static final DepthRange FULL = new DepthRange(0, 1);
}
