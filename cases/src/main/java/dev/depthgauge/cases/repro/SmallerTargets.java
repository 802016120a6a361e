package dev.depthgauge.cases.repro;

import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.buffer.Size;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Scenes on fewer pixels. */
final class SmallerTargets {
  private SmallerTargets() {}

  /** The whole picture at half the width, half the height, or both. */
  static List<Variant> scaled(Scene scene) {
    return Stream.of(new Size(2, 2), new Size(2, 1), new Size(1, 2))
        .map(
            by -> {
              UnaryOperator<Rect> scale =
                  rect ->
                      new Rect(
                          rect.x() / by.width(),
                          rect.y() / by.height(),
                          Math.max(1, rect.width() / by.width()),
                          Math.max(1, rect.height() / by.height()));
              Scene smaller =
                  StepRewriter.inRects(scene, scale)
                      .eachDraw(
                          draw -> {
                            Rect viewport = draw.rasterState().viewport();
                            return viewport == null
                                ? draw
                                : draw.with(draw.rasterState().withViewport(scale.apply(viewport)));
                          })
                      .withTargets(
                          scene.targets().stream()
                              .map(
                                  target -> target.with(scale.apply(Rect.of(target.size())).size()))
                              .toList());
              return new Variant("at " + smaller.size(), smaller);
            })
        .toList();
  }

  /**
   * A part of the picture about a pixel. The viewport reaches outside it, so no vertex moves, and
   * it starts on a round pixel, so the driver's blocks stay where they were.
   */
  static List<Variant> cropped(Scene scene, int x, int y) {
    Size size = scene.size();
    if (!scene.targets().stream().allMatch(target -> target.size().equals(size))) {
      return List.of();
    }
    return IntStream.of(8, 16, 32, 64)
        .filter(side -> 4 * side * side <= size.pixels())
        .mapToObj(
            side -> new Rect(x / side * side, y / side * side, side, side).within(Rect.of(size)))
        .map(
            part -> {
              UnaryOperator<Rect> shift =
                  rect ->
                      new Rect(
                          rect.x() - part.x(), rect.y() - part.y(), rect.width(), rect.height());
              Scene cropped =
                  StepRewriter.inRects(scene, rect -> shift.apply(rect.within(part)))
                      .eachDraw(
                          draw ->
                              draw.with(
                                  draw.rasterState()
                                      .withViewport(
                                          shift.apply(draw.rasterState().viewport(size)))))
                      .withTargets(
                          scene.targets().stream()
                              .map(target -> target.with(part.size()))
                              .toList());
              return new Variant("cropped to " + part.size(), cropped);
            })
        .toList();
  }
}
