package dev.depthgauge.device;

import dev.depthgauge.scene.buffer.Encoding;
import dev.depthgauge.scene.buffer.SamplePosition;
import dev.depthgauge.scene.buffer.Size;
import java.io.Serializable;
import java.util.List;

/**
 * What a driver stored. Pixels run row by row from the lower left.
 *
 * @param storage the encoding of the depth buffer, as granted
 * @param encoding the encoding of {@code depth}, which differs when the readback converts
 * @param samples the sample positions of the scene's multisampled targets; empty if it has none
 * @param readError how far a lossy way of reading may have moved a value, in depth; mostly 0
 */
public record Frame(
    Size size,
    Encoding storage,
    Encoding encoding,
    int[] depth,
    int[] ids,
    List<SamplePosition> samples,
    double readError)
    implements Serializable {

  public double depthAt(int x, int y) {
    return encoding.decode(depth[y * size.width() + x]);
  }

  public int idAt(int x, int y) {
    return ids[y * size.width() + x];
  }

  /** The same surfaces with other depth values. */
  public Frame withDepth(Encoding otherEncoding, int[] otherDepth) {
    return new Frame(size, storage, otherEncoding, otherDepth, ids, samples, readError);
  }
}
