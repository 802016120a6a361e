package dev.depthgauge.device.vulkan.command;

import dev.depthgauge.device.vulkan.description.Image;
import dev.depthgauge.device.vulkan.description.ImageView;
import dev.depthgauge.device.vulkan.description.Requirement;
import dev.depthgauge.device.vulkan.description.Sampler;
import dev.depthgauge.device.vulkan.description.Subresource;
import dev.depthgauge.device.vulkan.description.Use;
import dev.depthgauge.device.vulkan.description.Vk;
import dev.depthgauge.scene.buffer.Aspect;
import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.buffer.Slice;
import dev.depthgauge.scene.buffer.Target;
import dev.depthgauge.scene.draw.DepthFunc;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The images of one scene. It moves each subresource to the best layout for each use of it. */
final class SceneImages {
  private final Commands commands;
  private final List<Target> targets = new ArrayList<>();
  private final Map<Subresource, Use> lastUses = new HashMap<>();

  SceneImages(Commands commands) {
    this.commands = commands;
  }

  /** Gives the scene one more target, and returns its first slice. */
  Slice add(Target target) {
    int index = targets.size();
    commands.createImages(Image.allOf(index, target));
    targets.add(target);
    return Slice.of(index);
  }

  Target target(Slice slice) {
    return targets.get(slice.target());
  }

  Rect whole(Slice slice) {
    return Rect.of(target(slice).sizeAt(slice.level()));
  }

  /** The ids of a slice, or else its depth and stencil. */
  Subresource holding(Aspect aspect, Slice slice) {
    Image image = new Image(slice.target(), target(slice), aspect == Aspect.IDS);
    return new Subresource(image, slice.level(), slice.layer());
  }

  /** Makes the barrier from a subresource's last use to this one, and returns its new layout. */
  Vk prepare(Subresource subresource, Use use) {
    Use last = Objects.requireNonNullElse(lastUses.put(subresource, use), Use.UNDEFINED);
    commands.imageBarrier(subresource, last, use);
    return use.layout();
  }

  /** Prepares an aspect of a slice to be drawn to, and returns its view. */
  ImageView attach(Aspect aspect, Slice slice) {
    Subresource subresource = holding(aspect, slice);
    prepare(subresource, subresource.image().attachmentUse());
    return ImageView.attachment(subresource);
  }

  /** Prepares all that {@link #bindForSampling} will bind. This cannot be done inside a pass. */
  void prepareForSampling(Aspect aspect, Slice slice) {
    Image image = holding(aspect, slice).image();
    if (!image.holdsIds()) {
      commands.requireFormatFeature(image.target().format(), Vk.FORMAT_FEATURE_SAMPLED_IMAGE_BIT);
    }
    for (int layer = 0; layer < image.target().layers(); layer++) {
      prepare(new Subresource(image, slice.level(), layer), Use.SAMPLED);
    }
  }

  /**
   * Binds all the layers of a slice's level for a shader.
   *
   * @param compare the shadow comparison, or null for none
   */
  void bindForSampling(Aspect aspect, Slice slice, @Nullable DepthFunc compare) {
    if (compare != null) {
      commands.require(Requirement.MUTABLE_COMPARISON_SAMPLERS);
    }
    commands.bindImage(
        ImageView.sampled(holding(aspect, slice).image(), slice.level()),
        Use.SAMPLED.layout(),
        Sampler.nearest(compare));
  }
}
