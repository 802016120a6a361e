package dev.depthgauge.faults;

import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.SceneValidity;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.step.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Picks the steps that trigger a fault, and says what the driver gets in place of each. */
record StepChange<T extends Step>(Class<T> kind, Predicate<StepAt<T>> trigger) {
  static <T extends Step> StepChange<T> each(Class<T> kind) {
    return new StepChange<>(kind, at -> true);
  }

  StepChange<T> when(Predicate<StepAt<T>> more) {
    return new StepChange<>(kind, trigger.and(more));
  }

  /** For a trigger that lies in the step alone. */
  StepChange<T> that(Predicate<T> more) {
    return when(at -> more.test(at.step()));
  }

  StepChange<T> in(DepthFormat format) {
    return when(at -> at.target().format() == format);
  }

  Layer isLost() {
    return becomesAll(at -> List.of());
  }

  /** For a change that needs the step alone. */
  Layer is(UnaryOperator<T> change) {
    return becomes(at -> change.apply(at.step()));
  }

  Layer becomes(Function<StepAt<T>, Step> change) {
    return becomesAll(at -> List.of(change.apply(at)));
  }

  Layer isPrecededBy(Function<StepAt<T>, Step> extra) {
    return becomesAll(at -> List.of(extra.apply(at), at.step()));
  }

  Layer isFollowedBy(Function<StepAt<T>, Step> extra) {
    return becomesAll(at -> List.of(at.step(), extra.apply(at)));
  }

  /** A step that the change makes a misuse, as with an empty rectangle, is lost. */
  Layer becomesAll(Function<StepAt<T>, List<? extends Step>> change) {
    return Layer.scenes(
        scene -> {
          List<Step> steps = new ArrayList<>();
          for (int i = 0; i < scene.steps().size(); i++) {
            StepAt<T> at = triggered(scene, i);
            if (at == null) {
              steps.add(scene.steps().get(i));
            } else {
              change.apply(at).stream().filter(step -> valid(scene, step)).forEach(steps::add);
            }
          }
          return scene.withSteps(steps);
        });
  }

  /** The step runs too early: before the latest step that it should have waited for. */
  Layer overtakes(BiPredicate<T, Step> awaited) {
    return Layer.scenes(
        scene -> {
          List<Step> steps = new ArrayList<>();
          for (int i = 0; i < scene.steps().size(); i++) {
            StepAt<T> at = triggered(scene, i);
            int place = at == null ? -1 : steps.size() - 1;
            while (place >= 0 && !awaited.test(at.step(), steps.get(place))) {
              place--;
            }
            steps.add(place < 0 ? steps.size() : place, scene.steps().get(i));
          }
          return scene.withSteps(steps);
        });
  }

  private @Nullable StepAt<T> triggered(Scene scene, int index) {
    Step step = scene.steps().get(index);
    StepAt<T> at = kind.isInstance(step) ? new StepAt<>(scene, index, kind.cast(step)) : null;
    return at != null && trigger.test(at) ? at : null;
  }

  private static boolean valid(Scene scene, Step step) {
    return SceneValidity.firstMisuse(scene.withSteps(List.of(step))).isEmpty();
  }
}
