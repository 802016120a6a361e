package dev.depthgauge.device.vulkan;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.EXTDepthClipControl.VK_EXT_DEPTH_CLIP_CONTROL_EXTENSION_NAME;
import static org.lwjgl.vulkan.KHRCreateRenderpass2.VK_KHR_CREATE_RENDERPASS_2_EXTENSION_NAME;
import static org.lwjgl.vulkan.KHRDepthStencilResolve.VK_KHR_DEPTH_STENCIL_RESOLVE_EXTENSION_NAME;
import static org.lwjgl.vulkan.KHRDepthStencilResolve.VK_RESOLVE_MODE_NONE_KHR;
import static org.lwjgl.vulkan.KHRPortabilitySubset.VK_KHR_PORTABILITY_SUBSET_EXTENSION_NAME;
import static org.lwjgl.vulkan.VK10.VK_ERROR_FORMAT_NOT_SUPPORTED;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_FEATURE_DEPTH_STENCIL_ATTACHMENT_BIT;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_UNDEFINED;
import static org.lwjgl.vulkan.VK10.vkEnumerateDeviceExtensionProperties;
import static org.lwjgl.vulkan.VK10.vkGetPhysicalDeviceFormatProperties;
import static org.lwjgl.vulkan.VK10.vkGetPhysicalDeviceImageFormatProperties;
import static org.lwjgl.vulkan.VK11.vkGetPhysicalDeviceFeatures2;
import static org.lwjgl.vulkan.VK11.vkGetPhysicalDeviceProperties2;

import dev.depthgauge.api.Api;
import dev.depthgauge.device.DeviceInfo;
import dev.depthgauge.device.Feature;
import dev.depthgauge.device.MissingFeatureException;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.buffer.SamplePosition;
import dev.depthgauge.scene.step.Resolve;
import dev.depthgauge.text.Names;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkDeviceCreateInfo;
import org.lwjgl.vulkan.VkFormatProperties;
import org.lwjgl.vulkan.VkImageCreateInfo;
import org.lwjgl.vulkan.VkImageFormatProperties;
import org.lwjgl.vulkan.VkPhysicalDevice;
import org.lwjgl.vulkan.VkPhysicalDeviceDepthClipControlFeaturesEXT;
import org.lwjgl.vulkan.VkPhysicalDeviceDepthStencilResolveProperties;
import org.lwjgl.vulkan.VkPhysicalDeviceFeatures;
import org.lwjgl.vulkan.VkPhysicalDeviceFeatures2;
import org.lwjgl.vulkan.VkPhysicalDeviceLimits;
import org.lwjgl.vulkan.VkPhysicalDevicePortabilitySubsetFeaturesKHR;
import org.lwjgl.vulkan.VkPhysicalDeviceProperties2;

/** What a physical device of Vulkan 1.1 or later offers. */
final class Capabilities {
  /** Vulkan has no standard locations for more. */
  private static final int MOST_SAMPLES = 16;

  private static final List<String> RESOLVE_EXTENSIONS =
      List.of(
          VK_KHR_DEPTH_STENCIL_RESOLVE_EXTENSION_NAME, VK_KHR_CREATE_RENDERPASS_2_EXTENSION_NAME);

  private final VkPhysicalDevice device;

  // These live in buffers that the collector frees.
  private final VkPhysicalDeviceProperties2 properties = VkPhysicalDeviceProperties2.create();
  private final VkPhysicalDeviceFeatures2 features = VkPhysicalDeviceFeatures2.create();
  private final VkPhysicalDeviceDepthStencilResolveProperties resolves =
      VkPhysicalDeviceDepthStencilResolveProperties.create();
  private final VkPhysicalDeviceDepthClipControlFeaturesEXT clipControl =
      VkPhysicalDeviceDepthClipControlFeaturesEXT.create();
  private final VkPhysicalDevicePortabilitySubsetFeaturesKHR subset =
      VkPhysicalDevicePortabilitySubsetFeaturesKHR.create();

