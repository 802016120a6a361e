package dev.depthgauge.device;

import java.nio.ByteBuffer;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/**
 * Notices a frame that a driver never wrote. The memory that frames are read into is used again, so
 * it would still hold an earlier frame, and that would be judged.
 *
 * <p>Before a read, the start, the middle and the end of each buffer get a mark. A mark that is
 * still there afterwards proves nothing, as a frame may hold any bytes. So the scene is then
 * rendered again over other marks, which differ from the first in every bit.
 */
public enum ReadMarks {
  FIRST(0),
  SECOND(0xff);

  private static final int MARK_BYTES = 16;
  private static final int PLACES = 3;

  private final int flippedBits;

  /** What a back end read for one scene. */
  public interface Reading {
    /** Each buffer, cut to the bytes that the driver must write, by what it holds. */
    Map<String, ByteBuffer> buffers();

    /** Frees the buffers for other use, as no frame will be made from them. */
    void discard();
  }

  ReadMarks(int flippedBits) {
    this.flippedBits = flippedBits;
  }

  /**
   * Renders a scene, and makes sure that the driver wrote what is returned.
   *
   * @param render marks its buffers before they are read into. It has checked that the device is
   *     alive when it returns.
   * @throws DeviceLostException if a buffer was left unwritten once
   * @throws DriverException if it was left unwritten both times
   */
  public static <R extends Reading> R written(Function<ReadMarks, R> render) {
    R first = render.apply(FIRST);
    if (!FIRST.surviveIn(first)) {
      return first;
    }
    try {
      R second = render.apply(SECOND);
      try {
        first
            .buffers()
            .forEach(
                (name, bytes) ->
                    explain(name, bytes, Objects.requireNonNull(second.buffers().get(name))));
      } finally {
        second.discard();
      }
    } catch (RuntimeException e) {
      first.discard();
      throw e;
    }
    return first;
  }

  /** Throws unless each mark that survived in the first reading is what the driver writes there. */
  private static void explain(String name, ByteBuffer first, ByteBuffer second) {
    for (int place = 0; place < PLACES; place++) {
      if (!FIRST.survives(first, place)) {
        continue;
      } else if (SECOND.survives(second, place)) {
        throw new DriverException(
            "the driver reported no error, but wrote no "
                + name
                + " to the buffer that reads them");
      }
      for (int at = start(second, place); at < end(second, place); at++) {
        // The second mark may remain in bytes that are only padding.
        if (second.get(at) != FIRST.byteAt(at) && second.get(at) != SECOND.byteAt(at)) {
          throw new DeviceLostException(
              "a frame was never written, though the driver reported no error; the next one was");
        }
      }
    }
  }

  /** Marks a buffer, from 0 to its limit. */
  public void putIn(ByteBuffer buffer) {
    for (int place = 0; place < PLACES; place++) {
      for (int at = start(buffer, place); at < end(buffer, place); at++) {
        buffer.put(at, byteAt(at));
      }
    }
  }

  /** Whether any buffer still holds one of these marks. */
  public boolean surviveIn(Reading reading) {
    for (ByteBuffer buffer : reading.buffers().values()) {
      for (int place = 0; place < PLACES; place++) {
        if (survives(buffer, place)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean survives(ByteBuffer buffer, int place) {
    for (int at = start(buffer, place); at < end(buffer, place); at++) {
      if (buffer.get(at) != byteAt(at)) {
        return false;
      }
    }
    return true;
  }

  private static int start(ByteBuffer buffer, int place) {
    return (int) ((long) Math.max(0, buffer.limit() - MARK_BYTES) * place / (PLACES - 1));
  }

  private static int end(ByteBuffer buffer, int place) {
    return Math.min(buffer.limit(), start(buffer, place) + MARK_BYTES);
  }

  /** No two neighbouring pixels are alike, so a cleared frame never looks like a mark. */
  private byte byteAt(int offset) {
    return (byte) ((0x5b + 0x9d * offset) ^ flippedBits);
  }
}
