package dev.depthgauge.device;

import dev.depthgauge.scene.Encoding;
import dev.depthgauge.scene.Size;

/**
 * What a driver stored. Pixels run row by row from the lower left.
 *
 * @param storage the encoding of the depth buffer, as granted
 * @param encoding the encoding of {@code depth}, which differs when the readback converts
 * @param sampleX where in each pixel the values lie, from 0 to 1; 0.5 without multisampling
 */
public record Frame(
    Size size,
    Encoding storage,
    Encoding encoding,
    int[] depth,
    int[] ids,
    double sampleX,
    double sampleY) {

  public double depthAt(int x, int y) {
    return encoding.decode(depth[y * size.width() + x]);
  }

  public int idAt(int x, int y) {
    return ids[y * size.width() + x];
  }

  /** The same surfaces with other depth values. */
  public Frame withDepth(Encoding otherEncoding, int[] otherDepth) {
    return new Frame(size, storage, otherEncoding, otherDepth, ids, sampleX, sampleY);
  }
}
