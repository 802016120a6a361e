package dev.depthgauge.faults;

import static dev.depthgauge.faults.StepChange.each;

import dev.depthgauge.device.Feature;
import dev.depthgauge.scene.buffer.Aspect;
import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.scene.buffer.Slice;
import dev.depthgauge.scene.buffer.Target;
import dev.depthgauge.scene.draw.DepthFunc;
import dev.depthgauge.scene.draw.RasterState;
import dev.depthgauge.scene.step.Clear;
import dev.depthgauge.scene.step.Draw;
import dev.depthgauge.scene.step.Draw.Flag;
import dev.depthgauge.scene.step.Step;
import dev.depthgauge.scene.step.Upload;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Work that lands in the wrong layer, level or place, or is lost on some kind of target. */
final class TargetFaults {
  private static final StepChange<Draw> DRAWS = each(Draw.class);
  private static final StepChange<Clear> CLEARS = each(Clear.class);
  private static final StepChange<Upload> UPLOADS = each(Upload.class);

  private TargetFaults() {}

  static List<Fault> all() {
    return List.of(
        Fault.of(
            "depth-goes-to-layer-0",
            "target/array-layers",
            on(Target.Kind.ARRAY)
                .that(draw -> draw.slice().layer() > 0)
                .becomesAll(at -> depthOn(at.step(), layer(at.slice(), 0)))),
        Fault.of(
            "depth-spills-into-next-layer",
            "target/array-layers",
            on(Target.Kind.ARRAY)
                .isFollowedBy(
                    at ->
                        FragmentFaults.depthAlone(at.step())
                            .on(layer(at.slice(), at.slice().layer() + 1)))),
        Fault.of(
            "cube-faces-swapped",
            "target/cube-faces",
            on(Target.Kind.CUBE)
                .that(draw -> draw.slice().layer() / 2 == 1)
                .becomesAll(at -> depthOn(at.step(), layer(at.slice(), at.slice().layer() ^ 1)))),
        Fault.of(
            "last-cube-face-untested",
            "target/cube-faces",
            on(Target.Kind.CUBE)
                .that(draw -> draw.slice().layer() == 5)
                .is(draw -> draw.with(DepthFunc.ALWAYS))),
        Fault.of(
            "clear-takes-every-layer",
            "target/array-layers",
            CLEARS
                .when(at -> at.target().layers() > 1)
                .becomesAll(
                    at -> alsoDepthOf(at.step(), at.target().layers(), k -> layer(at.slice(), k)))),
        Fault.of(
            "clear-takes-every-level",
            "target/mip-levels",
            CLEARS
                .when(at -> at.target().levels() > 1)
                .becomesAll(
                    at -> alsoDepthOf(at.step(), at.target().levels(), k -> level(at.slice(), k)))),
        Fault.of(
                "image-clear-takes-every-layer",
                "target/layer-transfers",
                CLEARS
                    .when(at -> at.target().layers() > 1 && at.step().route() == Clear.Route.IMAGE)
                    .becomesAll(
                        at ->
                            alsoDepthOf(
                                at.step(), at.target().layers(), k -> layer(at.slice(), k))))
            .needing(Feature.IMAGE_CLEAR),
        Fault.of(
            "partial-clear-goes-to-layer-0",
            "target/array-layers",
            CLEARS
                .that(clear -> clear.rect() != null)
                .is(clear -> clear.on(layer(clear.slice(), 0)))),
        Fault.of(
            "depth-goes-to-level-0",
            "target/mip-levels",
            DRAWS
                .that(draw -> draw.slice().level() > 0)
                .becomesAll(at -> depthOn(at.step(), level(at.slice(), 0)))),
        Fault.of(
            "layer-ignored-above-level-0",
            "target/array-layers",
            DRAWS
                .that(draw -> draw.slice().level() > 0 && draw.slice().layer() > 0)
                .becomesAll(at -> depthOn(at.step(), layer(at.slice(), 0)))),
        Fault.of(
            "odd-level-rounded-up",
            "target/mip-levels",
            DRAWS
                .that(draw -> draw.slice().level() > 0 && draw.rasterState().viewport() == null)
                .becomes(
                    at -> at.step().with(at.step().rasterState().withViewport(roundedUp(at))))),
        Fault.of(
            "draw-lost-without-colour",
            "target/depth-only",
            DRAWS.when(at -> !at.hasColour()).isLost()),
        Fault.of(
            "renderbuffer-untested",
            "target/renderbuffer",
            on(Target.Kind.RENDERBUFFER).is(draw -> draw.with(DepthFunc.ALWAYS))),
        Fault.of(
            "viewport-origin-ignored",
            "target/viewport",
            placed(RasterState::viewport)
                .is(
                    draw ->
                        draw.with(
                            draw.rasterState()
                                .withViewport(Rect.of(draw.rasterState().viewport().size()))))),
        Fault.of(
            "negative-viewport-origin-clamped",
            "target/viewport",
            placed(RasterState::viewport)
                .is(
                    draw ->
                        draw.with(
                            draw.rasterState()
                                .withViewport(notNegative(draw.rasterState().viewport()))))),
        Fault.of(
            "depth-ignores-scissor",
            "target/scissor",
            placed(RasterState::scissor)
                .isFollowedBy(
                    at ->
                        FragmentFaults.depthAlone(at.step())
                            .with(at.step().rasterState().withScissor(null)))),
        Fault.of(
            "upload-after-draws-lost",
            "target/upload",
            UPLOADS.when(at -> at.follows(Draw.class)).isLost()),
        Fault.of(
            "upload-ignores-origin",
            "target/upload",
            UPLOADS.is(upload -> moved(upload, upload.slice(), Rect.of(upload.rect().size())))),
        Fault.of(
            "upload-goes-to-layer-0",
            "target/layer-transfers",
            UPLOADS.is(upload -> moved(upload, layer(upload.slice(), 0), upload.rect()))),
        Fault.of(
            "upload-upside-down",
            "target/upload",
            UPLOADS.is(
                upload ->
                    new Upload(
                        upload.slice(),
                        upload.rect(),
                        upload.depthAt(0, upload.rect().height() - 1),
                        upload.perColumn(),
                        -upload.perRow(),
                        upload.stencil()))),
        Fault.of(
            "upload-loses-stencil",
            "target/upload",
            UPLOADS.isFollowedBy(at -> at.loss(Aspect.STENCIL).within(at.step().rect()))));
  }

