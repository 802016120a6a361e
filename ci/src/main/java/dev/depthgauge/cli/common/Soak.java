package dev.depthgauge.cli.common;

import dev.depthgauge.cases.Case;
import dev.depthgauge.cases.catalogue.Catalogue;
import dev.depthgauge.cases.catalogue.random.Lacks;
import dev.depthgauge.cases.repro.DriverDeath;
import dev.depthgauge.device.Device;
import dev.depthgauge.device.DeviceInfo;
import dev.depthgauge.device.DriverException;
import dev.depthgauge.device.Frame;
import dev.depthgauge.device.Needs;
import dev.depthgauge.runner.RemoteDevice;
import dev.depthgauge.runner.Supervisor;
import dev.depthgauge.runner.Workload;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.text.InputException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that ask for a soak of random sequences. */
final class Soak {
  @Option(
      names = "--random",
      paramLabel = "COUNT",
      description = "A soak: this many random sequences of steps. Each one's id reruns it.")
  @Nullable Integer count;

  @Option(names = "--seed", paramLabel = "N", description = "The seed of the soak. Default: 1.")
  @Nullable Long seed;

  @Option(
      names = "--fit-device",
      description =
          "Soak only the formats and features that the device has, so that none is skipped for lack of one. `list` opens no device, and needs --without.")
  boolean fitDevice;

  @Option(
      names = "--without",
      paramLabel = "NAME",
      split = ",",
      description = "Formats and features that the soak must not use, such as d24,d24s8,blit.")
  List<String> without = new ArrayList<>();

  private Lacks ofDevice = Lacks.NONE;

  /** Whether there is to be a soak. It refuses the other flags if there is not. */
  boolean isWanted() {
    if (count == null && seed != null) {
      throw new InputException("--seed needs --random COUNT, the number of scenes to make from it");
    } else if (count == null && (fitDevice || !without.isEmpty())) {
      throw new InputException(
          (fitDevice ? "--fit-device" : "--without")
              + " needs --random COUNT, as it chooses the scenes of a soak");
    }
    return count != null;
  }

  List<Case> cases() {
    return count == null
        ? List.of()
        : Catalogue.soak(seed(), count, Lacks.parse(without).and(ofDevice));
  }

  private long seed() {
    return seed == null ? 1 : seed;
  }

  /** Finds what the device lacks, for later calls of {@link #cases}, and tells the user. */
  void fitTo(DeviceOptions options, Console console) {
    try (Supervisor supervisor =
        options.open(options.request(), Workload.brief(new Size(64, 64)))) {
      ofDevice = Lacks.of(new FragileDevice(new RemoteDevice(supervisor)));
    }
    console.say(
        ofDevice.names().isEmpty()
            ? "The device has all that a soak uses."
            : "To fit the device, this soak is --without "
                + String.join(",", Lacks.parse(without).and(ofDevice).names()));
  }

  /** Once its driver has died, it goes by its description alone. The run will show the crash. */
  private static final class FragileDevice implements Device {
    private final Device device;
    private boolean died;

    FragileDevice(Device device) {
      this.device = device;
    }

    @Override
    public DeviceInfo info() {
      return device.info();
    }

    @Override
    public Frame render(Scene scene) {
      Needs.require(scene, info());
      try {
        if (!died) {
          return device.render(scene);
        }
      } catch (DriverDeath e) {
        died = true;
      }
      throw new DriverException("the driver has died");
    }
  }

  /** The flags as they were typed. */
  List<String> arguments() {
    List<String> typed = new ArrayList<>();
    if (count != null) {
      typed.addAll(List.of("--seed", Long.toString(seed()), "--random", count.toString()));
    }
    if (fitDevice) {
      typed.add("--fit-device");
    }
    if (!without.isEmpty()) {
      typed.addAll(List.of("--without", String.join(",", without)));
    }
    return typed;
  }
}
