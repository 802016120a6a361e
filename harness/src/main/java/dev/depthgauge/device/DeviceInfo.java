package dev.depthgauge.device;

import dev.depthgauge.api.Api;
import dev.depthgauge.api.Claims;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.text.Names;
import java.io.Serializable;
import java.util.List;
import java.util.Map;

/**
 * What a driver says about itself.
 *
 * @param id the vendor's and the chip's numbers, as {@code 1002:73bf}; empty if the API has none
 * @param context how it was opened, such as {@code egl} or {@code glfw}
 * @param glsl the shading language version times 100
 * @param features the optional features offered, in the API's own words
 * @param lacks for each feature that is not offered, what it takes, in the API's own words
 * @param formats the encoding granted for each depth format, such as {@code d24: unorm24}
 * @param notes what a user should know of how it was chosen, a sentence each
 */
public record DeviceInfo(
    Api api,
    String vendor,
    String renderer,
    String version,
    String id,
    boolean software,
    String context,
    int glsl,
    int subpixelBits,
    int maxSize,
    int maxSamples,
    List<String> features,
    Map<Feature, String> lacks,
    Map<String, String> formats,
    List<String> notes)
    implements Serializable {
  /** In {@link #formats}, for one that is not granted. */
  public static final String NO_FORMAT = "none";

  public boolean has(Feature feature) {
    return !lacks.containsKey(feature);
  }

  public boolean has(DepthFormat format) {
    return !NO_FORMAT.equals(formats.get(Names.of(format)));
  }

  /** Desktop GLSL states the precision of its arithmetic from 4.10 on; ES and SPIR-V always do. */
  public Claims claims() {
    return new Claims(
        api,
        subpixelBits,
        api != Api.GL || glsl >= 410,
        !has(Feature.MINUS_ONE_TO_ONE),
        has(Feature.PRECISE));
  }

  /** The renderer's name for people, marked when it is not a GPU. */
  public String label() {
    return software ? renderer + " [software renderer]" : renderer;
  }

  /** The API with the driver's version, such as "OpenGL 4.5 (Core Profile) Mesa 22.3.6". */
  public String driver() {
    return version.startsWith(api.title()) ? version : (api.title() + " " + version).strip();
  }

  public DeviceInfo withNotes(List<String> others) {
    return new DeviceInfo(
        api,
        vendor,
        renderer,
        version,
        id,
        software,
        context,
        glsl,
        subpixelBits,
        maxSize,
        maxSamples,
        features,
        lacks,
        formats,
        others);
  }
}
