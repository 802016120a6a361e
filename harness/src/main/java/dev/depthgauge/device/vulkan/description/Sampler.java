package dev.depthgauge.device.vulkan.description;

import dev.depthgauge.scene.draw.DepthFunc;
import org.jspecify.annotations.Nullable;

/**
 * A sampler of a single mip level.
 *
 * @param compareOp the shadow comparison; null for none
 */
public record Sampler(Vk filter, Vk addressMode, @Nullable Vk compareOp) {
  public static Sampler nearest(@Nullable DepthFunc compare) {
    return new Sampler(
        Vk.FILTER_NEAREST,
        Vk.SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE,
        compare == null ? null : Conversions.compareOp(compare));
  }
}
