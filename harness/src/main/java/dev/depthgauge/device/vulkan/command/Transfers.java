package dev.depthgauge.device.vulkan.command;

import dev.depthgauge.device.vulkan.description.Conversions;
import dev.depthgauge.device.vulkan.description.Flags;
import dev.depthgauge.device.vulkan.description.ImageRegion;
import dev.depthgauge.device.vulkan.description.Subresource;
import dev.depthgauge.device.vulkan.description.Use;
import dev.depthgauge.device.vulkan.description.Vk;
import dev.depthgauge.scene.buffer.Aspect;
import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.buffer.Slice;
import dev.depthgauge.scene.buffer.Target;
import dev.depthgauge.scene.step.Clear;
import dev.depthgauge.scene.step.Copy;
import dev.depthgauge.scene.step.Upload;

/** Decides the commands that work on images outside any pass. */
final class Transfers<B> {
  private final Commands commands;
  private final TransferCommands<B> transfers;
  private final SceneImages images;

  Transfers(Commands commands, TransferCommands<B> transfers, SceneImages images) {
    this.commands = commands;
    this.transfers = transfers;
    this.images = images;
  }

  void clear(Clear clear) {
    Subresource depth = images.holding(Aspect.DEPTH, clear.slice());
    transfers.clearDepthStencilImage(
        depth, images.prepare(depth, Use.TRANSFER_DESTINATION), Conversions.clearValue(clear));
    if (images.target(clear.slice()).has(Aspect.IDS)) {
      Subresource ids = images.holding(Aspect.IDS, clear.slice());
      transfers.clearColourImage(ids, images.prepare(ids, Use.TRANSFER_DESTINATION));
    }
  }

  /** A copy from a buffer takes one aspect at a time. */
  void upload(Upload upload) {
    Subresource slice = images.holding(Aspect.DEPTH, upload.slice());
    transfers.uploadDepth(
        destination(slice, Flags.of(Vk.IMAGE_ASPECT_DEPTH_BIT), upload.rect()), upload);
    if (images.target(upload.slice()).has(Aspect.STENCIL)) {
      transfers.uploadStencil(
          destination(slice, Flags.of(Vk.IMAGE_ASPECT_STENCIL_BIT), upload.rect()),
          upload.stencil());
    }
  }

  void copy(Copy copy) {
    Target target = images.target(copy.slice());
    Flags aspects = Conversions.aspects(copy.aspects(), target).without(Vk.IMAGE_ASPECT_COLOR_BIT);
    if (aspects.isEmpty()) {
      return;
    }
    ImageRegion from = source(images.holding(Aspect.DEPTH, copy.source()), aspects, copy.from());
    ImageRegion to =
        destination(
            images.holding(Aspect.DEPTH, copy.slice()), aspects, Conversions.destination(copy));
    if (copy.method() == Copy.Method.RAW) {
      transfers.copyImage(from, to);
    } else {
      commands.requireFormatFeature(target.format(), Vk.FORMAT_FEATURE_BLIT_SRC_BIT);
      commands.requireFormatFeature(target.format(), Vk.FORMAT_FEATURE_BLIT_DST_BIT);
      transfers.blitImage(from, to, Vk.FILTER_NEAREST);
    }
  }

  /** Copies the depth or the ids of a slice to where the host can read them. */
  Readout.Plane<B> download(Aspect aspect, Slice slice) {
    Subresource subresource = images.holding(aspect, slice);
    B buffer = transfers.download(wholeSource(subresource));
    commands.memoryBarrier(Use.TRANSFER_DESTINATION, Use.HOST_READ);
    return new Readout.Plane<>(buffer, subresource.image().packing());
  }

  /** The same commands for a slice's depth, with nothing to read them. */
  void downloadAndDrop(Slice slice) {
    transfers.downloadAndDrop(wholeSource(images.holding(Aspect.DEPTH, slice)));
    commands.memoryBarrier(Use.TRANSFER_DESTINATION, Use.HOST_READ);
  }

  private ImageRegion wholeSource(Subresource subresource) {
    return source(subresource, subresource.image().readAspect(), subresource.whole());
  }

  /** Prepares a region to be read. */
  private ImageRegion source(Subresource subresource, Flags aspects, Rect rect) {
    Vk layout = images.prepare(subresource, Use.TRANSFER_SOURCE);
    return new ImageRegion(subresource, layout, aspects, rect);
  }

  /** Prepares a region to be written. */
  private ImageRegion destination(Subresource subresource, Flags aspects, Rect rect) {
    Vk layout = images.prepare(subresource, Use.TRANSFER_DESTINATION);
    return new ImageRegion(subresource, layout, aspects, rect);
  }
}
