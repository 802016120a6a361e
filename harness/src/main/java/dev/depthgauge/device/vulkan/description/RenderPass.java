package dev.depthgauge.device.vulkan.description;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A render pass object of one subpass. No pass changes a layout, so the barriers around it do all
 * the synchronising.
 *
 * @param cleared the aspects that are cleared at its beginning; the others are loaded
 * @param dropped the aspects that need not be stored at its end
 * @param depthResolveMode {@link Vk#RESOLVE_MODE_NONE} if it does not resolve
 */
public record RenderPass(
    AttachmentFormats formats, Flags cleared, Flags dropped, Vk depthResolveMode) {
  private static final Operations KEEP =
      new Operations(Vk.ATTACHMENT_LOAD_OP_LOAD, Vk.ATTACHMENT_STORE_OP_STORE);

  /** What happens to an aspect at the two ends of a pass. */
  public record Operations(Vk load, Vk store) {}

  /**
   * A {@code VkAttachmentDescription}.
   *
   * @param layout the one before, in and after the pass
   * @param operations those on depth or colour
   * @param stencil null if the format has none
   */
  public record Attachment(
      Vk format, int samples, Vk layout, Operations operations, @Nullable Operations stencil) {}

  /** A pass that is compatible with every pass on these formats. */
  static RenderPass compatibleWith(AttachmentFormats formats) {
    return new RenderPass(formats, Flags.NONE, Flags.NONE, Vk.RESOLVE_MODE_NONE);
  }

  /** If so, it takes {@code vkCreateRenderPass2KHR}, which other passes do without. */
  public boolean resolves() {
    return depthResolveMode != Vk.RESOLVE_MODE_NONE;
  }

  /**
   * The mode to ask for. No scene reads resolved stencil, but a device may demand one mode for both
   * aspects. A device that lacks this mode for stencil is asked for none, which needs {@code
   * independentResolveNone}.
   */
  public Vk stencilResolveMode() {
    return formats.depth().hasStencil() ? depthResolveMode : Vk.RESOLVE_MODE_NONE;
  }

  /**
   * First depth, then the colour attachment if there is one, and last the target of any resolve.
   */
  public List<Attachment> attachments() {
    Vk depthFormat = Conversions.format(formats.depth());
    Vk depthLayout = Use.DEPTH_ATTACHMENT.layout();
    boolean stencil = formats.depth().hasStencil();
    List<Attachment> all = new ArrayList<>();
    all.add(
        new Attachment(
            depthFormat,
            formats.samples(),
            depthLayout,
            operations(Vk.IMAGE_ASPECT_DEPTH_BIT),
            stencil ? operations(Vk.IMAGE_ASPECT_STENCIL_BIT) : null));
    if (formats.colourAttachments() > 0) {
      all.add(
          new Attachment(
              Conversions.idFormat(formats),
              formats.samples(),
              Use.COLOUR_ATTACHMENT.layout(),
              operations(Vk.IMAGE_ASPECT_COLOR_BIT),
              null));
    }
    if (resolves()) {
      all.add(new Attachment(depthFormat, 1, depthLayout, KEEP, stencil ? KEEP : null));
    }
    return all;
  }

  private Operations operations(Vk aspect) {
    return new Operations(
        cleared.has(aspect) ? Vk.ATTACHMENT_LOAD_OP_CLEAR : Vk.ATTACHMENT_LOAD_OP_LOAD,
        dropped.has(aspect) ? Vk.ATTACHMENT_STORE_OP_DONT_CARE : Vk.ATTACHMENT_STORE_OP_STORE);
  }
}
