package dev.depthgauge.device.vulkan;

import static org.lwjgl.vulkan.VK10.VK_FORMAT_FEATURE_DEPTH_STENCIL_ATTACHMENT_BIT;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_FEATURE_SAMPLED_IMAGE_BIT;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_ASPECT_COLOR_BIT;

import dev.depthgauge.device.DriverException;
import dev.depthgauge.scene.buffer.Aspect;
import dev.depthgauge.scene.buffer.Target;
import dev.depthgauge.text.Names;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The images of one target.
 *
 * @param ids null if it has no colour attachment
 */
record TargetImages(Target target, Image depth, @Nullable Image ids) implements AutoCloseable {
  static TargetImages of(LogicalDevice device, Target target) {
    Capabilities capabilities = device.capabilities();
    if (!capabilities.has(target.format(), VK_FORMAT_FEATURE_DEPTH_STENCIL_ATTACHMENT_BIT)) {
      // A format that may be missing has been refused above the back end.
      throw new DriverException(
          "the driver lacks the required format " + Names.of(target.format()));
    }
    boolean texture = target.kind() != Target.Kind.RENDERBUFFER;
    Image depth =
        new Image(
            device,
            target,
            Conversions.aspects(Set.of(Aspect.DEPTH, Aspect.STENCIL), target),
            texture && capabilities.has(target.format(), VK_FORMAT_FEATURE_SAMPLED_IMAGE_BIT));
    try {
      return new TargetImages(
          target,
          depth,
          target.has(Aspect.IDS)
              ? new Image(
                  device, target, VK_IMAGE_ASPECT_COLOR_BIT, texture && target.samples() > 1)
              : null);
    } catch (RuntimeException e) {
      depth.close();
      throw e;
    }
  }

  Image holding(Aspect aspect) {
    return aspect == Aspect.IDS ? Objects.requireNonNull(ids) : depth;
  }

  /** In the order of a pass's attachments: depth, and then any ids. */
  List<Image> all() {
    return ids == null ? List.of(depth) : List.of(depth, ids);
  }

  @Override
  public void close() {
    all().forEach(Image::close);
  }
}
