package dev.depthgauge.device.vulkan.description;

import java.nio.ByteBuffer;

/**
 * How the texels of one aspect lie in a buffer, in the host's byte order.
 *
 * @param bytes 2 or 4 for each texel
 * @param bits how many of the lowest bits hold the value. The others may be anything.
 */
public record Packing(int bytes, int bits) {
  public int mask() {
    return -1 >>> (32 - bits);
  }

  public void pack(int[] values, ByteBuffer texels) {
    if (bytes == 2) {
      for (int i = 0; i < values.length; i++) {
        texels.putShort(2 * i, (short) values[i]);
      }
    } else {
      texels.asIntBuffer().put(values);
    }
  }

  public void unpack(ByteBuffer texels, int[] values) {
    if (bytes == 2) {
      for (int i = 0; i < values.length; i++) {
        values[i] = texels.getChar(2 * i);
      }
    } else {
      texels.asIntBuffer().get(values);
    }
    if (bits < 8 * bytes) {
      int mask = mask();
      for (int i = 0; i < values.length; i++) {
        values[i] &= mask;
      }
    }
  }
}
