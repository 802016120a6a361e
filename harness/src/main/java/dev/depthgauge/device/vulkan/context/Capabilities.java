package dev.depthgauge.device.vulkan.context;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.system.MemoryUtil.memGetInt;
import static org.lwjgl.system.MemoryUtil.memPutInt;
import static org.lwjgl.vulkan.EXTDepthClipControl.VK_EXT_DEPTH_CLIP_CONTROL_EXTENSION_NAME;
import static org.lwjgl.vulkan.KHRDepthStencilResolve.VK_KHR_DEPTH_STENCIL_RESOLVE_EXTENSION_NAME;
import static org.lwjgl.vulkan.VK10.VK_ERROR_FORMAT_NOT_SUPPORTED;
import static org.lwjgl.vulkan.VK10.VK_FALSE;
import static org.lwjgl.vulkan.VK10.VK_TRUE;
import static org.lwjgl.vulkan.VK10.vkEnumerateDeviceExtensionProperties;
import static org.lwjgl.vulkan.VK10.vkGetPhysicalDeviceFormatProperties;
import static org.lwjgl.vulkan.VK10.vkGetPhysicalDeviceImageFormatProperties;
import static org.lwjgl.vulkan.VK11.vkGetPhysicalDeviceFeatures2;
import static org.lwjgl.vulkan.VK11.vkGetPhysicalDeviceProperties2;

import dev.depthgauge.api.Api;
import dev.depthgauge.device.DeviceInfo;
import dev.depthgauge.device.Feature;
import dev.depthgauge.device.MissingFeatureException;
import dev.depthgauge.device.vulkan.description.Conversions;
import dev.depthgauge.device.vulkan.description.DeviceSetup;
import dev.depthgauge.device.vulkan.description.RenderPass;
import dev.depthgauge.device.vulkan.description.Requirement;
import dev.depthgauge.device.vulkan.description.Vk;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.step.Resolve;
import dev.depthgauge.text.Names;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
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
public final class Capabilities {
  /** Vulkan has no standard locations for more. */
  private static final int MOST_SAMPLES = 16;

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

  private final Set<DeviceSetup.Extension> enabled = EnumSet.noneOf(DeviceSetup.Extension.class);
  private final List<String> offered = new ArrayList<>();
  private final Map<Feature, String> lacks = new EnumMap<>(Feature.class);

  Capabilities(VkPhysicalDevice device) {
    this.device = device;
    Set<String> extensions = extensions(device);
    properties.sType$Default();
    features.sType$Default();
    for (DeviceSetup.Extension extension : DeviceSetup.Extension.values()) {
      if (extensions.containsAll(extension.names())) {
        enabled.add(extension);
        chainer(extension).run();
      }
    }
    vkGetPhysicalDeviceProperties2(device, properties);
    vkGetPhysicalDeviceFeatures2(device, features);

    note(
        Feature.MINUS_ONE_TO_ONE,
        clipControl.depthClipControl(),
        VK_EXT_DEPTH_CLIP_CONTROL_EXTENSION_NAME);
    for (DeviceSetup.CoreFeature core : DeviceSetup.CoreFeature.values()) {
      note(
          core.provides(),
          memGetInt(features.features().address() + offset(core)) != 0,
          core.member());
    }
    note(
        Feature.RESOLVE, resolves(Resolve.Mode.PLAIN), VK_KHR_DEPTH_STENCIL_RESOLVE_EXTENSION_NAME);
    noteResolve(Feature.RESOLVE_LEAST, Resolve.Mode.LEAST);
    noteResolve(Feature.RESOLVE_GREATEST, Resolve.Mode.GREATEST);
    noteResolve(Feature.RESOLVE_AVERAGE, Resolve.Mode.AVERAGE);
    lacks.put(Feature.WINDOW, "a window, and the Vulkan back end is headless");
  }

  /** What adds an extension's structure to those that the device is asked to fill. */
  private Runnable chainer(DeviceSetup.Extension extension) {
    return switch (extension) {
      case DEPTH_STENCIL_RESOLVE -> () -> properties.pNext(resolves.sType$Default());
      case DEPTH_CLIP_CONTROL -> () -> features.pNext(clipControl.sType$Default());
      case PORTABILITY_SUBSET -> () -> features.pNext(subset.sType$Default());
    };
  }

