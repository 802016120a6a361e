package dev.depthgauge.result;

import dev.depthgauge.device.DeviceInfo;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What the cases of a run found out about the device. A figure is null if no case measured it.
 *
 * @param reversedZGain how many times smaller a gap {@code reversed} resolves than {@code
 *     standard}, both with {@code d32f}
 */
public record Profile(
    Map<String, Format> formats,
    int claimedSubpixelBits,
    @Nullable Double measuredSubpixelBits,
    @Nullable Double reversedZGain) {

  /**
   * One depth format.
   *
   * @param granted such as {@code unorm24}, or {@code none}
   * @param effectiveBits the resolution measured between depth 0.5 and 1
   * @param offsetUnitSteps one unit of polygon offset
   * @param testsAs {@code float32} where the depth test is finer than the fixed point claimed
   */
  public record Format(
      String granted,
      @Nullable Double effectiveBits,
      @Nullable String rounding,
      @Nullable Double offsetUnitSteps,
      @Nullable String testsAs) {}

  public static Profile of(DeviceInfo device, List<CaseResult> cases) {
    Map<String, Format> formats = new LinkedHashMap<>();
    device
        .formats()
        .forEach(
            (name, granted) -> {
              List<CaseResult> own =
                  cases.stream().filter(result -> result.param("format").equals(name)).toList();

              formats.put(
                  name,
                  new Format(
                      granted,
                      first(own, Metric.EFFECTIVE_BITS),
                      fact(own, "rounding"),
                      first(own, Metric.OFFSET_UNIT_STEPS),
                      fact(own, "testsAs")));
            });
    return new Profile(
        formats,
        device.subpixelBits(),
        first(cases, Metric.SUBPIXEL_BITS),
        first(cases, Metric.REVERSED_Z_GAIN));
  }

  private static @Nullable String fact(List<CaseResult> cases, String name) {
    return cases.stream()
        .map(result -> result.evidence().facts().get(name))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  private static @Nullable Double first(List<CaseResult> cases, Metric metric) {
    return cases.stream()
        .map(result -> result.metrics().get(metric.key()))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }
}
