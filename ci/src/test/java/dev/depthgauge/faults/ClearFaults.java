package dev.depthgauge.faults;

import static dev.depthgauge.faults.StepChange.each;

import dev.depthgauge.api.ApiRules;
import dev.depthgauge.device.Feature;
import dev.depthgauge.scene.buffer.Aspect;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.step.Clear;
import dev.depthgauge.scene.step.Draw;
import dev.depthgauge.scene.step.Draw.Flag;
import dev.depthgauge.scene.step.Step;
import java.util.List;

/** Faults of clears. A fast clear works on blocks of 8×4 pixels. */
final class ClearFaults {
  private static final StepChange<Clear> CLEARS = each(Clear.class);
  private static final StepChange<Clear> OF_DEPTH =
      CLEARS.that(clear -> clear.aspects().contains(Aspect.DEPTH));
  private static final StepChange<Clear> PARTIAL =
      OF_DEPTH.when(at -> !at.whole().within(at.step().rect()).equals(at.whole()));
  private static final StepChange<Clear> AFTER_DRAWS = OF_DEPTH.when(at -> at.follows(Draw.class));

  private ClearFaults() {}

  static List<Fault> all() {
    return List.of(
        Fault.of(
            "clear-ignores-rectangle", "clear/scissored", PARTIAL.is(clear -> clear.within(null))),
        Fault.of(
            "clear-grows-to-blocks",
            "clear/scissored",
            PARTIAL.becomesAll(at -> depthWithin(at, blocks(at.step().rect(), true)))),
        Fault.of(
            "clear-shrinks-to-blocks",
            "clear/scissored",
            PARTIAL.becomesAll(at -> depthWithin(at, blocks(at.step().rect(), false)))),
        Fault.of(
            "d16-clear-grows-to-blocks",
            "clear/scissored",
            PARTIAL
                .in(DepthFormat.D16)
                .becomesAll(at -> depthWithin(at, blocks(at.step().rect(), true)))),
        Fault.of(
            "aligned-clear-lost",
            "clear/scissored",
            PARTIAL.that(clear -> blocks(clear.rect(), true).equals(clear.rect())).isLost()),
        Fault.of(
            "clear-upside-down",
            "clear/scissored",
            PARTIAL.becomesAll(at -> depthWithin(at, upsideDown(at)))),
        Fault.of(
            "multisampled-clear-ignores-rectangle",
            "clear/multisampled",
            PARTIAL.when(at -> at.target().samples() > 1).is(clear -> clear.within(null))),
        Fault.of(
            "clear-keeps-scissor-of-draw",
            "clear/scissored",
            AFTER_DRAWS.becomesAll(
                at ->
                    depthWithin(
                        at,
                        at.whole()
                            .within(at.step().rect())
                            .within(at.last(Draw.class).rasterState().scissor())))),
        Fault.of(
            "clear-obeys-viewport",
            "clear/scissored",
            AFTER_DRAWS.becomesAll(
                at ->
                    depthWithin(
                        at,
                        at.whole()
                            .within(at.step().rect())
                            .within(at.last(Draw.class).rasterState().viewport())))),
        Fault.of(
                "clear-ignores-depth-mask",
                "clear/masks",
                CLEARS.is(clear -> clear.with(new Clear.Masks(true, clear.masks().stencil()))))
            .under(ApiRules::transfersObeyMasksAndScissor),
        Fault.of(
                "clear-ignores-stencil-mask",
                "clear/masks",
                CLEARS.is(clear -> clear.with(new Clear.Masks(clear.masks().depth(), 0xff))))
            .under(ApiRules::transfersObeyMasksAndScissor),
        Fault.of(
                "clear-obeys-depth-mask",
                "clear/masks",
                OF_DEPTH.that(clear -> !clear.masks().depth()).isLost())
            .under(rules -> !rules.transfersObeyMasksAndScissor()),
        Fault.of(
            "clear-keeps-mask-of-draw",
            "clear/masks",
            AFTER_DRAWS.when(at -> at.last(Draw.class).has(Flag.NO_DEPTH_WRITE)).isLost()),
        Fault.of(
            "depth-clear-takes-stencil",
            "clear/aspects",
            alone(Aspect.DEPTH, Aspect.STENCIL)
                .isFollowedBy(at -> at.loss(Aspect.STENCIL).within(at.step().rect()))),
        Fault.of(
            "stencil-clear-takes-depth",
            "clear/aspects",
            alone(Aspect.STENCIL, Aspect.DEPTH).isFollowedBy(at -> at.step().only(Aspect.DEPTH))),
        Fault.of(
            "d32fs8-stencil-clear-takes-depth",
            "clear/aspects",
            alone(Aspect.STENCIL, Aspect.DEPTH)
                .in(DepthFormat.D32FS8)
                .isFollowedBy(at -> at.step().only(Aspect.DEPTH))),
        Fault.of(
            "colour-clear-takes-depth",
            "clear/aspects",
            alone(Aspect.IDS, Aspect.DEPTH).isFollowedBy(at -> at.step().only(Aspect.DEPTH))),
        Fault.of(
            "clear-of-depth-alone-lost",
            "clear/aspects",
            alone(Aspect.DEPTH, Aspect.STENCIL).isLost()),
        Fault.of(
            "clear-of-stencil-alone-lost",
            "clear/aspects",
            alone(Aspect.STENCIL, Aspect.DEPTH).isLost()),
        Fault.of(
            "second-clear-of-same-value-lost",
            "clear/repeated",
            AFTER_DRAWS
                .when(at -> at.follows(Clear.class) && at.step().equals(at.last(Clear.class)))
                .isLost()),
        Fault.of(
            "clear-keeps-last-value",
            "clear/several-values",
            OF_DEPTH.becomes(
                at -> at.step().to(at.last(Clear.class).depth(), at.step().stencil()))),
        Fault.of(
            "later-clear-has-16-bits",
            "clear/partial-value",
            OF_DEPTH
                .when(at -> at.follows(Clear.class))
                .is(
                    clear ->
                        clear.to(Math.rint(clear.depth() * 0xffff) / 0xffff, clear.stencil()))),
        Fault.of(
            "clear-overtakes-draw",
            "clear/repeated",
            AFTER_DRAWS.overtakes(
                (clear, step) -> step instanceof Draw && step.slice().equals(clear.slice()))),
        Fault.of(
            "clear-lost-without-colour",
            "clear/depth-only",
            AFTER_DRAWS.when(at -> !at.hasColour()).isLost()),
        Fault.of(
            "attachment-clear-lost",
            "clear/scissored",
            AFTER_DRAWS.that(clear -> clear.route() == Clear.Route.ATTACHMENTS).isLost()),
        Fault.of(
                "image-clear-lost",
                "clear/repeated",
                AFTER_DRAWS.that(clear -> clear.route() == Clear.Route.IMAGE).isLost())
            .needing(Feature.IMAGE_CLEAR));
  }

