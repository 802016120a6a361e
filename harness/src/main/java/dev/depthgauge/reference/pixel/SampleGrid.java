package dev.depthgauge.reference.pixel;

import dev.depthgauge.scene.buffer.Encoding;

/**
 * Where depth is sampled and how it is stored.
 *
 * @param sampleX where in each pixel the sample lies, from 0 to 1
 */
public record SampleGrid(Encoding storage, double sampleX, double sampleY) {
  public static SampleGrid centres(Encoding storage) {
    return new SampleGrid(storage, 0.5, 0.5);
  }

  /** What storing may add to an error: either neighbouring code. A float is rounded already. */
  public double storageStep() {
    return storage.floating() ? 0 : 1 / storage.maxCode();
  }
}
