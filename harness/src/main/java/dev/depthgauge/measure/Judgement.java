package dev.depthgauge.measure;

import dev.depthgauge.device.DeviceInfo;
import dev.depthgauge.device.Frame;
import dev.depthgauge.reference.tolerance.Tolerance;
import dev.depthgauge.result.Status;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.text.Numbers;

/**
 * The verdict on one frame.
 *
 * @param message empty for a pass
 * @param strict the comparison with the strict interval, from which all figures come
 * @param decisive the comparison behind the status: for a failure, that with the spec's interval
 * @param biased whether the scene uses polygon offset
 */
public record Judgement(
    Status status, String message, Comparison strict, Comparison decisive, boolean biased) {
  /** A frame passes only if this share of its pixels, and of its fragments, could be judged. */
  private static final double LEAST_JUDGED_SHARE = 0.2;

  /**
   * Judges a frame. The spec's interval holds the strict one, so it is worked out only for a frame
   * that leaves the strict interval.
   */
  public static Judgement of(Scene scene, Frame frame, DeviceInfo device) {
    Comparison strict = new Comparison(scene, frame, Tolerance.strict(device.claims()));
    boolean biased = scene.draws().stream().anyMatch(draw -> draw.offset().enabled());
    if (strict.violations().count() > 0) {
      Comparison spec = new Comparison(scene, frame, Tolerance.spec(device.claims()));
      return spec.violations().count() > 0
          ? new Judgement(
              Status.FAIL,
              spec.violations().describe(spec.judged(), "allowed"),
              strict,
              spec,
              biased)
          : new Judgement(
              Status.WARN,
              strict.violations().describe(strict.judged(), "strict"),
              strict,
              strict,
              biased);
    }
    double share =
        Math.min(
            strict.expectation().decidedShare(), (double) strict.judged() / frame.size().pixels());
    return share < LEAST_JUDGED_SHARE
        ? new Judgement(
            Status.SKIP,
            "too few pixels can be judged ("
                + Numbers.percent(share)
                + "): for the rest, a legal driver could store nearly anything",
            strict,
            strict,
            biased)
        : new Judgement(Status.PASS, "", strict, strict, biased);
  }

  /** The same verdict in other words. */
  public Judgement saying(String other) {
    return new Judgement(status, other, strict, decisive, biased);
  }

  /** How many pixels lie outside the spec's interval. */
  public int illegalPixels() {
    return status == Status.FAIL ? decisive.violations().count() : 0;
  }
}
