package dev.depthgauge.scene.buffer;

import java.io.Serializable;

/**
 * One image of a target, with its own depth, stencil and surface ids.
 *
 * @param target the index among the scene's targets
 * @param layer the array layer or cube face
 * @param level the mip level
 */
public record Slice(int target, int layer, int level) implements Serializable {
  public static final Slice FIRST = of(0);

  public static Slice of(int target) {
    return new Slice(target, 0, 0);
  }
}
