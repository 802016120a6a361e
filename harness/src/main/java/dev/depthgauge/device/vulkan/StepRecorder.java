package dev.depthgauge.device.vulkan;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK10.VK_BUFFER_USAGE_TRANSFER_DST_BIT;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_FEATURE_SAMPLED_IMAGE_BIT;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_ASPECT_COLOR_BIT;
import static org.lwjgl.vulkan.VK10.vkCmdBindVertexBuffers;
import static org.lwjgl.vulkan.VK10.vkCmdClearAttachments;
import static org.lwjgl.vulkan.VK10.vkCmdDraw;
import static org.lwjgl.vulkan.VK10.vkCmdEndRenderPass;

import dev.depthgauge.device.Feature;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Aspect;
import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.buffer.Slice;
import dev.depthgauge.scene.draw.DepthRange;
import dev.depthgauge.scene.draw.Stencil;
import dev.depthgauge.scene.step.Clear;
import dev.depthgauge.scene.step.Copy;
import dev.depthgauge.scene.step.Draw;
import dev.depthgauge.scene.step.EndPass;
import dev.depthgauge.scene.step.Sample;
import dev.depthgauge.scene.step.Upload;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkClearAttachment;
import org.lwjgl.vulkan.VkClearRect;
import org.lwjgl.vulkan.VkCommandBuffer;

/** Records the commands of one scene. */
final class StepRecorder implements PassGrouping.Player {
  private final Scene scene;
  private final Resources resources;
  private final Targets targets;
  private final Transfers transfers;
  private final boolean clipControl;

  StepRecorder(Scene scene, Resources resources) {
    this.scene = scene;
    this.resources = resources;
    clipControl = resources.device().capabilities().has(Feature.MINUS_ONE_TO_ONE);
    targets = resources.targets();
    transfers = new Transfers(resources);
  }

  private VkCommandBuffer commands() {
    return resources.commands().current();
  }

  @Override
  public void beginPass(Pass pass) {
    Clear load = pass.load();
    if (load != null && !load.masks().equals(Clear.Masks.OPEN)) {
      bindMasks(load.slice(), load.masks());
    }
    pass.samples().forEach(sample -> expose(sample.source(), Aspect.DEPTH));
    PassStart.record(pass, resources);
  }

  @Override
  public void endPass() {
    vkCmdEndRenderPass(commands());
  }

  /** Puts write masks in force, for a command that must ignore them. */
  private void bindMasks(Slice slice, Clear.Masks masks) {
    resources
        .pipelines()
        .bind(commands(), PipelineState.masking(targets.target(slice), masks.depth()));
    DynamicState.stencil(commands(), 0, 0xff, masks.stencil());
  }

  @Override
  public void clearAttachments(Clear clear, Rect rect) {
    bindMasks(clear.slice(), clear.masks());
    int aspects = Conversions.aspects(clear.aspects(), targets.target(clear.slice()));
    int depthStencil = aspects & ~VK_IMAGE_ASPECT_COLOR_BIT;
    try (MemoryStack stack = stackPush()) {
      VkClearAttachment.Buffer attachments = VkClearAttachment.calloc(2, stack);
      if (aspects != depthStencil) {
        attachments.get().aspectMask(VK_IMAGE_ASPECT_COLOR_BIT);
      }
      if (depthStencil != 0) {
        Conversions.set(
            attachments.get().aspectMask(depthStencil).clearValue().depthStencil(), clear);
      }
      VkClearRect.Buffer where = VkClearRect.calloc(1, stack).layerCount(1);
      Conversions.set(where.rect(), rect);
      if (aspects != 0) {
        vkCmdClearAttachments(commands(), attachments.flip(), where);
      }
    }
  }

  @Override
  public void draw(Draw draw, Rect scissor) {
    VkCommandBuffer commands = commands();
    resources.pipelines().bind(commands, PipelineState.of(scene, draw, clipControl));
    Rect viewport = draw.rasterState().viewport(scene.size(draw.slice()));
    DynamicState.viewport(commands, viewport, draw.range(), scene.upperLeft());
    DynamicState.scissor(commands, scissor);
    DynamicState.bias(commands, draw.offset());
    Stencil stencil = draw.fragmentState().stencil();
    if (stencil != null) {
      DynamicState.stencil(commands, stencil.reference(), stencil.readMask(), stencil.writeMask());
    }
    Uniforms.draw(resources.descriptors().bindBlock(commands), scene.camera(), draw);
    HostBuffer.Range vertices = resources.hostData().vertices(draw, scene.camera().origin());
    vkCmdBindVertexBuffers(
        commands, 0, new long[] {vertices.buffer().handle()}, new long[] {vertices.offset()});
    vkCmdDraw(commands, 3 * draw.mesh().triangles(), 1, 0, 0);
  }

  @Override
  public void sample(Sample sample) {
    long map = targets.of(sample.source()).depth().sampledView(sample.source());
    resources.descriptors().bindImage(commands(), map, sample.compare());
    Uniforms.sample(resources.descriptors().bindBlock(commands()), sample);
    cover(PipelineState.of(scene, sample), sample.slice(), sample.rect());
  }

  /**
   * Copies the depth or the ids of the sample that is read, in a shader, to the ids of a new slice.
   */
  Slice fetch(Aspect aspect) {
    Slice source = scene.read().slice();
    Slice slice = targets.add(PipelineState.fetchTarget(scene));
    expose(source, aspect);
    beginPass(Pass.of(slice, targets.whole(slice), null));
    resources
        .descriptors()
        .bindImage(commands(), targets.of(source).holding(aspect).sampledView(source), null);
    Uniforms.fetch(resources.descriptors().bindBlock(commands()), scene.sample());
    cover(PipelineState.fetching(scene, aspect), slice, targets.whole(slice));
    endPass();
    return slice;
  }

  private void expose(Slice slice, Aspect aspect) {
    TargetImages images = targets.of(slice);
    if (aspect == Aspect.DEPTH) {
      Capabilities capabilities = resources.device().capabilities();
      capabilities.require(
          images.target().format(),
          VK_FORMAT_FEATURE_SAMPLED_IMAGE_BIT,
          "VK_FORMAT_FEATURE_SAMPLED_IMAGE_BIT");
    }
    images.holding(aspect).expose(commands(), slice);
  }

  private void cover(PipelineState state, Slice slice, Rect rect) {
    resources.pipelines().bind(commands(), state);
    DynamicState.viewport(commands(), targets.whole(slice), DepthRange.FULL, false);
    DynamicState.scissor(commands(), rect);
    vkCmdDraw(commands(), 3, 1, 0, 0);
  }

  @Override
  public void clearImage(Clear clear) {
    transfers.clear(clear);
  }

  @Override
  public void upload(Upload upload) {
    transfers.upload(upload);
  }

  @Override
  public void copy(Copy copy) {
    bindMasks(copy.slice(), new Clear.Masks(false, 0));
    DynamicState.scissor(commands(), targets.whole(copy.slice()).within(copy.scissor()));
    transfers.copy(copy);
  }

  @Override
  public void submit(EndPass end) {
    if (end.kind() == EndPass.Kind.READBACK) {
      HostBuffer dropped =
          new HostBuffer(
              resources.device(),
              4L * scene.size(end.slice()).pixels(),
              VK_BUFFER_USAGE_TRANSFER_DST_BIT);
      resources.device().retire(dropped::close);
      transfers.download(targets.of(end.slice()).depth(), end.slice(), dropped);
    }
    resources.commands().submit();
    if (end.kind() != EndPass.Kind.FLUSH) {
      resources.device().waitIdle();
    }
  }
}
