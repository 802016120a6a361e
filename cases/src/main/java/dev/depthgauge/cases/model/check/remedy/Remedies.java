package dev.depthgauge.cases.model.check.remedy;

import dev.depthgauge.cases.advice.ApiWords;
import dev.depthgauge.cases.advice.RankedChange;
import dev.depthgauge.cases.advice.RemedyKind;
import dev.depthgauge.cases.advice.RemedyRanking;
import dev.depthgauge.cases.fight.Settings;
import dev.depthgauge.cases.model.Part;
import dev.depthgauge.cases.model.check.classify.PartPairFights;
import dev.depthgauge.cases.model.check.views.DistanceRange;
import dev.depthgauge.device.DeviceInfo;
import dev.depthgauge.measure.fight.Cause;
import dev.depthgauge.projection.Vec3;
import dev.depthgauge.scene.buffer.Encoding;
import dev.depthgauge.text.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Puts into words what cures the pairs of some views that have the same settings. Pairs are tried
 * together, so that one value of a setting cures them all.
 */
public final class Remedies {
  /** A change that leaves at most this share of a pair's pixels has all but cured it. */
  private static final double LITTLE = 0.1;

  private final DistanceRange distances;
  private final ApiWords api;
  private final Map<PartPairFights.Key, Ranking> rankings = new HashMap<>();

  private record Ranking(PairTrials trials, List<RankedChange> changes) {}

  /**
   * Ranks the remedies, given the fights of each pair of parts in each of the views.
   *
   * @param trusted whether the device's depth is right under some settings
   */
  public Remedies(
      List<PartPairFights> fights,
      DistanceRange distances,
      DeviceInfo device,
      Predicate<Settings> trusted) {
    this.distances = distances;
    api = new ApiWords(device.api());
    // A pair that the planes cannot cure must not drive near to its highest for the others.
    Map<List<Object>, List<PartPairFights>> groups = new LinkedHashMap<>();
    fights.stream()
        .filter(
            pair ->
                pair.key().causeGroup() == Cause.SHARED_CODE
                    || pair.key().causeGroup() == Cause.VERTICES)
        .collect(
            Collectors.groupingBy(PartPairFights::key, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (key, own) ->
                groups
                    .computeIfAbsent(
                        List.of(
                            key.causeGroup(),
                            planesCanCure(new PairTrials(own, distances, device, trusted))),
                        group -> new ArrayList<>())
                    .addAll(own));
    for (List<PartPairFights> group : groups.values()) {
      PairTrials trials = new PairTrials(group, distances, device, trusted);
      Ranking ranking = new Ranking(trials, RemedyRanking.of(trials));
      group.forEach(pair -> rankings.put(pair.key(), ranking));
    }
  }

  private boolean planesCanCure(PairTrials trials) {
    Settings now = trials.settings();
    double near = Math.max(now.near(), distances.safeNear());
    double far =
        now.projection().perspective() ? now.far() : Math.min(now.far(), distances.safeFar());
    return near < far && trials.curedByCalculation(now.withPlanes(near, far));
  }

  /** The lowest near that cures every pair that near alone cures; empty if there is none. */
  public OptionalDouble lowestNear() {
    return rankings.keySet().stream()
        .flatMap(pair -> changes(pair).stream())
        .filter(change -> change.kind() == RemedyKind.NEAR && change.cures())
        .mapToDouble(change -> change.after().near())
        .max();
  }

  /** The remedy for a pair, as the sentence that its result holds. */
  public String of(PartPairFights pair) {
    String separate = "separate them or use " + api.offset();
    List<RankedChange> changes = changes(pair.key());
    String options = changes.stream().map(this::option).collect(Collectors.joining("; or "));
    return switch (pair.key().causeGroup()) {
      case COINCIDENT -> "no camera setting helps: " + separate + lostInFile(pair);
      case DRIVER -> "try another device or driver version; `depthgauge run` tests this one";
      case VERTICES ->
          spacing(pair)
              + ", so no depth format helps: recentre the model, or "
              + (changes.isEmpty() ? "separate them" : options);
      case SHARED_CODE, ARITHMETIC ->
          changes.isEmpty()
              ? "no setting cured it in a render: " + separate
              : options + (farHelps(pair.key()) ? "" : "; far does not help");
    };
  }

  /**
   * What to offer for one pair: the best change, and beside it near and reversed-Z if they help.
   */
  private List<RankedChange> changes(PartPairFights.Key pair) {
    Ranking ranking = rankings.get(pair);
    if (ranking == null) {
      return List.of();
    }
    List<RankedChange> own =
        ranking.changes.stream()
            .map(
                change ->
                    new RankedChange(
                        change.kind(),
                        change.before(),
                        change.after(),
                        ranking.trials.left(change.after(), pair)))
            .filter(change -> change.left() < 1 - LITTLE)
            .sorted(Comparator.comparingDouble(change -> Math.ceil(change.left() / LITTLE)))
            .toList();
    return own.stream()
        .filter(
            change ->
                change.equals(own.get(0))
                    || (change.helps()
                        && (change.kind() == RemedyKind.NEAR
                            || change.kind() == RemedyKind.REVERSED_Z)))
        .toList();
  }

  private String option(RankedChange change) {
    String effect =
        change.cures()
            ? "confirmed by a render"
            : "cured "
                + (change.left() <= LITTLE ? "over 90%" : Numbers.percent(1 - change.left()))
                + " of the pixels in a render";
    String more =
        switch (change.kind()) {
          case NEAR ->
              change.after().near() < distances.safeNear()
                  ? " or as far as " + Numbers.exact(distances.safeNear())
                  : ", the highest that spares the model";
          case REVERSED_Z -> ", which " + api.reversedZ(change.after().format());
          case FORMAT -> ", which is " + api.format(change.after().format());
          default -> "";
        };
    return change.words(api) + " (" + effect + ")" + more;
  }

  private boolean farHelps(PartPairFights.Key pair) {
    PairTrials trials = Objects.requireNonNull(rankings.get(pair)).trials;
    Settings now = trials.settings();
    return distances.safeFar() < now.far()
        && distances.safeFar() > now.near()
        && trials.improvesPrecision(now.withPlanes(now.near(), distances.safeFar()));
  }

  /** Far from the origin, a file of float32 cannot hold the gap that its author may have meant. */
  private static String lostInFile(PartPairFights pair) {
    Part part = pair.inView().view().model().partOf(pair.sample().get(0).front);
    boolean remote = part.rounding().length() > 16 * 0x1p-24 * part.extent().length();
    return remote
        ? "; but the file's "
            + spacing(pair)
            + ", so if a gap was lost in export, no depth format helps: recentre the model"
        : "";
  }

  private static String spacing(PartPairFights pair) {
    Vec3 place =
        pair.inView()
            .view()
            .authoredTriangle()
            .load(pair.sample().get(0).front)
            .largestCoordinates();
    return "float32 positions there are "
        + Numbers.brief(Encoding.floatStep(Math.max(place.x(), Math.max(place.y(), place.z()))))
        + " apart";
  }
}
