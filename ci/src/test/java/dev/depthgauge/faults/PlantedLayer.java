package dev.depthgauge.faults;

import dev.depthgauge.device.Device;
import dev.depthgauge.device.DeviceLayer;
import dev.depthgauge.device.Frame;
import dev.depthgauge.scene.Readback;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.buffer.Encoding;
import dev.depthgauge.scene.buffer.Target;
import dev.depthgauge.text.Names;
import java.io.File;
import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.Semaphore;
import java.util.function.Predicate;
import org.lwjgl.system.libc.LibCString;

/**
 * Plants in a worker what the environment names: {@code NAME} or {@code NAME=SIZE} for a {@link
 * Fault}; {@code d24-as-float}, which is legal; or {@code crash=FORMAT}, {@code hang=FORMAT} or
 * {@code crash-once=FILE}, where FORMAT may be {@code all}.
 */
public final class PlantedLayer implements DeviceLayer {
  public static final String VARIABLE = "DEPTHGAUGE_TEST_FAULT";

  @Override
  public Device wrap(Device device) {
    String[] parts = System.getenv().getOrDefault(VARIABLE, "none").split("=", 2);
    Predicate<Scene> hit =
        scene -> parts[1].equals("all") || parts[1].equals(Names.of(scene.target().format()));
    return switch (parts[0]) {
      case "none" -> device;
      case "crash" -> before(device, hit, PlantedLayer::crash);
      case "crash-once" -> before(device, scene -> new File(parts[1]).mkdir(), PlantedLayer::crash);
      case "hang" -> before(device, hit, PlantedLayer::hang);
      case "d24-as-float" -> d24AsFloat().over(device);
      default -> {
        Fault fault = Fault.named(parts[0].toLowerCase(Locale.ROOT).replace('_', '-'));
        yield fault.plant(
            device, parts.length > 1 ? Double.parseDouble(parts[1]) : fault.smallest());
      }
    };
  }

  /** Renders the 24-bit formats in float32, and converts depth when it is read. */
  private static Layer d24AsFloat() {
    Encoding claimed = Encoding.fixed(24);
    return driver ->
        scene -> {
          if (!scene.target().format().encoding().equals(claimed)
              || scene.target().kind() == Target.Kind.WINDOW) {
            return driver.apply(scene);
          }
          Frame frame =
              driver.apply(
                  scene.withTargets(scene.targets().stream().map(PlantedLayer::inFloat).toList()));
          Encoding read = frame.encoding();
          boolean asStored =
              scene.readback() != Readback.FLOAT
                  && scene.readback() != Readback.TEXTURE
                  && read.floating();
          return new Frame(
              frame.size(),
              claimed,
              asStored ? claimed : read,
              asStored
                  ? Arrays.stream(frame.depth())
                      .map(bits -> claimed.encode(read.decode(bits)))
                      .toArray()
                  : frame.depth(),
              frame.ids(),
              frame.samples(),
              0);
        };
  }

  private static Target inFloat(Target target) {
    return target.with(target.format().hasStencil() ? DepthFormat.D32FS8 : DepthFormat.D32F);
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
    return Layer.scenes(
            scene -> {
              if (when.test(scene)) {
                mishap.run();
              }
              return scene;
            })
        .over(device);
  }
}
