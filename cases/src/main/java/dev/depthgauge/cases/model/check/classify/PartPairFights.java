package dev.depthgauge.cases.model.check.classify;

import dev.depthgauge.cases.model.Alpha;
import dev.depthgauge.cases.model.Model;
import dev.depthgauge.cases.model.check.views.View;
import dev.depthgauge.measure.fight.Cause;
import dev.depthgauge.measure.fight.Fights;
import dev.depthgauge.projection.Vec3;
import dev.depthgauge.reference.authored.NearestSurfaces;
import dev.depthgauge.result.FightingPair;
import dev.depthgauge.text.Numbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The fights in one view between two parts, with causes that call for the same kind of remedy. */
public final class PartPairFights {
  private static final String BACKGROUND = "(background)";

  private final Key key;
  private final ViewFights inView;
  private final List<FightCandidate> sample = new ArrayList<>();
  private int pixels;

  /**
   * Identifies a pair of parts across views.
   *
   * @param low the lower of the two parts' numbers; {@link NearestSurfaces#NONE} for the background
   * @param causeGroup the cause, but {@link Cause#SHARED_CODE} also for {@link Cause#ARITHMETIC}:
   *     both are too little precision, and have the same remedies
   */
  public record Key(int low, int high, Cause causeGroup) {
    static Key of(Model model, int front, int back, Cause cause) {
      int one = model.owners()[front];
      int other = back == NearestSurfaces.NONE ? NearestSurfaces.NONE : model.owners()[back];
      return new Key(Math.min(one, other), Math.max(one, other), groupOf(cause));
    }

    static Cause groupOf(Cause cause) {
      return cause == Cause.ARITHMETIC ? Cause.SHARED_CODE : cause;
    }
  }

  PartPairFights(Key key, ViewFights inView) {
    this.key = key;
    this.inView = inView;
  }

  /** Counts one more fighting pixel. */
  void count() {
    pixels++;
  }

  public ViewFights inView() {
    return inView;
  }

  public Key key() {
    return key;
  }

  public int pixels() {
    return pixels;
  }

  /** The fights that take part in further draws; never empty. */
  public List<FightCandidate> sample() {
    return sample;
  }

  /** The share of the pixels that pass a test. */
  public double share(Predicate<FightCandidate> test) {
    long passing = 0;
    long all = 0;
    for (FightCandidate fight : sample) {
      passing += test.test(fight) ? fight.weight : 0;
      all += fight.weight;
    }
    return (double) passing / (double) all;
  }

  /** The pair as a result lists it, with its remedy still empty. */
  public FightingPair toResult() {
    Model model = inView.view().model();
    boolean highInFront = share(fight -> model.owners()[fight.front] == key.high) >= 0.5;
    return new FightingPair(
        name(model, highInFront ? key.high : key.low),
        name(model, highInFront ? key.low : key.high),
        pixels,
        ViewFights.median(sample, fight -> fight.gap),
        ViewFights.median(sample, fight -> fight.distance),
        causeInWords(),
        "",
        place());
  }

  private String causeInWords() {
    Cause cause =
        share(fight -> fight.cause() == key.causeGroup) >= 0.5 ? key.causeGroup : Cause.ARITHMETIC;
    boolean crossing = share(fight -> fight.meeting != FightCandidate.Meeting.LAYERS) >= 0.5;
    return cause.description()
        + flickerInWords()
        + (crossing ? "; they cross, and fight in a band along that line" : "")
        + alphaCaveat(Alpha.BLENDED, "blended, and so may write no depth")
        + alphaCaveat(Alpha.CUT_OUT, "masked, and may have holes there");
  }

  /** A fight is called stable only if the moves that were tried span a step of the buffer. */
  private String flickerInWords() {
    double flicker = share(fight -> fight.flickers);
    double distance = ViewFights.median(sample, fight -> fight.distance);
    boolean spanned =
        inView.view().step(inView.storage(), distance)
            <= Collections.max(Fights.MOVES) * Math.abs(distance);
    return flicker > 0 ? " (" + Numbers.percent(flicker) + " flicker)" : spanned ? " (stable)" : "";
  }

  /**
   * A clause that names those of the two parts whose material has this kind of alpha where they
   * fight, and says what that means. Empty if neither has.
   */
  private String alphaCaveat(Alpha alpha, String meaning) {
    Model model = inView.view().model();
    if (!model.alphas().containsValue(alpha)) {
      return "";
    }
    List<String> names =
        sample.stream()
            .flatMapToInt(fight -> IntStream.of(fight.front, fight.back))
            .filter(
                triangle -> triangle != NearestSurfaces.NONE && model.alphaOf(triangle) == alpha)
            .mapToObj(triangle -> "'" + model.partOf(triangle).name() + "'")
            .distinct()
            .toList();
    return names.isEmpty()
        ? ""
        : "; " + String.join(" and ", names) + (names.size() == 1 ? " is " : " are ") + meaning;
  }

  /** The fighting pixel nearest to the middle of them all, which may itself lie between patches. */
  private FightingPair.Place place() {
    View view = inView.view();
    double weight = sample.stream().mapToDouble(fight -> fight.weight).sum();
    double middleU =
        sample.stream().mapToDouble(fight -> fight.weight * view.u(fight.pixel)).sum() / weight;
    double middleV =
        sample.stream().mapToDouble(fight -> fight.weight * view.v(fight.pixel)).sum() / weight;
    FightCandidate central =
        Collections.min(
            sample,
            Comparator.comparingDouble(
                fight -> {
                  double du = view.u(fight.pixel) - middleU;
                  double dv = view.v(fight.pixel) - middleV;
                  return du * du + dv * dv;
                }));
    double u = view.u(central.pixel);
    double v = view.v(central.pixel);
    double x = u / view.size().width();
    double y = v / view.size().height();
    Vec3 position =
        view.camera()
            .worldPoint(2 * x, 2 * y, view.authoredTriangle().load(central.front).distance(u, v));
    return new FightingPair.Place(position, inView.number(), 0.5 + x, 0.5 - y);
  }

  private static String name(Model model, int part) {
    return part == NearestSurfaces.NONE ? BACKGROUND : model.parts().get(part).name();
  }
}
