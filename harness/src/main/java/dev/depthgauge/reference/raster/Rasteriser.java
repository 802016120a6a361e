package dev.depthgauge.reference.raster;

import static dev.depthgauge.reference.vertex.VertexStage.X;
import static dev.depthgauge.reference.vertex.VertexStage.Y;
import static dev.depthgauge.reference.vertex.VertexStage.Z;

import dev.depthgauge.reference.error.Clipping;
import dev.depthgauge.reference.error.ErrorBudget;
import dev.depthgauge.reference.error.Outline;
import dev.depthgauge.reference.fragment.DrawPainter;
import dev.depthgauge.reference.pixel.DepthPlane;
import dev.depthgauge.reference.pixel.Plane;
import dev.depthgauge.reference.pixel.SampleGrid;
import dev.depthgauge.reference.pixel.Window;
import dev.depthgauge.reference.tolerance.Tolerance;
import dev.depthgauge.reference.vertex.Triangle;
import dev.depthgauge.reference.vertex.VertexStage;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.step.Draw;
import dev.depthgauge.scene.step.Draw.Flag;
import org.jspecify.annotations.Nullable;

/** Turns the triangles of one draw into spans of pixels. */
public final class Rasteriser {

  private final Draw draw;
  private final Rect viewport;
  private final Rect bounds;
  private final SampleGrid grid;
  private final double widestRadius;
  private final double lowestZ;
  private final double frontSign;
  private final VertexStage vertices;
  private final Clipping clipping;
  private final Triangle triangle;

  private final ErrorBudget budget;
  private final DepthPlaneMaker facets;

  /** The same draw with no clip plane, for a driver that obeys one by discarding fragments. */
  private final @Nullable Rasteriser unclipped;

  private final HalfPlanes edges = new HalfPlanes();
  private final HalfPlanes cuts = new HalfPlanes();

  /**
   * Prepares a draw.
   *
   * @param widestRadius a triangle with a wider interval than this decides no pixel
   */
  public Rasteriser(
      Scene scene, Draw draw, Tolerance tolerance, SampleGrid grid, double widestRadius) {
    this.draw = draw;
    this.grid = grid;
    this.widestRadius = widestRadius;
    Window window = Window.of(scene, draw);
    viewport = window.viewport();
    bounds = window.bounds();
    lowestZ = scene.zeroToOne() ? 0 : -1;
    frontSign = scene.upperLeft() ? -1 : 1;
    vertices =
        new VertexStage(
            scene,
            draw,
            tolerance.shader(),
            tolerance.claims().remapsDepth() && !scene.zeroToOne());
    clipping = new Clipping(vertices, scene, draw, tolerance.raster());
    triangle = new Triangle(vertices, viewport);
    budget = new ErrorBudget(vertices, clipping, tolerance, window);
    facets = new DepthPlaneMaker(scene, draw, tolerance, grid, vertices, triangle, budget);
    unclipped =
        draw.rasterState().clipPlane() == null
            ? null
            : new Rasteriser(
                scene,
                draw.with(draw.rasterState().withClipPlane(null)),
                tolerance,
                grid,
                widestRadius);
  }

  public void run(DrawPainter painter) {
    for (int index = 0; index < draw.mesh().triangles(); index++) {
      vertices.load(index);
      if (!clipping.update()) {
        continue;
      } else if (budget.update() && (unclipped == null || unclipped.setUp(index))) {
        rasterise(index, painter);
        continue;
      }
      painter.begin(DepthPlane.ANYTHING, bounds);
      for (int y = bounds.y(); y < bounds.top(); y++) {
        painter.span(y, bounds.x(), bounds.right(), bounds.right(), bounds.right());
      }
    }
  }

  private boolean setUp(int index) {
    vertices.load(index);
    triangle.update();
    return clipping.update() && budget.update();
  }

