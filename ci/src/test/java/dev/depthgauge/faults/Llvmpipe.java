package dev.depthgauge.faults;

import dev.depthgauge.api.Api;
import dev.depthgauge.device.Device;
import dev.depthgauge.device.DeviceRequest;
import dev.depthgauge.device.NoDeviceException;
import dev.depthgauge.device.open.Devices;
import org.junit.jupiter.api.Assumptions;

/** The driver that faults are planted on. */
final class Llvmpipe {
  private Llvmpipe() {}

  /** Opens it in this process, or skips the test with the reason. */
  static Device open(Api api) {
    try {
      return Devices.open(DeviceRequest.DEFAULT.with(api).withDevice("llvmpipe"));
    } catch (NoDeviceException e) {
      return Assumptions.abort(e.getMessage());
    }
  }
}
