package dev.depthgauge.measure.fight;

import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.step.Draw;

/**
 * Two surfaces that may fight. The scene clears, draws the base, and then draws the decal.
 *
 * @param coincident whether the two lie in one plane as authored; the decal then ought to win
 * @param distance how far away they are, which sizes the camera's moves
 */
public record Pair(Scene scene, boolean coincident, double distance) {
  // The surface ids that the two draws write.
  public static final int BASE = 1;
  public static final int DECAL = 2;

  public Draw base() {
    return (Draw) scene.steps().get(1);
  }

  public Draw decal() {
    return (Draw) scene.steps().get(2);
  }

  /** The same scene with the decal drawn first. */
  public Scene otherOrder() {
    return scene.drawing(decal(), base());
  }
}