  private final List<String> enabled = new ArrayList<>();
  private final List<String> offered = new ArrayList<>();
  private final Map<Feature, String> lacks = new EnumMap<>(Feature.class);

  Capabilities(VkPhysicalDevice device) {
    this.device = device;
    Set<String> extensions = extensions(device);
    properties.sType$Default();
    features.sType$Default();
    if (extensions.containsAll(RESOLVE_EXTENSIONS)) {
      enabled.addAll(RESOLVE_EXTENSIONS);
      properties.pNext(resolves.sType$Default());
    }
    if (extensions.contains(VK_EXT_DEPTH_CLIP_CONTROL_EXTENSION_NAME)) {
      enabled.add(VK_EXT_DEPTH_CLIP_CONTROL_EXTENSION_NAME);
      features.pNext(clipControl.sType$Default());
    }
    if (extensions.contains(VK_KHR_PORTABILITY_SUBSET_EXTENSION_NAME)) {
      enabled.add(VK_KHR_PORTABILITY_SUBSET_EXTENSION_NAME);
      features.pNext(subset.sType$Default());
    }
    vkGetPhysicalDeviceProperties2(device, properties);
    vkGetPhysicalDeviceFeatures2(device, features);

    VkPhysicalDeviceFeatures core = features.features();
    note(
        Feature.MINUS_ONE_TO_ONE,
        clipControl.depthClipControl(),
        VK_EXT_DEPTH_CLIP_CONTROL_EXTENSION_NAME);
    note(Feature.POLYGON_OFFSET_CLAMP, core.depthBiasClamp(), "depthBiasClamp");
    note(Feature.DEPTH_CLAMP, core.depthClamp(), "depthClamp");
    note(Feature.CLIP_DISTANCE, core.shaderClipDistance(), "shaderClipDistance");
    note(
        Feature.RESOLVE, resolves(Resolve.Mode.PLAIN), VK_KHR_DEPTH_STENCIL_RESOLVE_EXTENSION_NAME);
    note(Feature.RESOLVE_LEAST, resolves(Resolve.Mode.LEAST), "VK_RESOLVE_MODE_MIN_BIT");
    note(Feature.RESOLVE_GREATEST, resolves(Resolve.Mode.GREATEST), "VK_RESOLVE_MODE_MAX_BIT");
    note(Feature.RESOLVE_AVERAGE, resolves(Resolve.Mode.AVERAGE), "VK_RESOLVE_MODE_AVERAGE_BIT");
    lacks.put(Feature.WINDOW, "a window, and the Vulkan back end is headless");
  }

  static Set<String> extensions(VkPhysicalDevice device) {
    return Loader.extensions(
        (count, out) -> vkEnumerateDeviceExtensionProperties(device, (String) null, count, out));
  }

  private void note(Feature feature, boolean has, String name) {
    if (has) {
      offered.add(name);
    } else {
      lacks.put(feature, name);
    }
  }

  private boolean resolves(Resolve.Mode mode) {
    return (resolves.supportedDepthResolveModes() & Conversions.resolveMode(mode)) != 0;
  }

  /**
   * Switches on what scenes use, and no more: robust buffer access, for one, would change the code
   * that a driver makes.
   */
  void enable(VkDeviceCreateInfo info, MemoryStack stack) {
    PointerBuffer names = stack.mallocPointer(enabled.size());
    enabled.forEach(name -> names.put(stack.UTF8(name)));
    info.pNext(features.pNext())
        .ppEnabledExtensionNames(names.flip())
        .pEnabledFeatures(
            VkPhysicalDeviceFeatures.calloc(stack)
                .depthBiasClamp(features.features().depthBiasClamp())
                .depthClamp(features.features().depthClamp())
                .shaderClipDistance(features.features().shaderClipDistance()));
  }

