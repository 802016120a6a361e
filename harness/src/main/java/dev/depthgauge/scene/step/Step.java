package dev.depthgauge.scene.step;

import dev.depthgauge.scene.buffer.Slice;
import java.io.Serializable;

/**
 * One command of a scene. Each names the slices that it works on, and depends on no state that
 * another step set, so that any may be left out.
 */
public sealed interface Step extends Serializable
    permits Clear, Draw, Upload, Copy, Resolve, Sample, Invalidate, EndPass {
  /** The slice that the step changes. */
  Slice slice();

  void accept(Visitor visitor);

  /**
   * Handles every kind of step, so that a new kind is a compile error wherever steps are walked.
   */
  interface Visitor {
    void clear(Clear clear);

    void draw(Draw draw);

    void upload(Upload upload);

    void copy(Copy copy);

    void resolve(Resolve resolve);

    void sample(Sample sample);

    void invalidate(Invalidate invalidate);

    void endPass(EndPass end);
  }

  /** The slice that the step takes depth from: its own, unless it moves depth between two. */
  default Slice source() {
    return slice();
  }
}
