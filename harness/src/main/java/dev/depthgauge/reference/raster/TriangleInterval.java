package dev.depthgauge.reference.raster;

import dev.depthgauge.reference.error.Clipping;
import dev.depthgauge.reference.error.ErrorBudget;
import dev.depthgauge.reference.pixel.DepthPlane;
import dev.depthgauge.reference.pixel.Plane;
import dev.depthgauge.reference.pixel.SampleGrid;
import dev.depthgauge.reference.pixel.Window;
import dev.depthgauge.reference.tolerance.Tolerance;
import dev.depthgauge.reference.vertex.Triangle;
import dev.depthgauge.reference.vertex.VertexStage;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.scene.step.Draw;

/**
 * The reference's interval for one triangle at a time, with nothing rasterised: for a mesh too
 * large to hold an {@code Expectation} of, in which few pixels are in question.
 */
public final class TriangleInterval {
  private final SampleGrid grid;
  private final Size size;
  private final double nearer;
  private final double lowestZ;
  private final VertexStage vertices;
  private final Clipping clipping;
  private final Triangle triangle;
  private final ErrorBudget budget;
  private final DepthPlaneMaker facets;
  private int loaded = -1;
  private DepthPlane facet = DepthPlane.ANYTHING;

  /** Takes a draw that fills the target, and has no clip plane. */
  public TriangleInterval(Scene scene, Draw draw, Tolerance tolerance, SampleGrid grid) {
    this.grid = grid;
    size = scene.size();
    nearer = scene.camera().lens().projection().reversed() ? 1 : -1;
    lowestZ = scene.zeroToOne() ? 0 : -1;
    Window window = Window.of(scene, draw);
    boolean remapped = tolerance.claims().remapsDepth() && !scene.zeroToOne();
    vertices = new VertexStage(scene, draw, tolerance.shader(), remapped);
    clipping = new Clipping(vertices, scene, draw, tolerance.raster());
    triangle = new Triangle(vertices, window.viewport());
    budget = new ErrorBudget(vertices, clipping, tolerance, window);
    facets = new DepthPlaneMaker(scene, draw, tolerance, grid, vertices, triangle, budget);
  }

  /** Loads a triangle, unless it is the one already loaded. */
  public TriangleInterval of(int index) {
    if (index != loaded) {
      loaded = index;
      vertices.load(index);
      facet = DepthPlane.ANYTHING;
      if (clipping.update() && budget.update()) {
        triangle.update();
        facet = facets.make(index);
      }
    }
    return this;
  }

  /** Whether neither snapping nor clipping can keep a driver from drawing it at a pixel. */
  public boolean surelyCovers(int x, int y) {
    if (!Double.isFinite(facet.radius())) {
      return false;
    }
    for (int i = 0; i < 3; i++) {
      Plane edge = triangle.edge(i, triangle.counterClockwise() ? 1 : -1).sampled(grid);
      if (edge.at(x, y) <= Math.abs(edge.a()) * budget.moveX + Math.abs(edge.b()) * budget.moveY) {
        return false;
      }
    }
    return !(clipping.cutAtSides() && onBorder(x, y))
        && !(clipping.cutAtNearOrFar() && atNearOrFar(x, y));
  }

  /** A cut at the viewport's side may fall short of it. */
  private boolean onBorder(int x, int y) {
    return Math.min(x + 0.5, size.width() - x - 0.5)
            < budget.moveX + miss(VertexStage.X) * size.width() / 2
        || Math.min(y + 0.5, size.height() - y - 0.5)
            < budget.moveY + miss(VertexStage.Y) * size.height() / 2;
  }

  private boolean atNearOrFar(int x, int y) {
    Plane plane = triangle.depth();
    double margin = budget.interpolated(plane, budget.divided(plane, 1)) + miss(VertexStage.Z);
    double z = plane.sampled(grid).at(x, y);
    return z - lowestZ <= margin || 1 - z <= margin;
  }

  private double miss(int component) {
    return clipping.miss(component) / budget.visible().leastW;
  }

  /** Whether its interval at a pixel lies wholly in front of another's. */
  public boolean surelyBefore(TriangleInterval other, int x, int y) {
    return surelyBefore(other.facet.depthAt(x, y), other.facet.radius(), x, y);
  }

  /** The same against a buffer that is cleared to the far end of the range. */
  public boolean surelyBeforeClear(int x, int y) {
    return surelyBefore(nearer > 0 ? 0 : 1, 0, x, y);
  }

  private boolean surelyBefore(double depth, double radius, int x, int y) {
    return (facet.depthAt(x, y) - depth) * nearer
        > facet.radius() + radius + 2 * grid.storageStep();
  }
}
