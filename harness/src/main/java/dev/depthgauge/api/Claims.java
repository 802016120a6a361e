package dev.depthgauge.api;

import dev.depthgauge.scene.draw.Shader;
import java.io.Serializable;

/**
 * All that the intervals take from a driver's word. It holds no name.
 *
 * @param preciseShaders whether the shading language states the precision of its arithmetic
 * @param remapsDepth whether clip-space depth over [-w, w] is moved to [0, w] in the vertex shader
 * @param fixesOrder whether a shader can be told to do its arithmetic in the order written
 */
public record Claims(
    Api api, int subpixelBits, boolean preciseShaders, boolean remapsDepth, boolean fixesOrder)
    implements Serializable {
  /** A driver that can fix the order of a shader's arithmetic. */
  public Claims(Api api, int subpixelBits, boolean preciseShaders, boolean remapsDepth) {
    this(api, subpixelBits, preciseShaders, remapsDepth, true);
  }

  /** A present-day OpenGL driver. */
  public static Claims gl(int subpixelBits) {
    return new Claims(Api.GL, subpixelBits, true, false);
  }

  /**
   * Whether a shader must apply the two matrices one after the other. In GLSL an invariant position
   * is not also {@code precise}, which would make it invariant whether or not {@code invariant}
   * works. All of our SPIR-V is {@code NoContraction}.
   */
  public boolean fixesOrderIn(Shader shader) {
    return fixesOrder && (api == Api.VULKAN || !shader.invariant());
  }
}
