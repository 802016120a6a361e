package dev.depthgauge.cases.repro;

import dev.depthgauge.cases.FailingScene;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.SceneValidity;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Makes a failing scene smaller for as long as it still fails. Each candidate is judged afresh, and
 * must break the same rule with the same verdict; a pixel that is legally undecided breaks none.
 */
public final class Shrinker {
  private final Trials trials;
  private final BooleanSupplier timeIsUp;
  private final Consumer<FailingScene> progress;
  private final FailingScene first;
  private final Set<Scene> tried = new HashSet<>();
  private FailingScene best;
  private boolean cutShort;

  /**
   * The end of a search.
   *
   * @param cutShort whether time ran out while there were still scenes to try
   */
  public record Result(FailingScene failing, boolean cutShort) {}

  private Shrinker(
      Trials trials,
      FailingScene failing,
      BooleanSupplier timeIsUp,
      Consumer<FailingScene> progress) {
    this.trials = trials;
    this.timeIsUp = timeIsUp;
    this.progress = progress;
    first = failing;
    best = failing;
  }

  /** Shrinks, and tells {@code progress} the best so far after each scene that it tries. */
  public static Result shrink(
      Trials trials,
      FailingScene failing,
      BooleanSupplier timeIsUp,
      Consumer<FailingScene> progress) {
    Shrinker shrinker = new Shrinker(trials, failing, timeIsUp, progress);
    shrinker.run();
    return new Result(shrinker.best, shrinker.cutShort);
  }

  private void run() {
    tried.add(first.scene());
    boolean gained = true;
    while (gained && !cutShort) {
      // Coarse cuts come first, as they make every later trial cheaper.
      gained = repeat(Removals::ofSteps);
      gained |= repeatLazily(Removals::ofTriangles);
      gained |= repeat(PlainerState::of);
      gained |= repeat(SmallerTargets::scaled);
    }
    repeat(RounderNumbers::withoutMatrices);
    repeat(RounderNumbers::ofClears);
    if (!first.check().keepsVertices()) {
      repeat(RounderNumbers::ofVertices);
    }
    repeat(SmallerTargets::scaled);
    repeat(scene -> SmallerTargets.cropped(scene, best.pixel().x(), best.pixel().y()));
  }

  private boolean repeat(Function<Scene, List<Variant>> kind) {
    return repeatLazily(scene -> kind.apply(scene).stream().map(variant -> () -> variant));
  }

  /** Takes the first variant that still fails, again and again, until none of this kind does. */
  private boolean repeatLazily(Function<Scene, Stream<Supplier<Variant>>> kind) {
    boolean gained = false;
    while (kind.apply(best.scene())
        .takeWhile(next -> !cutShort)
        .anyMatch(next -> stillFails(next.get().scene()))) {
      gained = true;
    }
    return gained;
  }

  private boolean stillFails(Scene scene) {
    if (SceneValidity.firstMisuse(scene).isPresent() || !tried.add(scene)) {
      return false;
    }
    cutShort = timeIsUp.getAsBoolean();
    Optional<FailingScene> found =
        cutShort
            ? Optional.empty()
            : trials
                .test(first.check(), scene)
                .failing()
                .filter(
                    other ->
                        other.status() == first.status()
                            && other.pixel().what().equals(first.pixel().what()));
    // A check may judge a scene that it derives, but it is this one that goes on shrinking.
    found.ifPresent(
        other ->
            best =
                new FailingScene(
                    scene, first.check(), other.status(), other.message(), other.pixel()));
    progress.accept(best);
    return found.isPresent();
  }
}