  /** The clears of one aspect that leave out another which the target has. */
  private static StepChange<Clear> alone(Aspect aspect, Aspect other) {
    return CLEARS
        .when(at -> at.target().has(aspect) && at.target().has(other))
        .that(clear -> clear.aspects().contains(aspect) && !clear.aspects().contains(other));
  }

  /** Depth is cleared in another rectangle, and the other aspects where they should be. */
  private static List<Step> depthWithin(StepAt<Clear> at, Rect rect) {
    Clear clear = at.step();
    if (rect.equals(at.whole().within(clear.rect())) || clear.route() == Clear.Route.IMAGE) {
      return List.of(clear);
    }
    return clear.aspects().stream()
        .<Step>map(
            aspect ->
                clear
                    .only(aspect)
                    .within(aspect == Aspect.DEPTH ? at.whole().within(rect) : clear.rect()))
        .toList();
  }

  /** The blocks that a rectangle touches, or those that it covers. */
  static Rect blocks(Rect rect, boolean touched) {
    int x = (rect.x() + (touched ? 0 : 7)) & -8;
    int y = (rect.y() + (touched ? 0 : 3)) & -4;
    int right = (rect.right() + (touched ? 7 : 0)) & -8;
    int top = (rect.top() + (touched ? 3 : 0)) & -4;
    return new Rect(x, y, right - x, top - y);
  }

  private static Rect upsideDown(StepAt<Clear> at) {
    Rect rect = at.step().rect();
    return new Rect(rect.x(), at.whole().top() - rect.top(), rect.width(), rect.height());
  }
}
