package dev.depthgauge.faults;

import static dev.depthgauge.faults.StepChange.each;

import dev.depthgauge.device.Feature;
import dev.depthgauge.projection.Mat4;
import dev.depthgauge.scene.draw.DepthFunc;
import dev.depthgauge.scene.draw.DepthRange;
import dev.depthgauge.scene.draw.PolygonOffset;
import dev.depthgauge.scene.step.Draw;
import dev.depthgauge.scene.step.Draw.Flag;
import dev.depthgauge.scene.step.Step;
import java.util.List;

/** Faults of clipping, clamping, ranges and offsets that a draw under ALWAYS does not show. */
final class ClipFaults {
  private static final StepChange<Draw> DRAWS = each(Draw.class);
  private static final StepChange<Draw> TESTED =
      DRAWS.that(draw -> draw.func() != DepthFunc.ALWAYS);
  private static final StepChange<Draw> CUT =
      DRAWS.that(draw -> draw.rasterState().clipPlane() != null);
  private static final StepChange<Draw> OFFSET = DRAWS.that(draw -> draw.offset().enabled());

  private ClipFaults() {}

  static List<Fault> all() {
    return List.of(
        Fault.of(
                "clip-distance-ignored-under-test",
                "clip/distance",
                CUT.that(draw -> draw.func() != DepthFunc.ALWAYS).is(ClipFaults::uncut))
            .needing(Feature.CLIP_DISTANCE),
        Fault.of(
                "clipped-fragments-write-depth",
                "clip/distance",
                CUT.isFollowedBy(at -> FragmentFaults.depthAlone(uncut(at.step()))))
            .needing(Feature.CLIP_DISTANCE),
        Fault.of(
                "clip-distance-ignored-under-clamp",
                "clip/distance",
                CUT.that(draw -> draw.has(Flag.DEPTH_CLAMP)).is(ClipFaults::uncut))
            .needing(Feature.CLIP_DISTANCE)
            .needing(Feature.DEPTH_CLAMP),
        Fault.of(
                "clip-distance-ignored-without-colour",
                "clip/distance",
                CUT.when(at -> !at.hasColour()).is(ClipFaults::uncut))
            .needing(Feature.CLIP_DISTANCE),
        Fault.of(
                "oblique-near-plane-does-not-clip",
                "clip/oblique-near",
                DRAWS.that(ClipFaults::oblique).is(draw -> draw.with(Flag.DEPTH_CLAMP)))
            .needing(Feature.DEPTH_CLAMP),
        Fault.of(
                "planes-do-not-clip-under-test",
                "clip/planes-tested",
                TESTED.is(draw -> draw.with(Flag.DEPTH_CLAMP)))
            .needing(Feature.DEPTH_CLAMP),
        Fault.of(
                "clamp-ignored-under-test",
                "clip/clamp-tested",
                TESTED.is(draw -> draw.with(Flag.DEPTH_CLAMP, false)))
            .needing(Feature.DEPTH_CLAMP),
        Fault.of(
                "clamp-ignored-without-colour",
                "clip/clamp-tested",
                DRAWS.when(at -> !at.hasColour()).is(draw -> draw.with(Flag.DEPTH_CLAMP, false)))
            .needing(Feature.DEPTH_CLAMP),
        Fault.of(
            "reversed-range-sorted-under-test",
            "range/tested",
            TESTED
                .that(draw -> span(draw) < 0)
                .is(draw -> draw.with(new DepthRange(draw.range().far(), draw.range().near())))),
        Fault.of(
                "reversed-range-breaks-clamp",
                "clip/clamp-tested",
                DRAWS
                    .that(draw -> span(draw) < 0 && draw.has(Flag.DEPTH_CLAMP))
                    .is(ClipFaults::collapsed))
            .needing(Feature.DEPTH_CLAMP),
        Fault.of(
            "narrow-range-collapses-under-test",
            "range/tested",
            TESTED.that(draw -> Math.abs(span(draw)) < 0x1p-8).is(ClipFaults::collapsed)),
        Fault.of(
            "empty-range-drops-draw",
            "range/tested",
            TESTED.that(draw -> span(draw) == 0).isLost()),
        Fault.of(
            "test-blind-to-range",
            "range/tested",
            TESTED
                .that(draw -> !draw.range().equals(DepthRange.FULL))
                .becomesAll(at -> idsBy(at.step().with(DepthRange.FULL), at.step()))),
        Fault.of(
            "test-blind-to-slope-offset",
            "offset/tested",
            TESTED
                .that(draw -> draw.offset().factor() != 0)
                .becomesAll(
                    at ->
                        idsBy(
                            at.step().with(new PolygonOffset(0, at.step().offset().units(), 0)),
                            at.step()))),
        Fault.of(
            "offset-ignored-with-writes-off",
            "offset/tested",
            OFFSET
                .that(draw -> draw.has(Flag.NO_DEPTH_WRITE))
                .is(draw -> draw.with(PolygonOffset.NONE))),
        Fault.of(
            "offset-ignored-without-colour",
            "offset/tested",
            OFFSET.when(at -> !at.hasColour()).is(draw -> draw.with(PolygonOffset.NONE))));
  }

  private static Draw uncut(Draw draw) {
    return draw.with(draw.rasterState().withClipPlane(null));
  }

  /** Whether clip-space z depends on x or y. */
  private static boolean oblique(Draw draw) {
    Mat4 matrix = draw.rasterState().matrix();
    return matrix != null && (matrix.get(0, 2) != 0 || matrix.get(1, 2) != 0);
  }

  private static float span(Draw draw) {
    return draw.range().far() - draw.range().near();
  }

  private static Draw collapsed(Draw draw) {
    return draw.with(new DepthRange(draw.range().near(), draw.range().near()));
  }

  /** An early test with the wrong depth decides the ids, and the right depth is stored. */
  private static List<Step> idsBy(Draw wrong, Draw right) {
    return List.of(wrong.with(Flag.NO_DEPTH_WRITE), FragmentFaults.depthAlone(right));
  }
}
