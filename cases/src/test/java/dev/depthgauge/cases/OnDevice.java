package dev.depthgauge.cases;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.depthgauge.cases.catalogue.Catalogue;
import dev.depthgauge.device.Device;
import dev.depthgauge.device.DeviceRequest;
import dev.depthgauge.device.NoDeviceException;
import dev.depthgauge.device.open.Devices;
import dev.depthgauge.result.CaseResult;
import dev.depthgauge.scene.buffer.Size;
import java.util.List;

/** The base of tests that render, on the machine's default device. */
public abstract class OnDevice {
  private static Device shared;
  private static String absent;

  protected static Device device() {
    if (shared == null && absent == null) {
      try {
        shared = Devices.open(DeviceRequest.DEFAULT);
      } catch (NoDeviceException e) {
        absent = e.getMessage();
      }
    }
    assumeTrue(shared != null, absent);
    return shared;
  }

  protected static CaseResult run(Case item) {
    return CaseContext.run(item, device(), Size.DEFAULT).result();
  }

  protected static CaseResult run(String id) {
    return run(Catalogue.select(null, List.of(id)).get(0));
  }
}
