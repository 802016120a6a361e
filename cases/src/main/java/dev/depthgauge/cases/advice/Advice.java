package dev.depthgauge.cases.advice;

import dev.depthgauge.measure.Cause;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The answer to a {@link Question}. Lengths are in world units.
 *
 * @param measured whether a device was asked
 * @param measuredGap null with no device, or if no gap resolves
 * @param vertexSpacing how far apart float32 positions are at the surfaces
 * @param verdict null without a gap
 * @param remedies the changes that help, best first
 * @param useless the changes that do not
 */
public record Advice(
    double idealGap,
    boolean measured,
    @Nullable Double measuredGap,
    double vertexSpacing,
    @Nullable AtGap verdict,
    List<Remedy> remedies,
    List<Remedy> useless)
    implements Serializable {

  /**
   * What happens to the user's gap.
   *
   * @param cause null if it does not fight
   * @param rates the metrics of a render; empty with no device
   * @param farthestSafeDistance null if the gap resolves nowhere
   * @param lowestSafeNear null if no near plane resolves it
   */
  public record AtGap(
      boolean fights,
      @Nullable Cause cause,
      Map<String, Double> rates,
      @Nullable Double farthestSafeDistance,
      @Nullable Double lowestSafeNear)
      implements Serializable {}
}
