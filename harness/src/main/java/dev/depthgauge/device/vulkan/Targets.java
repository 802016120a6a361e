package dev.depthgauge.device.vulkan;

import dev.depthgauge.device.LruCache;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.buffer.Slice;
import dev.depthgauge.scene.buffer.Target;
import java.util.ArrayList;
import java.util.List;

/** The images of the present scene's targets, and of earlier ones that may be wanted again. */
final class Targets implements AutoCloseable {
  private static final double CACHED_SAMPLES = 4 << 20;

  private final LogicalDevice device;
  private final LruCache<Key, TargetImages> cache;
  private final List<TargetImages> inScene = new ArrayList<>();

  /** Equal targets of one scene need images of their own. */
  private record Key(Target target, int index) {
    double weight() {
      return (double) target.size().pixels() * target.samples() * target.layers() / CACHED_SAMPLES;
    }
  }

  Targets(LogicalDevice device) {
    this.device = device;
    cache = new LruCache<>(Key::weight, images -> device.retire(images::close));
  }

  void startScene(Scene scene) {
    inScene.clear();
    scene.targets().forEach(this::add);
  }

  /** Gives the scene one more target, with any content. */
  Slice add(Target target) {
    TargetImages images =
        cache.get(new Key(target, inScene.size()), key -> TargetImages.of(device, target));
    images.all().forEach(Image::forget);
    inScene.add(images);
    return Slice.of(inScene.size() - 1);
  }

  TargetImages of(Slice slice) {
    return inScene.get(slice.target());
  }

  Target target(Slice slice) {
    return of(slice).target();
  }

  Rect whole(Slice slice) {
    return Rect.of(target(slice).sizeAt(slice.level()));
  }

  @Override
  public void close() {
    cache.close();
  }
}
