package dev.depthgauge.scene;

/**
 * Why a scene may not be sent to a driver.
 *
 * @param index which target or step, from 0; 0 for the read
 * @param setting the setting at fault, by the name that a scene file gives it
 * @param cause a sentence for the author of the scene, without its full stop
 */
public record Misuse(Part part, int index, String setting, String cause) {
  /** The kinds of part that a scene has. */
  public enum Part {
    TARGET,
    STEP,
    READ
  }
}
