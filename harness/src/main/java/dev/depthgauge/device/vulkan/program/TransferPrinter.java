package dev.depthgauge.device.vulkan.program;

import static dev.depthgauge.device.vulkan.program.CSyntax.braces;
import static dev.depthgauge.device.vulkan.program.CSyntax.call;
import static dev.depthgauge.device.vulkan.program.CSyntax.field;
import static dev.depthgauge.device.vulkan.program.CSyntax.list;
import static dev.depthgauge.device.vulkan.program.CSyntax.literal;
import static dev.depthgauge.device.vulkan.program.CSyntax.onNewLine;
import static dev.depthgauge.device.vulkan.program.CSyntax.pointerTo;

import dev.depthgauge.device.program.CText;
import dev.depthgauge.device.vulkan.command.TransferCommands;
import dev.depthgauge.device.vulkan.description.ClearValue;
import dev.depthgauge.device.vulkan.description.Image;
import dev.depthgauge.device.vulkan.description.ImageRegion;
import dev.depthgauge.device.vulkan.description.Subresource;
import dev.depthgauge.device.vulkan.description.Vk;
import dev.depthgauge.scene.buffer.Encoding;
import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.step.Upload;

/** Prints transfer commands. It knows a buffer of the host by the variable that points to it. */
record TransferPrinter(Statements body, SceneObjects objects) implements TransferCommands<String> {
  @Override
  public void clearDepthStencilImage(Subresource subresource, Vk layout, ClearValue value) {
    clear(
        "vkCmdClearDepthStencilImage",
        subresource,
        list(layout, pointerTo("VkClearDepthStencilValue", value.depth(), value.stencil())));
  }

  @Override
  public void clearColourImage(Subresource subresource, Vk layout) {
    clear("vkCmdClearColorImage", subresource, list(layout, pointerTo("VkClearColorValue", "{0}")));
  }

  private void clear(String command, Subresource subresource, String layoutAndValue) {
    String slice = objects.slice(subresource);
    body.call(command, "cb", slice + ".image", layoutAndValue, 1, "&" + slice + ".range");
    body.endParagraph();
  }

  @Override
  public void uploadDepth(ImageRegion to, Upload ramp) {
    Image image = to.subresource().image();
    Encoding encoding = image.target().format().encoding();
    String depths =
        literal(
            "struct ramp",
            field("depth", CText.of(ramp.depth())),
            field("per_column", CText.of(ramp.perColumn())),
            field("per_row", CText.of(ramp.perRow())),
            field("max_code", encoding.floating() ? 0 : (long) encoding.maxCode()),
            field("bytes", image.packing().bytes()));
    body.call("upload_depth", image(to), bufferCopy(to), onNewLine(depths));
    body.endParagraph();
  }

  @Override
  public void uploadStencil(ImageRegion to, int value) {
    body.call("upload_stencil", image(to), bufferCopy(to), value);
    body.endParagraph();
  }

  @Override
  public void copyImage(ImageRegion from, ImageRegion to) {
    String copy =
        pointerTo(
            "VkImageCopy",
            onNewLine(field("srcSubresource", layers(from))),
            field("srcOffset", offset(from.rect())),
            onNewLine(field("dstSubresource", layers(to))),
            field("dstOffset", offset(to.rect())),
            field("extent", extent(to.rect())));
    body.call("vkCmdCopyImage", "cb", image(from), onNewLine(image(to)), 1, copy);
    body.endParagraph();
  }

  @Override
  public void blitImage(ImageRegion from, ImageRegion to, Vk filter) {
    String blit =
        pointerTo(
            "VkImageBlit",
            onNewLine(field("srcSubresource", layers(from))),
            field("srcOffsets", corners(from.rect())),
            onNewLine(field("dstSubresource", layers(to))),
            field("dstOffsets", corners(to.rect())));
    body.call("vkCmdBlitImage", "cb", image(from), onNewLine(image(to)), 1, blit, filter);
    body.endParagraph();
  }

  /** A scene reads no subresource twice, so the name of one names its copy. */
  @Override
  public String download(ImageRegion from) {
    String name = objects.slice(from.subresource()) + "_texels";
    body.record("void *" + name + " = " + call("download", image(from), bufferCopy(from)));
    return name;
  }

  @Override
  public void downloadAndDrop(ImageRegion from) {
    body.call("download", image(from), bufferCopy(from));
  }

  /** The two arguments that name an image and its layout. */
  private String image(ImageRegion region) {
    return list(objects.slice(region.subresource()) + ".image", region.layout());
  }

  private static String bufferCopy(ImageRegion region) {
    return literal(
        "VkBufferImageCopy",
        onNewLine(field("imageSubresource", layers(region))),
        field("imageOffset", offset(region.rect())),
        field("imageExtent", extent(region.rect())));
  }

  private static String layers(ImageRegion region) {
    return braces(region.aspects(), region.subresource().level(), region.subresource().layer(), 1);
  }

  private static String offset(Rect rect) {
    return braces(rect.x(), rect.y(), 0);
  }

  private static String extent(Rect rect) {
    return braces(rect.width(), rect.height(), 1);
  }

  private static String corners(Rect rect) {
    return braces(offset(rect), braces(rect.right(), rect.top(), 1));
  }
}
