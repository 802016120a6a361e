package dev.depthgauge.cases.legal;

import dev.depthgauge.reference.error.Extent;
import dev.depthgauge.reference.pixel.DepthPlane;
import dev.depthgauge.reference.pixel.SampleGrid;
import dev.depthgauge.reference.pixel.Window;
import dev.depthgauge.reference.raster.HalfPlane;
import dev.depthgauge.reference.raster.TriangleSetup;
import dev.depthgauge.reference.raster.TriangleSetup.Visibility;
import dev.depthgauge.reference.tolerance.Tolerance;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.step.Draw;
import java.util.ArrayList;
import java.util.List;

/**
 * Says of one pixel at a time how a triangle covers it. The planes and error bounds are the
 * reference's own, but worked out afresh for each triangle, so that none comes from a cache.
 */
final class PlainTriangle {
  /** An interval wider than this share of the depth range decides no pixel. */
  private static final double WIDEST_RADIUS = 1.0 / 128;

  /** How a triangle covers a pixel. */
  enum Cover {
    NONE,
    /** There may or may not be a fragment, and its depth is not bounded. */
    DOUBTFUL,
    /** Inside the edges, but near, far or the clip plane may have cut the fragment off. */
    PERHAPS_CLIPPED,
    SURE
  }

  private final SampleGrid grid;
  private final Window window;
  private final TriangleSetup setup;
  private final Visibility visibility;
  private final List<HalfPlane> edges = new ArrayList<>();
  private final List<HalfPlane> cuts = new ArrayList<>();
  private DepthPlane depth = DepthPlane.ANYTHING;
  private Extent extent;
  private boolean surelyCulled;

  PlainTriangle(Scene scene, Draw draw, int index, Tolerance tolerance, SampleGrid grid) {
    this.grid = grid;
    window = Window.of(scene, draw);
    setup = new TriangleSetup(scene, draw, tolerance, grid);
    visibility = setup.load(index);
    if (visibility == Visibility.BOUNDED) {
      for (int i = 0; i < 3; i++) {
        edges.add(new HalfPlane(setup.edge(i), setup.marginOf(setup.edge(i))));
      }
      cuts.addAll(setup.cuts());
      depth = setup.depthPlane();
      extent = setup.extent();
      surelyCulled = setup.surelyCulled();
    }
  }

  DepthPlane depth() {
    return depth;
  }

  Cover cover(int x, int y) {
    if (visibility == Visibility.HIDDEN || surelyCulled || !window.bounds().holds(x, y)) {
      return Cover.NONE;
    } else if (visibility == Visibility.UNBOUNDED) {
      return Cover.DOUBTFUL;
    } else if (!holds(extent, x, y) || !inside(edges, x, y, -1) || !inside(cuts, x, y, -1)) {
      return Cover.NONE;
    }
    boolean onBorder =
        setup.cutAtSides()
            && !holds(Extent.of(window.viewport()).shrunk(setup.borderMargin()), x, y);
    if (!inside(edges, x, y, 1) || onBorder || setup.culled() || !bounded()) {
      return Cover.DOUBTFUL;
    }
    return inside(cuts, x, y, 1) ? Cover.SURE : Cover.PERHAPS_CLIPPED;
  }

  private boolean bounded() {
    return depth.radius() <= WIDEST_RADIUS
        && cuts.stream().allMatch(cut -> Double.isFinite(cut.margin()));
  }

  private boolean holds(Extent area, int column, int row) {
    double x = column + grid.sampleX();
    double y = row + grid.sampleY();
    return x >= area.left() && x < area.right() && y >= area.bottom() && y < area.top();
  }

  /** With a sign of 1, whether the pixel is surely inside; with -1, whether it may be. */
  private static boolean inside(List<HalfPlane> sides, int x, int y, int sign) {
    for (HalfPlane side : sides) {
      if (side.function().at(x, y) < sign * side.margin()) {
        return false;
      }
    }
    return true;
  }
}
