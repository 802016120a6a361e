package dev.depthgauge.reference.raster;

import dev.depthgauge.reference.error.Clipping;
import dev.depthgauge.reference.error.ErrorBudget;
import dev.depthgauge.reference.pixel.DepthPlane;
import dev.depthgauge.reference.pixel.SampleGrid;
import dev.depthgauge.reference.pixel.Window;
import dev.depthgauge.reference.tolerance.Tolerance;
import dev.depthgauge.reference.vertex.Triangle;
import dev.depthgauge.reference.vertex.VertexStage;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.step.Draw;

/** The reference's planes and error bounds of one triangle, for tests in other packages. */
public final class TriangleSetup {
  public final Clipping clipping;
  public final Triangle triangle;
  public final ErrorBudget budget;
  public final boolean visible;
  public final boolean bounded;
  private final DepthPlaneMaker maker;
  private final int index;

  public TriangleSetup(Scene scene, Draw draw, Tolerance tolerance, SampleGrid grid, int index) {
    this.index = index;
    Window window = Window.of(scene, draw);
    boolean remapped = tolerance.claims().remapsDepth() && !scene.zeroToOne();
    VertexStage vertices = new VertexStage(scene, draw, tolerance.shader(), remapped);
    clipping = new Clipping(vertices, scene, draw, tolerance.raster());
    triangle = new Triangle(vertices, window.viewport());
    budget = new ErrorBudget(vertices, clipping, tolerance, window);
    maker = new DepthPlaneMaker(scene, draw, tolerance, grid, vertices, triangle, budget);
    vertices.load(index);
    triangle.update();
    visible = clipping.update();
    bounded = visible && budget.update();
  }

  public DepthPlane depthPlane() {
    return maker.make(index);
  }
}
