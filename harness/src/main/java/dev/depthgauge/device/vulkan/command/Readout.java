package dev.depthgauge.device.vulkan.command;

import dev.depthgauge.device.vulkan.description.Packing;
import dev.depthgauge.scene.buffer.Encoding;
import dev.depthgauge.scene.buffer.SamplePosition;
import dev.depthgauge.scene.buffer.Size;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a scene's frame is once the queue is idle, and how to decode it.
 *
 * @param storage the encoding of the depth buffer
 * @param encoding that of the depths as they were read
 * @param ids null if the target has none, and every id reads as 0
 * @param <B> what a player knows a buffer of the host by
 */
public record Readout<B>(
    Size size,
    Encoding storage,
    Encoding encoding,
    Plane<B> depth,
    @Nullable Plane<B> ids,
    List<SamplePosition> samples) {
  /** A buffer with one value for each pixel, row by row from the lower left. */
  public record Plane<B>(B buffer, Packing packing) {}
}
