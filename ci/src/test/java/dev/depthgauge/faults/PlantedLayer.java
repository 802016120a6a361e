package dev.depthgauge.faults;

import dev.depthgauge.device.Device;
import dev.depthgauge.device.DeviceInfo;
import dev.depthgauge.device.DeviceLayer;
import dev.depthgauge.device.Frame;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.text.Names;
import java.io.File;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import java.util.function.Predicate;
import org.lwjgl.system.libc.LibCString;

/**
 * Plants the fault that the environment names in a worker: {@code NAME=SIZE} for a {@link Fault},
 * or {@code crash=FORMAT}, {@code hang=FORMAT} or {@code crash-once=FILE}; FORMAT may be {@code
 * all}.
 */
public final class PlantedLayer implements DeviceLayer {
  public static final String VARIABLE = "DEPTHGAUGE_TEST_FAULT";

  @Override
  public Device wrap(Device device) {
    String[] parts = System.getenv().getOrDefault(VARIABLE, "none=").split("=", 2);
    Predicate<Scene> hit =
        scene -> parts[1].equals("all") || parts[1].equals(Names.of(scene.target().format()));
    return switch (parts[0]) {
      case "none" -> device;
      case "crash" -> before(device, hit, PlantedLayer::crash);
      case "crash-once" -> before(device, scene -> new File(parts[1]).mkdir(), PlantedLayer::crash);
      case "hang" -> before(device, hit, PlantedLayer::hang);
      default -> Fault.valueOf(parts[0]).plant(device, Double.parseDouble(parts[1]));
    };
  }

  /** A real segmentation fault, in native code. */
  private static void crash() {
    System.err.println("the driver's last words");
    LibCString.nmemset(8, 0, 8);
  }

  private static void hang() {
    System.out.println("the driver is stuck");
    new Semaphore(0).acquireUninterruptibly();
  }

  private static Device before(Device device, Predicate<Scene> when, Runnable mishap) {
    return over(
        device,
        scene -> {
          if (when.test(scene)) {
            mishap.run();
          }
          return device.render(scene);
        });
  }

  static Device over(Device device, Function<Scene, Frame> render) {
    return new Device() {
      @Override
      public DeviceInfo info() {
        return device.info();
      }

      @Override
      public Frame render(Scene scene) {
        return render.apply(scene);
      }
    };
  }
}
