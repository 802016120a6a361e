package dev.depthgauge.reference;

import dev.depthgauge.scene.Encoding;

/**
 * Where depth is sampled and how it is stored.
 *
 * @param sampleX where in each pixel the sample lies, from 0 to 1
 */
public record Grid(Encoding storage, double sampleX, double sampleY) {
  public static Grid centres(Encoding storage) {
    return new Grid(storage, 0.5, 0.5);
  }

  /** What storing may add to an error: either neighbouring code. A float is rounded already. */
  public double storageStep() {
    return storage.floating() ? 0 : 1 / storage.maxCode();
  }
}
