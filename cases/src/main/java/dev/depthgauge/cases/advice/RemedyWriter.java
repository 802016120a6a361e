package dev.depthgauge.cases.advice;

import dev.depthgauge.cases.fight.Layout;
import dev.depthgauge.cases.fight.Settings;
import dev.depthgauge.projection.Lens;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.text.Names;
import dev.depthgauge.text.Numbers;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** Gives each change its value and its cost, in the words of the user's API. */
final class RemedyWriter {
  /** The largest unit of polygon offset that Vulkan allows, and that many GL drivers have. */
  private static final int STEPS_PER_UNIT = 2;

  private final Question question;
  private final ApiWords words;

  RemedyWriter(Question question) {
    this.question = question;
    words = new ApiWords(question.api());
  }

  Remedy of(RankedChange change, GapTrial trial) {
    return remedy(change.kind(), trial, change.alsoRaisesNear() ? change.after().near() : null);
  }

  Remedy separation(GapTrial trial) {
    return remedy(RemedyKind.SEPARATE, trial, null);
  }

  private Remedy remedy(RemedyKind kind, GapTrial trial, @Nullable Double withNear) {
    boolean offset = kind == RemedyKind.POLYGON_OFFSET;
    return new Remedy(
        kind,
        value(kind, trial, withNear),
        withNear,
        offset ? showsThrough(trial.settings()) : null,
        cost(kind, trial.settings())
            + (withNear == null ? "" : "; " + cost(RemedyKind.NEAR, trial.settings())),
        offset ? null : trial.expected(),
        offset ? null : trial.measured(),
        offset ? null : trial.reliable(),
        trial.resolves(),
        trial.reading() == null ? null : trial.resolves());
  }

  private Serializable value(RemedyKind kind, GapTrial trial, @Nullable Double withNear) {
    Settings after = trial.settings();
    String near = withNear == null ? "" : ", with near " + Numbers.exact(withNear);
    int sign = after.projection().reversed() ? -1 : 1;
    return switch (kind) {
      case CAMERA_RELATIVE -> "camera-relative" + near;
      case NEAR -> after.near();
      case FAR -> after.far();
      case FORMAT -> Names.of(after.format());
      case REVERSED_Z -> "reversed, " + Names.of(after.format());
      case POLYGON_OFFSET ->
          words.offset(sign * (int) after.offset().factor(), sign * (int) after.offset().units());
      case SEPARATE -> trial.layout().gap();
    };
  }

  private String cost(RemedyKind kind, Settings after) {
    return switch (kind) {
      case CAMERA_RELATIVE ->
          "recentre: keep positions in double, and subtract the eye before they become float32";
      case NEAR -> "clips everything nearer than " + Numbers.exact(after.near());
      case FAR -> "clips everything beyond " + Numbers.exact(after.far());
      case FORMAT ->
          (question.settings().format() == DepthFormat.D16 || after.format().hasStencil()
                  ? "twice the depth buffer's memory and bandwidth"
                  : "none on most GPUs")
              + "; ask for "
              + words.format(after.format());
      case REVERSED_Z -> words.reversedZ(after.format());
      case POLYGON_OFFSET ->
          "the front face needs a draw of its own, and shows through anything within about "
              + Numbers.brief(showsThrough(after))
              + " before it"
              + (question.layout().tilt() == 0
                  ? ", and more when it is seen at a slant (see --tilt)"
                  : " at " + question.size());
      case SEPARATE -> "move the faces this far apart, or remove one";
    };
  }

  /**
   * The offset along the surfaces' normal: its units, and its factor times their rise over a pixel.
   */
  private double showsThrough(Settings after) {
    Layout layout = question.layout();
    double distance = layout.distance();
    double tilt = Math.toRadians(layout.tilt());
    Lens lens = after.lens(1, layout.scale());
    double pixel = 2 * lens.eyePoint(0, 1, distance).y() / question.size().height();
    double depth = lens.depthAt(distance);
    double shift =
        after
            .offset()
            .amount(
                pixel * Math.tan(tilt) / lens.worldPerDepth(distance),
                STEPS_PER_UNIT * after.format().encoding().stepAt(depth));
    double moved =
        after.projection().reversed() ? Math.min(1, depth - shift) : Math.max(0, depth + shift);
    return (distance - lens.distanceAt(moved)) * Math.cos(tilt);
  }
}
