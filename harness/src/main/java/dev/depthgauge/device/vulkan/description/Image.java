package dev.depthgauge.device.vulkan.description;

import dev.depthgauge.scene.buffer.Aspect;
import dev.depthgauge.scene.buffer.Target;
import java.util.List;

/**
 * The image that holds either the depth and stencil of a target, or its ids.
 *
 * @param targetIndex tells the images of equal targets in one scene apart
 */
public record Image(int targetIndex, Target target, boolean holdsIds) {
  public static final Vk TYPE = Vk.IMAGE_TYPE_2D;
  public static final Vk TILING = Vk.IMAGE_TILING_OPTIMAL;

  private static final Flags COLOUR = Flags.of(Vk.IMAGE_ASPECT_COLOR_BIT);
  private static final Flags DEPTH = Flags.of(Vk.IMAGE_ASPECT_DEPTH_BIT);
  private static final Flags DEPTH_STENCIL = DEPTH.with(Vk.IMAGE_ASPECT_STENCIL_BIT);

  /** A target's images in the order of a pass's attachments: depth, and then any ids. */
  public static List<Image> allOf(int targetIndex, Target target) {
    Image depth = new Image(targetIndex, target, false);
    return target.has(Aspect.IDS)
        ? List.of(depth, new Image(targetIndex, target, true))
        : List.of(depth);
  }

  public Vk format() {
    return holdsIds
        ? Conversions.idFormat(AttachmentFormats.of(target))
        : Conversions.format(target.format());
  }

  public Flags aspects() {
    return target.has(Aspect.STENCIL) && !holdsIds ? DEPTH_STENCIL : readAspect();
  }

  /** The one aspect that a shader or the host reads. Neither reads stencil. */
  public Flags readAspect() {
    return holdsIds ? COLOUR : DEPTH;
  }

  public Flags createFlags() {
    return target.kind() == Target.Kind.CUBE
        ? Flags.of(Vk.IMAGE_CREATE_CUBE_COMPATIBLE_BIT)
        : Flags.NONE;
  }

  /**
   * The usage to ask for. A device that cannot sample the format is asked for it without {@code
   * VK_IMAGE_USAGE_SAMPLED_BIT}, so that only the scenes that do sample it are skipped.
   */
  public Flags usage() {
    Flags usage =
        Flags.of(
            holdsIds
                ? Vk.IMAGE_USAGE_COLOR_ATTACHMENT_BIT
                : Vk.IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT,
            Vk.IMAGE_USAGE_TRANSFER_SRC_BIT,
            Vk.IMAGE_USAGE_TRANSFER_DST_BIT);
    // A shader reads ids only if they are multisampled, as no copy can read those.
    boolean sampled =
        target.kind() != Target.Kind.RENDERBUFFER && (!holdsIds || target.samples() > 1);
    return sampled ? usage.with(Vk.IMAGE_USAGE_SAMPLED_BIT) : usage;
  }

  /** How {@link #readAspect} lies in a buffer. */
  public Packing packing() {
    if (holdsIds) {
      // The top byte of an id in bytes is its alpha.
      return new Packing(4, target.colour() == Target.Colour.BYTES ? 24 : 32);
    }
    int bits = target.format().encoding().bits();
    return new Packing(bits == 16 ? 2 : 4, bits);
  }

  /** The use of being drawn to. */
  public Use attachmentUse() {
    return holdsIds ? Use.COLOUR_ATTACHMENT : Use.DEPTH_ATTACHMENT;
  }
}
