package dev.depthgauge.device.vulkan.command;

import dev.depthgauge.device.vulkan.description.AttachmentFormats;
import dev.depthgauge.device.vulkan.description.Conversions;
import dev.depthgauge.device.vulkan.description.Flags;
import dev.depthgauge.device.vulkan.description.ImageView;
import dev.depthgauge.device.vulkan.description.PipelineState;
import dev.depthgauge.device.vulkan.description.RenderPass;
import dev.depthgauge.device.vulkan.description.Requirement;
import dev.depthgauge.device.vulkan.description.Vk;
import dev.depthgauge.device.vulkan.shader.Uniforms;
import dev.depthgauge.device.vulkan.shader.Vertices;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Aspect;
import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.buffer.Slice;
import dev.depthgauge.scene.buffer.Target;
import dev.depthgauge.scene.draw.DepthRange;
import dev.depthgauge.scene.draw.Stencil;
import dev.depthgauge.scene.step.Clear;
import dev.depthgauge.scene.step.Draw;
import dev.depthgauge.scene.step.Resolve;
import dev.depthgauge.scene.step.Sample;
import java.util.ArrayList;
import java.util.List;

/** Decides the commands of render passes. Each draw sets all the dynamic state that it uses. */
final class Passes {
  private final Scene scene;
  private final boolean clipControl;
  private final Commands commands;
  private final SceneImages images;

  Passes(Scene scene, boolean clipControl, Commands commands, SceneImages images) {
    this.scene = scene;
    this.clipControl = clipControl;
    this.commands = commands;
    this.images = images;
  }

  /** Makes the barriers of all that the pass uses, and begins it. */
  void begin(Pass pass) {
    Slice slice = pass.slice();
    Target target = images.target(slice);
    Clear load = pass.load();
    Resolve resolve = pass.resolve();
    if (load != null && !load.masks().equals(Clear.Masks.OPEN)) {
      bindMasks(slice, load.masks());
    }
    pass.samples().forEach(sample -> images.prepareForSampling(Aspect.DEPTH, sample.source()));
    List<ImageView> attachments = new ArrayList<>();
    attachments.add(images.attach(Aspect.DEPTH, slice));
    if (target.has(Aspect.IDS)) {
      attachments.add(images.attach(Aspect.IDS, slice));
    }
    if (resolve != null) {
      attachments.add(images.attach(Aspect.DEPTH, resolve.slice()));
    }
    RenderPass renderPass =
        new RenderPass(
            AttachmentFormats.of(target),
            load == null ? Flags.NONE : Conversions.aspects(load.aspects(), target),
            Conversions.aspects(pass.dropped(), target),
            resolve == null ? Vk.RESOLVE_MODE_NONE : Conversions.resolveMode(resolve.mode()));
    commands.beginRenderPass(
        new Commands.PassBegin(
            renderPass,
            attachments,
            pass.area(),
            load == null ? null : Conversions.clearValue(load)));
  }

  /** Puts write masks in force, for a command that must ignore them. */
  void bindMasks(Slice slice, Clear.Masks masks) {
    commands.explain("Write masks, which the next clear or copy must ignore.");
    commands.bindPipeline(PipelineState.masking(images.target(slice), masks.depth()));
    commands.setStencil(
        Vk.STENCIL_FACE_FRONT_AND_BACK, new Commands.StencilValues(0, 0xff, masks.stencil()));
  }

  void clearAttachments(Clear clear, Rect rect) {
    bindMasks(clear.slice(), clear.masks());
    Flags aspects = Conversions.aspects(clear.aspects(), images.target(clear.slice()));
    List<Commands.AttachmentClear> attachments = new ArrayList<>();
    if (aspects.has(Vk.IMAGE_ASPECT_COLOR_BIT)) {
      attachments.add(new Commands.AttachmentClear(Flags.of(Vk.IMAGE_ASPECT_COLOR_BIT), null));
    }
    Flags depthStencil = aspects.without(Vk.IMAGE_ASPECT_COLOR_BIT);
    if (!depthStencil.isEmpty()) {
      attachments.add(new Commands.AttachmentClear(depthStencil, Conversions.clearValue(clear)));
    }
    if (!attachments.isEmpty()) {
      commands.clearAttachments(attachments, rect);
    }
  }

  void draw(Draw draw, Rect scissor) {
    PipelineState state = PipelineState.of(scene, draw, clipControl);
    if (state.rasteriser().minusOneToOne()) {
      commands.require(Requirement.DEPTH_CLIP_CONTROL);
    }
    commands.bindPipeline(state);
    Rect viewport = draw.rasterState().viewport(scene.size(draw.slice()));
    commands.setViewport(Conversions.viewport(viewport, draw.range(), scene.upperLeft()));
    commands.setScissor(scissor);
    commands.setDepthBias(draw.offset());
    Stencil stencil = draw.fragmentState().stencil();
    if (stencil != null) {
      commands.setStencil(
          Vk.STENCIL_FACE_FRONT_AND_BACK,
          new Commands.StencilValues(stencil.reference(), stencil.readMask(), stencil.writeMask()));
    }
    commands.bindUniforms(Uniforms.draw(scene.camera(), draw));
    Vertices vertices = Vertices.of(draw, scene.camera().origin());
    commands.bindVertices(vertices);
    commands.draw(vertices.count());
  }

  void sample(Sample sample) {
    images.bindForSampling(Aspect.DEPTH, sample.source(), sample.compare());
    commands.bindUniforms(Uniforms.sample(sample));
    cover(PipelineState.of(scene, sample), sample.slice(), sample.rect());
  }

  /**
   * Makes a whole pass whose shader copies the depth or the ids of the sample that the scene reads.
   *
   * @return a new slice, which holds the copy as its ids
   */
  Slice fetch(Aspect aspect) {
    commands.explain(
        aspect == Aspect.DEPTH
            ? "A shader copies the bits of one sample's depth to a colour image."
            : "A shader copies one sample's id to a colour image.");
    Slice source = scene.read().slice();
    Slice slice = images.add(PipelineState.fetchTarget(scene));
    images.prepareForSampling(aspect, source);
    begin(Pass.of(slice, images.whole(slice), null));
    images.bindForSampling(aspect, source, null);
    commands.bindUniforms(Uniforms.fetch(scene.sample()));
    cover(PipelineState.fetching(scene, aspect), slice, images.whole(slice));
    commands.endRenderPass();
    return slice;
  }

  /** Runs a fragment shader for each pixel of a rectangle, by one triangle over the whole slice. */
  private void cover(PipelineState state, Slice slice, Rect rect) {
    commands.bindPipeline(state);
    commands.setViewport(Conversions.viewport(images.whole(slice), DepthRange.FULL, false));
    commands.setScissor(rect);
    commands.draw(3);
  }
}
