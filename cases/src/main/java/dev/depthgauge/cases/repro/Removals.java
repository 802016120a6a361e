package dev.depthgauge.cases.repro;

import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Slice;
import dev.depthgauge.scene.draw.Mesh;
import dev.depthgauge.scene.step.Draw;
import dev.depthgauge.scene.step.Step;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Scenes with fewer steps or triangles, the largest cuts first. */
final class Removals {
  private Removals() {}

  /** The first step on each slice defines it, and goes only with all else that uses the slice. */
  static List<Variant> ofSteps(Scene scene) {
    List<Step> steps = scene.steps();
    Set<Slice> defined = new HashSet<>();
    int[] loose =
        IntStream.range(0, steps.size()).filter(i -> !defined.add(steps.get(i).slice())).toArray();
    List<Variant> variants = new ArrayList<>();
    for (Slice slice :
        steps.stream()
            .map(Step::slice)
            .distinct()
            .filter(other -> !other.equals(scene.read().slice()))
            .toList()) {
      Scene rest =
          scene.withSteps(
              steps.stream()
                  .filter(step -> !step.slice().equals(slice) && !step.source().equals(slice))
                  .toList());
      variants.add(
          new Variant(
              "without the steps on " + SceneWords.slice(scene, slice),
              withoutUnusedTargets(rest)));
    }
    for (int[] cut : cuts(loose.length)) {
      Set<Integer> gone = Arrays.stream(loose, cut[0], cut[1]).boxed().collect(Collectors.toSet());
      variants.add(
          new Variant(
              "without step "
                  + (loose[cut[0]] + 1)
                  + (gone.size() > 1 ? " to " + (loose[cut[1] - 1] + 1) : ""),
              scene.withSteps(
                  IntStream.range(0, steps.size())
                      .filter(i -> !gone.contains(i))
                      .mapToObj(steps::get)
                      .toList())));
    }
    variants.add(new Variant("without unused targets", withoutUnusedTargets(scene)));
    return variants;
  }

  /**
   * Draws of one mesh lose the same triangles, as a fault may lie in how they meet. The scenes are
   * made on demand, since a mesh may have thousands.
   */
  static Stream<Supplier<Variant>> ofTriangles(Scene scene) {
    return scene.draws().stream()
        .map(Draw::mesh)
        .distinct()
        .flatMap(
            mesh ->
                cuts(mesh.triangles()).stream()
                    .filter(cut -> cut[1] - cut[0] < mesh.triangles())
                    .map(
                        cut ->
                            () -> {
                              Mesh fewer =
                                  mesh.picking(
                                      IntStream.range(0, mesh.triangles())
                                          .filter(i -> i < cut[0] || i >= cut[1])
                                          .toArray());
                              return new Variant(
                                  "without "
                                      + (cut[1] - cut[0] == 1
                                          ? "triangle " + cut[1]
                                          : "triangles " + (cut[0] + 1) + " to " + cut[1])
                                      + " of step "
                                      + (firstDrawOf(scene, mesh) + 1),
                                  replacing(scene, mesh, fewer));
                            }));
  }

  private static int firstDrawOf(Scene scene, Mesh mesh) {
    return IntStream.range(0, scene.steps().size())
        .filter(i -> scene.steps().get(i) instanceof Draw draw && draw.mesh().equals(mesh))
        .findFirst()
        .orElseThrow();
  }

  static Scene replacing(Scene scene, Mesh mesh, Mesh other) {
    return scene.eachDraw(draw -> draw.mesh().equals(mesh) ? draw.with(other) : draw);
  }

  /** Ranges of a list: all of it, its halves, its quarters, and so on down to each item. */
  private static List<int[]> cuts(int count) {
    List<int[]> cuts = new ArrayList<>();
    for (int length = count; length > 0; length = length == 1 ? 0 : (length + 1) / 2) {
      for (int from = 0; from < count; from += length) {
        cuts.add(new int[] {from, Math.min(count, from + length)});
      }
    }
    return cuts;
  }

  private static Scene withoutUnusedTargets(Scene scene) {
    List<Integer> used =
        Stream.concat(
                scene.steps().stream().flatMap(step -> Stream.of(step.slice(), step.source())),
                Stream.of(scene.read().slice()))
            .map(Slice::target)
            .distinct()
            .sorted()
            .toList();
    return StepRewriter.onSlices(
            scene, slice -> new Slice(used.indexOf(slice.target()), slice.layer(), slice.level()))
        .withTargets(used.stream().map(scene.targets()::get).toList());
  }
}
