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
 * What can be said of a view without the driver: the two nearest surfaces at each pixel, and what a
 * fight between them would be. Other cores work it out while the driver draws. One serves all views
 * in turn.
 */
public final class NearestPairMap {
  /** Rows are walked this many columns at a time, so that the triangles of the last stay loaded. */
  static final int STRIP = 64;

  private static final Meeting[] MEETINGS = Meeting.values();

  // A pixel's state is a byte. From the lowest bit up: its facts, two bits of meeting, and two
  // flags.
  private static final int FACTS = (1 << FightFacts.BIT_COUNT) - 1;
  private static final int MEETING_SHIFT = FightFacts.BIT_COUNT;
  private static final int CLOSE = 4 << MEETING_SHIFT;
  private static final int PLAIN = CLOSE << 1;

  private final Claims claims;
  private final NearestSurfaces nearest;
  private final byte[] states;
  private final AtomicInteger nextStrip = new AtomicInteger();
  private CompletableFuture<Void> surfaces = CompletableFuture.completedFuture(null);
  private List<CompletableFuture<Void>> helpers = List.of();

  /** Prepares for views that have the model and size of this one. */
  public NearestPairMap(View first, Claims claims) {
    this.claims = claims;
    nearest = new NearestSurfaces(first.model().mesh(), first.size());
    states = new byte[first.size().pixels()];
  }

  /**
   * Starts on a view, for the encoding that its format promises. One core is left to the driver.
   */
  public void begin(View view) {
    nextStrip.set(0);
    surfaces = CompletableFuture.runAsync(() -> nearest.draw(view.camera(), view.culledBelow()));
    helpers =
        Stream.generate(
                () -> surfaces.thenRunAsync(() -> takeStrips(view, view.format().encoding())))
            .limit(Runtime.getRuntime().availableProcessors() - 1L)
            .toList();
  }

  /** Helps with what is left, or starts again if the driver has granted another encoding. */
  public void finish(View view, Encoding granted) {
    surfaces.join();
    takeStrips(view, view.format().encoding());
    helpers.forEach(CompletableFuture::join);
    if (!granted.equals(view.format().encoding())) {
      nextStrip.set(0);
      takeStrips(view, granted);
    }
  }

  private void takeStrips(View view, Encoding storage) {
    FightClassifier classifier = new FightClassifier(view, claims, storage);
    int width = view.size().width();
    for (int left = nextStrip.getAndAdd(STRIP); left < width; left = nextStrip.getAndAdd(STRIP)) {
      int columns = Math.min(STRIP, width - left);
      for (int first = left; first < states.length; first += width) {
        survey(classifier, first, first + columns);
      }
    }
  }

  private void survey(FightClassifier classifier, int from, int to) {
    for (int pixel = from; pixel < to; pixel++) {
      int second = nearest.second(pixel);
      boolean close =
          second != NearestSurfaces.NONE
              && classifier.close(nearest.frontNearness(pixel), nearest.secondNearness(pixel));
      states[pixel] =
          (byte) (close ? stateOf(classifier.judge(pixel, nearest.front(pixel), second, true)) : 0);
    }
  }

  private static int stateOf(@Nullable FightCandidate candidate) {
    if (candidate == null || !(candidate.room > 0) || candidate.mayBlameDriver()) {
      return CLOSE;
    }
    return CLOSE | PLAIN | candidate.meeting.ordinal() << MEETING_SHIFT | candidate.facts.bits();
  }

  public NearestSurfaces nearest() {
    return nearest;
  }

  /** Whether the two nearest are so close that they might fight after a tiny move. */
  boolean close(int pixel) {
    return (states[pixel] & CLOSE) != 0;
  }

  /** Whether it is surely a fight if the second wins, and no fault of the driver's. */
  boolean plain(int pixel) {
    return (states[pixel] & PLAIN) != 0;
  }

  /** That of a plain pixel. */
  Meeting meeting(int pixel) {
    return MEETINGS[(states[pixel] >> MEETING_SHIFT) & 3];
  }

  /** That of a plain pixel. */
  FightFacts facts(int pixel) {
    return new FightFacts(states[pixel] & FACTS);
  }
}
