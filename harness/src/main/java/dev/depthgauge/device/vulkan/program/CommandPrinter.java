package dev.depthgauge.device.vulkan.program;

import static dev.depthgauge.device.vulkan.program.CSyntax.braces;
import static dev.depthgauge.device.vulkan.program.CSyntax.field;
import static dev.depthgauge.device.vulkan.program.CSyntax.literal;
import static dev.depthgauge.device.vulkan.program.CSyntax.onNewLine;
import static dev.depthgauge.device.vulkan.program.CSyntax.pointerTo;

import dev.depthgauge.device.program.CText;
import dev.depthgauge.device.vulkan.command.Commands;
import dev.depthgauge.device.vulkan.description.ClearValue;
import dev.depthgauge.device.vulkan.description.Conversions;
import dev.depthgauge.device.vulkan.description.Image;
import dev.depthgauge.device.vulkan.description.ImageView;
import dev.depthgauge.device.vulkan.description.PipelineState;
import dev.depthgauge.device.vulkan.description.Requirement;
import dev.depthgauge.device.vulkan.description.Sampler;
import dev.depthgauge.device.vulkan.description.Subresource;
import dev.depthgauge.device.vulkan.description.Use;
import dev.depthgauge.device.vulkan.description.Viewport;
import dev.depthgauge.device.vulkan.description.Vk;
import dev.depthgauge.device.vulkan.shader.Uniforms;
import dev.depthgauge.device.vulkan.shader.Vertices;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.scene.draw.PolygonOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Prints commands as calls of Vulkan, or of {@code helpers.c} where one takes several. */
record CommandPrinter(
    Statements body, SceneObjects objects, Constants constants, SetupPrinter setup)
    implements Commands {
  private static final int[] IDENTITY =
      IntStream.range(0, 16).map(i -> Float.floatToRawIntBits(i % 5 == 0 ? 1 : 0)).toArray();

  @Override
  public void explain(String purpose) {
    body.comment(purpose);
  }

  @Override
  public void require(Requirement requirement) {
    setup.require(requirement);
  }

  @Override
  public void requireFormatFeature(DepthFormat format, Vk feature) {
    setup.requireFormatFeature(Conversions.format(format), feature);
  }

  @Override
  public void createImages(List<Image> images) {
    for (Image image : images) {
      if (!image.holdsIds()) {
        setup.requireFormatFeature(image.format(), Vk.FORMAT_FEATURE_DEPTH_STENCIL_ATTACHMENT_BIT);
      }
      objects.createImage(image);
    }
    body.endParagraph();
  }

  @Override
  public void imageBarrier(Subresource subresource, Use from, Use to) {
    body.call("image_barrier", objects.slice(subresource), constants.use(from), constants.use(to));
  }

  @Override
  public void memoryBarrier(Use from, Use to) {
    body.call("memory_barrier", constants.use(from), constants.use(to));
    body.endParagraph();
  }

  @Override
  public void beginRenderPass(PassBegin begin) {
    Size size = begin.framebufferSize();
    List<String> fields =
        new ArrayList<>(
            List.of(
                objects.renderPass(begin.pass()),
                field("views", braces(begin.attachments().stream().map(objects::view).toArray())),
                field("size", braces(size.width(), size.height())),
                field("area", CSyntax.rect(begin.area()))));
    ClearValue clear = begin.clearValue();
    if (clear != null) {
      fields.add(
          field("clear", pointerTo("VkClearDepthStencilValue", clear.depth(), clear.stencil())));
    }
    body.call("begin_pass", literal("struct pass", fields.toArray()));
  }

  @Override
  public void endRenderPass() {
    body.call("vkCmdEndRenderPass", "cb");
    body.endParagraph();
  }

  @Override
  public void bindPipeline(PipelineState state) {
    body.call(
        "vkCmdBindPipeline", "cb", "VK_PIPELINE_BIND_POINT_GRAPHICS", objects.pipeline(state));
  }

  @Override
  public void setViewport(Viewport viewport) {
    Rect rect = viewport.rect();
    String place = CSyntax.list(rect.x(), rect.y(), rect.width(), rect.height());
    body.call(
        "vkCmdSetViewport",
        "cb, 0, 1",
        pointerTo("VkViewport", place, viewport.minDepth(), viewport.maxDepth()));
  }

  @Override
  public void setScissor(Rect scissor) {
    body.call("vkCmdSetScissor", "cb, 0, 1", "&(VkRect2D)" + CSyntax.rect(scissor));
  }

  @Override
  public void setDepthBias(PolygonOffset offset) {
    body.call("vkCmdSetDepthBias", "cb", offset.units(), offset.clamp(), offset.factor());
  }

  @Override
  public void setStencil(Vk faces, StencilValues values) {
    body.call("vkCmdSetStencilReference", "cb", faces, hex(values.reference()));
    body.call("vkCmdSetStencilCompareMask", "cb", faces, hex(values.compareMask()));
    body.call("vkCmdSetStencilWriteMask", "cb", faces, hex(values.writeMask()));
  }

  private static String hex(int value) {
    return "0x" + Integer.toHexString(value);
  }

  /** Members that are 0 are left to C's own initialisation. */
  @Override
  public void bindUniforms(Uniforms uniforms) {
    List<String> fields = new ArrayList<>();
    uniforms
        .words()
        .forEach(
            (member, words) -> {
              if (Arrays.stream(words).anyMatch(word -> word != 0)) {
                String field = field(member.glslName(), initialiser(member, words));
                fields.add(words.length == IDENTITY.length ? onNewLine(field) : field);
              }
            });
    body.call(
        "bind_uniforms",
        literal("struct step", fields.isEmpty() ? 0 : CSyntax.list(fields.toArray())));
  }

  private static String initialiser(Uniforms.Member member, int[] words) {
    if (Arrays.equals(words, IDENTITY)) {
      return "IDENTITY";
    }
    Object[] values =
        Arrays.stream(words)
            .mapToObj(
                word ->
                    member.floating()
                        ? CText.of(Float.intBitsToFloat(word))
                        : Integer.toString(word))
            .toArray();
    return values.length == 1 ? CSyntax.list(values) : braces(values);
  }

  @Override
  public void bindImage(ImageView view, Vk layout, Sampler sampler) {
    List<String> fields =
        new ArrayList<>(
            List.of(
                onNewLine(field("magFilter", sampler.filter())),
                field("minFilter", sampler.filter()),
                onNewLine(field("addressModeU", sampler.addressMode())),
                field("addressModeV", sampler.addressMode())));
    Vk compareOp = sampler.compareOp();
    if (compareOp != null) {
      fields.add(onNewLine(field("compareEnable", "VK_TRUE")));
      fields.add(field("compareOp", compareOp));
    }
    body.call(
        "bind_image", objects.view(view), layout, literal("VkSamplerCreateInfo", fields.toArray()));
  }

  @Override
  public void bindVertices(Vertices vertices) {
    String mesh = constants.mesh(vertices);
    body.call("bind_vertices", mesh, "sizeof " + mesh);
  }

  @Override
  public void draw(int vertexCount) {
    body.call("vkCmdDraw", "cb", vertexCount, "1, 0, 0");
  }

  @Override
  public void clearAttachments(List<AttachmentClear> attachments, Rect rect) {
    Object[] all = attachments.stream().map(CommandPrinter::attachmentClear).toArray();
    body.call(
        "vkCmdClearAttachments",
        "cb",
        all.length,
        literal("VkClearAttachment[]", all),
        onNewLine("1"),
        pointerTo("VkClearRect", CSyntax.rect(rect), field("layerCount", 1)));
  }

  private static String attachmentClear(AttachmentClear clear) {
    ClearValue value = clear.value();
    return onNewLine(
        value == null
            ? braces(clear.aspects())
            : braces(
                clear.aspects(),
                field("clearValue.depthStencil", braces(value.depth(), value.stencil()))));
  }

  @Override
  public void submit() {
    body.submit();
  }

  @Override
  public void waitIdle() {
    body.host("CALL(vkQueueWaitIdle, queue)");
    body.endParagraph();
  }
}
