package dev.depthgauge.cases;

import dev.depthgauge.result.Status;
import dev.depthgauge.scene.Scene;

/**
 * The scene and the check behind a case's verdict.
 *
 * @param message the check's own, as a result would give it
 */
public record FailingScene(
    Scene scene, SceneCheck check, Status status, String message, WrongPixel pixel) {}
