package dev.depthgauge.reports.gate;

import dev.depthgauge.api.Api;
import dev.depthgauge.device.DeviceInfo;
import dev.depthgauge.text.Plain;
import java.util.Optional;

/**
 * What must stay the same, from one driver version to the next, for two runs to be of one device.
 *
 * @param id the vendor's and the chip's numbers; empty if they are not known
 * @param label the renderer's name, as {@link DeviceInfo#label} gives it
 */
public record DeviceIdentity(Api api, String id, String label) {
  /** MoltenVK makes up the number of an Apple GPU from the version of the system. */
  private static final String APPLE = "106b:";

  public static DeviceIdentity of(DeviceInfo device) {
    return new DeviceIdentity(device.api(), device.id(), device.label());
  }

  /** Such as "another API: Vulkan, not OpenGL"; empty for the same device under the same API. */
  public Optional<String> differenceFrom(DeviceIdentity other) {
    if (api != other.api) {
      return Optional.of("another API: " + api.title() + ", not " + other.api.title());
    }
    DeviceName name = DeviceName.of(label);
    DeviceName otherName = DeviceName.of(other.label);
    boolean sameChip =
        (numbered() && other.numbered()) ? id.equalsIgnoreCase(other.id) : name.sameChip(otherName);
    return sameChip && name.layers().equals(otherName.layers())
        ? Optional.empty()
        : Optional.of("another device: " + describe() + ", not " + other.describe());
  }

  private boolean numbered() {
    return !id.isEmpty() && !id.startsWith(APPLE);
  }

  /** Such as "llvmpipe (LLVM 15.0.6, 256 bits) under OpenGL". */
  String describeWithApi() {
    return describe() + " under " + api.title();
  }

  private String describe() {
    return Plain.line(id.isEmpty() ? label : label + " (" + id + ")");
  }
}
