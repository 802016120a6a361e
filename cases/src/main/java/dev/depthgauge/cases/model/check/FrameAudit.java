package dev.depthgauge.cases.model.check;

import dev.depthgauge.api.Claims;
import dev.depthgauge.cases.audit.WrongDepth;
import dev.depthgauge.cases.audit.WrongDepthException;
import dev.depthgauge.cases.model.check.classify.ViewFights;
import dev.depthgauge.cases.model.check.views.DrawOrder;
import dev.depthgauge.cases.model.check.views.View;
import dev.depthgauge.device.Frame;
import dev.depthgauge.measure.Emptiness;
import dev.depthgauge.measure.SpotCheck;
import dev.depthgauge.measure.Violations;
import dev.depthgauge.measure.fight.Cause;
import dev.depthgauge.reference.authored.NearestSurfaces;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Holds a sample of the pixels of a model's own frames against the reference. That finds what a
 * small probe cannot, such as a defect that needs a slope, a large target or a long draw.
 *
 * <p>The reference draws only the triangles that those pixels show, or ought to. Leaving the others
 * out can only allow more, so it raises no false alarm.
 */
final class FrameAudit {
  private static final int PIXELS = 64;
  private static final int MOST_TRIES = 1 << 14;

  private final ViewFights inView;
  private final NearestSurfaces nearest;
  private final Claims claims;
  private final int[] pixels;

  /** Chooses pixels of the model at random, and some of those whose fight blames the driver. */
  FrameAudit(ViewFights inView, NearestSurfaces nearest, Claims claims) {
    this.inView = inView;
    this.nearest = nearest;
    this.claims = claims;
    IntStream random =
        new SplittableRandom(inView.number())
            .ints(MOST_TRIES, 0, inView.view().size().pixels())
            .filter(pixel -> nearest.front(pixel) != NearestSurfaces.NONE);
    IntStream blamed =
        inView.pairs().stream()
            .filter(pair -> pair.key().causeGroup() == Cause.DRIVER)
            .flatMap(pair -> pair.sample().stream().limit(PIXELS / 4))
            .mapToInt(fight -> fight.pixel);
    pixels = IntStream.concat(random.limit(PIXELS), blamed.limit(PIXELS)).distinct().toArray();
  }

  /**
   * Audits the view's frame of one order.
   *
   * @throws WrongDepthException if any of the pixels holds what the API does not allow
   */
  void require(DrawOrder order, DrawOrder.Shown shown) {
    BitSet triangles = new BitSet();
    Arrays.stream(pixels)
        .flatMap(pixel -> IntStream.of(nearest.front(pixel), shown.at(pixel)))
        .filter(triangle -> triangle != NearestSurfaces.NONE)
        .forEach(triangles::set);
    View view = inView.view();
    DrawOrder few = order.only(view, triangles::get);
    SpotCheck check = new SpotCheck(few.scene(view), shown.frame(), claims);
    int[] wrong =
        Arrays.stream(pixels)
            .filter(pixel -> !check.allows(pixel, few.idOf(shown.at(pixel))))
            .toArray();
    if (wrong.length > 0) {
      throw new WrongDepthException(
          new WrongDepth(view.settings(), finding(wrong, shown), List.of()));
    }
  }

  private String finding(int[] wrong, DrawOrder.Shown shown) {
    Frame frame = shown.frame();
    int first = wrong[0];
    return (Emptiness.showsASurface(frame) ? "" : Emptiness.NOTHING_DRAWN.words() + ": ")
        + wrong.length
        + " of "
        + pixels.length
        + " sampled pixels of view "
        + inView.number()
        + " hold a surface or a depth that is not allowed\nfirst at ("
        + first % frame.size().width()
        + ", "
        + first / frame.size().width()
        + "): stored "
        + (shown.at(first) == NearestSurfaces.NONE ? "background" : "triangle " + shown.at(first))
        + " at depth "
        + Violations.code(frame.encoding(), frame.depth()[first]);
  }
}
