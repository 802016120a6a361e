package dev.depthgauge.cases.advice;

import dev.depthgauge.cases.Bench;
import dev.depthgauge.cases.fight.Layout;
import dev.depthgauge.cases.fight.ResolvableGap;
import dev.depthgauge.cases.fight.Settings;
import dev.depthgauge.device.Feature;
import dev.depthgauge.projection.Projection;
import java.io.Serializable;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * Settings tried on a gap: by calculation, and by a render if there is a device that can.
 *
 * @param rendered whether there was a render
 * @param measured the resolvable gap on the device; null if none resolves
 */
record Trial(
    Settings settings,
    Layout layout,
    double expected,
    boolean rendered,
    @Nullable Double measured,
    boolean resolves) {

  static Trial of(@Nullable Bench bench, Settings settings, Layout layout) {
    double expected = ResolvableGap.floor(settings, layout);
    // Log depth is written by the shader, which leaves polygon offset with nothing to move.
    boolean offset = settings.offset().enabled() && settings.projection() != Projection.LOG;
    if (bench == null
        || (settings.projection().zeroToOne() && !bench.device().has(Feature.CLIP_CONTROL))) {
      return new Trial(settings, layout, expected, false, null, offset || expected <= layout.gap());
    }
    OptionalDouble measured =
        offset ? OptionalDouble.empty() : ResolvableGap.measure(bench, settings, layout);
    boolean resolves =
        (offset || measured.orElse(Double.POSITIVE_INFINITY) <= layout.gap())
            && ResolvableGap.fightRate(bench, settings, layout) == 0;
    return new Trial(
        settings,
        layout,
        expected,
        true,
        measured.isPresent() ? measured.getAsDouble() : null,
        resolves);
  }

  Remedy as(String setting, Serializable value, String cost) {
    return new Remedy(
        setting,
        value,
        cost,
        settings.offset().enabled() ? null : expected,
        measured,
        resolves,
        rendered ? resolves : null);
  }
}