  static Slice layer(Slice slice, int layer) {
    return new Slice(slice.target(), layer, slice.level());
  }

  static Slice level(Slice slice, int level) {
    return new Slice(slice.target(), slice.layer(), level);
  }

  private static StepChange<Draw> on(Target.Kind kind) {
    return DRAWS.when(at -> at.target().kind() == kind);
  }

  private static StepChange<Draw> placed(Function<RasterState, Rect> part) {
    return DRAWS.that(draw -> part.apply(draw.rasterState()) != null);
  }

  /** The ids go where they should, and the depth to another slice. */
  private static List<Step> depthOn(Draw draw, Slice other) {
    return List.of(draw.with(Flag.NO_DEPTH_WRITE), FragmentFaults.depthAlone(draw).on(other));
  }

  private static List<Step> alsoDepthOf(Clear clear, int count, IntFunction<Slice> slice) {
    Clear depth = clear.with(Clear.Route.LOAD).only(Aspect.DEPTH);
    return Stream.<Step>concat(
            Stream.of(clear), IntStream.range(0, count).mapToObj(slice).map(depth::on))
        .toList();
  }

  private static Rect roundedUp(StepAt<Draw> at) {
    Size size = at.target().size();
    int level = at.slice().level();
    return new Rect(0, 0, -(-size.width() >> level), -(-size.height() >> level));
  }

  private static Rect notNegative(Rect rect) {
    return new Rect(Math.max(0, rect.x()), Math.max(0, rect.y()), rect.width(), rect.height());
  }

  private static Upload moved(Upload upload, Slice slice, Rect rect) {
    return new Upload(
        slice, rect, upload.depth(), upload.perColumn(), upload.perRow(), upload.stencil());
  }
}
