package dev.depthgauge.cases.legal;

import static dev.depthgauge.reference.vertex.VertexStage.X;
import static dev.depthgauge.reference.vertex.VertexStage.Y;
import static dev.depthgauge.reference.vertex.VertexStage.Z;

import dev.depthgauge.reference.error.Clipping;
import dev.depthgauge.reference.error.ErrorBudget;
import dev.depthgauge.reference.error.Outline;
import dev.depthgauge.reference.pixel.DepthPlane;
import dev.depthgauge.reference.pixel.Plane;
import dev.depthgauge.reference.pixel.SampleGrid;
import dev.depthgauge.reference.pixel.Window;
import dev.depthgauge.reference.raster.TriangleSetup;
import dev.depthgauge.reference.tolerance.Tolerance;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.step.Draw;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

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

  /** The side of a line on which a function is positive, give or take a margin. */
  private record Side(Plane function, double margin) {}

  private final SampleGrid grid;
  private final Window window;
  private final TriangleSetup setup;

  /** The same without the clip plane, which a driver may obey by discarding; else null. */
  private final TriangleSetup unclipped;

  private final List<Side> edges = new ArrayList<>();
  private final List<Side> cuts = new ArrayList<>();
  private final boolean bounded;
  private DepthPlane depth = DepthPlane.ANYTHING;
  private boolean culled;
  private boolean surelyCulled;
  private double reachX;
  private double reachY;
  private double overhang;

  PlainTriangle(Scene scene, Draw draw, int index, Tolerance tolerance, SampleGrid grid) {
    this.grid = grid;
    window = Window.of(scene, draw);
    setup = new TriangleSetup(scene, draw, tolerance, grid, index);
    Draw noPlane = draw.with(draw.rasterState().withClipPlane(null));
    unclipped =
        noPlane.equals(draw) ? null : new TriangleSetup(scene, noPlane, tolerance, grid, index);
    bounded = setup.bounded && (unclipped == null || unclipped.bounded);
    if (bounded) {
      setUp(scene, draw);
    }
  }

  private void setUp(Scene scene, Draw draw) {
    ErrorBudget budget = setup.budget;
    Clipping clipping = setup.clipping;
    if (unclipped != null) {
      budget.moveX = Math.max(budget.moveX, unclipped.budget.moveX);
      budget.moveY = Math.max(budget.moveY, unclipped.budget.moveY);
    }
    reachX = budget.moveX + miss(X) * window.viewport().width() / 2;
    reachY = budget.moveY + miss(Y) * window.viewport().height() / 2;
    overhang = clipping.cutAtNearOrFar() || clipping.cutAtUserPlane() ? budget.uncutExtent() : 0;
    boolean counterClockwise = setup.triangle.counterClockwise();
    culled = draw.has(Draw.Flag.CULL_BACK_FACES) && counterClockwise == scene.upperLeft();
    surelyCulled = culled && !clipping.cut() && !budget.mayFlatten();
    for (int i = 0; i < 3; i++) {
      Plane edge = setup.triangle.edge(i, counterClockwise ? 1 : -1);
      edges.add(
          new Side(edge, Math.abs(edge.a()) * budget.moveX + Math.abs(edge.b()) * budget.moveY));
    }
    if (clipping.cutAtNearOrFar()) {
      Plane z = setup.triangle.depth();
      double margin = errorOf(z, 1) + miss(Z);
      cuts.add(new Side(z.map(1, scene.zeroToOne() ? 0 : 1), margin));
      cuts.add(new Side(z.map(-1, 1), margin));
    }
    if (clipping.cutAtUserPlane()) {
      Plane distance = setup.triangle.clipDistance();
      cuts.add(
          new Side(
              distance,
              errorOf(distance, 0) + clipping.userDistanceError() / budget.visible().leastW));
    }
    cuts.removeIf(cut -> !Double.isFinite(cut.margin()));
    depth = setup.depthPlane();
    if (unclipped != null) {
      DepthPlane other = unclipped.depthPlane();
      depth =
          depth.withRadius(
              Math.max(
                  depth.radius(),
                  other.radius() + Math.abs(other.plane().c() - depth.plane().c())));
    }
  }

  private double errorOf(Plane plane, double numerator) {
    return Stream.of(setup, unclipped)
        .filter(Objects::nonNull)
        .mapToDouble(one -> one.budget.interpolated(plane, one.budget.divided(plane, numerator)))
        .max()
        .orElseThrow();
  }

  private double miss(int component) {
    return setup.clipping.cut()
        ? setup.clipping.miss(component) / setup.budget.visible().leastW
        : 0;
  }

  DepthPlane depth() {
    return depth;
  }

  Cover cover(int column, int row) {
    if (!setup.visible || surelyCulled || !window.bounds().holds(column, row)) {
      return Cover.NONE;
    } else if (!bounded) {
      return Cover.DOUBTFUL;
    }
    double x = column + grid.sampleX();
    double y = row + grid.sampleY();
    if (!nearOutline(x, y)
        || !inViewport(x, y, -1)
        || !inside(edges, x, y, -1)
        || !inside(cuts, x, y, -1)) {
      return Cover.NONE;
    }
    boolean surelyCovered =
        inside(edges, x, y, 1) && (!setup.clipping.cutAtSides() || inViewport(x, y, 1));
    if (!surelyCovered || culled || !(depth.radius() <= WIDEST_RADIUS)) {
      return Cover.DOUBTFUL;
    }
    return inside(cuts, x, y, 1) ? Cover.SURE : Cover.PERHAPS_CLIPPED;
  }

  /** The margins of two edges meet far beyond a sharp corner, which itself cannot move so far. */
  private boolean nearOutline(double x, double y) {
    Outline outline = setup.budget.visible();
    return x >= outline.left - overhang - reachX
        && x < outline.right + overhang + reachX
        && y >= outline.bottom - overhang - reachY
        && y < outline.top + overhang + reachY;
  }

  /** With a sign of 1, whether the point is surely inside; with -1, whether it may be. */
  private boolean inViewport(double x, double y, int sign) {
    Rect viewport = window.viewport();
    return x >= viewport.x() + sign * reachX
        && x < viewport.right() - sign * reachX
        && y >= viewport.y() + sign * reachY
        && y < viewport.top() - sign * reachY;
  }

  /** With a sign of 1, whether the point is surely inside; with -1, whether it may be. */
  private static boolean inside(List<Side> sides, double x, double y, int sign) {
    for (Side side : sides) {
      if (!(side.function().at(x, y) >= sign * side.margin())) {
        return false;
      }
    }
    return true;
  }
}
