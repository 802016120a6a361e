package dev.depthgauge.device.gl.command;

import dev.depthgauge.device.ReadCalibration;
import dev.depthgauge.scene.Readback;
import dev.depthgauge.scene.buffer.Encoding;
import dev.depthgauge.scene.buffer.Size;
import java.nio.ByteBuffer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Where a scene's calls leave its frame, and how what they read becomes the values of a {@code
 * Frame}.
 *
 * @param storage the encoding of the depth buffer, as granted
 * @param encoding that of the frame's depth, once it is decoded
 * @param ids null if the target has none, so that every id is 0
 * @param readError how far the calls may have moved a depth, beside the calibration's own error
 */
public record FrameLayout(
    Size size,
    Encoding storage,
    Encoding encoding,
    ReadValues depth,
    DepthForm depthForm,
    @Nullable ReadValues ids,
    double readError) {
  /** Values are narrowed while they are still in the cache from being copied. */
  private static final int CHUNK = 4096;

  /** What an unpacked value of depth is. */
  public enum DepthForm {
    /** The frame's own value. */
    AS_READ,
    /** A fixed-point code that the driver widened to 32 bits. */
    WIDENED_WORD,
    /** A fixed-point code that a shader sampled, as the bits of a float32. */
    SAMPLED_FLOAT
  }

  /**
   * Whether a path gives a fixed-point buffer's own codes, which the driver converts on the way.
   */
  public static boolean widensCodes(Readback path, Encoding storage) {
    return (path == Readback.NATIVE || path == Readback.IMAGE) && !storage.floating();
  }

  /**
   * Whether the way in which the driver widens codes must be probed, before they can be recovered.
   * Above 24 bits it is taken to be exact, as a probe's float32 depths could not tell.
   */
  public static boolean needsProbe(Readback path, Encoding storage) {
    return widensCodes(path, storage) && storage.bits() <= 24;
  }

  /**
   * Fills an array with the frame's depth.
   *
   * @param read what the driver wrote to the buffer of {@link #depth}, in native byte order
   * @param calibration narrows words to codes; unused if depth is {@link DepthForm#AS_READ}
   */
  public void decodeDepth(ByteBuffer read, ReadCalibration calibration, int[] values) {
    for (int from = 0; from < values.length; from += CHUNK) {
      int to = Math.min(from + CHUNK, values.length);
      depth.packing().unpack(read, values, from, to);
      if (depthForm == DepthForm.SAMPLED_FLOAT) {
        for (int i = from; i < to; i++) {
          values[i] = ReadCalibration.word(Float.intBitsToFloat(values[i]));
        }
      }
      if (depthForm != DepthForm.AS_READ) {
        calibration.narrow(values, from, to);
      }
    }
  }

  /**
   * Fills an array with the frame's ids, from what the driver wrote to the buffer of {@link #ids}.
   */
  public void decodeIds(ByteBuffer read, int[] values) {
    Objects.requireNonNull(ids).packing().unpack(read, values, 0, values.length);
  }
}
