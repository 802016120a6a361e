package dev.depthgauge.device;

import java.io.Serializable;
import java.util.List;
import java.util.Map;

/**
 * What a driver says about itself.
 *
 * @param context {@code egl} or {@code glfw}
 * @param glsl the shading language version times 100
 * @param features the optional features offered, by {@link Feature#extension}
 * @param formats the encoding granted for each depth format, such as {@code d24: unorm24}
 */
public record DeviceInfo(
    String vendor,
    String renderer,
    String version,
    boolean software,
    String context,
    int glsl,
    int subpixelBits,
    int maxSize,
    int maxSamples,
    List<String> features,
    Map<String, String> formats)
    implements Serializable {

  public boolean has(Feature feature) {
    return features.contains(feature.extension());
  }

  /** The renderer's name for people, marked when it is not a GPU. */
  public String label() {
    return software ? renderer + " [software renderer]" : renderer;
  }
}
