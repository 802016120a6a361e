package dev.depthgauge.reference.raster;

import dev.depthgauge.reference.error.Extent;
import dev.depthgauge.reference.fragment.DrawPainter;
import dev.depthgauge.reference.fragment.RowCoverage;
import dev.depthgauge.reference.pixel.DepthPlane;
import dev.depthgauge.reference.pixel.Plane;
import dev.depthgauge.reference.pixel.SampleGrid;
import dev.depthgauge.reference.pixel.Span;
import dev.depthgauge.reference.pixel.Window;
import dev.depthgauge.reference.raster.HalfPlanes.Inside;
import dev.depthgauge.reference.raster.TriangleSetup.Visibility;
import dev.depthgauge.reference.tolerance.Tolerance;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.step.Draw;

/** Turns the triangles of one draw into spans of pixels, and hands them to a painter. */
public final class Rasteriser {
  private final int triangles;
  private final Window window;
  private final SampleGrid grid;
  private final double widestRadius;
  private final TriangleSetup triangle;
  private final HalfPlanes edges = new HalfPlanes();
  private final HalfPlanes cuts = new HalfPlanes();

  /**
   * Prepares a draw.
   *
   * @param widestRadius a triangle with a wider interval than this decides no pixel
   */
  public Rasteriser(
      Scene scene, Draw draw, Tolerance tolerance, SampleGrid grid, double widestRadius) {
    this.grid = grid;
    this.widestRadius = widestRadius;
    triangles = draw.mesh().triangles();
    window = Window.of(scene, draw);
    triangle = new TriangleSetup(scene, draw, tolerance, grid);
  }

  /** Paints all triangles, in the mesh's order. */
  public void run(DrawPainter painter) {
    for (int index = 0; index < triangles; index++) {
      Visibility visibility = triangle.load(index);
      if (visibility == Visibility.BOUNDED) {
        paintTriangle(painter);
      } else if (visibility == Visibility.UNBOUNDED) {
        paintAllDoubtful(painter);
      }
    }
  }

  private void paintAllDoubtful(DrawPainter painter) {
    Rect bounds = window.bounds();
    painter.begin(DepthPlane.ANYTHING, bounds);
    for (int y = bounds.y(); y < bounds.top(); y++) {
      painter.paint(RowCoverage.doubtful(Span.of(bounds, y)));
    }
  }

  private void paintTriangle(DrawPainter painter) {
    Rect box = pixelsIn(triangle.extent());
    if (box.empty() || triangle.surelyCulled()) {
      return;
    }
    edges.reset(box);
    for (int i = 0; i < 3; i++) {
      Plane edge = triangle.edge(i);
      edges.add(edge, triangle.marginOf(edge));
    }
    DepthPlane depth = triangle.depthPlane();
    painter.begin(depth, box);
    boolean decidesPixels = !triangle.culled() && depth.radius() <= widestRadius;
    if (decidesPixels && !triangle.cut()) {
      edges.paintInside(painter);
    } else {
      boolean cutsAreBounded = setCuts(box);
      paintRows(box, decidable(box, decidesPixels && cutsAreBounded), painter);
    }
  }

  /** Returns false if a cut may lie anywhere, as when it leaves a sliver that may flatten. */
  private boolean setCuts(Rect box) {
    cuts.reset(box);
    boolean bounded = true;
    for (HalfPlane cut : triangle.cuts()) {
      if (Double.isFinite(cut.margin())) {
        cuts.add(cut.function(), cut.margin());
      } else {
        bounded = false;
      }
    }
    return bounded;
  }

  /** The pixels of which the triangle's edges may tell that it surely covers them. */
  private Rect decidable(Rect box, boolean decidesPixels) {
    // A cut at the viewport's side may fall short of the pixels along it.
    Rect pixels =
        triangle.cutAtSides()
            ? pixelsIn(Extent.of(window.viewport()).shrunk(triangle.borderMargin()))
            : box;
    return decidesPixels ? pixels : new Rect(pixels.x(), pixels.y(), pixels.width(), 0);
  }

  /** The general path, for a triangle that is cut or that decides no pixel. */
  private void paintRows(Rect box, Rect decidable, DrawPainter painter) {
    for (int y = box.y(); y < box.top(); y++) {
      Inside kept = cuts.cut(Span.of(box, y));
      Inside inside = edges.cut(kept.possibly());
      int from = Math.max(decidable.x(), inside.surely().from());
      int to =
          y >= decidable.y() && y < decidable.top()
              ? Math.min(decidable.right(), inside.surely().to())
              : from;
      Span covered = inside.possibly().within(from, to);
      Span unclipped = covered.within(kept.surely().from(), kept.surely().to());
      painter.paint(new RowCoverage(inside.possibly(), covered, unclipped));
    }
  }

  /** The pixels that the draw may touch whose samples lie in an extent. */
  private Rect pixelsIn(Extent extent) {
    int left = firstColumnFrom(extent.left());
    int bottom = firstRowFrom(extent.bottom());
    return new Rect(
        left, bottom, firstColumnFrom(extent.right()) - left, firstRowFrom(extent.top()) - bottom);
  }

  /** The first column whose sample is at or after a position, clamped to the draw's bounds. */
  private int firstColumnFrom(double x) {
    Rect bounds = window.bounds();
    return clamp((int) Math.ceil(x - grid.sampleX()), bounds.x(), bounds.right());
  }

  private int firstRowFrom(double y) {
    Rect bounds = window.bounds();
    return clamp((int) Math.ceil(y - grid.sampleY()), bounds.y(), bounds.top());
  }

  private static int clamp(int value, int least, int most) {
    return Math.max(least, Math.min(value, most));
  }
}
