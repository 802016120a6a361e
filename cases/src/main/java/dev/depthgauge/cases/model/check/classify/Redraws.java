package dev.depthgauge.cases.model.check.classify;

import dev.depthgauge.api.Claims;
import dev.depthgauge.cases.CaseRenderer;
import dev.depthgauge.cases.model.check.views.DrawOrder;
import dev.depthgauge.cases.model.check.views.View;
import dev.depthgauge.measure.fight.Fights;
import dev.depthgauge.scene.buffer.Encoding;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/** Draws a view's candidates again: after tiny moves of the camera, and under other settings. */
public final class Redraws {
  private final View view;
  private final Claims claims;
  private final Encoding storage;
  private final FightClassifier classifier;
  private final CaseRenderer renderer;

  Redraws(CaseRenderer renderer, View view, Encoding storage) {
    this.renderer = renderer;
    this.view = view;
    this.storage = storage;
    claims = renderer.device().claims();
    classifier = new FightClassifier(view, claims, storage);
  }

  /**
   * Prepares to draw just some fights. The function draws them under other settings, and tells
   * which the front still loses, in either order.
   */
  public Function<View, Predicate<FightCandidate>> stillLost(List<FightCandidate> fights) {
    CandidateTriangles triangles =
        new CandidateTriangles(renderer, view, CandidateTriangles.Sides.of(fights));
    List<FightCandidate> hidden = fights.stream().filter(triangles::hidesTie).toList();
    return changed -> {
      BitSet lost = new BitSet();
      markLost(triangles.backFirst(changed), fights, lost);
      if (!hidden.isEmpty()) {
        markLost(triangles.frontFirst(changed, hidden), hidden, lost);
      }
      return fight -> lost.get(fight.pixel);
    };
  }

  private void markLost(DrawOrder.Drawing drawing, List<FightCandidate> fights, BitSet lost) {
    try (drawing) {
      DrawOrder.Shown shown = drawing.shown();
      for (FightCandidate fight : fights) {
        if (losesTo(fight, shown.at(fight.pixel), 0)) {
          lost.set(fight.pixel);
        }
      }
    }
  }

  /**
   * Moves the camera a little, to find flicker, and fights that the view's own pose happens to
   * escape. The driver draws the next move while this one is judged.
   *
   * @param distance what the moves are shares of
   * @return the candidates of the sample, with what the moves showed
   */
  List<FightCandidate> moveCamera(CandidateSample sample, double distance) {
    CandidateTriangles triangles = new CandidateTriangles(renderer, view, sample.sides());
    try (DrawOrder.Drawing still = triangles.backFirst(view);
        DrawOrder.Drawing first = triangles.backFirst(moved(0, distance))) {
      List<FightCandidate> candidates =
          sample.candidates(() -> new FightClassifier(view, claims, storage));
      judgeMoves(candidates, triangles, still.shown(), first, 0, distance);
      return candidates;
    }
  }

  /**
   * Judges the move at an index of {@link Fights#MOVES}, whose drawing has begun, and then the
   * later ones. It recurses so that each drawing is closed, even if the driver fails.
   */
  private void judgeMoves(
      List<FightCandidate> sample,
      CandidateTriangles triangles,
      DrawOrder.Shown still,
      DrawOrder.Drawing now,
      int index,
      double distance) {
    double move = Fights.MOVES.get(index) * distance;
    View moved = moved(index, distance);
    try (DrawOrder.Drawing next =
        index + 1 < Fights.MOVES.size() ? triangles.backFirst(moved(index + 1, distance)) : null) {
      try (now) {
        List<FightCandidate> suspects = noteFlicker(sample, triangles, still, now.shown(), move);
        if (!suspects.isEmpty()) {
          try (DrawOrder.Drawing other = triangles.frontFirst(moved, suspects)) {
            noteLosses(
                suspects,
                new DriverBlame(moved, claims, storage),
                now.shown(),
                other.shown(),
                move);
          }
        }
      }
      if (next != null) {
        judgeMoves(sample, triangles, still, next, index + 1, distance);
      }
    }
  }

  private View moved(int index, double distance) {
    return view.with(
        view.camera().with(view.camera().pose().dolly(Fights.MOVES.get(index) * distance)));
  }

  /**
   * Marks the candidates whose winner a move has changed.
   *
   * @return those that did not fight before the move, and may do so now
   */
  private List<FightCandidate> noteFlicker(
      List<FightCandidate> sample,
      CandidateTriangles triangles,
      DrawOrder.Shown still,
      DrawOrder.Shown now,
      double move) {
    List<FightCandidate> suspects = new ArrayList<>();
    for (FightCandidate candidate : sample) {
      if ((candidate.fights() && candidate.flickers) || !staysInView(candidate, move)) {
        continue;
      }
      int before = still.at(candidate.pixel);
      int after = now.at(candidate.pixel);
      candidate.flickers |=
          before != after
              && isPartOfFight(candidate, before, move)
              && isPartOfFight(candidate, after, move);
      if (!candidate.fights()
          && (losesTo(candidate, after, move) || triangles.hidesTie(candidate))) {
        suspects.add(candidate);
      }
    }
    return suspects;
  }

  /** Marks as fights those candidates whose front loses after a move, in either order. */
  private void noteLosses(
      List<FightCandidate> suspects,
      DriverBlame blame,
      DrawOrder.Shown one,
      DrawOrder.Shown other,
      double move) {
    for (FightCandidate candidate : suspects) {
      int first = one.at(candidate.pixel);
      int second = other.at(candidate.pixel);
      if ((losesTo(candidate, first, move) || losesTo(candidate, second, move))
          && blame.confirmFight(candidate, false)) {
        candidate.markLost(first, second);
      }
    }
  }

  /** Whether a move keeps the candidate's edges, and the near plane, clear of its pixel. */
  private boolean staysInView(FightCandidate candidate, double move) {
    double spare = 2 * Math.abs(move);
    if (candidate.distance - spare < view.lens().near()
        || candidate.distance + spare > view.lens().far()) {
      return false;
    }
    double u = view.u(candidate.pixel);
    double v = view.v(candidate.pixel);
    return candidate.edgeClearance
        > (view.lens().projection().perspective()
            ? Math.sqrt(u * u + v * v) * Math.abs(move) / (candidate.distance - move)
            : 0);
  }

  /** Whether a winner is the front, or has beaten it by z-fighting. */
  private boolean isPartOfFight(FightCandidate candidate, int winner, double move) {
    return winner == candidate.front || losesTo(candidate, winner, move);
  }

  /** Whether a winner other than the front has won by z-fighting, after a move of the camera. */
  private boolean losesTo(FightCandidate candidate, int winner, double move) {
    if (winner == candidate.front || winner == candidate.back) {
      return winner == candidate.back;
    }
    FightCandidate other = classifier.classifyLoss(candidate.pixel, candidate.front, winner, false);
    return other != null
        && (other.meeting != FightCandidate.Meeting.LINE
            || candidate.meeting != FightCandidate.Meeting.LAYERS)
        && staysInView(other, move);
  }
}
