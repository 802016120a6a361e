package dev.depthgauge.faults;

import static dev.depthgauge.faults.Layer.draws;
import static dev.depthgauge.faults.Layer.frames;
import static dev.depthgauge.faults.Layer.scenes;

import dev.depthgauge.device.Frame;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.step.Draw;
import dev.depthgauge.scene.step.Sample;
import java.util.Arrays;
import java.util.List;

/** Faults that leave a frame with nothing to measure. */
final class EmptyFaults {
  private EmptyFaults() {}

  static List<Fault> all() {
    return List.of(
        Fault.of("draws-nothing", "depth/facing", scenes(EmptyFaults::withoutDraws)),
        Fault.of("reads-zeros", "depth/facing", frames((scene, frame) -> zeros(frame))),
        Fault.of(
            "depth-never-written",
            "depth/facing",
            draws(draw -> draw.with(Draw.Flag.NO_DEPTH_WRITE))),
        Fault.of("depth-is-constant", "depth/facing", frames((scene, frame) -> constant(frame))));
  }

  private static Scene withoutDraws(Scene scene) {
    return scene.withSteps(
        scene.steps().stream()
            .filter(step -> !(step instanceof Draw || step instanceof Sample))
            .toList());
  }

  private static Frame zeros(Frame frame) {
    Arrays.fill(frame.ids(), 0);
    Arrays.fill(frame.depth(), 0);
    return frame;
  }

  private static Frame constant(Frame frame) {
    Arrays.fill(frame.depth(), frame.encoding().encode(0.4375));
    return frame;
  }
}
