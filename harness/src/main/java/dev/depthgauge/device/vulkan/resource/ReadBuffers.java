package dev.depthgauge.device.vulkan.resource;

import static org.lwjgl.vulkan.VK10.VK_BUFFER_USAGE_TRANSFER_DST_BIT;

import dev.depthgauge.device.ReadMarks;
import dev.depthgauge.device.vulkan.context.LogicalDevice;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedDeque;

/** The buffers that frames are read from. Each is used again once its frame has been copied out. */
public final class ReadBuffers implements AutoCloseable {
  private final LogicalDevice device;
  private final Deque<HostBuffer> spare = new ConcurrentLinkedDeque<>();

  /** Those that are spare, and those that a frame still holds. */
  private final Set<HostBuffer> all = new HashSet<>();

  private ReadMarks marks = ReadMarks.FIRST;

  ReadBuffers(LogicalDevice device) {
    this.device = device;
  }

  /** Chooses the marks of the buffers that are taken from now on. */
  public void markWith(ReadMarks next) {
    marks = next;
  }

  /**
   * One of at least this size. Only the driver's thread may call this.
   *
   * @param filledBytes how many the driver must write, which are marked
   */
  public HostBuffer take(long bytes, int filledBytes) {
    HostBuffer buffer = spareOrNew(bytes);
    marks.putIn(buffer.from(0).bytes(filledBytes));
    return buffer;
  }

  private HostBuffer spareOrNew(long bytes) {
    HostBuffer buffer = spare.poll();
    if (buffer != null && buffer.size() >= bytes) {
      return buffer;
    } else if (buffer != null) {
      all.remove(buffer);
      buffer.close();
    }
    HostBuffer made = new HostBuffer(device, bytes, VK_BUFFER_USAGE_TRANSFER_DST_BIT);
    all.add(made);
    return made;
  }

  /** Takes back a buffer that has been read. Any thread may call this. */
  public void give(HostBuffer buffer) {
    spare.push(buffer);
  }

  /** One that nothing will read, which lasts until the scene ends. */
  public HostBuffer temporary(long bytes) {
    HostBuffer buffer = new HostBuffer(device, bytes, VK_BUFFER_USAGE_TRANSFER_DST_BIT);
    device.retire(buffer::close);
    return buffer;
  }

  @Override
  public void close() {
    all.forEach(HostBuffer::close);
  }
}
