package dev.depthgauge.cases.model.check;

import dev.depthgauge.cases.CaseRenderer;
import dev.depthgauge.cases.model.check.classify.NearestPairMap;
import dev.depthgauge.cases.model.check.classify.PixelVerdicts;
import dev.depthgauge.cases.model.check.classify.ViewFights;
import dev.depthgauge.cases.model.check.views.DrawOrder;
import dev.depthgauge.cases.model.check.views.View;
import dev.depthgauge.reference.authored.NearestSurfaces;
import dev.depthgauge.result.FightingPair;
import dev.depthgauge.scene.draw.Mesh;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;

/**
 * Draws and judges one view after another. It keeps their fights, their pictures, and how much of
 * the model they have shown.
 */
final class ViewInspector {
  private final CaseRenderer renderer;
  private final NearestPairMap nearestPairs;
  private final NearestSurfaces nearest;
  private final PixelVerdicts verdicts;
  private final DrawOrder forward;
  private final DrawOrder backward;
  private final SeenSurface seenSurface;
  private final List<ViewFights> inspected = new ArrayList<>();

  /**
   * By the view's number, the pictures with fights. They are encoded once the pairs have numbers to
   * mark them with.
   */
  private final Map<Integer, ViewPicture> unmarked = new HashMap<>();

  private final Map<Integer, byte[]> pictures = new TreeMap<>();

  /**
   * The last view's picture, which is made while the driver goes on. It reads the map and the
   * verdicts, so it must be done before the next view overwrites them.
   */
  private CompletableFuture<Void> painting = CompletableFuture.completedFuture(null);

  /** Prepares for views that have the model, size and culling of this one. */
  ViewInspector(CaseRenderer renderer, View first) {
    this.renderer = renderer;
    Mesh mesh = first.model().mesh();
    nearestPairs = new NearestPairMap(first, renderer.device().claims());
    nearest = nearestPairs.nearest();
    verdicts = new PixelVerdicts(first.size());
    forward = new DrawOrder(first, IntStream.range(0, mesh.triangles()).toArray());
    backward = forward.reversed(first, triangle -> true);
    seenSurface = new SeenSurface(first.model());
  }

  ViewFights inspect(View view) {
    ViewFights inView;
    try (DrawOrder.Drawing one = forward.draw(renderer, view);
        DrawOrder.Drawing other = backward.draw(renderer, view)) {
      painting.join();
      nearestPairs.begin(view);
      ViewFights.Drawn drawn =
          new ViewFights.Drawn(nearestPairs, one.shown(), other.shown(), verdicts);
      nearestPairs.finish(view, drawn.forward().frame().storage());
      inView = new ViewFights(renderer, view, inspected.size() + 1, drawn);
      FrameAudit audit = new FrameAudit(inView, nearest, renderer.device().claims());
      audit.require(forward, drawn.forward());
      audit.require(backward, drawn.backward());
    }
    inspected.add(inView);
    seenSurface.add(inView, nearest);
    painting = CompletableFuture.runAsync(() -> paint(inView));
    return inView;
  }

  private void paint(ViewFights inView) {
    ViewPicture picture = new ViewPicture(inView.view(), nearest, verdicts);
    if (inView.fights() > 0) {
      unmarked.put(inView.number(), picture);
    } else {
      pictures.put(inView.number(), picture.png());
    }
  }

  List<ViewFights> inspected() {
    return inspected;
  }

  SeenSurface seenSurface() {
    return seenSurface;
  }

  /** Whether a view would show anything if no face were culled. */
  boolean showsBackFaces(View view) {
    painting.join();
    nearest.draw(view.camera(), 0);
    return IntStream.range(0, view.size().pixels())
        .anyMatch(pixel -> nearest.front(pixel) != NearestSurfaces.NONE);
  }

  /**
   * Each view's picture, by its number. The first pairs are marked last, so that none hides them.
   */
  Map<Integer, byte[]> pictures(List<FightingPair> pairs) {
    painting.join();
    for (int i = Math.min(pairs.size(), FightingPair.MOST_MARKED) - 1; i >= 0; i--) {
      FightingPair.Place place = Objects.requireNonNull(pairs.get(i).place());
      Objects.requireNonNull(unmarked.get(place.view())).mark(i + 1, place);
    }
    unmarked.forEach((number, picture) -> pictures.put(number, picture.png()));
    return pictures;
  }
}
