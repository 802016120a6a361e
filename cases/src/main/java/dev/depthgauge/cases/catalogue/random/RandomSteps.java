package dev.depthgauge.cases.catalogue.random;

import dev.depthgauge.cases.CaseContext;
import dev.depthgauge.cases.catalogue.builder.Checks;
import dev.depthgauge.cases.catalogue.builder.SceneBuilder;
import dev.depthgauge.cases.catalogue.builder.Shapes;
import dev.depthgauge.cases.catalogue.builder.Surfaces;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Aspect;
import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.scene.buffer.Slice;
import dev.depthgauge.scene.buffer.Target;
import dev.depthgauge.scene.draw.Blend;
import dev.depthgauge.scene.draw.ClipPlane;
import dev.depthgauge.scene.draw.DepthFunc;
import dev.depthgauge.scene.draw.DepthRange;
import dev.depthgauge.scene.draw.FragmentState;
import dev.depthgauge.scene.draw.Mesh;
import dev.depthgauge.scene.draw.PolygonOffset;
import dev.depthgauge.scene.draw.RasterState;
import dev.depthgauge.scene.draw.Shader;
import dev.depthgauge.scene.draw.Stencil;
import dev.depthgauge.scene.step.Clear;
import dev.depthgauge.scene.step.Copy;
import dev.depthgauge.scene.step.Draw;
import dev.depthgauge.scene.step.Draw.Flag;
import dev.depthgauge.scene.step.EndPass;
import dev.depthgauge.scene.step.Invalidate;
import dev.depthgauge.scene.step.Resolve;
import dev.depthgauge.scene.step.Sample;
import dev.depthgauge.scene.step.Step;
import dev.depthgauge.scene.step.Upload;
import java.util.ArrayList;
import java.util.List;

/** Makes one random sequence of steps, valid under every API, and judges each slice after it. */
final class RandomSteps {
  private static final Slice MULTISAMPLED = Slice.of(2);

  private final SceneBuilder builder;
  private final Option option;
  private final List<Target> targets = new ArrayList<>();
  private final List<Slice> slices = new ArrayList<>();
  private final List<Step> steps = new ArrayList<>();
  private int ids;

  /** The one thing that a sequence may use and a driver may lack, so that few are skipped. */
  enum Option {
    NONE,
    BLIT,
    RAW_COPY,
    RESOLVE,
    DEPTH_CLAMP,
    CLIP_DISTANCE,
    CONSERVATIVE_DEPTH,
    EARLY_TESTS,
    INVALIDATE,
    IMAGE_CLEAR
  }

  private RandomSteps(SceneBuilder builder) {
    this.builder = builder;
    option = builder.params().get(Option.class);
    Size size = builder.size();
    targets.add(builder.target().with(Target.Colour.BYTES));
    slices.add(Slice.FIRST);
    Target second = builder.target().with(builder.pick(List.of(Target.Colour.values())));
    switch (builder.whole(0, 3)) {
      case 0 -> add(second, Slice.of(1));
      case 1 -> add(second.with(Target.Kind.ARRAY, 3, 1), new Slice(1, 1, 0), new Slice(1, 2, 0));
      default ->
          add(
              second
                  .with(new Size(2 * size.width(), 2 * size.height() + 1))
                  .with(Target.Kind.TEXTURE, 1, 2),
              new Slice(1, 0, 1));
    }
    slices.forEach(slice -> steps.add(builder.clear(slice)));
    if (option == Option.RESOLVE) {
      targets.add(builder.target().withSamples(4));
      steps.add(builder.clear(MULTISAMPLED));
    }
  }

  private void add(Target target, Slice... used) {
    targets.add(target);
    slices.addAll(List.of(used));
  }

  static void run(SceneBuilder builder, CaseContext context) {
    RandomSteps sequence = new RandomSteps(builder);
    Slice slice = Slice.FIRST;
    for (int left = builder.whole(10, 36); left > 0; left--) {
      slice = builder.chance(0.2) ? builder.pick(sequence.slices) : slice;
      sequence.steps.addAll(sequence.next(slice));
    }
    Scene scene = builder.on().withTargets(sequence.targets).then(sequence.steps);
    for (Slice each : sequence.slices) {
      context.judge("target " + each.target() + ", layer " + each.layer(), scene.reading(each));
    }
    Checks.stencil(builder, context, scene);
  }

