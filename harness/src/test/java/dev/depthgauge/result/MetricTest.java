package dev.depthgauge.result;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class MetricTest {
  /** Users' results, baselines and scripts hold these. */
  private static final String RELEASED_KEYS =
      """
      advisedNear arithmeticRate biasSteps coincidentRate driverRate effectiveBits
      effectiveBitsNearZero fightPixels fightRate fightingPairs flickerRate grantedBits
      idealFightRate idealFlickerRate idealGap idealSwapRate idealTieRate illegalPixels
      intervalSteps intervalUsed judgedFrames judgedShare lowestNear maxErrorNoiseSteps
      maxErrorSteps maxErrorWorld meanNoiseSteps measuredGap modelPixels modelTieRate
      nearestDistance noiseSteps offsetUnitSteps overlapPixels p99ErrorSteps readErrorSteps
      reversedZGain rmsErrorSteps seenShare sharedCodeRate steadyBiasSteps steadyMaxErrorSteps
      stepFlickerRate subpixelBits swapRate tieRate triangles undecidedPixels vertexRate views
      worstView wrongPixels""";

  @Test
  void everyReleasedKeyIsStillSpelledTheSame() {
    assertThat(Arrays.stream(Metric.values()).map(Metric::key))
        .contains(RELEASED_KEYS.split("\\s+"))
        .doesNotHaveDuplicates();
  }
}
