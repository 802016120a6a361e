package dev.depthgauge.device.gl.call;

import dev.depthgauge.device.DeviceInfo;
import dev.depthgauge.device.SamplingNote;
import dev.depthgauge.scene.buffer.DepthFormat;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * All that the choice of a scene's calls may know of a context.
 *
 * @param glsl the shading language version times 100
 * @param sampledFormats those whose depth cannot be read from a framebuffer, but only in a shader
 * @param readsRedIntegers whether integer colour can be read as one channel. ES promises it only as
 *     four, beside one form of the driver's choice.
 */
public record ContextDescription(
    Capabilities capabilities, int glsl, Set<DepthFormat> sampledFormats, boolean readsRedIntegers)
    implements Serializable {
  public ContextDescription {
    sampledFormats = Set.copyOf(sampledFormats);
  }

  /**
   * Describes a device by its own record, as the back end and the C writer both do. The record does
   * not tell whether ES reads red integers, so this assumes only what the API promises.
   */
  public static ContextDescription of(DeviceInfo device) {
    Capabilities capabilities =
        new Capabilities(
            device.api(), Capabilities.versionIn(device.version()), Set.copyOf(device.features()));
    Set<DepthFormat> sampled =
        Arrays.stream(DepthFormat.values())
            .filter(format -> SamplingNote.covers(device, format))
            .collect(Collectors.toSet());
    return new ContextDescription(capabilities, device.glsl(), sampled, !capabilities.es());
  }

  public ContextDescription withRedIntegers(boolean readable) {
    return new ContextDescription(capabilities, glsl, sampledFormats, readable);
  }
}
