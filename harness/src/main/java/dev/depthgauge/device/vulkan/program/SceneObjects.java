package dev.depthgauge.device.vulkan.program;

import static dev.depthgauge.device.vulkan.program.CSyntax.braces;
import static dev.depthgauge.device.vulkan.program.CSyntax.call;
import static dev.depthgauge.device.vulkan.program.CSyntax.field;
import static dev.depthgauge.device.vulkan.program.CSyntax.literal;
import static dev.depthgauge.device.vulkan.program.CSyntax.onNewLine;

import dev.depthgauge.device.vulkan.description.Image;
import dev.depthgauge.device.vulkan.description.ImageView;
import dev.depthgauge.device.vulkan.description.PipelineState;
import dev.depthgauge.device.vulkan.description.RenderPass;
import dev.depthgauge.device.vulkan.description.Subresource;
import dev.depthgauge.scene.buffer.Target;
import java.util.ArrayList;
import java.util.List;

/**
 * Prints the creation of one scene's objects, each when it is first used, and gives their names.
 */
final class SceneObjects {
  private final Constants constants;
  private final Definitions variables;

  SceneObjects(Statements body, Constants constants) {
    this.constants = constants;
    variables = new Definitions(body::host);
  }

  /** The variable of an image, which also stands for layer 0 of its level 0. */
  private static String name(Image image) {
    return (image.holdsIds() ? "ids" : "depth") + image.targetIndex();
  }

  void createImage(Image image) {
    Target target = image.target();
    List<String> fields =
        new ArrayList<>(
            List.of(
                onNewLine(field("format", image.format())),
                field("extent", braces(target.size().width(), target.size().height(), 1)),
                field("samples", target.samples()),
                field("mipLevels", target.levels()),
                field("arrayLayers", target.layers())));
    if (!image.createFlags().isEmpty()) {
      fields.add(field("flags", image.createFlags()));
    }
    fields.add(onNewLine(field("usage", image.usage())));
    variables.define(
        "struct slice",
        name(image),
        " = "
            + call(
                "create_image", image.aspects(), literal("VkImageCreateInfo", fields.toArray())));
  }

  String slice(Subresource subresource) {
    String image = name(subresource.image());
    String name =
        image
            + (subresource.level() == 0 ? "" : "_level" + subresource.level())
            + (subresource.layer() == 0 ? "" : "_layer" + subresource.layer());
    String range =
        braces(subresource.image().aspects(), subresource.level(), 1, subresource.layer(), 1);
    variables.define(
        "struct slice", name, " = " + braces(image + ".image", image + ".format", range));
    return name;
  }

  String view(ImageView view) {
    String slice = slice(view.first());
    String creation = call("create_view", slice, view.type(), view.aspects(), view.layers());
    return variables.nameOf("VkImageView", slice + "_view", " = " + creation);
  }

  String renderPass(RenderPass pass) {
    List<RenderPass.Attachment> attachments = pass.attachments();
    Object[] descriptions = attachments.stream().map(SceneObjects::attachment).toArray();
    int colours = pass.formats().colourAttachments();
    String creation =
        pass.resolves()
            ? call(
                "create_resolving_pass",
                colours,
                literal("VkAttachmentDescription2[]", descriptions),
                onNewLine(pass.depthResolveMode().toString()),
                pass.stencilResolveMode())
            : call("create_pass", colours, literal("VkAttachmentDescription[]", descriptions));
    return variables.nameOf("VkRenderPass", "pass", " = " + creation);
  }

  private static String attachment(RenderPass.Attachment attachment) {
    List<String> fields =
        new ArrayList<>(
            List.of(
                field("format", attachment.format()),
                field("samples", attachment.samples()),
                field("initialLayout", attachment.layout()),
                onNewLine(" " + field("loadOp", attachment.operations().load())),
                field("storeOp", attachment.operations().store())));
    RenderPass.Operations stencil = attachment.stencil();
    if (stencil != null) {
      fields.add(onNewLine(" " + field("stencilLoadOp", stencil.load())));
      fields.add(field("stencilStoreOp", stencil.store()));
    }
    return onNewLine(braces(fields.toArray()));
  }

  String pipeline(PipelineState state) {
    PipelinePrinter printer = new PipelinePrinter(constants, this::renderPass);
    state.describe(printer);
    return variables.nameOf("VkPipeline", "pipeline", " = " + printer.creation());
  }
}
