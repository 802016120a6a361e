package dev.depthgauge.device.gl.player;

import dev.depthgauge.device.ReadMarks;
import dev.depthgauge.device.gl.call.ReadBuffer;
import java.nio.ByteBuffer;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.lwjgl.system.MemoryUtil;

/**
 * The native memory that the driver reads pixels into. It is used again from frame to frame, and
 * lent to whichever thread decodes a frame, so that the driver's thread can go on to the next.
 */
public final class Staging implements AutoCloseable {
  /** Filled, and not yet taken. Only the driver's thread uses this. */
  private final Map<ReadBuffer, ByteBuffer> filled = new HashMap<>();

  private final Deque<ByteBuffer> spare = new ConcurrentLinkedDeque<>();

  private ReadMarks marks = ReadMarks.FIRST;

  Staging() {}

  /** Chooses the marks of the memory that calls fill from now on. */
  public void markWith(ReadMarks next) {
    marks = next;
  }

  /** The memory for a call to fill, marked, and limited to the bytes that it must write. */
  ByteBuffer allocate(ReadBuffer buffer) {
    ByteBuffer memory = spare.poll();
    if (memory == null || memory.capacity() < buffer.bytes()) {
      memory = MemoryUtil.memRealloc(memory, buffer.bytes());
    }
    marks.putIn(memory.limit(buffer.bytes()));
    filled.put(buffer, memory);
    return memory;
  }

  /** What a call read into a buffer. The caller must give it back. */
  public ByteBuffer take(ReadBuffer buffer) {
    return Objects.requireNonNull(filled.remove(buffer), buffer.role());
  }

  /** Any thread may call this. */
  public void giveBack(ByteBuffer memory) {
    spare.push(memory);
  }

  /** Frees for other use all that was filled and not taken. */
  void discardAll() {
    filled.values().forEach(this::giveBack);
    filled.clear();
  }

  @Override
  public void close() {
    discardAll();
    spare.forEach(MemoryUtil::memFree);
    spare.clear();
  }
}
