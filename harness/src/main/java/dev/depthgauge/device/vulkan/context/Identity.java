package dev.depthgauge.device.vulkan.context;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.KHRDriverProperties.VK_KHR_DRIVER_PROPERTIES_EXTENSION_NAME;
import static org.lwjgl.vulkan.VK10.VK_PHYSICAL_DEVICE_TYPE_CPU;
import static org.lwjgl.vulkan.VK10.VK_VERSION_MAJOR;
import static org.lwjgl.vulkan.VK10.VK_VERSION_MINOR;
import static org.lwjgl.vulkan.VK10.VK_VERSION_PATCH;
import static org.lwjgl.vulkan.VK10.vkGetPhysicalDeviceProperties;
import static org.lwjgl.vulkan.VK11.VK_API_VERSION_1_1;
import static org.lwjgl.vulkan.VK11.vkGetPhysicalDeviceProperties2;

import dev.depthgauge.device.choice.RenderNode;
import java.util.Map;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkPhysicalDevice;
import org.lwjgl.vulkan.VkPhysicalDeviceDriverProperties;
import org.lwjgl.vulkan.VkPhysicalDeviceProperties;
import org.lwjgl.vulkan.VkPhysicalDeviceProperties2;

/**
 * What a physical device is called. It can be asked of one that is too old to be used.
 *
 * @param driver the driver's name and version, or its version's number alone if it tells no name
 */
public record Identity(
    String name, int vendorId, int deviceId, int type, int apiVersion, String driver) {
  private static final Map<Integer, String> VENDORS =
      Map.ofEntries(
          Map.entry(0x1002, "AMD"),
          Map.entry(0x1010, "Imagination"),
          Map.entry(0x106b, "Apple"),
          Map.entry(0x10de, "NVIDIA"),
          Map.entry(0x13b5, "Arm"),
          Map.entry(0x1414, "Microsoft"),
          Map.entry(0x14e4, "Broadcom"),
          Map.entry(0x1ae0, "Google"),
          Map.entry(0x5143, "Qualcomm"),
          Map.entry(0x8086, "Intel"),
          Map.entry(0x10005, "Mesa"));

  public static Identity of(VkPhysicalDevice device) {
    try (MemoryStack stack = stackPush()) {
      VkPhysicalDeviceProperties2 all = VkPhysicalDeviceProperties2.calloc(stack).sType$Default();
      VkPhysicalDeviceProperties properties = all.properties();
      vkGetPhysicalDeviceProperties(device, properties);
      String text = String.format("driver 0x%x", properties.driverVersion());
      if (properties.apiVersion() >= VK_API_VERSION_1_1
          && Capabilities.extensions(device).contains(VK_KHR_DRIVER_PROPERTIES_EXTENSION_NAME)) {
        VkPhysicalDeviceDriverProperties driver =
            VkPhysicalDeviceDriverProperties.calloc(stack).sType$Default();
        vkGetPhysicalDeviceProperties2(device, all.pNext(driver));
        text =
            driver.driverNameString()
                + " "
                + (driver.driverInfoString().isBlank()
                    ? dotted(properties.driverVersion())
                    : driver.driverInfoString());
      }
      return new Identity(
          properties.deviceNameString(),
          properties.vendorID(),
          properties.deviceID(),
          properties.deviceType(),
          properties.apiVersion(),
          text.strip());
    }
  }

  private static String dotted(int version) {
    return VK_VERSION_MAJOR(version)
        + "."
        + VK_VERSION_MINOR(version)
        + "."
        + VK_VERSION_PATCH(version);
  }

  String vendor() {
    return VENDORS.getOrDefault(vendorId, String.format("vendor %04x", vendorId));
  }

  String id() {
    return RenderNode.id(vendorId, deviceId);
  }

  /** Such as "1.3.230 llvmpipe Mesa 22.3.6 (LLVM 15.0.6)". */
  public String version() {
    return dotted(apiVersion) + " " + driver;
  }

  boolean software() {
    return type == VK_PHYSICAL_DEVICE_TYPE_CPU;
  }
}
