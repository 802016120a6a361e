package dev.depthgauge.faults;

import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Aspect;
import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.buffer.Slice;
import dev.depthgauge.scene.buffer.Target;
import dev.depthgauge.scene.step.Clear;
import dev.depthgauge.scene.step.Step;
import java.util.List;

/** A step in its scene, which is all that triggers a fault. */
record StepAt<T extends Step>(Scene scene, int index, T step) {
  Slice slice() {
    return step.slice();
  }

  Target target() {
    return scene.target(slice());
  }

  /** All of the step's slice. */
  Rect whole() {
    return Rect.of(scene.size(slice()));
  }

  boolean hasColour() {
    return target().has(Aspect.IDS);
  }

  /** The earlier steps of a kind on the same slice, in order. */
  <S extends Step> List<S> earlier(Class<S> kind) {
    return scene.steps().subList(0, index).stream()
        .filter(other -> kind.isInstance(other) && other.slice().equals(slice()))
        .map(kind::cast)
        .toList();
  }

  /** Whether the slice has had a step of a kind. */
  boolean follows(Class<? extends Step> kind) {
    return !earlier(kind).isEmpty();
  }

  /** The latest of {@link #earlier}, or else the step itself, which must then be of that kind. */
  <S extends Step> S last(Class<S> kind) {
    List<S> earlier = earlier(kind);
    return earlier.isEmpty() ? kind.cast(step) : earlier.get(earlier.size() - 1);
  }

  /** The step just before this one, on any slice; the first step is its own. */
  Step previous() {
    return scene.steps().get(Math.max(0, index - 1));
  }

  /** Loses an aspect of the slice: depth goes back to its last clear, and stencil to 0. */
  Clear loss(Aspect aspect) {
    return Clear.of(slice(), 0)
        .to(follows(Clear.class) ? last(Clear.class).depth() : 0, 0)
        .only(aspect);
  }
}
