package dev.depthgauge.measure;

import dev.depthgauge.projection.Lens;
import dev.depthgauge.projection.Projection;
import dev.depthgauge.projection.Stage;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.draw.DepthRange;
import dev.depthgauge.scene.draw.Shader;

/** {@link Lens#worldPerDepth} as a function of depth, cheap enough for each run of pixels. */
final class WorldScale {
  private final Projection projection;
  private final double atZero;
  private final double inverseAtZero;
  private final double inverseSlope;
  private final double logRange;
  private final double factor;

  /** The scale is zero throughout if the scene's depth stands for no distance. */
  WorldScale(Scene scene) {
    Lens lens = scene.camera().lens();
    boolean meaningful =
        scene.camera().stage() == Stage.NEAR_FAR
            && scene.draws().stream()
                .allMatch(
                    draw ->
                        draw.range().equals(DepthRange.FULL)
                            && draw.rasterState().matrix() == null
                            && !draw.shader().shiftsDepth()
                            && draw.shader() != Shader.GIVEN_DEPTH);
    projection = lens.projection();
    atZero = lens.distanceAt(0);
    inverseAtZero = 1 / atZero;
    inverseSlope = 1 / lens.distanceAt(1) - inverseAtZero;
    logRange = projection == Projection.LOG ? lens.logRange() : 0;
    factor = meaningful ? lens.worldPerDepth(1) : 0;
  }

  /** Zero at the end of an infinite range. */
  double perDepth(double depth) {
    if (!projection.perspective()) {
      return factor;
    } else if (projection == Projection.LOG) {
      return factor * atZero * Math.exp(depth * logRange);
    }
    double inverse = inverseAtZero + depth * inverseSlope;
    return inverse > 0 ? factor / (inverse * inverse) : 0;
  }

  /** The largest error in depth that is within some world units at all depths between two. */
  double errorWithin(double units, double least, double most) {
    double scale = mostPerDepth(least, most);
    return scale > 0 ? units / scale : factor == 0 ? Double.POSITIVE_INFINITY : 0;
  }

  /** The greatest scale between two depths, which is at the farther one. */
  double mostPerDepth(double least, double most) {
    return perDepth(projection.reversed() ? least : most);
  }
}
