package dev.depthgauge.cases.advice;

import dev.depthgauge.cases.audit.DeviceAudit;
import dev.depthgauge.cases.audit.WrongDepthException;
import dev.depthgauge.cases.fight.FinerBuffer;
import dev.depthgauge.cases.fight.GapReading;
import dev.depthgauge.cases.fight.Layout;
import dev.depthgauge.cases.fight.OfferedFormats;
import dev.depthgauge.cases.fight.ResolvableGap;
import dev.depthgauge.cases.fight.Settings;
import dev.depthgauge.device.DeviceInfo;
import dev.depthgauge.device.Feature;
import dev.depthgauge.projection.Projection;
import dev.depthgauge.text.Names;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Settings tried on a gap: by calculation, and by a render if there is a device that can.
 *
 * @param expected the resolvable gap of an ideal buffer fed with float32
 * @param reading null with no render
 * @param finer null unless the device's depth test is finer than the format promises
 */
record GapTrial(
    Settings settings,
    Layout layout,
    double expected,
    @Nullable GapReading reading,
    @Nullable FinerBuffer finer) {

  /**
   * Tries the settings.
   *
   * @throws WrongDepthException if the device's depth is wrong under them
   */
  static GapTrial of(@Nullable DeviceAudit audit, Settings settings, Layout layout) {
    double expected = ResolvableGap.floor(settings, layout);
    if (audit == null || lacking(audit.context().device(), settings).isPresent()) {
      return new GapTrial(settings, layout, expected, null, null);
    }
    return new GapTrial(
        settings,
        layout,
        expected,
        audit.read(settings, layout),
        FinerBuffer.find(audit.context(), settings, layout).orElse(null));
  }

  /** What a device would need to render with some settings, if it cannot. */
  static Optional<String> lacking(DeviceInfo device, Settings settings) {
    if (!device.has(settings.format())) {
      return Optional.of(
          Names.of(settings.format()) + " (it has " + OfferedFormats.of(device) + ")");
    }
    return settings.projection().zeroToOne() && !device.has(Feature.CLIP_CONTROL)
        ? Optional.of("clip control")
        : Optional.empty();
  }

  /** The resolvable gap on the device; null with no render, or if none resolves. */
  @Nullable Double measured() {
    return reading != null && Double.isFinite(reading.resolvableGap())
        ? reading.resolvableGap()
        : null;
  }

  /** The resolvable gap to reckon with: the device's, but none finer than the format promises. */
  double reliable() {
    Double measured = measured();
    return measured == null ? expected : finer == null ? measured : Math.max(measured, expected);
  }

  boolean resolvesHere() {
    return reading == null ? resolvesByCalculation() : reading.resolvableGap() <= layout.gap();
  }

  /** Whether it resolves, and not only thanks to a finer buffer than other GPUs have. */
  boolean resolves() {
    return resolvesHere() && (finer == null || resolvesByCalculation());
  }

  private boolean resolvesByCalculation() {
    // Log depth is written by the shader, which leaves polygon offset with nothing to move.
    return (settings.offset().enabled() && settings.projection() != Projection.LOG)
        || expected <= layout.gap();
  }
}
