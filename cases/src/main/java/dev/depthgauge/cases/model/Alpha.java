package dev.depthgauge.cases.model;

/** What a material's alpha does to its surface. */
public enum Alpha {
  OPAQUE,
  /** A texture or the vertices' colours cut holes in it, which are not known here. */
  CUT_OUT,
  /** It is blended, and renderers commonly write no depth for it. */
  BLENDED,
  /** Nothing of it shows. */
  INVISIBLE;

  public static Alpha ofOpacity(double opacity) {
    return opacity <= 0 ? INVISIBLE : opacity < 1 ? BLENDED : OPAQUE;
  }
}
