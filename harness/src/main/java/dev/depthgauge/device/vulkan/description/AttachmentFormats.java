package dev.depthgauge.device.vulkan.description;

import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.buffer.Target;

/** All that decides whether a pipeline may be used in a pass. */
public record AttachmentFormats(DepthFormat depth, Target.Colour colour, int samples) {
  public static AttachmentFormats of(Target target) {
    return new AttachmentFormats(target.format(), target.colour(), target.samples());
  }

  public int colourAttachments() {
    return colour == Target.Colour.NONE ? 0 : 1;
  }
}
