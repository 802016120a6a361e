package dev.depthgauge.measure;

import dev.depthgauge.api.Claims;
import dev.depthgauge.device.Frame;
import dev.depthgauge.reference.pixel.AllowedDepths;
import dev.depthgauge.reference.pixel.DepthPlane;
import dev.depthgauge.reference.pixel.Row;
import dev.depthgauge.reference.tolerance.Tolerance;
import dev.depthgauge.result.Status;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.step.Draw;
import dev.depthgauge.scene.step.Sample;
import dev.depthgauge.scene.step.Step;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** The ways in which a frame fails by holding no depth of its draws. It then measures nothing. */
public enum Emptiness {
  /** The frame holds only what was cleared, or not even that. */
  NOTHING_DRAWN("nothing was drawn"),
  /** Surfaces show, but depth is as it was cleared. */
  NO_DEPTH("no depth was written"),
  /** Surfaces that lie far apart all hold one depth. */
  ONE_DEPTH("depth is constant");

  /** Surfaces whose intervals are this far apart share no code in any format. */
  private static final double FAR_APART = 0x1p-6;

  private final String words;

  Emptiness(String words) {
    this.words = words;
  }

  /** What the first line of a message says. Reports group findings by it. */
  public String words() {
    return words;
  }

  /** Whether a frame failed by being empty, and how. */
  public static Optional<Emptiness> of(Scene scene, Judgement judgement, Claims claims) {
    if (judgement.status() != Status.FAIL) {
      return Optional.empty();
    }
    Frame frame = judgement.decisive().frame();
    int wrongPixel = judgement.decisive().violations().worstPixel();
    // Sampling is a draw to the driver, and so may be lost with the others.
    for (Predicate<Step> lost :
        List.<Predicate<Step>>of(
            step -> step instanceof Draw, step -> step instanceof Draw || step instanceof Sample)) {
      Scene undrawn = scene.withSteps(scene.steps().stream().filter(lost.negate()).toList());
      if (undrawn.steps().size() == scene.steps().size()) {
        continue;
      }
      if (explains(undrawn, frame, wrongPixel, claims)) {
        return Optional.of(NOTHING_DRAWN);
      } else if (judgement.decisive().violations().anyWrongDepth()
          && explains(undrawn, withoutIds(frame), wrongPixel, claims)) {
        return Optional.of(NO_DEPTH);
      }
    }
    if (!showsASurface(frame)) {
      return neverTouched(judgement.decisive()) ? Optional.of(NOTHING_DRAWN) : Optional.empty();
    }
    return !showsTwoDepths(frame) && demandedSpread(judgement.decisive()) > FAR_APART
        ? Optional.of(ONE_DEPTH)
        : Optional.empty();
  }

  /** Whether the surfaces that a frame shows hold more than one depth. */
  public static boolean showsTwoDepths(Frame frame) {
    int[] ids = frame.ids();
    int first = -1;
    for (int i = 0; i < ids.length; i++) {
      if (ids[i] != 0 && first < 0) {
        first = i;
      } else if (ids[i] != 0 && frame.depth()[i] != frame.depth()[first]) {
        return true;
      }
    }
    return false;
  }

  /** How far apart the intervals lie of surfaces that the frame rightly shows. */
  private static double demandedSpread(Comparison comparison) {
    Frame frame = comparison.frame();
    double lowestTop = 1;
    double highestBottom = 0;
    for (int y = 0; y < frame.size().height(); y++) {
      Row row = comparison.expectation().row(y);
      for (int run = 0; run < row.runs(); run++) {
        int x = row.end(run) - 1;
        if (row.allowed(run) instanceof DepthPlane plane
            && plane.id() != 0
            && plane.id() == frame.idAt(x, y)) {
          lowestTop = Math.min(lowestTop, plane.depthAt(x, y) + plane.radius());
          highestBottom = Math.max(highestBottom, plane.depthAt(x, y) - plane.radius());
        }
      }
    }
    return highestBottom - lowestTop;
  }

  /** Whether any pixel holds the id of a surface. */
  public static boolean showsASurface(Frame frame) {
    return frame.ids()[0] != 0 || !uniform(frame.ids());
  }

  /** Whether the frame is a legal one of another scene, which says what the wrong pixel holds. */
  private static boolean explains(Scene other, Frame frame, int wrongPixel, Claims claims) {
    Comparison comparison = new Comparison(other, frame, Tolerance.spec(claims));
    int width = frame.size().width();
    return comparison.violations().count() == 0
        && comparison.expectation().at(wrongPixel % width, wrongPixel / width).count() > 0;
  }

  private static Frame withoutIds(Frame frame) {
    return new Frame(
        frame.size(),
        frame.storage(),
        frame.encoding(),
        frame.depth(),
        new int[frame.ids().length],
        frame.samples(),
        frame.readError());
  }

  /**
   * Whether all pixels of a frame without surfaces hold one depth, such as zero, though some must
   * hold a surface at another depth.
   */
  private static boolean neverTouched(Comparison comparison) {
    Frame frame = comparison.frame();
    if (!uniform(frame.depth())) {
      return false;
    }
    for (int y = 0; y < frame.size().height(); y++) {
      Row row = comparison.expectation().row(y);
      for (int run = 0; run < row.runs(); run++) {
        if (demandsAnother(row.allowed(run), comparison, row.end(run) - 1, y)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean demandsAnother(AllowedDepths allowed, Comparison of, int x, int y) {
    Frame frame = of.frame();
    for (int i = 0; i < allowed.count(); i++) {
      DepthPlane plane = allowed.get(i);
      double depth = plane.depthAt(x, y);
      double reach = plane.radius() + frame.readError() + 2 * frame.storage().stepAt(depth);
      if (plane.allows(0) || Math.abs(frame.depthAt(x, y) - depth) <= reach) {
        return false;
      }
    }
    return allowed.count() > 0;
  }

  private static boolean uniform(int[] values) {
    return Arrays.mismatch(values, 0, values.length - 1, values, 1, values.length) < 0;
  }
}
