package dev.depthgauge.junit;

import dev.depthgauge.cases.CaseContext;
import dev.depthgauge.cases.audit.DeviceAudit;
import dev.depthgauge.cases.fight.FinerBuffer;
import dev.depthgauge.cases.fight.GapReading;
import dev.depthgauge.cases.fight.Layout;
import dev.depthgauge.cases.fight.Settings;
import dev.depthgauge.device.Device;
import dev.depthgauge.device.DriverException;
import dev.depthgauge.device.MissingFeatureException;
import dev.depthgauge.result.Status;
import dev.depthgauge.runner.Task;
import dev.depthgauge.scene.buffer.Size;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** Measures one gap, and the resolvable gap at its distance, in the worker. */
record GapTask(Settings settings, Layout layout, Size size) implements Task<GapTask.Reading> {
  /**
   * What was measured, if the status is {@code PASS}; else the message says why nothing was.
   *
   * @param resolvableGap infinite if no gap that fits before far resolves
   * @param finer null unless the device is finer there than the format promises
   */
  record Reading(
      Status status,
      String message,
      double fightRate,
      double resolvableGap,
      @Nullable FinerBuffer finer)
      implements Serializable {}

  @Override
  public Reading run(Device device) {
    CaseContext context = new CaseContext(device, size);
    try {
      GapReading gap = new DeviceAudit(context).read(settings, layout);
      return new Reading(
          Status.PASS,
          "",
          gap.fightRate(),
          gap.resolvableGap(),
          FinerBuffer.find(context, settings, layout).orElse(null));
    } catch (MissingFeatureException | DriverException e) {
      return new Reading(
          e instanceof DriverException ? Status.FAIL : Status.SKIP,
          String.valueOf(e.getMessage()),
          Double.NaN,
          Double.NaN,
          null);
    }
  }
}