  /** Renders a sequence's targets and its option alone, which shows whether a device has them. */
  static void tryOption(SceneBuilder builder, CaseContext context) {
    RandomSteps sequence = new RandomSteps(builder);
    sequence.steps.addAll(sequence.optional(sequence.slices.get(1), Slice.FIRST));
    context.renderer().render(builder.on().withTargets(sequence.targets).then(sequence.steps));
  }

  private List<Step> next(Slice slice) {
    Slice other = slice.target() == 0 ? slices.get(slices.size() - 1) : Slice.FIRST;
    return switch (builder.whole(0, 20)) {
      case 0, 1, 2 -> List.of(clear(slice));
      case 3 -> List.of(new EndPass(slice, builder.pick(List.of(EndPass.Kind.values()))));
      case 4 -> List.of(upload(slice));
      case 5 ->
          List.of(
              new Sample(
                  other,
                  slice,
                  rect(),
                  builder.chance(0.4) ? null : func(),
                  (float) builder.random(0, 1),
                  ids += 2));
      case 6, 7, 8 -> optional(other, slice);
      default -> List.of(draw(slice));
    };
  }

  private List<Step> optional(Slice other, Slice slice) {
    Rect rect = rect();
    Copy copy =
        Copy.of(other, slice, rect, Copy.Method.RAW)
            .movedTo(
                builder.whole(0, builder.size().width() - rect.width() + 1),
                builder.whole(0, builder.size().height() - rect.height() + 1));
    Clear whole = Clear.of(slice, builder.clearDepth(0, 1));
    Aspect aspect =
        builder.params().format().hasStencil() && builder.chance(0.5)
            ? Aspect.STENCIL
            : Aspect.DEPTH;
    float shift = (float) builder.random(-0.04, 0.04);
    Draw plain = builder.draw(mesh(), ++ids).on(slice).with(func());
    return switch (option) {
      case NONE -> List.of(draw(slice));
      case RAW_COPY -> List.of(copy);
      case BLIT ->
          List.of(
              new Copy(
                  other,
                  rect,
                  slice,
                  copy.to(),
                  builder.pick(
                      List.of(Copy.Method.BLIT, Copy.Method.BLIT_FLIP_X, Copy.Method.BLIT_FLIP_Y)),
                  builder.chance(0.3) ? Aspect.setOf(aspect) : copy.aspects(),
                  builder.chance(0.3) ? rect() : null));
      case RESOLVE ->
          List.of(
              plain.on(MULTISAMPLED),
              new Resolve(MULTISAMPLED, slice, Resolve.Mode.PLAIN),
              whole.only(Aspect.STENCIL));
      case DEPTH_CLAMP ->
          List.of(
              plain
                  .with(Surfaces.patch(builder, 0, rect, builder.random(-0.3, 0.1), 0).mesh())
                  .with(Flag.DEPTH_CLAMP)
                  .with(range()));
      case CLIP_DISTANCE ->
          List.of(
              plain.with(
                  RasterState.USUAL.withClipPlane(
                      new ClipPlane(
                          (float) builder.random(-1, 1),
                          (float) builder.random(-1, 1),
                          shift,
                          0))));
      case CONSERVATIVE_DEPTH ->
          List.of(
              plain
                  .with(shift > 0 ? Shader.SHIFT_DEPTH_GREATER : Shader.SHIFT_DEPTH_LESS)
                  .with(FragmentState.USUAL.shifting(shift)));
      case EARLY_TESTS ->
          List.of(
              plain
                  .with(Shader.EARLY_TESTS)
                  .with(FragmentState.USUAL.discarding(builder.whole(1, 20))));
      case INVALIDATE -> List.of(new Invalidate(slice, aspect), whole.only(aspect));
      case IMAGE_CLEAR -> List.of(whole.with(Clear.Route.IMAGE));
    };
  }

