package dev.depthgauge.reference.raster;

import dev.depthgauge.reference.error.Margin;
import dev.depthgauge.reference.pixel.DepthPlane;
import dev.depthgauge.reference.pixel.Plane;
import dev.depthgauge.reference.pixel.SampleGrid;
import dev.depthgauge.reference.tolerance.Tolerance;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.scene.step.Draw;

/**
 * The reference's interval for one triangle at a time, with nothing rasterised: for a mesh too
 * large to hold an {@code Expectation} of, in which few pixels are in question. It tells whether a
 * fight is the driver's fault, so it allows for any legal order of the vertex shader's arithmetic,
 * whatever the grade.
 */
public final class TriangleInterval {
  private final SampleGrid grid;
  private final Size size;

  /** 1 if the nearer of two surfaces has the greater depth, and else -1. */
  private final double nearer;

  private final TriangleSetup triangle;
  private int loaded = -1;
  private DepthPlane depth = DepthPlane.ANYTHING;

  /** Takes a draw that fills the target, and has no clip plane. */
  public TriangleInterval(Scene scene, Draw draw, Tolerance tolerance, SampleGrid grid) {
    this.grid = grid;
    size = scene.size();
    nearer = scene.camera().lens().projection().reversed() ? 1 : -1;
    triangle = new TriangleSetup(scene, draw, tolerance.inAnyLegalOrder(), grid);
  }

  /** Loads a triangle, unless it is the one already loaded. */
  public TriangleInterval of(int index) {
    if (index != loaded) {
      loaded = index;
      boolean bounded = triangle.load(index) == TriangleSetup.Visibility.BOUNDED;
      depth = bounded ? triangle.depthPlane() : DepthPlane.ANYTHING;
    }
    return this;
  }

  /** Whether neither snapping nor clipping can keep a driver from drawing it at a pixel. */
  public boolean surelyCovers(int x, int y) {
    if (!Double.isFinite(depth.radius()) || (triangle.cutAtSides() && onBorder(x, y))) {
      return false;
    }
    for (int i = 0; i < 3; i++) {
      Plane edge = triangle.edge(i);
      if (edge.at(x, y) <= triangle.marginOf(edge)) {
        return false;
      }
    }
    return !triangle.cut() || triangle.cuts().stream().noneMatch(cut -> cut.mayExclude(x, y));
  }

  /** A cut at the viewport's side may fall short of the pixels along it. */
  private boolean onBorder(int x, int y) {
    Margin margin = triangle.borderMargin();
    return Math.min(x + 0.5, size.width() - x - 0.5) < margin.x()
        || Math.min(y + 0.5, size.height() - y - 0.5) < margin.y();
  }

  /** Whether its interval at a pixel lies wholly in front of another's. */
  public boolean surelyBefore(TriangleInterval other, int x, int y) {
    return surelyBefore(other.depth.depthAt(x, y), other.depth.radius(), x, y);
  }

  /** The same against a buffer that is cleared to the far end of the range. */
  public boolean surelyBeforeClear(int x, int y) {
    return surelyBefore(nearer > 0 ? 0 : 1, 0, x, y);
  }

  private boolean surelyBefore(double otherDepth, double otherRadius, int x, int y) {
    return (depth.depthAt(x, y) - otherDepth) * nearer
        > depth.radius() + otherRadius + 2 * grid.storageStep();
  }
}
