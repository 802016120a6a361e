package dev.depthgauge.reference.raster;

import static dev.depthgauge.reference.vertex.VertexStage.X;
import static dev.depthgauge.reference.vertex.VertexStage.Y;
import static dev.depthgauge.reference.vertex.VertexStage.Z;

import dev.depthgauge.reference.error.Clipping;
import dev.depthgauge.reference.error.ErrorBudget;
import dev.depthgauge.reference.error.ErrorBudget.Numerator;
import dev.depthgauge.reference.error.Extent;
import dev.depthgauge.reference.error.Margin;
import dev.depthgauge.reference.pixel.DepthPlane;
import dev.depthgauge.reference.pixel.Plane;
import dev.depthgauge.reference.pixel.SampleGrid;
import dev.depthgauge.reference.pixel.Window;
import dev.depthgauge.reference.tolerance.Tolerance;
import dev.depthgauge.reference.vertex.Triangle;
import dev.depthgauge.reference.vertex.VertexStage;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.draw.RasterState;
import dev.depthgauge.scene.step.Draw;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that is worked out once for each triangle, before any pixel: its edges, its cuts and its
 * depth plane, each with its error. One object serves a draw, and describes the triangle of the
 * last {@link #load}.
 */
public final class TriangleSetup {
  /** What can be said of a triangle as a whole. */
  public enum Visibility {
    /** No driver can show any of it. */
    HIDDEN,
    /** It passes so close to the eye that any pixel may get any depth. */
    UNBOUNDED,
    /** It may show, and the other methods say where and at what depth. */
    BOUNDED
  }

  private final SampleGrid grid;
  private final Rect viewport;
  private final double lowestZ;
  private final boolean cullsBackFaces;
  private final boolean frontIsCounterClockwise;
  private final VertexStage vertices;
  private final Clipping clipping;
  private final Triangle triangle;
  private final ErrorBudget budget;
  private final DepthPlaneMaker depthPlanes;

  /**
   * The same draw with no clip plane; null if it has none. A driver may obey a clip plane by
   * discarding fragments of the whole triangle, so each bound must cover that way too.
   */
  private final @Nullable TriangleSetup withoutClipPlane;

  private int index;

  public TriangleSetup(Scene scene, Draw draw, Tolerance tolerance, SampleGrid grid) {
    this.grid = grid;
    Window window = Window.of(scene, draw);
    viewport = window.viewport();
    lowestZ = scene.zeroToOne() ? 0 : -1;
    cullsBackFaces = draw.has(Draw.Flag.CULL_BACK_FACES);
    frontIsCounterClockwise = !scene.upperLeft();
    boolean remapped = tolerance.claims().remapsDepth() && !scene.zeroToOne();
    vertices =
        new VertexStage(
            scene, draw, tolerance.shader(), remapped, tolerance.allowsRegrouping(draw.shader()));
    clipping = new Clipping(vertices, scene, draw, tolerance.raster());
    triangle = new Triangle(vertices, viewport);
    budget = new ErrorBudget(vertices, clipping, tolerance, window);
    depthPlanes = new DepthPlaneMaker(scene, draw, tolerance, grid, vertices, triangle, budget);
    RasterState state = draw.rasterState();
    withoutClipPlane =
        state.clipPlane() == null
            ? null
            : new TriangleSetup(scene, draw.with(state.withClipPlane(null)), tolerance, grid);
  }

  /** Turns to a triangle of the mesh. */
  public Visibility load(int triangleIndex) {
    index = triangleIndex;
    vertices.load(index);
    if (!clipping.update()) {
      return Visibility.HIDDEN;
    } else if (!budget.update()) {
      return Visibility.UNBOUNDED;
    }
    if (withoutClipPlane != null) {
      if (withoutClipPlane.load(index) != Visibility.BOUNDED) {
        return Visibility.UNBOUNDED;
      }
      budget.widenEdgeMargin(withoutClipPlane.budget.edgeMargin());
    }
    triangle.update();
    return Visibility.BOUNDED;
  }

  /** Whether a driver may cut the triangle at any plane. */
  boolean cut() {
    return clipping.cut();
  }

  /** Whether it may be cut at a side of the viewport, which a cut may miss by the border margin. */
  public boolean cutAtSides() {
    return clipping.cutAtSides();
  }

  /** Whether it is a back face that the draw culls, in exact arithmetic. */
  public boolean culled() {
    return cullsBackFaces && triangle.counterClockwise() != frontIsCounterClockwise;
  }

  /** Snapping may turn over a thin back face, or a thin piece of one that is cut. */
  public boolean surelyCulled() {
    return culled() && !clipping.cut() && !budget.mayFlatten();
  }

  /** How far the visible part's border may move: as far as an edge, and by what a cut may miss. */
  public Margin borderMargin() {
    Margin edge = budget.edgeMargin();
    return !clipping.cut()
        ? edge
        : new Margin(
            edge.x() + miss(X) * viewport.width() / 2, edge.y() + miss(Y) * viewport.height() / 2);
  }

  /** How far a cut may miss the plane that bounds a component, in normalised device coordinates. */
  private double miss(int component) {
    return clipping.miss(component) / budget.visible().leastW();
  }

  /**
   * A rectangle that holds every fragment. It is needed beside the edges, whose margins meet far
   * beyond a sharp corner.
   */
  public Extent extent() {
    Extent extent = budget.visible().extent();
    if (clipping.cutAtNearOrFar() || clipping.cutAtUserPlane()) {
      // Such a cut may leave any more of the triangle than the outline has; the cuts bound that.
      double size = budget.wholeSize();
      extent = extent.grown(new Margin(size, size));
    }
    return extent.within(viewport).grown(borderMargin());
  }

  /** Edge 0, 1 or 2, as a function of a pixel's whole coordinates that is positive inside. */
  public Plane edge(int edgeIndex) {
    return triangle.edge(edgeIndex, triangle.counterClockwise() ? 1 : -1).sampled(grid);
  }

  /** How far from 0 an edge's function must be for a pixel to be surely inside or outside. */
  public double marginOf(Plane edge) {
    return budget.edgeMargin().changeOf(edge);
  }

  /** The kept sides of near, far and the clip plane, as far as they may cut the triangle. */
  public List<HalfPlane> cuts() {
    List<HalfPlane> cuts = new ArrayList<>();
    if (clipping.cutAtNearOrFar()) {
      Plane z = triangle.depth();
      // As wide as depth's own error, since a driver may also cut pixel by pixel.
      double margin = errorAtPixel(z, Numerator.Z) + miss(Z);
      cuts.add(new HalfPlane(z.map(1, -lowestZ).sampled(grid), margin));
      cuts.add(new HalfPlane(z.map(-1, 1).sampled(grid), margin));
    }
    if (clipping.cutAtUserPlane()) {
      Plane distance = triangle.clipDistance();
      double margin =
          errorAtPixel(distance, Numerator.EXACT)
              + clipping.userDistanceError() / budget.visible().leastW();
      cuts.add(new HalfPlane(distance.sampled(grid), margin));
    }
    return cuts;
  }

  private double errorAtPixel(Plane quotient, Numerator numerator) {
    double error =
        budget.afterInterpolation(quotient, budget.afterDivide(quotient, numerator)).atPixel();
    return withoutClipPlane == null
        ? error
        : Math.max(error, withoutClipPlane.errorAtPixel(quotient, numerator));
  }

  /** The exact depth, and how far from it a driver may land. */
  public DepthPlane depthPlane() {
    DepthPlane depth = depthPlanes.make(index);
    if (withoutClipPlane == null) {
      return depth;
    }
    // A polygon offset may centre the two intervals differently.
    DepthPlane other = withoutClipPlane.depthPlane();
    double apart = Math.abs(other.plane().c() - depth.plane().c());
    return depth.withRadius(Math.max(depth.radius(), other.radius() + apart));
  }
}
