package dev.depthgauge.cases.model.check.classify;

import dev.depthgauge.api.Claims;
import dev.depthgauge.cases.model.check.classify.FightCandidate.Meeting;
import dev.depthgauge.cases.model.check.views.View;
import dev.depthgauge.measure.fight.FightFacts;
import dev.depthgauge.reference.authored.NearestSurfaces;
import dev.depthgauge.scene.buffer.Encoding;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What can be known of a view without the driver: the two nearest triangles at each pixel, and what
 * kind of fight it would be if the second one showed. Other cores work this out while the driver
 * draws. One map is used for all views in turn, as its arrays are large.
 */
public final class NearestPairMap {
  /**
   * Rows are walked in strips this many columns wide, so that a row's triangles are still in the
   * {@link TriangleCache} for the next.
   */
  static final int STRIP = 64;

  private static final Meeting[] MEETINGS = Meeting.values();

  // A pixel's state is a byte. From the lowest bit up: its facts, two bits of meeting, and two
  // flags.
  private static final int FACTS = (1 << FightFacts.BIT_COUNT) - 1;
  private static final int MEETING_SHIFT = FightFacts.BIT_COUNT;
  private static final int CLOSE = 4 << MEETING_SHIFT;
  private static final int CLASSIFIED = CLOSE << 1;

  private final Claims claims;
  private final NearestSurfaces nearest;
  private final byte[] states;
  private final AtomicInteger nextStrip = new AtomicInteger();
  private CompletableFuture<Void> surfaces = CompletableFuture.completedFuture(null);
  private List<CompletableFuture<Void>> backgroundTasks = List.of();

  /** Prepares for views that have the model and size of this one. */
  public NearestPairMap(View first, Claims claims) {
    this.claims = claims;
    nearest = new NearestSurfaces(first.model().mesh(), first.size());
    states = new byte[first.size().pixels()];
  }

  /**
   * Starts work on a view in the background, on all cores but one, which is left to the driver. It
   * assumes the encoding that the view's format promises.
   */
  public void begin(View view) {
    nextStrip.set(0);
    surfaces = CompletableFuture.runAsync(() -> nearest.draw(view.camera(), view.culledBelow()));
    backgroundTasks =
        Stream.generate(
                () -> surfaces.thenRunAsync(() -> classifyStrips(view, view.format().encoding())))
            .limit(Runtime.getRuntime().availableProcessors() - 1L)
            .toList();
  }

  /**
   * Joins in the work until it is done. If the driver has granted another encoding than the format
   * promises, the pixels are classified again for that.
   */
  public void finish(View view, Encoding granted) {
    surfaces.join();
    classifyStrips(view, view.format().encoding());
    backgroundTasks.forEach(CompletableFuture::join);
    if (!granted.equals(view.format().encoding())) {
      nextStrip.set(0);
      classifyStrips(view, granted);
    }
  }

  private void classifyStrips(View view, Encoding storage) {
    FightClassifier classifier = new FightClassifier(view, claims, storage);
    int width = view.size().width();
    for (int left = nextStrip.getAndAdd(STRIP); left < width; left = nextStrip.getAndAdd(STRIP)) {
      int columns = Math.min(STRIP, width - left);
      for (int first = left; first < states.length; first += width) {
        classifyRun(classifier, first, first + columns);
      }
    }
  }

  private void classifyRun(FightClassifier classifier, int from, int to) {
    for (int pixel = from; pixel < to; pixel++) {
      int second = nearest.second(pixel);
      boolean close =
          second != NearestSurfaces.NONE
              && classifier.closeEnoughToFight(
                  nearest.frontNearness(pixel), nearest.secondNearness(pixel));
      states[pixel] =
          (byte)
              (close ? stateOf(classifier.classify(pixel, nearest.front(pixel), second, true)) : 0);
    }
  }

  private static int stateOf(@Nullable FightCandidate candidate) {
    if (candidate == null || !(candidate.edgeClearance > 0) || candidate.mayBlameDriver()) {
      return CLOSE;
    }
    return CLOSE
        | CLASSIFIED
        | candidate.meeting.ordinal() << MEETING_SHIFT
        | candidate.facts.bits();
  }

  public NearestSurfaces nearest() {
    return nearest;
  }

  /** Whether the two nearest are so close that they might fight after a tiny move. */
  boolean closeEnoughToFight(int pixel) {
    return (states[pixel] & CLOSE) != 0;
  }

  /**
   * Whether the map holds all that is needed if the second triangle shows: that is then surely a
   * fight, and surely not the driver's fault.
   */
  boolean classified(int pixel) {
    return (states[pixel] & CLASSIFIED) != 0;
  }

  /** How the two nearest triangles meet at a {@link #classified} pixel. */
  Meeting meeting(int pixel) {
    return MEETINGS[(states[pixel] >> MEETING_SHIFT) & 3];
  }

  /** What is known about the two nearest triangles at a {@link #classified} pixel. */
  FightFacts facts(int pixel) {
    return new FightFacts(states[pixel] & FACTS);
  }
}
