package dev.depthgauge.faults;

import static dev.depthgauge.faults.StepChange.each;

import dev.depthgauge.device.Feature;
import dev.depthgauge.scene.buffer.Aspect;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.buffer.Target;
import dev.depthgauge.scene.step.Clear;
import dev.depthgauge.scene.step.Draw;
import dev.depthgauge.scene.step.Draw.Flag;
import dev.depthgauge.scene.step.EndPass;
import dev.depthgauge.scene.step.Invalidate;
import dev.depthgauge.scene.step.Step;
import java.util.List;

/** Depth and stencil that do not live from one pass to the next. */
final class SurvivalFaults {
  /** The first draw of a pass that goes on from an earlier one's. */
  private static final StepChange<Draw> RESUMED =
      each(Draw.class).when(at -> at.previous() instanceof EndPass && at.follows(Draw.class));

  private static final StepChange<Draw> RETURNED =
      each(Draw.class)
          .when(at -> !at.previous().slice().equals(at.slice()) && at.follows(Draw.class));

  private SurvivalFaults() {}

  static List<Fault> all() {
    return List.of(
        Fault.of("flush-loses-depth", "survive/flush", losingDepth(after(EndPass.Kind.FLUSH))),
        Fault.of("finish-loses-depth", "survive/flush", losingDepth(after(EndPass.Kind.FINISH))),
        Fault.of(
            "readback-loses-depth", "survive/flush", losingDepth(after(EndPass.Kind.READBACK))),
        Fault.of(
            "flush-loses-stencil",
            "survive/flush",
            RESUMED.isPrecededBy(at -> at.loss(Aspect.STENCIL))),
        Fault.of(
            "flush-loses-last-odd-column",
            "survive/flush",
            after(EndPass.Kind.FLUSH)
                .when(at -> at.whole().width() % 2 == 1)
                .isPrecededBy(
                    at ->
                        at.loss(Aspect.DEPTH)
                            .within(new Rect(at.whole().right() - 1, 0, 1, at.whole().height())))),
        Fault.of(
            "flush-loses-last-odd-row",
            "survive/flush",
            after(EndPass.Kind.FLUSH)
                .when(at -> at.whole().height() % 2 == 1)
                .isPrecededBy(
                    at ->
                        at.loss(Aspect.DEPTH)
                            .within(new Rect(0, at.whole().top() - 1, at.whole().width(), 1)))),
        Fault.of(
            "flush-loses-tiny-target",
            "survive/flush",
            losingDepth(RESUMED.when(at -> at.whole().width() < 8 && at.whole().height() < 8))),
        Fault.of("flush-loses-d16", "survive/flush", losingDepth(RESUMED.in(DepthFormat.D16))),
        Fault.of(
            "flush-loses-samples",
            "survive/multisampled",
            losingDepth(RESUMED.when(at -> at.target().samples() > 1))),
        Fault.of(
            "flush-loses-depth-without-colour",
            "target/depth-only",
            losingDepth(RESUMED.when(at -> !at.hasColour()))),
        Fault.of(
            "flush-loses-renderbuffer",
            "target/renderbuffer",
            losingDepth(RESUMED.when(at -> at.target().kind() == Target.Kind.RENDERBUFFER))),
        Fault.of(
            "read-only-pass-loses-depth",
            "survive/flush",
            losingDepth(RESUMED.that(draw -> draw.has(Flag.NO_DEPTH_WRITE)))),
        Fault.of(
            "pass-of-one-clear-dropped",
            "survive/flush",
            each(Clear.class).when(SurvivalFaults::endsPass).isLost()),
        Fault.of("other-target-loses-depth", "survive/other-target", losingDepth(RETURNED)),
        Fault.of(
            "other-target-loses-stencil",
            "survive/other-target",
            RETURNED.isPrecededBy(at -> at.loss(Aspect.STENCIL))),
        Fault.of(
                "invalidated-stencil-takes-depth",
                "survive/invalidate",
                invalidating(Aspect.STENCIL, Aspect.DEPTH))
            .needing(Feature.INVALIDATE),
        Fault.of(
                "invalidated-depth-takes-stencil",
                "survive/invalidate",
                invalidating(Aspect.DEPTH, Aspect.STENCIL))
            .needing(Feature.INVALIDATE));
  }

  private static StepChange<Draw> after(EndPass.Kind kind) {
    return RESUMED.when(at -> ((EndPass) at.previous()).kind() == kind);
  }

  private static Layer losingDepth(StepChange<Draw> draws) {
    return draws.isPrecededBy(at -> at.loss(Aspect.DEPTH));
  }

  private static Layer invalidating(Aspect named, Aspect lost) {
    return each(Invalidate.class)
        .that(step -> step.aspect() == named)
        .isFollowedBy(at -> at.loss(lost));
  }

  /** Whether a clear of drawn depth has a pass to itself. */
  private static boolean endsPass(StepAt<Clear> at) {
    List<Step> steps = at.scene().steps();
    return at.follows(Draw.class)
        && at.previous() instanceof EndPass
        && at.index() + 1 < steps.size()
        && steps.get(at.index() + 1) instanceof EndPass;
  }
}
