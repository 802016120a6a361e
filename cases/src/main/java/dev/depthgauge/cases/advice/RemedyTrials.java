package dev.depthgauge.cases.advice;

import dev.depthgauge.cases.fight.Settings;
import dev.depthgauge.scene.draw.PolygonOffset;
import java.util.Optional;

/** A fight that {@link RemedyRanking} can try other settings on: a gap, or two parts of a model. */
public interface RemedyTrials {
  /** The settings under which it fights. */
  Settings settings();

  /** How far away it is, which is between {@link #highestNear} and {@link #lowestFar}. */
  double distance();

  /** The highest near that clips nothing of what the user looks at; a round number. */
  double highestNear();

  /** The lowest such far. */
  double lowestFar();

  /** Whether positions are coarser for lying far from the world's origin. */
  boolean farFromOrigin();

  /** Whether an ideal buffer would cure it. A search asks this often, so it must not render. */
  boolean curedByCalculation(Settings changed);

  /** The share of the fight that a change leaves: 0 for a cure, 1 if it is of no use. */
  double left(Settings changed);

  /** The factor between the planes that a search tries in turn: finer costs more renders. */
  double stride();

  /** Whether a change is to be offered at all. */
  default boolean allows(Settings changed) {
    return true;
  }

  /** The polygon offset to offer, if any. */
  default Optional<PolygonOffset> offset() {
    return Optional.empty();
  }
}
