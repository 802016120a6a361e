package dev.depthgauge.device;

/** What some scenes need, and a driver may legally lack. */
public enum Feature {
  /** Clip-space depth over [0, w], and the origin at the upper left. */
  CLIP_CONTROL,
  /** Clip-space depth over [-w, w]. Without it the vertex shader remaps, and the result says so. */
  MINUS_ONE_TO_ONE,
  POLYGON_OFFSET_CLAMP,
  DEPTH_CLAMP,
  CLIP_DISTANCE,
  CONSERVATIVE_DEPTH,
  EARLY_FRAGMENT_TESTS,
  /**
   * A way to fix the order of a shader's arithmetic. No scene needs it: without it, the spec's
   * interval allows for the two matrices being multiplied first.
   */
  PRECISE,
  IMAGE_CLEAR,
  INVALIDATE,
  RAW_COPY,
  RESOLVE,
  RESOLVE_LEAST,
  RESOLVE_GREATEST,
  RESOLVE_AVERAGE,
  /** The window system's own depth buffer. */
  WINDOW
}
