package dev.depthgauge.scene.draw;

/** How a fragment's colour meets the stored one. All but the first need ids held as bytes. */
public enum Blend {
  OFF,
  /** By source alpha, which is 1: the id is replaced. */
  OPAQUE,
  /** By source alpha, which is 0: the id stays. */
  TRANSPARENT,
  /** Each byte is added, up to 255, so that the id tells all the fragments that passed. */
  ADD
}
