package dev.depthgauge.junit;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.depthgauge.device.DeviceRequest;
import dev.depthgauge.device.NoDeviceException;
import dev.depthgauge.runner.Supervisor;
import dev.depthgauge.runner.Workload;
import dev.depthgauge.scene.Size;

/** Skips tests, with the reason, on a machine that lacks the driver. */
final class Llvmpipe {
  private Llvmpipe() {}

  static void assumePresent() {
    try (Supervisor supervisor =
        new Supervisor(
            new DeviceRequest("llvmpipe", DeviceRequest.Context.AUTO),
            Workload.brief(Size.DEFAULT))) {
      supervisor.device();
    } catch (NoDeviceException e) {
      assumeTrue(false, e.getMessage());
    }
  }
}
