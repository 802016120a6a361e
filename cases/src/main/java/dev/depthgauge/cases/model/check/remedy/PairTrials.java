package dev.depthgauge.cases.model.check.remedy;

import dev.depthgauge.cases.advice.RemedyTrials;
import dev.depthgauge.cases.fight.Settings;
import dev.depthgauge.cases.model.check.classify.FightCandidate;
import dev.depthgauge.cases.model.check.classify.PartPairFights;
import dev.depthgauge.cases.model.check.classify.ViewFights;
import dev.depthgauge.cases.model.check.views.DistanceRange;
import dev.depthgauge.cases.model.check.views.View;
import dev.depthgauge.device.DeviceInfo;
import dev.depthgauge.device.Feature;
import dev.depthgauge.measure.fight.Cause;
import dev.depthgauge.reference.authored.EyeSpaceError;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Tries other settings on some pairs of parts at once, in all views that have the same settings.
 */
final class PairTrials implements RemedyTrials {
  /** A change is worth a render if it makes a depth step smaller by this factor. */
  private static final double WORTHWHILE = 1.2;

  /** Fights are taken to be equally far if their distances agree in all but this many bits. */
  private static final int DISTANCE_SHIFT = 16;

  private final List<PartPairFights> pairs;
  private final View first;
  private final DistanceRange distances;
  private final DeviceInfo device;
  private final Predicate<Settings> trusted;
  private final double distance;

  /** At each distance, the fight that needs the finest buffer. */
  private final Map<Integer, FightCandidate> hardest = new HashMap<>();

  private final Map<Settings, Map<PartPairFights.Key, Double>> shareLeftByPair = new HashMap<>();

  private final Map<ViewFights, Function<View, Predicate<FightCandidate>>> redraws =
      new HashMap<>();

  /** Takes the pairs' fights in each of the views. */
  PairTrials(
      List<PartPairFights> pairs,
      DistanceRange distances,
      DeviceInfo device,
      Predicate<Settings> trusted) {
    this.pairs = pairs;
    this.distances = distances;
    this.device = device;
    this.trusted = trusted;
    first = pairs.get(0).inView().view();
    List<FightCandidate> fights = fights(pairs);
    distance = ViewFights.median(fights, fight -> fight.distance);
    for (FightCandidate fight : fights) {
      hardest.merge(
          Float.floatToIntBits(fight.distance) >> DISTANCE_SHIFT,
          fight,
          (one, other) -> gapToResolve(one) <= gapToResolve(other) ? one : other);
    }
  }

  private static List<FightCandidate> fights(List<PartPairFights> pairs) {
    List<FightCandidate> fights = new ArrayList<>();
    pairs.forEach(pair -> fights.addAll(pair.sample()));
    return fights;
  }

  /**
   * The gap that the buffer must resolve for a pixel to be right, or to count as part of a line of
   * intersection.
   */
  private static double gapToResolve(FightCandidate fight) {
    return Math.max(fight.depthGap, fight.lineGap);
  }

  /**
   * The smallest gap that a view resolves, by distance: one step, and a rounding for each surface.
   */
  private DoubleUnaryOperator resolution(View view) {
    EyeSpaceError error = new EyeSpaceError(view.camera(), view.size(), device.subpixelBits());
    return at -> view.step(view.format().encoding(), at) + 2 * error.depthRounding(at, 0);
  }

  @Override
  public Settings settings() {
    return first.settings();
  }

  @Override
  public double distance() {
    return distance;
  }

  @Override
  public double highestNear() {
    return distances.safeNear();
  }

  @Override
  public double lowestFar() {
    return distances.safeFar();
  }

  @Override
  public boolean farFromOrigin() {
    return collapsed()
        || pairs.stream()
            .anyMatch(
                pair ->
                    pair.inView().view().camera().pose().eye().length() > 2 * Math.abs(distance));
  }

  private boolean collapsed() {
    return pairs.get(0).key().causeGroup() == Cause.VERTICES;
  }

  @Override
  public double stride() {
    return 2;
  }

  /**
   * A change must suit the device. For collapsed vertices it must also change the transform, since
   * no depth setting brings back a gap that the vertices have lost.
   */
  @Override
  public boolean allows(Settings changed) {
    return device.has(changed.format())
        && (!changed.projection().zeroToOne() || device.has(Feature.CLIP_CONTROL))
        && (!collapsed() || changed.transform() != settings().transform());
  }

  @Override
  public boolean curedByCalculation(Settings changed) {
    DoubleUnaryOperator resolution = resolution(first.with(changed));
    return hardest.values().stream()
        .allMatch(fight -> gapToResolve(fight) >= resolution.applyAsDouble(fight.distance));
  }

  /** Whether a change makes the buffer clearly finer, or the positions. */
  boolean improvesPrecision(Settings changed) {
    return changed.transform() != settings().transform()
        || resolution(first).applyAsDouble(distance)
            > WORTHWHILE * resolution(first.with(changed)).applyAsDouble(distance);
  }

  @Override
  public double left(Settings changed) {
    return shareLeftByPair(changed).values().stream()
        .mapToDouble(share -> share)
        .average()
        .orElse(1);
  }

  /** The share of one pair's pixels that a change leaves fighting. */
  double left(Settings changed, PartPairFights.Key pair) {
    return shareLeftByPair(changed).getOrDefault(pair, 1.0);
  }

  private Map<PartPairFights.Key, Double> shareLeftByPair(Settings changed) {
    return improvesPrecision(changed) && trusted.test(changed)
        ? shareLeftByPair.computeIfAbsent(changed, this::render)
        : Map.of();
  }

  private Map<PartPairFights.Key, Double> render(Settings changed) {
    Map<PartPairFights.Key, Double> left = new LinkedHashMap<>();
    Map<PartPairFights.Key, Double> all = new HashMap<>();
    pairs.stream()
        .collect(
            Collectors.groupingBy(PartPairFights::inView, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (inView, own) -> {
              View view = inView.view().with(changed);
              Predicate<FightCandidate> uncured =
                  uncured(
                      view,
                      redraws
                          .computeIfAbsent(inView, key -> key.redraws().stillLost(fights(own)))
                          .apply(view));
              for (PartPairFights pair : own) {
                left.merge(pair.key(), pair.share(uncured) * pair.pixels(), Double::sum);
                all.merge(pair.key(), (double) pair.pixels(), Double::sum);
              }
            });
    left.replaceAll((key, pixels) -> pixels / all.getOrDefault(key, pixels));
    return left;
  }

  /**
   * Tells the fights that a change has not cured. A gap below one step is uncured even if this
   * render showed it right, since that was luck. A pixel that now counts as part of a line of
   * intersection is cured.
   */
  private Predicate<FightCandidate> uncured(View changed, Predicate<FightCandidate> lost) {
    DoubleUnaryOperator resolution = resolution(changed);
    return fight ->
        fight.lineGap <= Math.max(fight.depthGap, resolution.applyAsDouble(fight.distance))
            && (fight.depthGap < changed.step(changed.format().encoding(), fight.distance)
                || lost.test(fight));
  }
}