  DeviceInfo describe(Identity identity) {
    VkPhysicalDeviceLimits limits = properties.properties().limits();
    Map<String, String> formats = new LinkedHashMap<>();
    for (DepthFormat format : DepthFormat.values()) {
      formats.put(
          Names.of(format),
          has(format, VK_FORMAT_FEATURE_DEPTH_STENCIL_ATTACHMENT_BIT)
              ? format.encoding().toString()
              : DeviceInfo.NO_FORMAT);
    }
    return new DeviceInfo(
        Api.VULKAN,
        identity.vendor(),
        identity.name(),
        identity.version(),
        identity.id(),
        identity.software(),
        "loader",
        450,
        limits.subPixelPrecisionBits(),
        Math.min(
            limits.maxImageDimension2D(),
            Math.min(limits.maxFramebufferWidth(), limits.maxFramebufferHeight())),
        Math.min(
            MOST_SAMPLES,
            Integer.highestOneBit(
                limits.framebufferDepthSampleCounts()
                    & limits.framebufferColorSampleCounts()
                    & limits.sampledImageDepthSampleCounts()
                    & limits.sampledImageColorSampleCounts())),
        offered,
        lacks,
        formats,
        List.of());
  }

  boolean has(Feature feature) {
    return !lacks.containsKey(feature);
  }

  /** Whether a format has a feature under optimal tiling. */
  boolean has(DepthFormat format, int feature) {
    if (Conversions.format(format) == VK_FORMAT_UNDEFINED) {
      return false;
    }
    try (MemoryStack stack = stackPush()) {
      VkFormatProperties offers = VkFormatProperties.malloc(stack);
      vkGetPhysicalDeviceFormatProperties(device, Conversions.format(format), offers);
      return (offers.optimalTilingFeatures() & feature) == feature;
    }
  }

  void require(DepthFormat format, int feature, String name) {
    if (!has(format, feature)) {
      throw new MissingFeatureException(name + " for " + Names.of(format));
    }
  }

  /** Refuses an image that the device need not be able to make. */
  void require(VkImageCreateInfo image, String what) {
    try (MemoryStack stack = stackPush()) {
      VkImageFormatProperties limits = VkImageFormatProperties.calloc(stack);
      int result =
          vkGetPhysicalDeviceImageFormatProperties(
              device,
              image.format(),
              image.imageType(),
              image.tiling(),
              image.usage(),
              image.flags(),
              limits);
      if (result == VK_ERROR_FORMAT_NOT_SUPPORTED) {
        throw new MissingFeatureException(what + " that can be drawn to and copied");
      }
      VulkanErrors.check(result, "vkGetPhysicalDeviceImageFormatProperties");
      if (Integer.bitCount(image.samples()) != 1
          || (limits.sampleCounts() & image.samples()) == 0) {
        throw new MissingFeatureException(what + " with " + image.samples() + " samples");
      } else if (image.extent().width() > limits.maxExtent().width()
          || image.extent().height() > limits.maxExtent().height()
          || image.arrayLayers() > limits.maxArrayLayers()
          || image.mipLevels() > limits.maxMipLevels()) {
        throw new MissingFeatureException(what + " of this size, and with these layers and levels");
      }
    }
  }

  /** Only a driver of the portability subset may lack them. */
  void requireComparisonSamplers() {
    if (enabled.contains(VK_KHR_PORTABILITY_SUBSET_EXTENSION_NAME)
        && !subset.mutableComparisonSamplers()) {
      throw new MissingFeatureException("mutableComparisonSamplers");
    }
  }

  /** Where samples lie, which is known only if the driver promises the standard places. */
  List<SamplePosition> samplePositions(int samples) {
    if (samples > 1 && !properties.properties().limits().standardSampleLocations()) {
      throw new MissingFeatureException("standardSampleLocations");
    }
    return Conversions.standardPositions(samples);
  }

  /** A mode for the stencil that may go with one for depth. No scene reads the resolved stencil. */
  int stencilResolveMode(DepthFormat format, int depthMode) {
    if (format.hasStencil() && (resolves.supportedStencilResolveModes() & depthMode) != 0) {
      return depthMode;
    } else if (!format.hasStencil() || resolves.independentResolveNone()) {
      return VK_RESOLVE_MODE_NONE_KHR;
    }
    throw new MissingFeatureException("independentResolveNone");
  }
}
