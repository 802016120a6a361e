package dev.depthgauge.faults;

import dev.depthgauge.device.Device;
import dev.depthgauge.device.DeviceInfo;
import dev.depthgauge.device.DeviceLayer;
import dev.depthgauge.device.DeviceLostException;
import dev.depthgauge.device.Frame;
import dev.depthgauge.device.NoDeviceException;
import dev.depthgauge.scene.Readback;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.buffer.Encoding;
import dev.depthgauge.scene.buffer.Target;
import dev.depthgauge.text.Names;
import java.io.File;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.lwjgl.system.libc.LibCString;

/**
 * Plants in a worker what the environment names: {@code NAME} or {@code NAME=SIZE} for a {@link
 * Fault}; {@code d24-as-float}, which is legal; {@code crash=FORMAT}, {@code hang=FORMAT} or {@code
 * crash-once=FILE}, where FORMAT may be {@code all}; {@code spoil=FORMAT} or {@code
 * spoil-after=FRAMES}, which make the process go wrong from then on; {@code gone-once=FILE}, a
 * device that is lost and cannot be opened again; or {@code error=WHERE}, a bug of our own.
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
      case "spoil" -> spoilt(device, hit);
      case "spoil-after" -> {
        AtomicInteger frames = new AtomicInteger();
        yield spoilt(device, scene -> frames.incrementAndGet() > Integer.parseInt(parts[1]));
      }
      case "gone-once" -> goneOnce(device, new File(parts[1]));
      case "error" -> ownError(device, parts[1]);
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

  /** From the first scene that meets a condition on, all depth is wrong. */
  private static Device spoilt(Device device, Predicate<Scene> spoils) {
    AtomicBoolean spoilt = new AtomicBoolean();
    return Layer.frames(
            (scene, frame) -> {
              if (spoils.test(scene)) {
                spoilt.set(true);
              }
              int bit = 1 << (frame.encoding().floating() ? 20 : frame.encoding().bits() - 3);
              return spoilt.get()
                  ? frame.withDepth(
                      frame.encoding(),
                      Arrays.stream(frame.depth()).map(code -> code ^ bit).toArray())
                  : frame;
            })
        .over(device);
  }

  private static Device goneOnce(Device device, File lost) {
    if (lost.exists()) {
      throw new NoDeviceException("the GPU has not come back");
    }
    return before(
        device,
        scene -> lost.mkdir(),
        () -> {
          throw new DeviceLostException("it fell off the bus");
        });
  }

  /** Throws an Error on the thread that judges a frame, or on one that nobody watches. */
  private static Device ownError(Device device, String where) {
    Supplier<Frame> bug =
        () -> {
          throw new StackOverflowError("a bug of ours");
        };
    return new Device() {
      @Override
      public DeviceInfo info() {
        return device.info();
      }

      @Override
      public Frame render(Scene scene) {
        return begin(scene).get();
      }

      @Override
      public Supplier<Frame> begin(Scene scene) {
        if (where.equals("elsewhere")) {
          new Thread(() -> Objects.requireNonNull(bug.get())).start();
          hang();
        }
        return bug;
      }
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
