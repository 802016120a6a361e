package dev.depthgauge.cases.check;

import dev.depthgauge.api.Claims;
import dev.depthgauge.measure.Cause;
import dev.depthgauge.reference.Grid;
import dev.depthgauge.reference.NearestSurfaces;
import dev.depthgauge.reference.Tolerance;
import dev.depthgauge.reference.TriangleInterval;
import dev.depthgauge.scene.Draw;
import dev.depthgauge.scene.Encoding;
import dev.depthgauge.scene.Scene;

/** Holds a lost pixel against the reference's strict intervals, as a sweep does. */
final class DriverBlame {
  private final int width;
  private final TriangleInterval fronts;
  private final TriangleInterval backs;

  DriverBlame(View view, Claims claims, Encoding storage) {
    width = view.size().width();
    Draw draw = Draw.of(view.model().mesh(), 1, view.lens().projection());
    Scene scene = Scene.of(view.size(), view.format(), view.camera(), draw);
    fronts = new TriangleInterval(scene, draw, Tolerance.strict(claims), Grid.centres(storage));
    backs = new TriangleInterval(scene, draw, Tolerance.strict(claims), Grid.centres(storage));
  }

  /**
   * Makes the driver the cause of a candidate's loss if the two intervals are disjoint.
   *
   * @param frontShown whether the driver is known to cover the pixel with the front
   * @return false if the loss is no fight: depth cannot explain it, but clipping or snapping can
   */
  boolean settle(FightCandidate lost, boolean frontShown) {
    if (!lost.mayBlameDriver()) {
      return true;
    }
    int x = lost.pixel % width;
    int y = lost.pixel / width;
    TriangleInterval front = fronts.of(lost.front);
    if (!(lost.back == NearestSurfaces.NONE
        ? front.surelyBeforeClear(x, y)
        : front.surelyBefore(backs.of(lost.back), x, y))) {
      return true;
    } else if (frontShown || front.surelyCovers(x, y)) {
      lost.fixedCause = Cause.DRIVER;
      return true;
    }
    return false;
  }
}
