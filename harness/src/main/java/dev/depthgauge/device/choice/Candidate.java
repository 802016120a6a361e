package dev.depthgauge.device.choice;

import dev.depthgauge.api.Api;
import dev.depthgauge.device.Device;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * A way to a device that a back end offers, before it is opened.
 *
 * @param name for messages, such as "EGL device 1 (/dev/dri/renderD128, 1002:73bf)"
 * @param index what {@code --device INDEX} calls it, or {@link #UNLISTED}
 * @param open throws {@code NoDeviceException} or {@code DriverException} with the reason. It may
 *     be called again once its device is closed, and no two devices are open at once.
 * @param otherApi asked only if opening fails: an API that is known to reach the same GPU
 */
public record Candidate(
    String name, int index, Kind kind, Supplier<Device> open, Supplier<Optional<Api>> otherApi) {
  public static final int UNLISTED = -1;

  /** What is known of it in advance, in the order in which they are tried. */
  public enum Kind {
    /** The user's environment chose it, so it is taken even if it is software. */
    PRESET,
    GPU,
    VIRTUAL_GPU,
    /** A platform's default, which may turn out to be either. */
    UNKNOWN,
    SOFTWARE,
    /** Tried only if nothing else opens. */
    LAST_RESORT
  }

  public Candidate(String name, int index, Kind kind, Supplier<Device> open) {
    this(name, index, kind, open, Optional::empty);
  }

  boolean gpu() {
    return kind == Kind.GPU || kind == Kind.VIRTUAL_GPU;
  }

  boolean mayBeHardware() {
    return gpu() || kind == Kind.UNKNOWN;
  }
}
