package dev.depthgauge.faults;

import static dev.depthgauge.faults.StepChange.each;

import dev.depthgauge.device.Frame;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Aspect;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.buffer.Slice;
import dev.depthgauge.scene.buffer.Target;
import dev.depthgauge.scene.draw.DepthFunc;
import dev.depthgauge.scene.step.Clear;
import dev.depthgauge.scene.step.Sample;
import dev.depthgauge.scene.step.Step;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Faults in sampling depth, with and without a shadow comparison. */
final class SamplingFaults {
  private static final StepChange<Sample> SAMPLES = each(Sample.class);
  private static final StepChange<Sample> SHADOWS =
      SAMPLES.that(sample -> sample.compare() != null);

  private SamplingFaults() {}

  static List<Fault> all() {
    return List.of(
        Fault.of(
            "shadow-less-acts-as-greater",
            "sample/compare",
            actsAs(DepthFunc.LESS, DepthFunc.GREATER)),
        Fault.of(
            "shadow-lequal-acts-as-less",
            "sample/equality",
            actsAs(DepthFunc.LEQUAL, DepthFunc.LESS)),
        Fault.of(
            "shadow-greater-acts-as-gequal",
            "sample/equality",
            actsAs(DepthFunc.GREATER, DepthFunc.GEQUAL)),
        Fault.of(
            "shadow-equal-never-holds",
            "sample/equality",
            actsAs(DepthFunc.EQUAL, DepthFunc.NEVER)),
        Fault.of(
            "shadow-notequal-always-holds",
            "sample/equality",
            actsAs(DepthFunc.NOTEQUAL, DepthFunc.ALWAYS)),
        Fault.of(
            "shadow-never-acts-as-lequal",
            "sample/equality",
            actsAs(DepthFunc.NEVER, DepthFunc.LEQUAL)),
        Fault.of(
            "shadow-function-change-unseen",
            "sample/equality",
            SHADOWS
                .when(at -> at.last(Sample.class).compare() != null)
                .becomes(
                    at ->
                        comparing(
                            at.step(), at.last(Sample.class).compare(), at.step().reference()))),
        Fault.of(
            "fixed-point-reference-unclamped",
            "sample/equality",
            SHADOWS
                .when(at -> !floating(at))
                .that(sample -> sample.reference() > 1 || sample.reference() < 0)
                .is(
                    sample ->
                        comparing(
                            sample,
                            sample.compare().passes(sample.reference() > 1 ? 1 : -1)
                                ? DepthFunc.ALWAYS
                                : DepthFunc.NEVER,
                            0))),
        Fault.of(
            "float-reference-clamped",
            "sample/equality",
            SHADOWS
                .when(SamplingFaults::floating)
                .is(
                    sample ->
                        comparing(
                            sample,
                            sample.compare(),
                            Math.max(0, Math.min(1, sample.reference()))))),
        Fault.of(
            "reference-has-11-bits",
            "sample/compare",
            SHADOWS.is(
                sample ->
                    comparing(
                        sample,
                        sample.compare(),
                        Float.intBitsToFloat(
                            Float.floatToIntBits(sample.reference()) & -(1 << 13))))),
        Fault.of(
            "sampler-misses-last-draw",
            "sample/compare",
            SAMPLES.overtakes(CopyFaults::drawsSource)),
        Fault.of(
            "sampler-keeps-first-map",
            "sample/redrawn",
            each(Step.class).when(SamplingFaults::changesSampledMap).isLost()),
        Fault.of("sampler-reads-last-frame", "sample/redrawn", SamplingFaults::readingLastFrame),
        Fault.of(
            "sampler-reads-layer-0",
            "sample/slices",
            SAMPLES.is(sample -> of(sample, TargetFaults.layer(sample.source(), 0)))),
        Fault.of(
            "sampling-loses-map",
            "sample/redrawn",
            SAMPLES
                .when(SamplingFaults::lastUse)
                .isFollowedBy(at -> Clear.of(at.step().source(), 0.5).only(Aspect.DEPTH))),
        Fault.of(
            "d24s8-sampled-as-zero",
            "sample/compare",
            SAMPLES
                .in(DepthFormat.D24S8)
                .isPrecededBy(at -> Clear.of(at.step().source(), 0).only(Aspect.DEPTH))));
  }

  private static boolean floating(StepAt<Sample> at) {
    return at.target().format().encoding().floating();
  }

  private static Layer actsAs(DepthFunc asked, DepthFunc used) {
    return SHADOWS
        .that(sample -> sample.compare() == asked)
        .is(sample -> comparing(sample, used, sample.reference()));
  }

  private static Sample comparing(Sample sample, DepthFunc compare, float reference) {
    return new Sample(
        sample.source(), sample.slice(), sample.rect(), compare, reference, sample.id());
  }

  private static Sample of(Sample sample, Slice map) {
    return new Sample(
        map, sample.slice(), sample.rect(), sample.compare(), sample.reference(), sample.id());
  }

  private static Set<Slice> maps(List<Step> steps) {
    return steps.stream()
        .filter(Sample.class::isInstance)
        .map(Step::source)
        .collect(Collectors.toSet());
  }

  private static boolean changesSampledMap(StepAt<Step> at) {
    return maps(at.scene().steps().subList(0, at.index())).contains(at.slice());
  }

  /** Whether the map is next drawn to, if it is used at all. */
  private static boolean lastUse(StepAt<Sample> at) {
    List<Step> steps = at.scene().steps();
    return at.index() + 1 == steps.size() || !(steps.get(at.index() + 1) instanceof Sample);
  }

  /** The maps hold what the last frame with the same targets left in them. */
  private static Function<Scene, Frame> readingLastFrame(Function<Scene, Frame> driver) {
    Map<List<Target>, Scene> last = new HashMap<>();
    return scene -> {
      Set<Slice> maps = maps(scene.steps());
      Scene before = maps.isEmpty() ? null : last.put(scene.targets(), scene);
      return driver.apply(
          before == null
              ? scene
              : scene
                  .withSteps(
                      before.steps().stream().filter(step -> maps.contains(step.slice())).toList())
                  .then(
                      scene.steps().stream()
                          .filter(step -> !maps.contains(step.slice()))
                          .toList()));
    };
  }
}
