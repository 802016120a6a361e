package dev.depthgauge.device;

import dev.depthgauge.scene.buffer.Encoding;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Recovers fixed-point codes from the 32-bit words in which a driver delivers them. Widening a code
 * is a conversion, which drivers do in several ways (GL 4.6 §18.2.8), and each way can give only
 * certain words. So the words of a probe tell which it is, however the depths were rounded when
 * they were stored. No way restores bits that were dropped.
 */
public record ReadCalibration(Encoding storage, Widening widening) {
  public static final int PROBES = 256;

  /** Leaves words as they are. */
  public static final ReadCalibration RAW = new ReadCalibration(Encoding.fixed(32), Widening.EXACT);

  private static final Encoding WORD = Encoding.fixed(32);

  /** Scaling by 2^32 in place of 2^32 - 1 moves a word by up to 1, and truncating by 1 more. */
  private static final int SLACK = 2;

  /** One float32 division, 2.5 ULP, at a depth just below 1, and then the scaling to a word. */
  private static final double FLOAT_CONVERSION = 2.5 * 0x1p-24 + SLACK * 0x1p-32;

  /** How a code c of n bits becomes a word. */
  public enum Widening {
    /** c × (2^32 - 1) / (2^n - 1). */
    EXACT,
    /** c × 2^(32 - n). */
    SHIFT,
    /** Through c / (2^n - 1), rounded to float32. */
    FLOAT_QUOTIENT,
    /** Through c times the float32 nearest to 1 / (2^n - 1), rounded to float32. */
    FLOAT_PRODUCT,
    /** The buffer holds more than its codes, and the words show it. The nearest code is taken. */
    FINER,
    /** None of these. The nearest code is taken, with the error of a conversion through float32. */
    UNKNOWN
  }

  /** The depth to store at a probe: every other one is small, where a float32 shows most. */
  public static float probeDepth(int probe) {
    double spread = (probe + 1) * 0.6180339887498949 % 1;
    return (float) Math.scalb(spread, probe % 2 == 0 ? 0 : -(probe / 2 % 12));
  }

  /**
   * Finds how a driver widens.
   *
   * @param words what it delivered for each {@link #probeDepth}, written by a shader
   */
  public static ReadCalibration of(Encoding storage, int[] words) {
    return Arrays.stream(Widening.values())
        .map(widening -> new ReadCalibration(storage, widening))
        .filter(way -> IntStream.range(0, PROBES).allMatch(i -> way.explains(i, words[i])))
        .findFirst()
        .orElseThrow();
  }

  private boolean explains(int probe, int word) {
    long expected =
        widening == Widening.FINER
            ? Integer.toUnsignedLong(word(probeDepth(probe)))
            : widen(Integer.toUnsignedLong(code(word)));
    return widening == Widening.UNKNOWN
        || Math.abs(expected - Integer.toUnsignedLong(word)) <= SLACK;
  }

  /** A depth that a shader sampled, as a word. */
  public static int word(float depth) {
    return WORD.encode(Math.max(0, Math.min(1, depth)));
  }

  /** The most that a code can move on its way through a float32 and back, in depth. */
  public static double floatError(Encoding storage) {
    return storage.floating()
        ? 0
        : Math.floor(FLOAT_CONVERSION * storage.maxCode() + 0.5) / storage.maxCode();
  }

  /** How far a recovered code may be from the stored one, in depth. */
  public double error() {
    if (widening == Widening.UNKNOWN) {
      return floatError(storage);
    }
    // Each known way keeps codes apart, except that the last two may both reach 1.
    long top = (long) storage.maxCode();
    return widen(top - 1) == widen(top) ? storage.stepAt(1) : 0;
  }

  /** Turns words into codes, in place. */
  public void narrow(int[] values, int from, int to) {
    int bits = storage.bits();
    if (bits == 32) {
      return;
    }
    if (widening == Widening.EXACT) {
      for (int i = from; i < to; i++) {
        values[i] = nearest(values[i], bits);
      }
    } else {
      for (int i = from; i < to; i++) {
        values[i] = code(values[i]);
      }
    }
  }

  /** The code whose widening lies nearest to a word; of two, the higher. */
  public int code(int word) {
    if (storage.bits() == 32) {
      return word;
    }
    long wanted = Integer.toUnsignedLong(word);
    long best = nearest(word, storage.bits());
    long miss = widen(best) - wanted;
    int direction = miss > SLACK ? -1 : 1;
    for (long next = best + direction;
        next >= 0 && next <= (long) storage.maxCode();
        next += direction) {
      long nextMiss = widen(next) - wanted;
      if (Math.abs(nextMiss) > Math.abs(miss)) {
        break;
      }
      best = next;
      miss = nextMiss;
    }
    return (int) best;
  }

  /** Rounds word × (2^bits - 1) / (2^32 - 1). */
  private static int nearest(int word, int bits) {
    int shift = 32 - bits;
    return (word - (word >>> bits) + (1 << (shift - 1))) >>> shift;
  }

  private long widen(long code) {
    float top = (float) storage.maxCode();
    return Integer.toUnsignedLong(
        switch (widening) {
          case EXACT, FINER, UNKNOWN -> WORD.encode(code / storage.maxCode());
          case SHIFT -> (int) code << (32 - storage.bits());
          case FLOAT_QUOTIENT -> word((float) code / top);
          case FLOAT_PRODUCT -> word((float) code * (1 / top));
        });
  }
}
