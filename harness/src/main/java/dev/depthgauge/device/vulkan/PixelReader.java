package dev.depthgauge.device.vulkan;

import static org.lwjgl.vulkan.VK10.VK_BUFFER_USAGE_TRANSFER_DST_BIT;

import dev.depthgauge.device.ArrayPool;
import dev.depthgauge.device.Frame;
import dev.depthgauge.device.MissingFeatureException;
import dev.depthgauge.scene.Readback;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Aspect;
import dev.depthgauge.scene.buffer.Encoding;
import dev.depthgauge.scene.buffer.SamplePosition;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.scene.buffer.Slice;
import dev.depthgauge.scene.buffer.Target;
import dev.depthgauge.text.Names;
import java.nio.ByteBuffer;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Supplier;

/**
 * Reads the slice that a scene names. The driver's part is recorded at once; the copy to the heap
 * is left to whichever thread asks for it, once, after the queue is idle. Codes come as they are
 * stored.
 */
final class PixelReader implements AutoCloseable {
  private final Resources resources;
  private final ArrayPool arrays;
  private final Transfers transfers;
  private final Deque<HostBuffer> spare = new ConcurrentLinkedDeque<>();

  /** Those that are spare, and those that a frame still holds. */
  private final Set<HostBuffer> all = new HashSet<>();

  PixelReader(Resources resources, ArrayPool arrays) {
    this.resources = resources;
    this.arrays = arrays;
    transfers = new Transfers(resources);
  }

  Supplier<Frame> read(Scene scene, StepRecorder recorder, List<SamplePosition> samples) {
    boolean fetched = scene.readback() == Readback.TEXTURE;
    if (!fetched && scene.readback() != Readback.NATIVE) {
      throw new MissingFeatureException(
          "an API with the " + Names.of(scene.readback()) + " readback");
    }
    Target target = scene.target();
    Slice slice = scene.read().slice();
    Size size = scene.size();
    Encoding storage = target.format().encoding();
    // The top byte of a 24-bit depth is undefined, and that of an id in bytes is its alpha.
    Supplier<int[]> depth =
        fetched
            ? download(recorder.fetch(Aspect.DEPTH), Aspect.IDS, 32)
            : download(slice, Aspect.DEPTH, storage.bits());
    Supplier<int[]> ids;
    if (!target.has(Aspect.IDS)) {
      ids = () -> new int[size.pixels()];
    } else if (target.samples() > 1) {
      ids = download(recorder.fetch(Aspect.IDS), Aspect.IDS, 32);
    } else {
      ids = download(slice, Aspect.IDS, target.colour() == Target.Colour.BYTES ? 24 : 32);
    }
    return () ->
        new Frame(
            size,
            storage,
            fetched ? Encoding.FLOAT32 : storage,
            depth.get(),
            ids.get(),
            samples,
            0);
  }

  private Supplier<int[]> download(Slice slice, Aspect aspect, int bits) {
    int pixels = resources.targets().whole(slice).size().pixels();
    HostBuffer buffer = staging(4L * pixels);
    transfers.download(resources.targets().of(slice).holding(aspect), slice, buffer);
    return () -> {
      int[] values = arrays.take(pixels);
      ByteBuffer bytes = buffer.from(0).bytes(4 * pixels);
      if (bits == 16) {
        for (int i = 0; i < pixels; i++) {
          values[i] = bytes.getChar(2 * i);
        }
      } else {
        bytes.asIntBuffer().get(values);
      }
      for (int i = 0; bits == 24 && i < pixels; i++) {
        values[i] &= 0xffffff;
      }
      spare.push(buffer);
      return values;
    };
  }

  private HostBuffer staging(long bytes) {
    HostBuffer buffer = spare.poll();
    if (buffer != null && buffer.size() >= bytes) {
      return buffer;
    } else if (buffer != null) {
      all.remove(buffer);
      buffer.close();
    }
    HostBuffer made = new HostBuffer(resources.device(), bytes, VK_BUFFER_USAGE_TRANSFER_DST_BIT);
    all.add(made);
    return made;
  }

  @Override
  public void close() {
    all.forEach(HostBuffer::close);
  }
}
