package dev.depthgauge.device.gl;

import dev.depthgauge.device.ReadMarks;
import dev.depthgauge.device.gl.command.FrameLayout;
import dev.depthgauge.device.gl.command.ReadValues;
import dev.depthgauge.device.gl.player.Staging;
import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A frame as the driver wrote it, in memory that is on loan from {@link Staging}.
 *
 * @param ids null if the target has none
 */
record StagedFrame(FrameLayout layout, ByteBuffer depth, @Nullable ByteBuffer ids, Staging staging)
    implements ReadMarks.Reading {

  static StagedFrame take(FrameLayout layout, Staging staging) {
    ReadValues ids = layout.ids();
    return new StagedFrame(
        layout,
        staging.take(layout.depth().buffer()),
        ids == null ? null : staging.take(ids.buffer()),
        staging);
  }

  @Override
  public Map<String, ByteBuffer> buffers() {
    Map<String, ByteBuffer> buffers = new LinkedHashMap<>(Map.of("depths", depth));
    if (ids != null) {
      buffers.put("ids", ids);
    }
    return buffers;
  }

  @Override
  public void discard() {
    buffers().values().forEach(staging::giveBack);
  }
}
