package dev.depthgauge.faults;

import static dev.depthgauge.faults.StepChange.each;

import dev.depthgauge.api.ApiRules;
import dev.depthgauge.device.Feature;
import dev.depthgauge.scene.buffer.Aspect;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.buffer.Slice;
import dev.depthgauge.scene.step.Clear;
import dev.depthgauge.scene.step.Copy;
import dev.depthgauge.scene.step.Draw;
import dev.depthgauge.scene.step.Resolve;
import dev.depthgauge.scene.step.Step;
import java.util.List;
import java.util.stream.Stream;

/** Faults of blits, raw copies and resolves. */
final class CopyFaults {
  private static final StepChange<Copy> BLITS =
      each(Copy.class).that(copy -> copy.method() != Copy.Method.RAW);
  private static final StepChange<Copy> RAW =
      each(Copy.class).that(copy -> copy.method() == Copy.Method.RAW);
  private static final StepChange<Resolve> RESOLVES = each(Resolve.class);

  private CopyFaults() {}

  static List<Fault> all() {
    return Stream.of(
            blits().stream(),
            raw().stream().map(fault -> fault.needing(Feature.RAW_COPY)),
            resolves().stream().map(fault -> fault.needing(Feature.RESOLVE)))
        .flatMap(faults -> faults)
        .toList();
  }

  private static List<Fault> blits() {
    return List.of(
        Fault.of("blit-ignores-scissor", "copy/blit", BLITS.is(copy -> copy.within(null)))
            .under(ApiRules::transfersObeyMasksAndScissor),
        Fault.of("blit-ignores-flip-in-x", "copy/blit", unflipped(Copy.Method.BLIT_FLIP_X)),
        Fault.of("blit-ignores-flip-in-y", "copy/blit", unflipped(Copy.Method.BLIT_FLIP_Y)),
        Fault.of(
            "blit-ignores-source-origin",
            "copy/blit",
            BLITS.is(copy -> from(copy, copy.source(), Rect.of(copy.from().size())))),
        Fault.of(
            "blit-drops-stencil",
            "copy/blit",
            BLITS
                .that(copy -> copy.aspects().size() > 1)
                .isFollowedBy(at -> at.loss(Aspect.STENCIL).within(at.step().to()))),
        Fault.of(
            "depth-blit-takes-stencil",
            "copy/blit-aspect",
            BLITS
                .that(copy -> !copy.aspects().contains(Aspect.STENCIL))
                .isFollowedBy(at -> at.step().only(Aspect.STENCIL))),
        Fault.of(
            "stencil-blit-takes-depth",
            "copy/blit-aspect",
            BLITS
                .that(copy -> !copy.aspects().contains(Aspect.DEPTH))
                .isFollowedBy(at -> at.step().only(Aspect.DEPTH))),
        Fault.of("blit-misses-last-draw", "copy/blit", BLITS.overtakes(CopyFaults::drawsSource)),
        Fault.of(
            "blit-reads-layer-0",
            "copy/slices",
            BLITS.is(copy -> from(copy, TargetFaults.layer(copy.source(), 0), copy.from()))),
        Fault.of("d16-blit-lost", "copy/blit", BLITS.in(DepthFormat.D16).isLost()),
        Fault.of(
            "blit-drops-low-bits",
            "copy/blit",
            Layer.frames(
                (scene, frame) ->
                    scene.steps().stream()
                            .anyMatch(
                                step ->
                                    step instanceof Copy copy && copy.method() != Copy.Method.RAW)
                        ? FrameChanges.codes(
                            frame, (i, code) -> code == 0xffffff ? code : code & -64)
                        : frame)));
  }

  private static List<Fault> raw() {
    return List.of(
        Fault.of(
            "raw-copy-obeys-scissor",
            "copy/raw",
            RAW.that(copy -> copy.scissor() != null)
                .is(copy -> part(copy, copy.to().within(copy.scissor())))),
        Fault.of(
            "raw-copy-shrinks-to-blocks",
            "copy/raw",
            RAW.is(copy -> part(copy, ClearFaults.blocks(copy.to(), false)))),
        Fault.of(
            "raw-copy-ignores-destination-origin",
            "copy/raw",
            RAW.is(copy -> copy.movedTo(copy.from().x(), copy.from().y()))),
        Fault.of(
            "raw-copy-loses-separate-stencil",
            "copy/raw",
            RAW.in(DepthFormat.D32FS8)
                .isFollowedBy(at -> at.loss(Aspect.STENCIL).within(at.step().to()))),
        Fault.of("raw-copy-misses-last-draw", "copy/raw", RAW.overtakes(CopyFaults::drawsSource)),
        Fault.of(
            "raw-copy-reads-level-0",
            "copy/slices",
            RAW.is(copy -> from(copy, TargetFaults.level(copy.source(), 0), copy.from()))));
  }

  private static List<Fault> resolves() {
    return List.of(
        Fault.of("resolve-lost", "copy/resolve", RESOLVES.isLost()),
        Fault.of(
            "resolve-misses-last-draw",
            "copy/resolve",
            RESOLVES.overtakes(CopyFaults::drawsSource)),
        Fault.of(
            "resolve-loses-source",
            "copy/resolve",
            RESOLVES.isFollowedBy(at -> Clear.of(at.step().source(), 0.5).only(Aspect.DEPTH))),
        Fault.of(
            "resolve-goes-to-layer-0",
            "copy/resolve-layer",
            RESOLVES.is(
                step ->
                    new Resolve(step.source(), TargetFaults.layer(step.slice(), 0), step.mode()))),
        Fault.of(
                "sample-zero-resolves-to-least",
                "copy/resolve",
                resolving(Resolve.Mode.PLAIN, Resolve.Mode.LEAST))
            .under(ApiRules::resolvesToSampleZero)
            .needing(Feature.RESOLVE_LEAST),
        Fault.of(
                "least-resolves-to-sample-zero",
                "copy/resolve",
                resolving(Resolve.Mode.LEAST, Resolve.Mode.PLAIN))
            .needing(Feature.RESOLVE_LEAST),
        Fault.of(
                "average-resolves-to-sample-zero",
                "copy/resolve",
                resolving(Resolve.Mode.AVERAGE, Resolve.Mode.PLAIN))
            .needing(Feature.RESOLVE_AVERAGE));
  }

  static boolean drawsSource(Step reader, Step step) {
    return step instanceof Draw && step.slice().equals(reader.source());
  }

  private static Layer unflipped(Copy.Method method) {
    return BLITS
        .that(copy -> copy.method() == method)
        .is(
            copy ->
                new Copy(
                    copy.source(),
                    copy.from(),
                    copy.slice(),
                    copy.to(),
                    Copy.Method.BLIT,
                    copy.aspects(),
                    copy.scissor()));
  }

  private static Layer resolving(Resolve.Mode asked, Resolve.Mode used) {
    return RESOLVES
        .that(step -> step.mode() == asked)
        .is(step -> new Resolve(step.source(), step.slice(), used));
  }

  private static Copy from(Copy copy, Slice source, Rect from) {
    return new Copy(
        source, from, copy.slice(), copy.to(), copy.method(), copy.aspects(), copy.scissor());
  }

  /** Only what lands in a part of the destination. */
  private static Copy part(Copy copy, Rect to) {
    Rect from =
        new Rect(
            copy.from().x() + to.x() - copy.to().x(),
            copy.from().y() + to.y() - copy.to().y(),
            to.width(),
            to.height());
    return from(copy, copy.source(), from).movedTo(to.x(), to.y());
  }
}
