package dev.depthgauge.scene;

/** The ways to get depth out of the driver. */
public enum Readback {
  /** {@code glReadPixels} in the buffer's own type: integers for fixed point, else floats. */
  NATIVE,
  /** {@code glReadPixels} as 32-bit integers. */
  INTEGER,
  /** {@code glReadPixels} as 16-bit integers. */
  SHORT,
  /** {@code glReadPixels} as floats. */
  FLOAT,
  /** {@code glReadPixels} of depth and stencil together; only for formats with stencil. */
  PACKED,
  /** {@code glGetTexImage} in the buffer's own type. */
  IMAGE,
  /** {@code texelFetch} in a shader. */
  TEXTURE
}
