package dev.depthgauge.scene.draw;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * What happens to a draw's fragments beside the depth test.
 *
 * @param stencil null for no stencil test
 * @param discardCell 0, or the side in pixels of a chequerboard on whose odd squares the shader
 *     discards: those where x / side + y / side is odd
 * @param depthShift what a shader that {@linkplain Shader#shiftsDepth shifts depth} adds
 */
public record FragmentState(
    @Nullable Stencil stencil, Blend blend, int discardCell, float depthShift)
    implements Serializable {
  public static final FragmentState USUAL = new FragmentState(null, Blend.OFF, 0, 0);

  public FragmentState withStencil(@Nullable Stencil other) {
    return new FragmentState(other, blend, discardCell, depthShift);
  }

  public FragmentState withBlend(Blend other) {
    return new FragmentState(stencil, other, discardCell, depthShift);
  }

  public FragmentState discarding(int cell) {
    return new FragmentState(stencil, blend, cell, depthShift);
  }

  public FragmentState shifting(float depth) {
    return new FragmentState(stencil, blend, discardCell, depth);
  }
}
