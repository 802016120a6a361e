package dev.depthgauge.faults;

import static dev.depthgauge.faults.StepChange.each;

import dev.depthgauge.device.Feature;
import dev.depthgauge.scene.buffer.Aspect;
import dev.depthgauge.scene.step.Draw;
import dev.depthgauge.scene.step.Draw.Flag;
import java.util.List;
import java.util.function.BinaryOperator;

/** Faults of a draw that depend on the draws before it. */
final class SequenceFaults {
  private static final StepChange<Draw> DRAWS = each(Draw.class);
  private static final StepChange<Draw> TURNED =
      DRAWS.when(at -> direction(at.step()) * direction(at.last(Draw.class)) < 0);

  private SequenceFaults() {}

  static List<Fault> all() {
    return List.of(
        Fault.of(
            "test-keeps-direction",
            "hierarchy/direction",
            TURNED.becomes(at -> at.step().with(at.last(Draw.class).func()))),
        Fault.of(
            "turn-loses-depth-write",
            "hierarchy/direction",
            TURNED.is(draw -> draw.with(Flag.NO_DEPTH_WRITE))),
        Fault.of(
            "turn-loses-depth",
            "hierarchy/direction",
            TURNED.isPrecededBy(at -> at.loss(Aspect.DEPTH))),
        Fault.of(
            "depth-write-lost-after-256-draws",
            "hierarchy/occluders",
            DRAWS.when(at -> at.index() > 256).is(draw -> draw.with(Flag.NO_DEPTH_WRITE))),
        Fault.of(
            "depth-lost-when-bins-fill",
            "hierarchy/occluders",
            DRAWS.when(at -> at.index() == 200).isPrecededBy(at -> at.loss(Aspect.DEPTH))),
        Fault.of(
            "write-mask-change-unseen",
            "test/write-mask",
            unseen((draw, last) -> draw.with(Flag.NO_DEPTH_WRITE, last.has(Flag.NO_DEPTH_WRITE)))),
        Fault.of(
            "test-switch-unseen",
            "test/disabled",
            unseen((draw, last) -> draw.with(Flag.NO_DEPTH_TEST, last.has(Flag.NO_DEPTH_TEST)))),
        Fault.of(
                "clamp-change-unseen",
                "clip/clamp-tested",
                unseen((draw, last) -> draw.with(Flag.DEPTH_CLAMP, last.has(Flag.DEPTH_CLAMP))))
            .needing(Feature.DEPTH_CLAMP),
        Fault.of(
            "range-change-unseen", "range/tested", unseen((draw, last) -> draw.with(last.range()))),
        Fault.of(
            "offset-change-unseen",
            "offset/tested",
            unseen(
                (draw, last) ->
                    draw.offset().enabled() && last.offset().enabled()
                        ? draw.with(last.offset())
                        : draw)));
  }

  /** State is sent again only along with a new depth function or program. */
  private static Layer unseen(BinaryOperator<Draw> keep) {
    return DRAWS
        .when(
            at ->
                at.previous() instanceof Draw last
                    && last.func() == at.step().func()
                    && last.shader() == at.step().shader())
        .becomes(at -> keep.apply(at.step(), (Draw) at.previous()));
  }

  private static int direction(Draw draw) {
    return (draw.func().passes(1) ? 1 : 0) - (draw.func().passes(-1) ? 1 : 0);
  }
}
