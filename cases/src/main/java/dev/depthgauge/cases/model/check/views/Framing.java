package dev.depthgauge.cases.model.check.views;

import dev.depthgauge.cases.model.UpAxis;
import dev.depthgauge.projection.Pose;
import dev.depthgauge.projection.Vec3;
import dev.depthgauge.text.InputException;
import dev.depthgauge.text.Numbers;
import dev.depthgauge.text.Plain;
import java.io.Serializable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where a model is seen from. With nothing set: from each of its cameras, or else from an orbit.
 *
 * @param camera the name or number, from 1, of a camera in the file; with an eye, only its lens
 *     counts
 * @param target what the eye looks at; the model's centre if null
 * @param orbit whether to use the orbit though the file has cameras
 * @param up the axis that is up for the orbit and the eye; the model's own if null
 */
public record Framing(
    @Nullable String camera,
    @Nullable Vec3 eye,
    @Nullable Vec3 target,
    boolean orbit,
    @Nullable UpAxis up)
    implements Serializable {
  public static final Framing AUTO = new Framing(null, null, null, false);

  private static final double FARTHEST = 1e15;

  public Framing {
    if (target != null && eye == null) {
      throw new InputException("a target needs an eye to look from");
    } else if (orbit && (eye != null || camera != null)) {
      throw new InputException("an orbit excludes a camera and an eye");
    } else if (Stream.of(eye, target)
        .anyMatch(point -> point != null && !(point.length() <= FARTHEST))) {
      throw new InputException(
          "the eye and the target must lie within " + Numbers.exact(FARTHEST) + " of the origin");
    } else if (eye != null && target != null) {
      Pose unused = Pose.lookAt(eye, target);
    }
  }

  public Framing(
      @Nullable String camera, @Nullable Vec3 eye, @Nullable Vec3 target, boolean orbit) {
    this(camera, eye, target, orbit, null);
  }

  /** Reads a user's {@code X,Y,Z}. */
  public static Vec3 point(String text) {
    String[] words = text.split(",", -1);
    if (words.length != 3) {
      throw new InputException("'" + Plain.line(text) + "' is not a point; write it like 0,1.5,10");
    }
    return new Vec3(Numbers.parse(words[0]), Numbers.parse(words[1]), Numbers.parse(words[2]));
  }

  static String spell(Vec3 point) {
    return Numbers.exact(point.x())
        + ","
        + Numbers.exact(point.y())
        + ","
        + Numbers.exact(point.z());
  }
}
