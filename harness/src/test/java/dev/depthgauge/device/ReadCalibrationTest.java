package dev.depthgauge.device;

import static org.assertj.core.api.Assertions.assertThat;

import dev.depthgauge.device.ReadCalibration.Widening;
import dev.depthgauge.scene.buffer.Encoding;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReadCalibrationTest {
  private static final Encoding D24 = Encoding.fixed(24);
  private static final int TOP = 0xffffff;

  /** Ways in which drivers widen 24 bits, written as their sources write them. */
  private static IntUnaryOperator driver(String name) {
    return switch (name) {
      case "replicate" -> code -> code << 8 | code >> 16;
      case "shift" -> code -> code << 8;
      case "divide" -> code -> (int) (long) ((code / (float) TOP) * 4294967295.0);
      case "divide in float" ->
          code -> (int) Math.min(0xffffffffL, (long) (code / (float) TOP * 0x1p32f));
      case "multiply" -> code -> (int) Math.round(code * (1f / TOP) * 4294967295.0);
      case "one ULP low" -> code -> ReadCalibration.word(Math.nextDown(code * 0x1p-24f));
      default -> throw new IllegalArgumentException(name);
    };
  }

  private static ReadCalibration calibrate(Encoding storage, IntUnaryOperator widen) {
    return ReadCalibration.of(
        storage,
        IntStream.range(0, ReadCalibration.PROBES)
            .map(i -> widen.applyAsInt(storage.encode(ReadCalibration.probeDepth(i))))
            .toArray());
  }

  @ParameterizedTest
  @CsvSource({
    "replicate,EXACT,0",
    "shift,SHIFT,0",
    "divide,FLOAT_QUOTIENT,0",
    "divide in float,FLOAT_QUOTIENT,0",
    "multiply,FLOAT_PRODUCT,1",
    "one ULP low,UNKNOWN,3"
  })
  void codesComeBackWithinTheStatedError(String name, Widening widening, int steps) {
    ReadCalibration calibration = calibrate(D24, driver(name));
    assertThat(calibration).isEqualTo(new ReadCalibration(D24, widening));
    assertThat(calibration.error()).isEqualTo(steps / D24.maxCode());
    int[] codes =
        IntStream.concat(
                new Random(1).ints(100_000, 0, TOP),
                IntStream.of(0, 1, 0x7fffff, 0x800000, 0x800001, 0xc00000, TOP - 2, TOP - 1, TOP))
            .toArray();
    int[] read = Arrays.stream(codes).map(driver(name)).toArray();
    calibration.narrow(read, 0, read.length);
    assertThat(
            IntStream.range(0, codes.length)
                .map(i -> Math.abs(read[i] - codes[i]))
                .max()
                .orElseThrow())
        .isLessThanOrEqualTo(steps);
    if (widening != Widening.UNKNOWN) {
      assertThat(read[read.length - 1]).as("a clear to 1").isEqualTo(TOP);
    }
  }

  @Test
  void sixteenBitsSurviveAnyFloat() {
    Encoding d16 = Encoding.fixed(16);
    IntUnaryOperator widen = code -> ReadCalibration.word(Math.nextUp(code / 65535f));
    ReadCalibration calibration = calibrate(d16, widen);
    assertThat(calibration.error()).isZero();
    assertThat(IntStream.range(0, 65536).filter(c -> calibration.code(widen.applyAsInt(c)) != c))
        .isEmpty();
  }

  @Test
  void aBufferThatKeepsFloatsIsNotLossy() {
    int[] words =
        IntStream.range(0, ReadCalibration.PROBES)
            .map(i -> ReadCalibration.word(ReadCalibration.probeDepth(i)))
            .toArray();
    assertThat(ReadCalibration.of(D24, words).widening()).isEqualTo(Widening.FINER);
    assertThat(ReadCalibration.of(D24, words).error()).isZero();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4, 8})
  void droppedBitsAreNeitherRestoredNorExcused(int dropped) {
    IntUnaryOperator widen = code -> code >> dropped << dropped << 8;
    ReadCalibration calibration = calibrate(D24, widen);
    assertThat(calibration.error()).isZero();
    assertThat(IntStream.range(0xa00000, 0xa01000).map(widen).map(calibration::code).distinct())
        .hasSize(0x1000 >> dropped);
  }
}
