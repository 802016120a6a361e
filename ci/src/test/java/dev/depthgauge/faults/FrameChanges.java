package dev.depthgauge.faults;

import dev.depthgauge.device.Frame;
import dev.depthgauge.scene.buffer.Encoding;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/** Changes to the depths of a frame. */
final class FrameChanges {
  private FrameChanges() {}

  /** Changes each 24-bit code, given its pixel. */
  static Frame codes(Frame frame, IntBinaryOperator change) {
    return !frame.encoding().equals(Encoding.fixed(24))
        ? frame
        : frame.withDepth(
            frame.encoding(),
            IntStream.range(0, frame.depth().length)
                .map(i -> change.applyAsInt(i, frame.depth()[i]))
                .toArray());
  }

  static Frame floats(Frame frame, DoubleUnaryOperator change) {
    return !frame.encoding().floating()
        ? frame
        : frame.withDepth(
            frame.encoding(),
            Arrays.stream(frame.depth())
                .map(
                    bits ->
                        Float.floatToIntBits(
                            (float) change.applyAsDouble(Float.intBitsToFloat(bits))))
                .toArray());
  }
}
