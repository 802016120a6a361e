package dev.depthgauge.junit;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.depthgauge.device.DeviceRequest;
import dev.depthgauge.device.NoDeviceException;
import dev.depthgauge.runner.Supervisor;
import dev.depthgauge.runner.Workload;
import dev.depthgauge.scene.buffer.Size;
import java.util.Optional;

/** Skips tests, with the reason, on a machine that lacks the driver. */
final class Llvmpipe {
  private static final Optional<String> ABSENT = probe();

  private Llvmpipe() {}

  static void assumePresent() {
    assumeTrue(ABSENT.isEmpty(), ABSENT.orElse(""));
  }

  private static Optional<String> probe() {
    try (Supervisor supervisor =
        new Supervisor(
            new DeviceRequest("llvmpipe", DeviceRequest.Context.AUTO),
            Workload.brief(Size.DEFAULT))) {
      supervisor.device();
      return Optional.empty();
    } catch (NoDeviceException e) {
      return Optional.of(e.getMessage());
    }
  }
}
