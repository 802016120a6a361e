package dev.depthgauge.faults;

import static dev.depthgauge.faults.StepChange.each;

import dev.depthgauge.device.Feature;
import dev.depthgauge.projection.Camera;
import dev.depthgauge.projection.Mat4;
import dev.depthgauge.projection.Vec3;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.draw.Blend;
import dev.depthgauge.scene.draw.DepthFunc;
import dev.depthgauge.scene.draw.Mesh;
import dev.depthgauge.scene.draw.Shader;
import dev.depthgauge.scene.step.Draw;
import dev.depthgauge.scene.step.Draw.Flag;
import dev.depthgauge.scene.step.Step;
import java.util.List;
import java.util.stream.IntStream;

/** What goes wrong when depth is tested or written before the shader has had its say. */
final class FragmentFaults {
  private static final StepChange<Draw> DRAWS = each(Draw.class);
  private static final StepChange<Draw> DISCARDING =
      DRAWS.that(
          draw -> draw.fragmentState().discardCell() != 0 && draw.shader() != Shader.EARLY_TESTS);
  private static final StepChange<Draw> BLENDED =
      DRAWS.that(draw -> draw.fragmentState().blend() != Blend.OFF);
  private static final StepChange<Draw> SHIFTING = with(Shader.SHIFT_DEPTH);

  private FragmentFaults() {}

  static List<Fault> all() {
    return List.of(
        Fault.of("discard-ignored", "early/discard", DISCARDING.is(FragmentFaults::keeping)),
        Fault.of(
            "discard-writes-depth",
            "early/discard",
            DISCARDING.isFollowedBy(at -> depthAlone(keeping(at.step())))),
        Fault.of(
            "discard-writes-d16",
            "early/discard",
            DISCARDING.in(DepthFormat.D16).isFollowedBy(at -> depthAlone(keeping(at.step())))),
        Fault.of(
            "discard-ignored-without-colour",
            "early/discard",
            DISCARDING.when(at -> !at.hasColour()).is(FragmentFaults::keeping)),
        Fault.of(
            "discard-ignored-under-colour-mask",
            "early/discard",
            DISCARDING.that(draw -> draw.has(Flag.NO_ID_WRITE)).is(FragmentFaults::keeping)),
        Fault.of(
            "discard-ignored-with-writes-off",
            "early/discard",
            DISCARDING.that(draw -> draw.has(Flag.NO_DEPTH_WRITE)).is(FragmentFaults::keeping)),
        Fault.of(
            "discard-ignored-under-stencil",
            "early/discard",
            DISCARDING
                .that(draw -> draw.fragmentState().stencil() != null)
                .is(FragmentFaults::keeping)),
        Fault.of(
            "discard-ignored-with-samples",
            "early/discard-multisampled",
            DISCARDING.when(at -> at.target().samples() > 1).is(FragmentFaults::keeping)),
        Fault.of(
            "blending-loses-depth-write",
            "early/blend",
            BLENDED.is(draw -> draw.with(Flag.NO_DEPTH_WRITE))),
        Fault.of(
            "blending-forces-depth-write",
            "early/blend",
            BLENDED.is(draw -> draw.with(Flag.NO_DEPTH_WRITE, false))),
        Fault.of(
            "transparent-fragments-dropped",
            "early/blend",
            BLENDED.that(draw -> draw.fragmentState().blend() == Blend.TRANSPARENT).isLost()),
        Fault.of(
            "blending-takes-only-nearest",
            "early/blend",
            BLENDED
                .that(draw -> draw.fragmentState().blend() == Blend.ADD)
                .becomesAll(FragmentFaults::hiddenSurfacesRemoved)),
        Fault.of(
            "frag-depth-ignored-with-writes-off",
            "early/frag-depth",
            SHIFTING
                .that(draw -> draw.has(Flag.NO_DEPTH_WRITE))
                .is(draw -> draw.with(Shader.PLAIN))),
        Fault.of(
            "frag-depth-ignored-without-colour",
            "early/frag-depth",
            SHIFTING.when(at -> !at.hasColour()).is(draw -> draw.with(Shader.PLAIN))),
        Fault.of(
            "frag-depth-ignored-with-discard",
            "early/frag-depth",
            SHIFTING
                .that(draw -> draw.fragmentState().discardCell() != 0)
                .is(draw -> draw.with(Shader.PLAIN))),
        Fault.of(
                "depth-greater-taken-as-unchanged",
                "early/conservative-depth",
                with(Shader.SHIFT_DEPTH_GREATER).is(draw -> draw.with(Shader.PLAIN)))
            .needing(Feature.CONSERVATIVE_DEPTH),
        Fault.of(
                "depth-less-taken-as-unchanged",
                "early/conservative-depth",
                with(Shader.SHIFT_DEPTH_LESS).is(draw -> draw.with(Shader.PLAIN)))
            .needing(Feature.CONSERVATIVE_DEPTH),
        Fault.of(
                "early-tests-run-late",
                "early/fragment-tests",
                with(Shader.EARLY_TESTS).is(draw -> draw.with(Shader.PLAIN)))
            .needing(Feature.EARLY_FRAGMENT_TESTS),
        Fault.of(
                "early-tests-store-frag-depth",
                "early/fragment-tests",
                with(Shader.EARLY_TESTS)
                    .that(draw -> draw.fragmentState().depthShift() != 0)
                    .becomesAll(
                        at ->
                            List.of(
                                at.step().with(Flag.NO_DEPTH_WRITE),
                                depthAlone(keeping(at.step()).with(Shader.SHIFT_DEPTH)))))
            .needing(Feature.EARLY_FRAGMENT_TESTS),
        Fault.of(
            "sky-clipped",
            "hierarchy/sky",
            DRAWS.when(at -> onFarPlane(at) && at.step().func() != DepthFunc.ALWAYS).isLost()),
        Fault.of(
            "reversed-sky-clipped",
            "hierarchy/sky",
            DRAWS.when(at -> onFarPlane(at) && at.step().func() == DepthFunc.GEQUAL).isLost()),
        Fault.of(
            "sky-covers-all",
            "hierarchy/sky",
            DRAWS.when(FragmentFaults::onFarPlane).is(draw -> draw.with(DepthFunc.ALWAYS))));
  }

