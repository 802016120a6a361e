package dev.depthgauge.reference.fragment;

/** How sure it is that a primitive makes a fragment at a pixel that it may touch. */
enum Coverage {
  /** There may or may not be a fragment, and nothing bounds its depth. */
  DOUBTFUL,
  /** The pixel is covered and its depth bounded, but near, far or a clip plane may cut it off. */
  PERHAPS_CLIPPED,
  SURE
}
