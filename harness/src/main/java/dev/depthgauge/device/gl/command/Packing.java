package dev.depthgauge.device.gl.command;

import java.nio.ByteBuffer;

/**
 * Where one value lies in each pixel that was read. A pixel starts with a 32-bit word of native
 * byte order, unless it is a single 16-bit one.
 */
public enum Packing {
  WORD(4, 0, 32),
  SHORT(2, 0, 16),
  /** The red, green and blue of RGBA8. */
  LOW_24_BITS(4, 0, 24),
  /** Depth above 8 bits of stencil. */
  HIGH_24_BITS(4, 8, 24),
  /** A float before a word of stencil. */
  FIRST_OF_TWO(8, 0, 32),
  /** The red of four integers. */
  FIRST_OF_FOUR(16, 0, 32);

  private final int bytesPerPixel;
  private final int lowestBit;
  private final int mask;

  Packing(int bytesPerPixel, int lowestBit, int bits) {
    this.bytesPerPixel = bytesPerPixel;
    this.lowestBit = lowestBit;
    mask = -1 >>> (32 - bits);
  }

  public int bytesPerPixel() {
    return bytesPerPixel;
  }

  public int lowestBit() {
    return lowestBit;
  }

  /** The bits of the value, once it is shifted down. */
  public int mask() {
    return mask;
  }

  /** Writes the values of the pixels from one index up to another, at the same indices. */
  void unpack(ByteBuffer pixels, int[] values, int from, int to) {
    if (bytesPerPixel == Integer.BYTES) {
      pixels.asIntBuffer().get(from, values, from, to - from);
    } else if (bytesPerPixel == Short.BYTES) {
      for (int i = from; i < to; i++) {
        values[i] = pixels.getChar(Short.BYTES * i);
      }
    } else {
      for (int i = from; i < to; i++) {
        values[i] = pixels.getInt(bytesPerPixel * i);
      }
    }
    if (mask != -1) {
      for (int i = from; i < to; i++) {
        values[i] = (values[i] >>> lowestBit) & mask;
      }
    }
  }
}