  private static StepChange<Draw> with(Shader shader) {
    return DRAWS.that(draw -> draw.shader() == shader);
  }

  private static Draw keeping(Draw draw) {
    return draw.with(draw.fragmentState().discarding(0));
  }

  /** The same fragments, with no effect on ids or stencil. */
  static Draw depthAlone(Draw draw) {
    return draw.with(Flag.NO_ID_WRITE).with(draw.fragmentState().withStencil(null));
  }

  /** As in a GPU that shades only what the next draw leaves visible. */
  private static List<Step> hiddenSurfacesRemoved(StepAt<Draw> at) {
    List<Step> steps = at.scene().steps();
    return at.index() + 1 < steps.size() && steps.get(at.index() + 1) instanceof Draw next
        ? List.of(depthAlone(next), at.step())
        : List.of(at.step());
  }

  /** Whether every vertex has z = w, or under a reversed projection the least z. */
  private static boolean onFarPlane(StepAt<Draw> at) {
    Camera camera = at.scene().camera();
    Mat4 matrix = camera.toEye().then(at.step().toClip(camera));
    double far = !camera.lens().projection().reversed() ? 1 : at.scene().zeroToOne() ? 0 : -1;
    Mesh mesh = at.step().mesh();
    return at.step().shader() != Shader.GIVEN_DEPTH
        && IntStream.range(0, 3 * mesh.triangles())
            .mapToObj(
                v -> new Vec3(mesh.coordinate(v, 0), mesh.coordinate(v, 1), mesh.coordinate(v, 2)))
            .map(point -> matrix.apply(point.minus(camera.origin())))
            .allMatch(clip -> clip[2] == far * clip[3]);
  }
}
