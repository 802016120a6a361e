package dev.depthgauge.cases;

import dev.depthgauge.measure.Violations;
import dev.depthgauge.scene.Scene;
import java.io.Serializable;
import java.util.List;

/**
 * One pixel that breaks a rule, in terms that a program with no reference can test.
 *
 * @param what completes "3 pixels ...", and tells one rule of a case from another
 * @param scenes to be rendered in order. The pixel is read from the first and from the last.
 */
public record WrongPixel(String what, List<Scene> scenes, int x, int y, Allowed allowed) {
  private static final String WRONG_DEPTH = "are outside their interval";
  private static final String WRONG_SURFACE = "show the wrong surface";

  /** What the pixel may hold. */
  public sealed interface Allowed extends Serializable {}

  /** A stored depth from the least to the most. */
  public record DepthIn(double least, double most) implements Allowed {}

  /** One of some surfaces. */
  public record SurfaceIn(List<Integer> ids) implements Allowed {}

  /** The last scene's depth less the first one's, from the least to the most. */
  public record ChangeIn(double least, double most) implements Allowed {
    public static final ChangeIn NONE = new ChangeIn(0, 0);
  }

  /** The same surface in the first and the last scene. */
  public record SameSurface() implements Allowed {}

  /** A surface id whose bits, read as a float, lie from the least to the most. */
  public record ShownIn(double least, double most) implements Allowed {}

  /** Anything at all, so long as the driver neither dies, hangs nor reports an error. */
  public record Finishes() implements Allowed {}

  /** The worst of the pixels that lie outside the reference's intervals. */
  public static WrongPixel of(Scene scene, Violations violations) {
    return violations.allowedSurfaces().isEmpty()
        ? at(
            WRONG_DEPTH,
            List.of(scene),
            violations.worstPixel(),
            new DepthIn(violations.leastAllowed(), violations.mostAllowed()))
        : at(
            WRONG_SURFACE,
            List.of(scene),
            violations.worstPixel(),
            new SurfaceIn(violations.allowedSurfaces()));
  }

  /** Whether the reference shows it, and no exact rule is needed. */
  public boolean isOutsideTheReference() {
    return what.equals(WRONG_DEPTH) || what.equals(WRONG_SURFACE);
  }

  /** The pixel is given by its index in the last scene's frame. */
  public static WrongPixel at(String what, List<Scene> scenes, int pixel, Allowed allowed) {
    int width = scenes.get(scenes.size() - 1).size().width();
    return new WrongPixel(what, scenes, pixel % width, pixel / width, allowed);
  }
}