  private Rect rect() {
    return builder.chance(0.25)
        ? Rect.of(builder.size())
        : Surfaces.rect(builder, builder.pick(List.of(1, 1, 4, 8, 16)));
  }

  private DepthFunc func() {
    return builder.chance(0.6)
        ? builder.nearer(builder.chance(0.3))
        : builder.pick(List.of(DepthFunc.values()));
  }

  private DepthRange range() {
    return new DepthRange((float) builder.random(0, 1), (float) builder.random(0, 1));
  }

  private Clear clear(Slice slice) {
    Clear clear =
        builder.clear(slice).with(builder.chance(0.5) ? Clear.Route.LOAD : Clear.Route.ATTACHMENTS);
    clear = builder.chance(0.5) ? clear.to(builder.clearDepth(0, 1), builder.whole(0, 4)) : clear;
    clear = builder.chance(0.7) ? clear.within(rect()) : clear;
    clear =
        builder.chance(0.5)
            ? clear.only(
                builder.pick(List.of(Aspect.values())), builder.pick(List.of(Aspect.values())))
            : clear;
    return builder.chance(0.2)
        ? clear.with(new Clear.Masks(builder.chance(0.5), builder.whole(0, 256)))
        : clear;
  }

  private Upload upload(Slice slice) {
    Rect rect = rect();
    return new Upload(
        slice,
        rect,
        builder.random(0.3, 0.7),
        builder.random(-0.15, 0.15) / rect.width(),
        builder.random(-0.15, 0.15) / rect.height(),
        builder.whole(0, 4));
  }

  /** It stays far enough from near and far that no shift or offset takes it out of the range. */
  private Mesh mesh() {
    double rise = builder.chance(0.5) ? 0 : builder.shorterSide() * 1e-4;
    return switch (builder.whole(0, 5)) {
      case 0 -> Surfaces.mosaic(builder, 0, 0.1, 0.9).mesh();
      case 1 -> Surfaces.cover(builder, 0, builder.random(0.1, 0.9)).mesh();
      case 2 -> Shapes.scatter(builder, 1, builder.random(0.3, 1), rise);
      default -> Surfaces.patch(builder, 0, rect(), builder.random(0.1, 0.8), rise).mesh();
    };
  }

  private Draw draw(Slice slice) {
    Target target = targets.get(slice.target());
    Draw draw = builder.draw(mesh(), ++ids).on(slice).with(func());
    for (Flag flag : List.of(Flag.NO_DEPTH_WRITE, Flag.NO_ID_WRITE, Flag.NO_DEPTH_TEST)) {
      draw = draw.with(flag, builder.chance(0.1));
    }
    draw =
        draw.with(
            RasterState.USUAL
                .withScissor(builder.chance(0.2) ? rect() : null)
                .withViewport(builder.chance(0.1) ? Surfaces.middle(builder.size()) : null));
    draw =
        builder.chance(0.15)
            ? draw.with(FragmentState.USUAL.discarding(builder.whole(1, 20)))
            : draw;
    draw =
        builder.chance(0.2) && target.colour() == Target.Colour.BYTES
            ? draw.with(builder.pick(List.of(Blend.values())))
            : draw;
    if (builder.chance(0.4) && target.format().hasStencil()) {
      List<Stencil.Op> ops = List.of(Stencil.Op.values());
      draw =
          draw.with(
              new Stencil(
                  builder.pick(List.of(DepthFunc.values())),
                  builder.whole(0, 4),
                  builder.pick(List.of(3, 0xff)),
                  builder.pick(List.of(1, 0xff, 0xff)),
                  builder.pick(ops),
                  builder.pick(ops),
                  builder.pick(ops)));
    }
    return switch (builder.whole(0, 12)) {
      case 0 -> draw.with(range());
      case 1 -> draw.with(new PolygonOffset((float) builder.random(-2, 2), 0, 0));
      case 2 ->
          draw.with(Shader.SHIFT_DEPTH)
              .with(draw.fragmentState().shifting((float) builder.random(-0.04, 0.04)));
      default -> draw;
    };
  }
}
