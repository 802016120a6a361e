package dev.depthgauge.cases.repro;

import dev.depthgauge.scene.Scene;

/**
 * A scene after one change.
 *
 * @param change the change in words, as in "without the scissor of step 2"
 * @param trait what the change takes from a step, in words that follow its kind, as in "with depth
 *     clamp". It names no value, so that the steps of many scenes share it. Empty for a change that
 *     is of no use in telling defects apart.
 */
public record Variant(String change, Scene scene, String trait) {
  Variant(String change, Scene scene) {
    this(change, scene, "");
  }
}
