package dev.depthgauge.cases.repro;

import dev.depthgauge.projection.Vec3;
import dev.depthgauge.scene.Misuse;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.SceneValidity;
import dev.depthgauge.scene.buffer.Slice;
import dev.depthgauge.scene.buffer.Target;
import dev.depthgauge.scene.draw.Mesh;
import dev.depthgauge.scene.step.Draw;
import dev.depthgauge.scene.step.EndPass;
import dev.depthgauge.scene.step.Step;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Finds what a faulty step needs in order to go wrong. A random step has much state, most of it
 * harmless. So each piece is taken away in turn, and is put back if the fault went with it.
 */
final class NeededTraits {
  private NeededTraits() {}

  /** Such as "of one aspect alone". It tries each trait once. */
  static List<String> of(Inspection inspection, Scene whole, FaultyStep faulty) {
    Scene start = FaultyStep.upTo(whole, faulty.index()).reading(faulty.slice());
    Scene scene = coveringNothing(start).filter(idle -> isWrong(inspection, idle)).orElse(start);
    Set<String> tried = new HashSet<>(Set.of(""));
    List<String> needed = new ArrayList<>();
    for (Optional<Variant> next = untried(scene, tried);
        next.isPresent();
        next = untried(scene, tried)) {
      Scene plainer = next.get().scene();
      tried.add(next.get().trait());
      if (isWrong(inspection, plainer)) {
        scene = plainer;
      } else {
        needed.add(next.get().trait());
      }
    }
    return needed;
  }

  private static boolean isWrong(Inspection inspection, Scene scene) {
    return inspection.symptomIn(scene, scene.read().slice()).isPresent();
  }

  /**
   * A draw may spoil pixels that it does not cover. With less state it would often paint over them,
   * and that state would seem needed. It cannot if its one triangle has no area.
   */
  private static Optional<Scene> coveringNothing(Scene scene) {
    int last = scene.steps().size() - 1;
    if (!(scene.steps().get(last) instanceof Draw draw) || draw.mesh().triangles() == 0) {
      return Optional.empty();
    }
    Vec3 point = draw.mesh().vertex(0);
    return Optional.of(
        FaultyStep.upTo(scene, last - 1)
            .then(draw.with(Mesh.builder().triangle(point, point, point).build())));
  }

  /** A driver may lose a pass's depth only when the next pass loads it. */
  private static Variant inOnePass(Scene scene) {
    int last = scene.steps().size() - 1;
    List<Step> before = scene.steps().subList(0, last);
    return without(
        "after the end of a pass",
        scene
            .withSteps(before.stream().filter(step -> !(step instanceof EndPass)).toList())
            .then(scene.steps().get(last)));
  }

  private static Optional<Variant> untried(Scene scene, Set<String> tried) {
    int last = scene.steps().size() - 1;
    Step step = scene.steps().get(last);
    List<Variant> variants = new ArrayList<>(PlainerState.ofStep(scene, last));
    if (!step.source().equals(step.slice())) {
      onPlainTexture(scene, step.source(), "from").ifPresent(variants::add);
    }
    onPlainTexture(scene, step.slice(), "into").ifPresent(variants::add);
    variants.addAll(plainerTargets(scene, step.slice().target()));
    variants.add(inOnePass(scene));
    return variants.stream()
        .filter(variant -> !tried.contains(variant.trait()) && !variant.scene().equals(scene))
        .filter(variant -> isValid(variant.scene()))
        .findFirst();
  }

  /** {@link Inspection} chooses the way of reading, so that may be anything. */
  private static boolean isValid(Scene scene) {
    return SceneValidity.firstMisuse(scene)
        .filter(misuse -> misuse.part() != Misuse.Part.READ)
        .isEmpty();
  }

  /** Moves all steps on a slice to a new texture, where the faulty one finds what it found. */
  private static Optional<Variant> onPlainTexture(Scene scene, Slice slice, String preposition) {
    if (slice.equals(Slice.of(slice.target()))) {
      return Optional.empty();
    }
    List<Target> targets = new ArrayList<>(scene.targets());
    Slice plain = Slice.of(targets.size());
    targets.add(scene.target(slice).with(scene.size(slice)).with(Target.Kind.TEXTURE, 1, 1));
    return Optional.of(
        without(
            preposition + " a layer or level other than the first",
            StepRewriter.onSlices(
                scene.withTargets(targets), each -> each.equals(slice) ? plain : each)));
  }

  private static List<Variant> plainerTargets(Scene scene, int number) {
    List<Variant> variants = new ArrayList<>();
    Target target = scene.targets().get(number);
    if (target.samples() > 1 && scene.read().slice().target() == number) {
      // A resolve needs its samples, so those go.
      List<Step> rest =
          scene.steps().stream()
              .filter(step -> step.source().target() != number || step.slice().target() == number)
              .toList();
      variants.add(
          without("with multisampling", scene.withSteps(rest).with(target.withSamples(1))));
    }
    if (target.colour() == Target.Colour.NONE) {
      variants.add(
          without(
              "with no colour attachment",
              PlainerState.with(scene, number, target.with(Target.Colour.INTEGER))));
    }
    return variants;
  }

  private static Variant without(String trait, Scene scene) {
    return new Variant("", scene, trait);
  }
}
