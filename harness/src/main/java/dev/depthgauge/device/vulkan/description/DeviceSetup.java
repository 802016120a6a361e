package dev.depthgauge.device.vulkan.description;

import static org.lwjgl.vulkan.EXTDepthClipControl.VK_EXT_DEPTH_CLIP_CONTROL_EXTENSION_NAME;
import static org.lwjgl.vulkan.KHRCreateRenderpass2.VK_KHR_CREATE_RENDERPASS_2_EXTENSION_NAME;
import static org.lwjgl.vulkan.KHRDepthStencilResolve.VK_KHR_DEPTH_STENCIL_RESOLVE_EXTENSION_NAME;
import static org.lwjgl.vulkan.KHRPortabilitySubset.VK_KHR_PORTABILITY_SUBSET_EXTENSION_NAME;

import dev.depthgauge.device.Feature;
import java.util.List;

/**
 * What is enabled on a device that offers it, whichever scenes follow. It is no more than scenes
 * use: robust buffer access, for one, would change the code that a driver makes.
 */
public final class DeviceSetup {
  /** A driver may choose its workarounds by this name. */
  public static final String APPLICATION_NAME = "depthgauge";

  private DeviceSetup() {}

  /** The members of {@code VkPhysicalDeviceFeatures} to enable. */
  public enum CoreFeature {
    DEPTH_BIAS_CLAMP("depthBiasClamp", Feature.POLYGON_OFFSET_CLAMP),
    DEPTH_CLAMP("depthClamp", Feature.DEPTH_CLAMP),
    SHADER_CLIP_DISTANCE("shaderClipDistance", Feature.CLIP_DISTANCE);

    private final String member;
    private final Feature provides;

    CoreFeature(String member, Feature provides) {
      this.member = member;
      this.provides = provides;
    }

    public String member() {
      return member;
    }

    public Feature provides() {
      return provides;
    }
  }

  /** The device extensions to enable, each with all of its features that the device offers. */
  public enum Extension {
    DEPTH_STENCIL_RESOLVE,
    DEPTH_CLIP_CONTROL,
    /**
     * Offered by a driver that is not conformant, such as MoltenVK. It must then be enabled
     * (VUID-VkDeviceCreateInfo-pProperties-04451), and its features are off unless asked for.
     */
    PORTABILITY_SUBSET;

    /** Its name, and those of the extensions that it depends on. A device must offer them all. */
    public List<String> names() {
      return switch (this) {
        case DEPTH_STENCIL_RESOLVE ->
            List.of(
                VK_KHR_DEPTH_STENCIL_RESOLVE_EXTENSION_NAME,
                VK_KHR_CREATE_RENDERPASS_2_EXTENSION_NAME);
        case DEPTH_CLIP_CONTROL -> List.of(VK_EXT_DEPTH_CLIP_CONTROL_EXTENSION_NAME);
        case PORTABILITY_SUBSET -> List.of(VK_KHR_PORTABILITY_SUBSET_EXTENSION_NAME);
      };
    }
  }
}
