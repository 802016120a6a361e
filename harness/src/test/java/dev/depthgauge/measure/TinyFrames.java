package dev.depthgauge.measure;

import static dev.depthgauge.reference.TinyScenes.SIZE;
import static dev.depthgauge.reference.TinyScenes.ids;

import dev.depthgauge.device.Frame;
import dev.depthgauge.scene.buffer.Encoding;
import java.util.Arrays;
import java.util.List;

/** Frames made by hand, for the scenes of {@link TinyScenes}. */
final class TinyFrames {
  private TinyFrames() {}

  /** A frame with one id and one code in all pixels. */
  static Frame filled(Encoding encoding, int id, int code) {
    int[] depth = new int[SIZE.pixels()];
    int[] ids = new int[SIZE.pixels()];
    Arrays.fill(depth, code);
    Arrays.fill(ids, id);
    return new Frame(SIZE, encoding, encoding, depth, ids, List.of(), 0);
  }

  static int pixel(int x, int y) {
    return y * SIZE.width() + x;
  }
}
