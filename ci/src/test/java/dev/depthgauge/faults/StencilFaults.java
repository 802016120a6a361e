package dev.depthgauge.faults;

import static dev.depthgauge.faults.StepChange.each;

import dev.depthgauge.scene.draw.Stencil;
import dev.depthgauge.scene.step.Draw;
import dev.depthgauge.scene.step.Draw.Flag;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Faults where the stencil test meets the depth test. */
final class StencilFaults {
  private static final StepChange<Draw> STENCILLED =
      each(Draw.class).that(draw -> draw.fragmentState().stencil() != null);

  private StencilFaults() {}

  static List<Fault> all() {
    return List.of(
        Fault.of(
            "stencil-failure-writes-depth",
            "stencil/test",
            STENCILLED.isFollowedBy(at -> FragmentFaults.depthAlone(at.step()))),
        Fault.of(
            "stencil-loses-depth-write",
            "stencil/test",
            STENCILLED.is(draw -> draw.with(Flag.NO_DEPTH_WRITE))),
        Fault.of(
            "depth-fail-operation-lost",
            "stencil/operations",
            STENCILLED.is(operations(s -> List.of(s.fail(), Stencil.Op.KEEP, s.pass())))),
        Fault.of(
            "stencil-fail-operation-lost",
            "stencil/operations",
            STENCILLED.is(operations(s -> List.of(Stencil.Op.KEEP, s.depthFail(), s.pass())))),
        Fault.of(
            "stencil-blind-to-depth-test",
            "stencil/operations",
            STENCILLED.is(operations(s -> List.of(s.fail(), s.pass(), s.pass())))),
        Fault.of(
            "stencil-increment-wraps",
            "stencil/operations",
            STENCILLED.is(swapping(Stencil.Op.INCREMENT, Stencil.Op.INCREMENT_WRAP))),
        Fault.of(
            "stencil-decrement-does-not-wrap",
            "stencil/operations",
            STENCILLED.is(swapping(Stencil.Op.DECREMENT_WRAP, Stencil.Op.DECREMENT))),
        Fault.of("stencil-read-mask-ignored", "stencil/test", STENCILLED.is(masks(0xff, 0))),
        Fault.of("stencil-write-mask-ignored", "stencil/operations", STENCILLED.is(masks(0, 0xff))),
        Fault.of(
            "stencil-obeys-depth-mask",
            "stencil/operations",
            STENCILLED
                .that(draw -> draw.has(Flag.NO_DEPTH_WRITE))
                .is(operations(s -> Collections.nCopies(3, Stencil.Op.KEEP)))),
        Fault.of(
            "stencil-off-with-depth-test",
            "stencil/test",
            STENCILLED
                .that(draw -> draw.has(Flag.NO_DEPTH_TEST))
                .is(draw -> draw.with(draw.fragmentState().withStencil(null)))),
        Fault.of(
            "stencil-only-draw-dropped",
            "stencil/operations",
            STENCILLED
                .that(draw -> draw.has(Flag.NO_DEPTH_WRITE) && draw.has(Flag.NO_ID_WRITE))
                .isLost()));
  }

  /** Changes the operations for a failed stencil test, a failed depth test and a pass. */
  private static UnaryOperator<Draw> operations(Function<Stencil, List<Stencil.Op>> change) {
    return draw -> {
      Stencil old = draw.fragmentState().stencil();
      List<Stencil.Op> ops = change.apply(old);
      return draw.with(
          new Stencil(
              old.func(),
              old.reference(),
              old.readMask(),
              old.writeMask(),
              ops.get(0),
              ops.get(1),
              ops.get(2)));
    };
  }

  private static UnaryOperator<Draw> swapping(Stencil.Op from, Stencil.Op to) {
    return operations(
        s -> Stream.of(s.fail(), s.depthFail(), s.pass()).map(op -> op == from ? to : op).toList());
  }

  /** Sets bits of the masks. */
  private static UnaryOperator<Draw> masks(int read, int write) {
    return draw -> {
      Stencil old = draw.fragmentState().stencil();
      return draw.with(
          new Stencil(
              old.func(),
              old.reference(),
              old.readMask() | read,
              old.writeMask() | write,
              old.fail(),
              old.depthFail(),
              old.pass()));
    };
  }
}
