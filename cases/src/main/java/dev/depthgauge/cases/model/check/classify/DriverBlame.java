package dev.depthgauge.cases.model.check.classify;

import dev.depthgauge.api.Claims;
import dev.depthgauge.cases.model.check.views.View;
import dev.depthgauge.measure.fight.FightFacts.Fact;
import dev.depthgauge.reference.authored.NearestSurfaces;
import dev.depthgauge.reference.pixel.SampleGrid;
import dev.depthgauge.reference.raster.TriangleInterval;
import dev.depthgauge.reference.tolerance.Tolerance;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Encoding;
import dev.depthgauge.scene.step.Draw;

/**
 * Finds out whether a fight is the driver's fault, by the same strict intervals of the reference
 * that the fight scenes use.
 */
final class DriverBlame {
  private final int width;
  private final TriangleInterval fronts;
  private final TriangleInterval backs;

  DriverBlame(View view, Claims claims, Encoding storage) {
    width = view.size().width();
    Draw draw = Draw.of(view.model().mesh(), 1, view.lens().projection());
    Scene scene = Scene.of(view.size(), view.format(), view.camera(), draw);
    fronts =
        new TriangleInterval(scene, draw, Tolerance.strict(claims), SampleGrid.centres(storage));
    backs =
        new TriangleInterval(scene, draw, Tolerance.strict(claims), SampleGrid.centres(storage));
  }

  /**
   * Adds to a lost candidate's facts that its two intervals are disjoint, if they are.
   *
   * @param frontShown whether the driver is known to cover the pixel with the front
   * @return false if the loss is no fight: depth cannot explain it, but clipping or snapping can
   */
  boolean confirmFight(FightCandidate lost, boolean frontShown) {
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
      lost.facts = lost.facts.and(Fact.DISJOINT);
      return true;
    }
    return false;
  }
}
