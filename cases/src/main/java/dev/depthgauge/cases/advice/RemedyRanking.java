package dev.depthgauge.cases.advice;

import dev.depthgauge.cases.fight.Settings;
import dev.depthgauge.projection.Projection;
import dev.depthgauge.projection.Transform;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.text.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;

/** Chooses the changes to try on a fight, and their order, for both advise and check. */
public final class RemedyRanking {
  private final RemedyTrials trials;
  private final Settings now;
  private final Map<Settings, Double> tried = new HashMap<>();

  private RemedyRanking(RemedyTrials trials) {
    this.trials = trials;
    now = trials.settings();
  }

  /** Cures, the cheapest first; then the other changes, the one that leaves least first. */
  public static List<RankedChange> of(RemedyTrials trials) {
    RemedyRanking ranking = new RemedyRanking(trials);
    List<RankedChange> changes =
        ranking.cheapestFirst().stream().flatMap(kind -> ranking.change(kind).stream()).toList();
    boolean cured =
        changes.stream()
            .anyMatch(change -> change.cures() && change.kind() != RemedyKind.POLYGON_OFFSET);
    return changes.stream()
        .map(change -> cured ? change : ranking.withNear(change))
        .sorted(Comparator.comparingDouble(RankedChange::left))
        .toList();
  }

  private List<RemedyKind> cheapestFirst() {
    List<RemedyKind> kinds = new ArrayList<>();
    // Without perspective, the far plane costs as much precision as the near one, and is mostly the
    // farther off.
    kinds.addAll(
        now.projection().perspective()
            ? List.of(
                RemedyKind.NEAR, RemedyKind.REVERSED_Z, RemedyKind.POLYGON_OFFSET, RemedyKind.FAR)
            : List.of(RemedyKind.FAR, RemedyKind.NEAR, RemedyKind.POLYGON_OFFSET));
    // With depth reversed over [0, 1], a float format is all that is missing, and it clips nothing.
    boolean reversed = now.projection().reversed() && now.projection().zeroToOne();
    kinds.add(reversed ? 0 : kinds.indexOf(RemedyKind.NEAR) + 1, RemedyKind.FORMAT);
    if (reversed) {
      kinds.remove(RemedyKind.REVERSED_Z);
    }
    if (trials.farFromOrigin() && now.transform() != Transform.CAMERA_RELATIVE) {
      kinds.add(0, RemedyKind.CAMERA_RELATIVE);
    }
    return kinds;
  }

  private Optional<RankedChange> change(RemedyKind kind) {
    Settings changed =
        switch (kind) {
          case CAMERA_RELATIVE -> now.with(Transform.CAMERA_RELATIVE);
          case NEAR -> raisingNear(now);
          case FAR -> loweringFar();
          case FORMAT -> finerFormat();
          case REVERSED_Z -> now.with(Projection.REVERSED).with(floating());
          case POLYGON_OFFSET -> trials.offset().map(now::with).orElse(now);
          case SEPARATE -> now;
        };
    return changed.equals(now) || !trials.allows(changed)
        ? Optional.empty()
        : Optional.of(new RankedChange(kind, now, changed, left(changed)));
  }

  /** Where no setting cures alone, one may with a higher near. */
  private RankedChange withNear(RankedChange change) {
    if (change.cures()
        || change.kind() == RemedyKind.NEAR
        || change.kind() == RemedyKind.POLYGON_OFFSET) {
      return change;
    }
    Settings both = raisingNear(change.after());
    return left(both) == 0 ? new RankedChange(change.kind(), now, both, 0) : change;
  }

  /**
   * Raises near to the lowest value that cures the fight, or else to the highest that clips
   * nothing.
   */
  private Settings raisingNear(Settings from) {
    if (trials.highestNear() <= from.near() || trials.highestNear() >= from.far()) {
      return from;
    }
    return move(
        new LimitSearch(
            from.projection().perspective() ? 0 : trials.distance(),
            trials.highestNear(),
            from.near()),
        near -> from.withPlanes(near, from.far()));
  }

  private Settings loweringFar() {
    if (trials.lowestFar() >= now.far() || trials.lowestFar() <= now.near()) {
      return now;
    }
    Settings lowered =
        move(
            new LimitSearch(
                trials.distance(),
                trials.lowestFar(),
                Math.min(now.far(), Math.max(LimitSearch.LONGEST, trials.lowestFar()))),
            far -> now.withPlanes(now.near(), far));
    if (!now.projection().perspective() || left(lowered) == 0) {
      return lowered;
    }
    // The lowest far would stand just behind the surfaces, which nobody would choose.
    double twice =
        Math.max(
            trials.lowestFar(), Numbers.roundest(2 * trials.distance(), 0.7 * trials.distance()));
    return now.withPlanes(now.near(), Math.min(now.far(), twice));
  }

  private Settings move(LimitSearch search, DoubleFunction<Settings> plane) {
    return plane.apply(
        search
            .run(
                value -> trials.curedByCalculation(plane.apply(value)),
                value -> left(plane.apply(value)) == 0,
                trials.stride())
            .value());
  }

  private Settings finerFormat() {
    Settings fixed = now.with(DepthFormat.D24);
    Settings floating = now.with(floating());
    boolean fixedWillDo =
        now.format() == DepthFormat.D16
            && trials.allows(fixed)
            && (left(fixed) == 0 || left(fixed) < 2 * left(floating));
    return fixedWillDo ? fixed : floating;
  }

  private DepthFormat floating() {
    return now.format().hasStencil() ? DepthFormat.D32FS8 : DepthFormat.D32F;
  }

  private double left(Settings changed) {
    return trials.allows(changed) ? tried.computeIfAbsent(changed, trials::left) : 1;
  }
}
