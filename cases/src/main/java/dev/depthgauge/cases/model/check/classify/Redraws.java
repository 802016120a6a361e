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
        if (beats(fight, shown.at(fight.pixel), 0)) {
          lost.set(fight.pixel);
        }
      }
    }
  }

  /**
   * Moves the camera a little, to find flicker, and fights that this pose happens to escape. The
   * driver is kept one move ahead of the judging.
   *
   * @return the candidates of the sample, as the moves leave them
   */
  List<FightCandidate> shake(CandidateSample sample, double distance) {
    CandidateTriangles triangles = new CandidateTriangles(renderer, view, sample.sides());
    try (DrawOrder.Drawing still = triangles.backFirst(view);
        DrawOrder.Drawing first = triangles.backFirst(moved(0, distance))) {
      List<FightCandidate> candidates =
          sample.restore(() -> new FightClassifier(view, claims, storage));
      shake(candidates, triangles, still.shown(), first, 0, distance);
      return candidates;
    }
  }

  /** Judges one move, whose drawing has begun, and then the later ones. */
  private void shake(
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
        List<FightCandidate> open = noteFlicker(sample, triangles, still, now.shown(), move);
        if (!open.isEmpty()) {
          try (DrawOrder.Drawing other = triangles.frontFirst(moved, open)) {
            noteLosses(
                open, new DriverBlame(moved, claims, storage), now.shown(), other.shown(), move);
          }
        }
      }
      if (next != null) {
        shake(sample, triangles, still, next, index + 1, distance);
      }
    }
  }

  private View moved(int index, double distance) {
    return view.with(
        view.camera().with(view.camera().pose().dolly(Fights.MOVES.get(index) * distance)));
  }

  /** Returns the candidates that did not fight before the move, and may do so now. */
  private List<FightCandidate> noteFlicker(
      List<FightCandidate> sample,
      CandidateTriangles triangles,
      DrawOrder.Shown still,
      DrawOrder.Shown now,
      double move) {
    List<FightCandidate> open = new ArrayList<>();
    for (FightCandidate candidate : sample) {
      if ((candidate.fights() && candidate.flickers) || !steady(candidate, move)) {
        continue;
      }
      int before = still.at(candidate.pixel);
      int after = now.at(candidate.pixel);
      candidate.flickers |=
          before != after && contends(candidate, before, move) && contends(candidate, after, move);
      if (!candidate.fights() && (beats(candidate, after, move) || triangles.hidesTie(candidate))) {
        open.add(candidate);
      }
    }
    return open;
  }

  private void noteLosses(
      List<FightCandidate> open,
      DriverBlame blame,
      DrawOrder.Shown one,
      DrawOrder.Shown other,
      double move) {
    for (FightCandidate candidate : open) {
      int first = one.at(candidate.pixel);
      int second = other.at(candidate.pixel);
      if ((beats(candidate, first, move) || beats(candidate, second, move))
          && blame.settle(candidate, false)) {
        candidate.lose(first, second);
      }
    }
  }

  /** Whether a move keeps the candidate's edges, and the near plane, clear of its pixel. */
  private boolean steady(FightCandidate candidate, double move) {
    double spare = 2 * Math.abs(move);
    if (candidate.distance - spare < view.lens().near()
        || candidate.distance + spare > view.lens().far()) {
      return false;
    }
    double u = view.u(candidate.pixel);
    double v = view.v(candidate.pixel);
    return candidate.room
        > (view.lens().projection().perspective()
            ? Math.sqrt(u * u + v * v) * Math.abs(move) / (candidate.distance - move)
            : 0);
  }

  private boolean contends(FightCandidate candidate, int winner, double move) {
    return winner == candidate.front || beats(candidate, winner, move);
  }

  /** Whether a winner other than the front has won by z-fighting, after a move of the camera. */
  private boolean beats(FightCandidate candidate, int winner, double move) {
    if (winner == candidate.front || winner == candidate.back) {
      return winner == candidate.back;
    }
    FightCandidate other = classifier.lost(candidate.pixel, candidate.front, winner, false);
    return other != null
        && (other.meeting != FightCandidate.Meeting.LINE
            || candidate.meeting != FightCandidate.Meeting.LAYERS)
        && steady(other, move);
  }
}
