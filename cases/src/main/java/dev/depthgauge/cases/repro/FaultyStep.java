package dev.depthgauge.cases.repro;

import dev.depthgauge.cases.FailingScene;
import dev.depthgauge.cases.WrongPixel;
import dev.depthgauge.result.Status;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Slice;
import dev.depthgauge.scene.step.Invalidate;
import dev.depthgauge.scene.step.Step;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * Where a failing scene goes wrong. A scene shows its fault only after its last step, which may
 * just make visible what an earlier one did. So the scene is cut off after earlier steps, and what
 * has been written by then is judged.
 *
 * @param index of the step, from 0; the number of steps if only the reading is wrong
 * @param symptom such as "wrong depth" or "crash"
 * @param slice the image in which it shows
 */
public record FaultyStep(int index, String symptom, Slice slice) {
  static final String WRONG_SURFACE = "the wrong surface shows";

  /**
   * The first step after which any slice is wrong. It tries every step, and so suits a shrunk
   * scene. Empty for a broken exact rule, which has its own words, or if the fault does not show
   * again.
   */
  public static Optional<FaultyStep> find(
      Trials trials, FailingScene failing, BooleanSupplier timeIsUp) {
    WrongPixel wrongPixel = failing.pixel();
    if (!wrongPixel.isOutsideTheReference()
        && !(wrongPixel.allowed() instanceof WrongPixel.Finishes)) {
      return Optional.empty();
    }
    Scene scene = failing.scene();
    Inspection inspection = new Inspection(trials, failing);
    for (int i = 0; i < scene.steps().size(); i++) {
      for (Slice slice : writtenSlices(upTo(scene, i))) {
        if (timeIsUp.getAsBoolean()) {
          return Optional.empty();
        }
        Optional<FaultyStep> wrong = after(inspection, scene, i, slice);
        if (wrong.isPresent()) {
          return wrong;
        }
      }
    }
    return inspection
        .symptomOf(scene)
        .map(symptom -> new FaultyStep(scene.steps().size(), symptom, scene.read().slice()));
  }

  /**
   * Follows the wrong pixels of a long scene back to a step that was given right ones, in a few
   * frames. Empty if the slice that the scene reads is right when it is read in the plainest way.
   */
  static Optional<FaultyStep> trace(Inspection inspection, Scene scene) {
    Optional<FaultyStep> found = Optional.empty();
    Optional<FaultyStep> earlier =
        after(inspection, scene, scene.steps().size() - 1, scene.read().slice());
    while (earlier.isPresent()) {
      FaultyStep turn = earlier.get().bisect(inspection, scene);
      found = Optional.of(turn);
      earlier = turn.inherited(inspection, scene);
    }
    return found;
  }

  /** This step or an earlier one, before which the slice is right and after which it is wrong. */
  private FaultyStep bisect(Inspection inspection, Scene scene) {
    FaultyStep wrong = this;
    // Nothing can be wrong with a slice before the first step on it.
    int right = scene.steps().stream().map(Step::slice).toList().indexOf(slice) - 1;
    while (wrong.index - right > 1) {
      int middle = (right + wrong.index) / 2;
      Optional<FaultyStep> earlier = after(inspection, scene, middle, slice);
      if (earlier.isPresent()) {
        wrong = earlier.get();
      } else {
        right = middle;
      }
    }
    return wrong;
  }

  /**
   * An earlier fault that this step only passes on: one in the slice that it takes depth from, or
   * one that could not be seen while an aspect was invalid.
   */
  private Optional<FaultyStep> inherited(Inspection inspection, Scene scene) {
    Step step = scene.steps().get(index);
    if (index > 0 && step.slice().equals(slice) && !step.source().equals(slice)) {
      return after(inspection, scene, index - 1, step.source());
    }
    return index > 1 && scene.steps().get(index - 1) instanceof Invalidate
        ? after(inspection, scene, index - 2, slice)
        : Optional.empty();
  }

  private static Optional<FaultyStep> after(
      Inspection inspection, Scene scene, int index, Slice slice) {
    return inspection
        .symptomIn(upTo(scene, index), slice)
        .map(symptom -> new FaultyStep(index, symptom, slice));
  }

  /** The scene cut off after a step. */
  static Scene upTo(Scene scene, int index) {
    return scene.withSteps(scene.steps().subList(0, index + 1));
  }

  /** The last step's slice comes first. */
  private static List<Slice> writtenSlices(Scene scene) {
    List<Slice> slices = new ArrayList<>(scene.steps().stream().map(Step::slice).toList());
    Collections.reverse(slices);
    return slices.stream().distinct().toList();
  }

  static String symptomOf(FailingScene failing) {
    WrongPixel wrongPixel = failing.pixel();
    if (wrongPixel.allowed() instanceof WrongPixel.Finishes) {
      return failing.status() == Status.CRASH
          ? "crash"
          : failing.status() == Status.TIMEOUT ? "hang" : "driver error";
    } else if (!wrongPixel.isOutsideTheReference()) {
      return "pixels " + wrongPixel.what();
    } else if (wrongPixel.allowed() instanceof WrongPixel.DepthIn) {
      return failing.status() == Status.WARN ? "imprecise depth" : "wrong depth";
    }
    return WRONG_SURFACE;
  }
}
