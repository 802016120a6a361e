package dev.depthgauge.device.vulkan;

import static org.lwjgl.vulkan.VK10.VK_PHYSICAL_DEVICE_TYPE_CPU;
import static org.lwjgl.vulkan.VK10.VK_PHYSICAL_DEVICE_TYPE_OTHER;
import static org.lwjgl.vulkan.VK10.VK_PHYSICAL_DEVICE_TYPE_VIRTUAL_GPU;
import static org.lwjgl.vulkan.VK11.VK_API_VERSION_1_1;

import dev.depthgauge.device.Device;
import dev.depthgauge.device.DeviceLostException;
import dev.depthgauge.device.DeviceRequest;
import dev.depthgauge.device.DriverException;
import dev.depthgauge.device.NoDeviceException;
import dev.depthgauge.device.choice.Candidate;
import dev.depthgauge.device.choice.DeviceChoice;
import dev.depthgauge.device.choice.Host;
import dev.depthgauge.device.vulkan.context.Identity;
import dev.depthgauge.device.vulkan.context.Loader;
import dev.depthgauge.device.vulkan.context.LogicalDevice;
import java.util.ArrayList;
import java.util.List;
import org.lwjgl.vulkan.VkPhysicalDevice;

/** Finds and opens Vulkan devices in this process. */
public final class VulkanDevices {
  private VulkanDevices() {}

  /** Opens the best of the loader's devices that fits a request. */
  public static Device open(DeviceRequest request) {
    List<Candidate> candidates = new ArrayList<>();
    try {
      for (VkPhysicalDevice device : Loader.devices()) {
        candidates.add(candidate(device, candidates.size()));
      }
    } catch (NoDeviceException | DriverException e) {
      throw DeviceChoice.none(request, String.valueOf(e.getMessage()), Host.current());
    }
    if (candidates.isEmpty()) {
      throw DeviceChoice.none(
          request, "none of the loader's drivers finds a device", Host.current());
    }
    return DeviceChoice.open(request, candidates, Host.current());
  }

  /** How many devices {@code --device INDEX} can name. */
  public static int count() {
    return Loader.devices().size();
  }

  private static Candidate candidate(VkPhysicalDevice device, int index) {
    Identity identity = Identity.of(device);
    return new Candidate(
        "Vulkan device " + index + " (" + identity.name() + ")",
        index,
        switch (identity.type()) {
          case VK_PHYSICAL_DEVICE_TYPE_CPU -> Candidate.Kind.SOFTWARE;
          case VK_PHYSICAL_DEVICE_TYPE_VIRTUAL_GPU -> Candidate.Kind.VIRTUAL_GPU;
          case VK_PHYSICAL_DEVICE_TYPE_OTHER -> Candidate.Kind.UNKNOWN;
          default -> Candidate.Kind.GPU;
        },
        () -> open(device, identity));
  }

  private static Device open(VkPhysicalDevice device, Identity identity) {
    if (identity.apiVersion() < VK_API_VERSION_1_1) {
      throw new NoDeviceException("it offers only Vulkan " + identity.version());
    }
    try {
      return new VulkanDevice(new LogicalDevice(device), identity);
    } catch (DeviceLostException e) {
      throw new NoDeviceException(String.valueOf(e.getMessage()));
    }
  }
}
