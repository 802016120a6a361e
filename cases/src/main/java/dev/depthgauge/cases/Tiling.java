package dev.depthgauge.cases;

/** Cuts a view into tiles on pixel borders. */
public final class Tiling {
  private Tiling() {}

  /**
   * The border before a tile, in normalised device coordinates. The outer ones stay a quarter of a
   * pixel inside the viewport, so that every pixel is covered and nothing is clipped.
   */
  public static double border(int index, int tiles, int pixels) {
    int pixel = index * pixels / tiles;
    return 2 * Math.max(0.25, Math.min(pixels - 0.25, pixel)) / pixels - 1;
  }
}
