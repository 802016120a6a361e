package dev.depthgauge.scene;

import dev.depthgauge.projection.Camera;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.scene.buffer.Slice;
import dev.depthgauge.scene.buffer.Target;
import dev.depthgauge.scene.step.Clear;
import dev.depthgauge.scene.step.Draw;
import dev.depthgauge.scene.step.Step;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A frame to render: steps on targets, in order, and then one slice read back. All its multisampled
 * targets have the same number of samples.
 *
 * @param upperLeft whether the origin is put at the upper left, which flips y and keeps facing
 */
public record Scene(
    List<Target> targets, Camera camera, List<Step> steps, boolean upperLeft, Read read)
    implements Serializable {

  public Scene {
    targets = List.copyOf(targets);
    steps = List.copyOf(steps);
  }

  /** Draws over a buffer cleared to the projection's far depth. */
  public static Scene of(Size size, DepthFormat format, Camera camera, Draw... draws) {
    Clear clear = Clear.of(Slice.FIRST, camera.lens().projection().reversed() ? 0 : 1);
    return new Scene(
            List.of(new Target(size, format, 1)), camera, List.of(clear), false, Read.USUAL)
        .then(draws);
  }

  /** The target that is read. */
  public Target target() {
    return target(read.slice());
  }

  public Target target(Slice slice) {
    return targets.get(slice.target());
  }

  /** The size of the slice that is read. */
  public Size size() {
    return size(read.slice());
  }

  public Size size(Slice slice) {
    return target(slice).sizeAt(slice.level());
  }

  public Readback readback() {
    return read.path();
  }

  public int sample() {
    return read.sample();
  }

  /** The samples of its multisampled targets; 1 if it has none. */
  public int samples() {
    return targets.stream().mapToInt(Target::samples).max().orElse(1);
  }

  /** Whether clip-space depth runs over [0, w] and not [-w, w]. */
  public boolean zeroToOne() {
    return camera.lens().projection().zeroToOne();
  }

  public List<Draw> draws() {
    List<Draw> draws = new ArrayList<>();
    for (Step step : steps) {
      if (step instanceof Draw draw) {
        draws.add(draw);
      }
    }
    return Collections.unmodifiableList(draws);
  }

  /** The depth of the clear that the scene starts with. */
  public double clearDepth() {
    return ((Clear) steps.get(0)).depth();
  }

  /** The same scene with another depth in the clear that it starts with. */
  public Scene clearedTo(double depth) {
    Clear first = (Clear) steps.get(0);
    return withSteps(List.of(first.to(depth, first.stencil())))
        .then(steps.subList(1, steps.size()));
  }

  /** The clear that the scene starts with, and then these draws alone. */
  public Scene drawing(List<Draw> others) {
    return withSteps(steps.subList(0, 1)).then(others);
  }

  public Scene drawing(Draw... others) {
    return drawing(List.of(others));
  }

  public Scene then(List<? extends Step> more) {
    return withSteps(Stream.concat(steps.stream(), more.stream()).toList());
  }

  public Scene then(Step... more) {
    return then(List.of(more));
  }

  /** The same scene with every draw changed. */
  public Scene eachDraw(UnaryOperator<Draw> change) {
    return withSteps(
        steps.stream().map(step -> step instanceof Draw draw ? change.apply(draw) : step).toList());
  }

  public Scene withSteps(List<? extends Step> others) {
    return new Scene(targets, camera, List.copyOf(others), upperLeft, read);
  }

  public Scene withTargets(List<Target> others) {
    return new Scene(others, camera, steps, upperLeft, read);
  }

  /** The same scene with another target in place of the one that is read. */
  public Scene with(Target other) {
    List<Target> others = new ArrayList<>(targets);
    others.set(read.slice().target(), other);
    return withTargets(others);
  }

  public Scene with(Camera other) {
    return new Scene(targets, other, steps, upperLeft, read);
  }

  public Scene with(Read other) {
    return new Scene(targets, camera, steps, upperLeft, other);
  }

  public Scene with(Readback other) {
    return with(new Read(read.slice(), other, read.sample()));
  }

  public Scene reading(Slice other) {
    return with(new Read(other, read.path(), read.sample()));
  }

  public Scene withUpperLeft(boolean flipped) {
    return new Scene(targets, camera, steps, flipped, read);
  }

  public Scene multisampled(int samples, int index) {
    return with(target().withSamples(samples))
        .with(new Read(read.slice(), Readback.TEXTURE, index));
  }
}
