package dev.depthgauge.reference.raster;

import dev.depthgauge.reference.pixel.Plane;

/**
 * One side of a line whose place is known only roughly. A pixel is surely inside where the function
 * is above the margin, and surely outside where it is below minus the margin.
 *
 * @param function of a pixel's whole coordinates
 */
public record HalfPlane(Plane function, double margin) {
  /** Whether a pixel is not surely inside. */
  boolean mayExclude(int x, int y) {
    return function.at(x, y) <= margin;
  }
}