  private void rasterise(int index, DrawPainter painter) {
    if (unclipped != null) {
      budget.moveX = Math.max(budget.moveX, unclipped.budget.moveX);
      budget.moveY = Math.max(budget.moveY, unclipped.budget.moveY);
    }
    Outline outline = budget.visible();
    double reachX = budget.moveX + miss(X) * viewport.width() / 2;
    double reachY = budget.moveY + miss(Y) * viewport.height() / 2;
    // A cut across the view may leave a little more than the outline; the half-planes bound that.
    boolean cutAcross = clipping.cutAtNearOrFar() || clipping.cutAtUserPlane();
    double slack = cutAcross ? budget.uncutExtent() : 0;
    int left = column(Math.max(viewport.x(), outline.left - slack) - reachX);
    int right = column(Math.min(viewport.right(), outline.right + slack) + reachX);
    int bottom = row(Math.max(viewport.y(), outline.bottom - slack) - reachY);
    int top = row(Math.min(viewport.top(), outline.top + slack) + reachY);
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
    Rect box = new Rect(left, bottom, right - left, top - bottom);
    setLines(turn, box);
    DepthPlane facet = facets.make(index);
    if (unclipped != null) {
      DepthPlane other = unclipped.facets.make(index);
      facet =
          facet.withRadius(
              Math.max(
                  facet.radius(),
                  other.radius() + Math.abs(other.plane().c() - facet.plane().c())));
    }
    painter.begin(facet, box);
    boolean informative = !culled && facet.radius() <= widestRadius;
    if (informative && !clipping.cut()) {
      edges.scan(painter);
      return;
    }
    // Where a cut at the viewport's side may fall short, the border's pixels are not sure.
    boolean inside = !clipping.cutAtSides();
    int sureLeft = inside ? left : column(viewport.x() + reachX);
    int sureRight = inside ? right : column(viewport.right() - reachX);
    int sureBottom = inside ? bottom : row(viewport.y() + reachY);
    int sureTop = !informative ? 0 : inside ? top : row(viewport.top() - reachY);
    cutRows(box, sureLeft, sureRight, sureBottom, sureTop, painter);
  }

  private void cutRows(
      Rect box, int sureLeft, int sureRight, int sureBottom, int sureTop, DrawPainter painter) {
    for (int y = box.y(); y < box.top(); y++) {
      cuts.cut(y, box.x(), box.right());
      edges.cut(y, cuts.possibleFrom, cuts.possibleTo);
      if (edges.possibleFrom < edges.possibleTo) {
        int from = clamp(sureLeft, edges.sureFrom, edges.possibleTo);
        int to = y >= sureBottom && y < sureTop ? clamp(sureRight, from, edges.sureTo) : from;
        int uncutFrom = clamp(cuts.sureFrom, from, to);
        int uncutTo = clamp(cuts.sureTo, uncutFrom, to);
        painter.span(y, edges.possibleFrom, from, uncutFrom, uncutTo, to, edges.possibleTo);
      }
    }
  }

  private void setLines(double sign, Rect box) {
    edges.clear(box);
    for (int i = 0; i < 3; i++) {
      Plane edge = triangle.edge(i, sign).sampled(grid);
      edges.add(edge, Math.abs(edge.a()) * budget.moveX + Math.abs(edge.b()) * budget.moveY);
    }
    cuts.clear(box);
    if (clipping.cutAtNearOrFar()) {
      Plane z = triangle.depth();
      // As wide as depth's own error, since a driver may also cut pixel by pixel.
      double margin = marginOf(z, 1) + miss(Z);
      if (Double.isFinite(margin)) {
        cuts.add(z.map(1, -lowestZ).sampled(grid), margin);
        cuts.add(z.map(-1, 1).sampled(grid), margin);
      }
    }
    if (clipping.cutAtUserPlane()) {
      Plane distance = triangle.clipDistance();
      double margin =
          marginOf(distance, 0) + clipping.userDistanceError() / budget.visible().leastW;
      if (Double.isFinite(margin)) {
        cuts.add(distance.sampled(grid), margin);
      }
    }
  }

  private double marginOf(Plane plane, double numerator) {
    double margin = budget.interpolated(plane, budget.divided(plane, numerator));
    return unclipped == null ? margin : Math.max(margin, unclipped.marginOf(plane, numerator));
  }

  private double miss(int component) {
    return clipping.cut() ? clipping.miss(component) / budget.visible().leastW : 0;
  }

  /** The first column whose sample is at or after a position, within the bounds. */
  private int column(double position) {
    return clamp((int) Math.ceil(position - grid.sampleX()), bounds.x(), bounds.right());
  }

  private int row(double position) {
    return clamp((int) Math.ceil(position - grid.sampleY()), bounds.y(), bounds.top());
  }

  /** The lower limit wins if the two cross. */
  private static int clamp(int value, int least, int most) {
    return Math.max(least, Math.min(value, most));
  }
}
