package dev.depthgauge.device.vulkan.description;

import dev.depthgauge.scene.buffer.Target;

/**
 * A view of one mip level, in the image's own format.
 *
 * @param first the first of its layers
 */
public record ImageView(Subresource first, int layers, Vk type, Flags aspects) {
  /** The view to draw to. */
  public static ImageView attachment(Subresource slice) {
    return new ImageView(slice, 1, Vk.IMAGE_VIEW_TYPE_2D, slice.image().aspects());
  }

  /** The view that a shader reads: all the layers of a level. */
  public static ImageView sampled(Image image, int level) {
    Target target = image.target();
    return new ImageView(
        new Subresource(image, level, 0),
        target.layers(),
        target.kind() == Target.Kind.ARRAY ? Vk.IMAGE_VIEW_TYPE_2D_ARRAY : Vk.IMAGE_VIEW_TYPE_2D,
        image.readAspect());
  }
}
