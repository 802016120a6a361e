package dev.depthgauge.device.vulkan.resource;

import dev.depthgauge.device.LruCache;
import dev.depthgauge.device.vulkan.context.LogicalDevice;
import dev.depthgauge.device.vulkan.description.Image;
import dev.depthgauge.device.vulkan.description.ImageView;
import dev.depthgauge.device.vulkan.description.Subresource;
import dev.depthgauge.scene.buffer.Target;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The images of the present scene's targets, and of earlier ones that may be wanted again. */
public final class Images implements AutoCloseable {
  private static final double CACHED_SAMPLES = 4 << 20;

  private final LogicalDevice device;

  /** The images of one target are kept and dropped together. */
  private final LruCache<List<Image>, Map<Image, DeviceImage>> cache;

  private final Map<Image, DeviceImage> inScene = new HashMap<>();

  Images(LogicalDevice device) {
    this.device = device;
    cache = new LruCache<>(Images::weight, made -> device.retire(() -> destroy(made)));
  }

  private static double weight(List<Image> images) {
    Target target = images.get(0).target();
    return (double) target.size().pixels() * target.samples() * target.layers() / CACHED_SAMPLES;
  }

  void startScene() {
    inScene.clear();
  }

  /** Gives the scene the images of one more target, with any content. */
  public void add(List<Image> images) {
    inScene.putAll(cache.get(images, this::create));
  }

  private Map<Image, DeviceImage> create(List<Image> images) {
    Map<Image, DeviceImage> made = new HashMap<>();
    try {
      images.forEach(image -> made.put(image, new DeviceImage(device, image)));
    } catch (RuntimeException e) {
      destroy(made);
      throw e;
    }
    return made;
  }

  private static void destroy(Map<Image, DeviceImage> made) {
    made.values().forEach(DeviceImage::close);
  }

  /** The handle of the image that a subresource is part of. */
  public long handle(Subresource subresource) {
    return of(subresource).handle();
  }

  public long view(ImageView view) {
    return of(view.first()).view(view);
  }

  private DeviceImage of(Subresource subresource) {
    return Objects.requireNonNull(inScene.get(subresource.image()));
  }

  @Override
  public void close() {
    cache.close();
  }
}
