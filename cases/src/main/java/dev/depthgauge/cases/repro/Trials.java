package dev.depthgauge.cases.repro;

import dev.depthgauge.cases.Case;
import dev.depthgauge.cases.CaseContext;
import dev.depthgauge.cases.FailingScene;
import dev.depthgauge.cases.SceneCheck;
import dev.depthgauge.cases.WrongPixel;
import dev.depthgauge.device.Device;
import dev.depthgauge.device.DeviceInfo;
import dev.depthgauge.device.DriverException;
import dev.depthgauge.device.Frame;
import dev.depthgauge.device.MissingFeatureException;
import dev.depthgauge.result.Status;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Encoding;
import dev.depthgauge.scene.buffer.Size;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Runs a case, or one check of one scene, on a device that may die of it. */
public final class Trials {
  private final Device device;
  private int count;

  /**
   * What a case came to.
   *
   * @param failing empty if it passes, or if no single pixel shows its finding
   */
  public record Finding(Status status, String message, Optional<FailingScene> failing) {}

  /** The device throws {@link DriverDeath} for a scene that kills or hangs it, and then goes on. */
  public Trials(Device device) {
    this.device = device;
  }

  public DeviceInfo device() {
    return device.info();
  }

  /** How many scenes have been tried. */
  public int count() {
    return count;
  }

  /**
   * The encoding in which a wrong pixel's depth is read; a float if it is not its depth that is
   * wrong.
   */
  public Encoding encodingOf(WrongPixel wrongPixel) {
    return wrongPixel.allowed() instanceof WrongPixel.DepthIn
        ? device.render(wrongPixel.scenes().get(0)).encoding()
        : Encoding.FLOAT32;
  }

  /** Proof that a scene fails only for the way in which it is read, if there is any. */
  Optional<Misreading> misreadingOf(Scene scene) {
    return Misreading.in(device, scene, "the scene");
  }

  public Finding run(Case item, Size size) {
    AtomicReference<@Nullable Scene> last = new AtomicReference<>();
    Device watched =
        new Device() {
          @Override
          public DeviceInfo info() {
            return device.info();
          }

          @Override
          public Frame render(Scene scene) {
            last.set(scene);
            return device.render(scene);
          }
        };
    CaseContext context = new CaseContext(watched, item.size(size));
    try {
      context.perform(item);
    } catch (MissingFeatureException e) {
      context.record().report(Status.SKIP, String.valueOf(e.getMessage()));
    } catch (DriverDeath | DriverException e) {
      Scene scene = Objects.requireNonNull(last.get());
      context.check(scene, Trials::finishes);
      // If the scene alone does not do it again, there is a finding but no failing scene.
      context.record().report(statusOf(e), String.valueOf(e.getMessage()));
    }
    return findingOf(context);
  }

  /** What a check makes of another scene. One that the device cannot be asked for is a skip. */
  Finding test(SceneCheck check, Scene scene) {
    CaseContext context = new CaseContext(device, scene.size());
    count++;
    try {
      context.check(scene, check);
    } catch (MissingFeatureException e) {
      context.record().report(Status.SKIP, String.valueOf(e.getMessage()));
    } catch (DriverDeath | DriverException e) {
      context.record().report(statusOf(e), String.valueOf(e.getMessage()));
    }
    return findingOf(context);
  }

  private static Finding findingOf(CaseContext context) {
    return new Finding(
        context.record().status(),
        context.record().message(),
        context.failingScene().filter(failing -> failing.status() == context.record().status()));
  }

  private static void finishes(Scene scene, CaseContext context) {
    try {
      context.renderer().render(scene);
    } catch (DriverDeath | DriverException e) {
      context.report(
          statusOf(e),
          String.valueOf(e.getMessage()),
          new WrongPixel("are never drawn", List.of(scene), 0, 0, new WrongPixel.Finishes()));
    }
  }

  private static Status statusOf(RuntimeException e) {
    return e instanceof DriverDeath death ? death.status() : Status.FAIL;
  }
}
