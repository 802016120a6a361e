package dev.depthgauge.cases.fight;

import dev.depthgauge.cases.CaseContext;
import dev.depthgauge.measure.fight.Fights;
import dev.depthgauge.projection.Camera;
import dev.depthgauge.projection.Lens;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Size;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;

/**
 * Flicker under moves that span the phases of a depth step. {@link Fights#MOVES} are too short for
 * that where a step is long, and would call stable a fight that crawls as the camera travels.
 */
final class StepFlicker {
  private static final List<Double> PHASES = List.of(0.25, 0.5, 0.75);

  private StepFlicker() {}

  /**
   * The share of the overlap whose winner changes under the short moves or the long ones.
   *
   * @return empty with no overlap, or for a scene that spans so many distances that its steps have
   *     no one length
   */
  static OptionalDouble rate(CaseContext context, FightSetup setup, Fights fights) {
    if (fights.overlap() == 0
        || setup.scene() == FightScene.GROUND
        || setup.scene() == FightScene.LADDER) {
      return OptionalDouble.empty();
    }
    Fights.Flicker flicker = fights.flicker();
    longMoves(setup, fights.size())
        .forEach(scene -> context.renderer().renderUndigested(scene, flicker::add));
    return OptionalDouble.of(flicker.rate());
  }

  /**
   * The scene after each long move; none if the short moves already span a step. The moves go
   * forward, so that the surfaces grow on screen and no pixel leaves the overlap.
   */
  private static List<Scene> longMoves(FightSetup setup, Size size) {
    Layout layout = setup.layout();
    Camera camera = layout.camera(setup.settings(), size.aspect());
    Lens lens = camera.lens();
    double step = Phases.grain(lens, setup.settings().format().encoding(), layout);
    if (step <= Collections.max(Fights.MOVES) * layout.scale()) {
      return List.of();
    }
    // In depth, as a step that is long beside the distance is not linear in it.
    double depth = lens.depthAt(layout.distance());
    double toNear = lens.depthAt(lens.near()) - depth;
    double span =
        Math.copySign(
            Math.min(step / lens.worldPerDepth(layout.distance()), Math.abs(toNear)), toNear);
    Scene scene = setup.pair(size).scene();
    return PHASES.stream()
        .map(phase -> layout.distance() - lens.distanceAt(depth + phase * span))
        .map(move -> scene.with(camera.with(camera.pose().dolly(move))))
        .toList();
  }
}
