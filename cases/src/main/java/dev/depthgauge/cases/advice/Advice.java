package dev.depthgauge.cases.advice;

import dev.depthgauge.cases.audit.WrongDepth;
import dev.depthgauge.cases.fight.FinerBuffer;
import dev.depthgauge.measure.fight.Cause;
import dev.depthgauge.result.Metric;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The answer to a {@link Question}. Lengths are in world units.
 *
 * @param measured whether a device was asked
 * @param measuredGap null with no device, or if no gap resolves
 * @param lacking what the device would have needed to measure, if it could not
 * @param finer null unless the figures are better than other GPUs will give
 * @param aim the gap that the remedies are for
 * @param vertexSpacing how far apart float32 positions are at the surfaces
 * @param verdict null without a gap
 * @param remedies the changes that help, best first
 * @param useless the changes that do not
 * @param wrongUnderRemedies what kept some of either from being rendered
 */
public record Advice(
    double idealGap,
    boolean measured,
    @Nullable Double measuredGap,
    @Nullable String lacking,
    @Nullable FinerBuffer finer,
    double aim,
    double vertexSpacing,
    @Nullable AtGap verdict,
    List<Remedy> remedies,
    List<Remedy> useless,
    List<WrongDepth> wrongUnderRemedies)
    implements Serializable {

  /**
   * What happens to the user's gap.
   *
   * @param fightsElsewhere whether it fights where the buffer is no finer than its format
   * @param cause null if it does not fight
   * @param rates the metrics of a render; empty with no device
   */
  public record AtGap(
      boolean fights,
      boolean fightsElsewhere,
      @Nullable Cause cause,
      Map<Metric, Double> rates,
      SafeLimit farthestSafeDistance,
      SafeLimit lowestSafeNear)
      implements Serializable {}
}
