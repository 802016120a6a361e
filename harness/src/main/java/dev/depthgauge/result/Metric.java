package dev.depthgauge.result;

import java.util.Locale;

/**
 * The figures that a case can record. A results file holds each under its {@linkplain #key key},
 * which is made from the constant's name, so a released constant is never renamed.
 */
public enum Metric {
  // Depth against the reference. A step is one code of the format, or one float32 spacing.
  INTERVAL_USED,
  MAX_ERROR_STEPS,
  P99_ERROR_STEPS,
  RMS_ERROR_STEPS,
  BIAS_STEPS,
  MAX_ERROR_WORLD,
  INTERVAL_STEPS,
  JUDGED_SHARE,
  UNDECIDED_PIXELS,
  WRONG_PIXELS,
  ILLEGAL_PIXELS,
  JUDGED_FRAMES,

  // How far a harmless change of a driver's arithmetic may move those figures.
  NOISE_STEPS,
  MEAN_NOISE_STEPS,
  MAX_ERROR_NOISE_STEPS,
  STEADY_MAX_ERROR_STEPS,
  STEADY_BIAS_STEPS,

  // What probes find out about the device.
  GRANTED_BITS,
  EFFECTIVE_BITS,
  EFFECTIVE_BITS_NEAR_ZERO,
  SUBPIXEL_BITS,
  OFFSET_UNIT_STEPS,
  READ_ERROR_STEPS,
  REVERSED_Z_GAIN,

  // Z-fighting, and what an ideal buffer would give.
  OVERLAP_PIXELS,
  FIGHT_RATE,
  TIE_RATE,
  SWAP_RATE,
  FLICKER_RATE,
  STEP_FLICKER_RATE,
  MEASURED_GAP,
  IDEAL_FIGHT_RATE,
  IDEAL_TIE_RATE,
  IDEAL_SWAP_RATE,
  IDEAL_FLICKER_RATE,
  IDEAL_GAP,
  MODEL_TIE_RATE,

  // The share of the overlap that fights for each cause.
  COINCIDENT_RATE,
  VERTEX_RATE,
  DRIVER_RATE,
  SHARED_CODE_RATE,
  ARITHMETIC_RATE,

  // A user's model.
  FIGHT_PIXELS,
  MODEL_PIXELS,
  FIGHTING_PAIRS,
  TRIANGLES,
  VIEWS,
  WORST_VIEW,
  SEEN_SHARE,
  NEAREST_DISTANCE,
  ADVISED_NEAR,
  LOWEST_NEAR;

  private final String key = camelCase(name());

  private static String camelCase(String constant) {
    StringBuilder key = new StringBuilder();
    for (String word : constant.split("_", -1)) {
      int kept = key.isEmpty() ? 0 : 1;
      key.append(word, 0, kept).append(word.substring(kept).toLowerCase(Locale.ROOT));
    }
    return key.toString();
  }

  /** The name in files and reports, such as {@code maxErrorSteps}. */
  public String key() {
    return key;
  }

  /** Whether it is a share of some pixels or pairs, from 0 to 1. */
  public boolean isRate() {
    return key.endsWith("Rate");
  }

  public boolean isInSteps() {
    return key.endsWith("Steps");
  }
}