  /** Where a feature lies in a {@code VkPhysicalDeviceFeatures}. */
  private static int offset(DeviceSetup.CoreFeature feature) {
    return switch (feature) {
      case DEPTH_BIAS_CLAMP -> VkPhysicalDeviceFeatures.DEPTHBIASCLAMP;
      case DEPTH_CLAMP -> VkPhysicalDeviceFeatures.DEPTHCLAMP;
      case SHADER_CLIP_DISTANCE -> VkPhysicalDeviceFeatures.SHADERCLIPDISTANCE;
    };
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

  private void noteResolve(Feature feature, Resolve.Mode mode) {
    note(feature, resolves(mode), Conversions.resolveMode(mode).toString());
  }

  private boolean resolves(Resolve.Mode mode) {
    return (resolves.supportedDepthResolveModes() & Conversions.resolveMode(mode).value()) != 0;
  }

  /** Enables all that the device offers of what {@link DeviceSetup} lists. */
  void enable(VkDeviceCreateInfo info, MemoryStack stack) {
    List<String> names = enabled.stream().flatMap(each -> each.names().stream()).toList();
    PointerBuffer pointers = stack.mallocPointer(names.size());
    names.forEach(name -> pointers.put(stack.UTF8(name)));
    VkPhysicalDeviceFeatures core = VkPhysicalDeviceFeatures.calloc(stack);
    for (DeviceSetup.CoreFeature feature : DeviceSetup.CoreFeature.values()) {
      memPutInt(
          core.address() + offset(feature),
          lacks.containsKey(feature.provides()) ? VK_FALSE : VK_TRUE);
    }
    info.pNext(features.pNext()).ppEnabledExtensionNames(pointers.flip()).pEnabledFeatures(core);
  }

  public DeviceInfo describe(Identity identity) {
    VkPhysicalDeviceLimits limits = properties.properties().limits();
    Map<String, String> formats = new LinkedHashMap<>();
    for (DepthFormat format : DepthFormat.values()) {
      formats.put(
          Names.of(format),
          has(Conversions.format(format), Vk.FORMAT_FEATURE_DEPTH_STENCIL_ATTACHMENT_BIT)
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

  /** Whether a format has a feature under optimal tiling. */
  public boolean has(Vk format, Vk feature) {
    if (format == Vk.FORMAT_UNDEFINED) {
      return false;
    }
    try (MemoryStack stack = stackPush()) {
      VkFormatProperties offers = VkFormatProperties.malloc(stack);
      vkGetPhysicalDeviceFormatProperties(device, format.value(), offers);
      return (offers.optimalTilingFeatures() & feature.value()) != 0;
    }
  }

  public void require(DepthFormat format, Vk feature) {
    if (!has(Conversions.format(format), feature)) {
      throw new MissingFeatureException(feature + " for " + Names.of(format));
    }
  }

  public void require(Requirement requirement) {
    boolean met =
        switch (requirement) {
          case DEPTH_CLIP_CONTROL -> clipControl.depthClipControl();
          case STANDARD_SAMPLE_LOCATIONS ->
              properties.properties().limits().standardSampleLocations();
          case MUTABLE_COMPARISON_SAMPLERS ->
              !enabled.contains(DeviceSetup.Extension.PORTABILITY_SUBSET)
                  || subset.mutableComparisonSamplers();
        };
    if (!met) {
      throw new MissingFeatureException(requirement.member());
    }
  }

  /** Refuses an image that the device need not be able to make. */
  public void require(VkImageCreateInfo image, String what) {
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

  /** The pass's {@link RenderPass#stencilResolveMode} if the device has it, and else none. */
  public Vk stencilResolveMode(RenderPass pass) {
    Vk mode = pass.stencilResolveMode();
    if (mode == Vk.RESOLVE_MODE_NONE
        || (resolves.supportedStencilResolveModes() & mode.value()) != 0) {
      return mode;
    } else if (resolves.independentResolveNone()) {
      return Vk.RESOLVE_MODE_NONE;
    }
    throw new MissingFeatureException("independentResolveNone");
  }
}
