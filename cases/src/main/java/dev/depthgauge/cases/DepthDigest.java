package dev.depthgauge.cases;

import dev.depthgauge.device.Frame;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.HexFormat;
import java.util.zip.CRC32C;

/** A running checksum of the depth of frames. */
final class DepthDigest {
  private static final int CHUNK = 8192;

  private final CRC32C crc = new CRC32C();
  private final ByteBuffer bytes = ByteBuffer.allocate(4 * CHUNK).order(ByteOrder.LITTLE_ENDIAN);
  private boolean used;

  void add(Frame frame) {
    int[] depth = frame.depth();
    IntBuffer words = bytes.asIntBuffer();
    for (int from = 0; from < depth.length; from += CHUNK) {
      int length = Math.min(CHUNK, depth.length - from);
      words.put(0, depth, from, length);
      crc.update(bytes.array(), 0, 4 * length);
    }
    used = true;
  }

  /** Empty if there was no frame. */
  String text() {
    return used ? HexFormat.of().toHexDigits((int) crc.getValue()) : "";
  }
}
