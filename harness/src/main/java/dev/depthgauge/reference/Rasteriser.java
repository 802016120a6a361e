package dev.depthgauge.reference;

import static dev.depthgauge.reference.VertexStage.X;
import static dev.depthgauge.reference.VertexStage.Y;
import static dev.depthgauge.reference.VertexStage.Z;

import dev.depthgauge.scene.Draw;
import dev.depthgauge.scene.Draw.Flag;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.Size;
import java.util.Arrays;

/** Turns the triangles of one draw into spans of pixels. */
final class Rasteriser {
  /** Receives a triangle's pixels in one row. The six columns are in rising order. */
  interface Spans {
    /**
     * Takes one row: from columns[0] to below [5] the triangle may cover, from [1] to below [4] it
     * does unless near or far cuts it, and from [2] to below [3] it surely does.
     */
    void accept(Facet facet, int y, int[] columns);
  }

  private static final Facet ANYTHING =
      new Facet(0, Plane.constant(0), 0, 0, 1, Double.POSITIVE_INFINITY, null, 0);

  private static final Polygon WHOLE = new Polygon();

  private final Draw draw;
  private final Size size;
  private final Grid grid;
  private final double widestRadius;
  private final double lowestZ;
  private final double frontSign;
  private final VertexStage vertices;
  private final Clipping clipping;
  private final Triangle triangle;
  private final Outline uncut;
  private final ErrorBudget budget;
  private final FacetMaker facets;
  private final HalfPlanes edges = new HalfPlanes();
  private final HalfPlanes nearAndFar = new HalfPlanes();
  private final int[] columns = new int[6];

  /**
   * Prepares a draw.
   *
   * @param widestRadius a triangle with a wider interval than this decides no pixel
   */
  Rasteriser(Scene scene, Draw draw, Tolerance tolerance, Grid grid, double widestRadius) {
    this.draw = draw;
    this.grid = grid;
    this.widestRadius = widestRadius;
    size = scene.size();
    lowestZ = scene.camera().lens().projection().zeroToOne() ? 0 : -1;
    frontSign = scene.upperLeft() ? -1 : 1;
    vertices = new VertexStage(scene, draw, tolerance.shader());
    clipping = new Clipping(vertices, scene, !draw.has(Flag.DEPTH_CLAMP), tolerance.raster());
    triangle = new Triangle(vertices, size);
    uncut = new Outline(size);
    budget = new ErrorBudget(vertices, clipping, tolerance, size);
    facets = new FacetMaker(scene, draw, tolerance, grid, vertices, triangle, budget);
  }

  void run(Spans spans) {
    for (int index = 0; index < draw.mesh().triangles(); index++) {
      vertices.load(index);
      if (!clipping.update()) {
        continue;
      } else if (budget.update()) {
        rasterise(index, spans);
        continue;
      }
      Arrays.fill(columns, size.width());
      columns[0] = 0;
      for (int y = 0; y < size.height(); y++) {
        spans.accept(ANYTHING, y, columns);
      }
    }
  }

  private void rasterise(int index, Spans spans) {
    Outline outline = budget.visible();
    double reachX = budget.moveX + miss(X) * size.width() / 2;
    double reachY = budget.moveY + miss(Y) * size.height() / 2;
    // A cut at near or far may leave a little more than the outline; the half-planes bound that.
    double slack = clipping.cutAtNearOrFar() ? uncutExtent() : 0;
    int left = firstFrom(outline.left - reachX - slack - grid.sampleX(), size.width());
    int right = firstFrom(outline.right + reachX + slack - grid.sampleX(), size.width());
    int bottom = firstFrom(outline.bottom - reachY - slack - grid.sampleY(), size.height());
    int top = firstFrom(outline.top + reachY + slack - grid.sampleY(), size.height());
    if (left >= right || bottom >= top) {
      return;
    }
    triangle.update();
    double turn = triangle.counterClockwise() ? 1 : -1;
    boolean culled = draw.has(Flag.CULL_BACK_FACES) && turn != frontSign;
    // Snapping may turn over a thin back face, or a thin piece of one that is cut.
    if (culled && !clipping.cut() && !budget.mayFlatten()) {
      return;
    }
    setLines(turn);
    Facet facet = facets.make(index);
    boolean informative = !culled && facet.radius() <= widestRadius;
    // Where a cut at the viewport's side may fall short, the border's pixels are not sure.
    double borderX = clipping.cutAtSides() ? reachX : 0;
    double borderY = clipping.cutAtSides() ? reachY : 0;
    int sureLeft = firstFrom(borderX - grid.sampleX(), size.width());
    int sureRight = firstFrom(size.width() - borderX - grid.sampleX(), size.width());
    int sureBottom = firstFrom(borderY - grid.sampleY(), size.height());
    int sureTop =
        informative ? firstFrom(size.height() - borderY - grid.sampleY(), size.height()) : 0;
    for (int y = bottom; y < top; y++) {
      if (y == bottom || clipping.cutAtNearOrFar()) {
        nearAndFar.cut(y, left, right);
      }
      edges.cut(y, nearAndFar.possibleFrom, nearAndFar.possibleTo);
      if (edges.possibleFrom < edges.possibleTo) {
        columns[0] = edges.possibleFrom;
        columns[5] = edges.possibleTo;
        columns[1] = clamp(sureLeft, edges.sureFrom, columns[5]);
        columns[4] =
            y >= sureBottom && y < sureTop
                ? clamp(sureRight, columns[1], edges.sureTo)
                : columns[1];
        columns[2] = clamp(nearAndFar.sureFrom, columns[1], columns[4]);
        columns[3] = clamp(nearAndFar.sureTo, columns[2], columns[4]);
        spans.accept(facet, y, columns);
      }
    }
  }

  private void setLines(double sign) {
    edges.clear();
    for (int i = 0; i < 3; i++) {
      Plane edge = triangle.edge(i, sign).sampled(grid);
      edges.add(edge, Math.abs(edge.a()) * budget.moveX + Math.abs(edge.b()) * budget.moveY);
    }
    nearAndFar.clear();
    if (clipping.cutAtNearOrFar()) {
      Plane z = triangle.depth();
      // As wide as depth's own error, since a driver may also cut pixel by pixel.
      double margin = budget.interpolated(z, budget.divided(z, 1)) + miss(Z);
      if (Double.isFinite(margin)) {
        nearAndFar.add(z.map(1, -lowestZ).sampled(grid), margin);
        nearAndFar.add(z.map(-1, 1).sampled(grid), margin);
      }
    }
  }

  /** The size of the whole triangle on screen, in pixels. */
  private double uncutExtent() {
    uncut.project(WHOLE, vertices);
    return uncut.leastW > 0
        ? Math.max(uncut.right - uncut.left, uncut.top - uncut.bottom)
        : Double.POSITIVE_INFINITY;
  }

  private double miss(int component) {
    return clipping.cut() ? clipping.miss(component) / budget.visible().leastW : 0;
  }

  /** The first whole coordinate at or after a position, from 0 to the limit. */
  private static int firstFrom(double position, int limit) {
    return clamp((int) Math.ceil(position), 0, limit);
  }

  /** The lower limit wins if the two cross. */
  private static int clamp(int value, int least, int most) {
    return Math.max(least, Math.min(value, most));
  }
}
