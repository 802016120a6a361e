package dev.depthgauge.measure.fight;

/** What a driver made of two surfaces at a pixel, when they were drawn in both orders. */
public enum FightOutcome {
  /** The two do not surely overlap here. */
  OUTSIDE,
  /** The front surface shows in both orders. */
  RESOLVED,
  /** The order of drawing decides which one shows, or both are lost in the cleared depth. */
  TIE,
  /** The surface behind shows in both orders. */
  SWAP,
  /** The winner changes under a tiny move of the camera. Only pictures tell this from the rest. */
  FLICKER
}
