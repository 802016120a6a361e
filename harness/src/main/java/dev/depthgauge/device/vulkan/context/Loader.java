package dev.depthgauge.device.vulkan.context;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.KHRPortabilityEnumeration.VK_INSTANCE_CREATE_ENUMERATE_PORTABILITY_BIT_KHR;
import static org.lwjgl.vulkan.KHRPortabilityEnumeration.VK_KHR_PORTABILITY_ENUMERATION_EXTENSION_NAME;
import static org.lwjgl.vulkan.VK10.VK_ERROR_INCOMPATIBLE_DRIVER;
import static org.lwjgl.vulkan.VK10.VK_ERROR_INITIALIZATION_FAILED;
import static org.lwjgl.vulkan.VK10.vkCreateInstance;
import static org.lwjgl.vulkan.VK10.vkEnumerateInstanceExtensionProperties;
import static org.lwjgl.vulkan.VK10.vkEnumeratePhysicalDevices;
import static org.lwjgl.vulkan.VK11.VK_API_VERSION_1_1;

import dev.depthgauge.device.NoDeviceException;
import dev.depthgauge.device.vulkan.description.DeviceSetup;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.Configuration;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.Platform;
import org.lwjgl.vulkan.VK;
import org.lwjgl.vulkan.VkApplicationInfo;
import org.lwjgl.vulkan.VkExtensionProperties;
import org.lwjgl.vulkan.VkInstance;
import org.lwjgl.vulkan.VkInstanceCreateInfo;
import org.lwjgl.vulkan.VkPhysicalDevice;

/**
 * The system's Vulkan loader, with one instance for the life of the process. It is asked for no
 * layer and to turn none off, so its variables alone choose drivers and layers.
 */
public final class Loader {
  /** LWJGL would take MoltenVK before the loader, and then no variable or layer would count. */
  private static final List<String> MACOS_LOADERS =
      List.of("/usr/local/lib/libvulkan.1.dylib", "/opt/homebrew/lib/libvulkan.1.dylib");

  private static @Nullable VkInstance instance;

  private Loader() {}

  private static synchronized VkInstance instance() {
    if (instance == null) {
      load();
      instance = createInstance();
    }
    return instance;
  }

  private static VkInstance createInstance() {
    try (MemoryStack stack = stackPush()) {
      VkInstanceCreateInfo info =
          VkInstanceCreateInfo.calloc(stack)
              .sType$Default()
              .pApplicationInfo(
                  VkApplicationInfo.calloc(stack)
                      .sType$Default()
                      .pApplicationName(stack.UTF8(DeviceSetup.APPLICATION_NAME))
                      .apiVersion(VK_API_VERSION_1_1));
      // The loader hides drivers that are not conformant, as MoltenVK, unless it is asked for them.
      if (extensions(
              (count, out) -> vkEnumerateInstanceExtensionProperties((String) null, count, out))
          .contains(VK_KHR_PORTABILITY_ENUMERATION_EXTENSION_NAME)) {
        info.flags(VK_INSTANCE_CREATE_ENUMERATE_PORTABILITY_BIT_KHR)
            .ppEnabledExtensionNames(
                stack.pointers(stack.UTF8(VK_KHR_PORTABILITY_ENUMERATION_EXTENSION_NAME)));
      }
      PointerBuffer made = stack.mallocPointer(1);
      int result = vkCreateInstance(info, null, made);
      if (result == VK_ERROR_INCOMPATIBLE_DRIVER) {
        throw new NoDeviceException("the loader finds no driver of Vulkan 1.1 or later");
      }
      VulkanErrors.check(result, "vkCreateInstance");
      return new VkInstance(made.get(0), info);
    }
  }

  private static void load() {
    Configuration.VULKAN_EXPLICIT_INIT.set(true);
    if (Platform.get() == Platform.MACOSX && Configuration.VULKAN_LIBRARY_NAME.get() == null) {
      MACOS_LOADERS.stream()
          .filter(file -> Files.exists(Path.of(file)))
          .findFirst()
          .ifPresent(Configuration.VULKAN_LIBRARY_NAME::set);
    }
    try {
      // An earlier try may have loaded the library and found no driver.
      VK.destroy();
      VK.create();
    } catch (LinkageError | IllegalStateException | IllegalArgumentException e) {
      throw new NoDeviceException("the Vulkan loader cannot be loaded: " + e.getMessage());
    }
  }

  /** The names that one of the two commands that list extensions gives. */
  static Set<String> extensions(
      ToIntBiFunction<int[], VkExtensionProperties.@Nullable Buffer> enumerate) {
    int[] count = new int[1];
    VulkanErrors.check(enumerate.applyAsInt(count, null), "listing extensions");
    // A GPU's list is too long for the stack.
    try (VkExtensionProperties.Buffer all = VkExtensionProperties.calloc(count[0] + 1)) {
      VulkanErrors.check(enumerate.applyAsInt(count, all), "listing extensions");
      return all.stream()
          .limit(count[0])
          .map(VkExtensionProperties::extensionNameString)
          .collect(Collectors.toSet());
    }
  }

  /**
   * The physical devices, in the loader's order.
   *
   * @throws NoDeviceException if there is no loader, or it finds no driver
   */
  public static List<VkPhysicalDevice> devices() {
    VkInstance handle = instance();
    try (MemoryStack stack = stackPush()) {
      IntBuffer count = stack.callocInt(1);
      int result = vkEnumeratePhysicalDevices(handle, count, null);
      // This is how the loader says that no driver found a device of its own.
      if (result == VK_ERROR_INITIALIZATION_FAILED) {
        return List.of();
      }
      VulkanErrors.check(result, "vkEnumeratePhysicalDevices");
      PointerBuffer all = stack.mallocPointer(count.get(0));
      VulkanErrors.check(
          vkEnumeratePhysicalDevices(handle, count, all), "vkEnumeratePhysicalDevices");
      return IntStream.range(0, count.get(0))
          .mapToObj(i -> new VkPhysicalDevice(all.get(i), handle))
          .toList();
    }
  }
}
