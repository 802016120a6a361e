package dev.depthgauge.cases.legal;

import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.buffer.SamplePosition;
import dev.depthgauge.scene.buffer.Slice;
import dev.depthgauge.scene.buffer.Target;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** The images of one frame, made when they are first used. */
final class ModelMemory {
  static final List<SamplePosition> SAMPLES =
      List.of(
          new SamplePosition(0.375, 0.125),
          new SamplePosition(0.875, 0.375),
          new SamplePosition(0.125, 0.625),
          new SamplePosition(0.625, 0.875));

  private static final List<SamplePosition> TWO_SAMPLES =
      List.of(new SamplePosition(0.75, 0.75), new SamplePosition(0.25, 0.25));

  private final Choices choices;
  private final Scene scene;
  private final SplittableRandom garbage;
  private final Map<Slice, List<ModelImage>> images = new HashMap<>();
  private final Map<List<Object>, DepthBounds> bounds = new HashMap<>();

  ModelMemory(Choices choices, Scene scene, SplittableRandom garbage) {
    this.choices = choices;
    this.scene = scene;
    this.garbage = garbage;
  }

  static List<SamplePosition> positions(int samples) {
    return samples == 1 ? List.of(SamplePosition.CENTRE) : samples == 2 ? TWO_SAMPLES : SAMPLES;
  }

  /** An image for each sample of a slice. */
  List<ModelImage> samples(Slice slice) {
    Target target = scene.target(slice);
    return images.computeIfAbsent(
        slice,
        key ->
            IntStream.range(0, positions(target.samples()).size())
                .mapToObj(
                    k ->
                        new ModelImage(
                            choices, target, scene.size(slice), bounds(slice, k), garbage))
                .toList());
  }

  /** The image of a single-sampled slice. */
  ModelImage image(Slice slice) {
    return samples(slice).get(0);
  }

  long culledBlocks() {
    return bounds.values().stream().mapToLong(DepthBounds::culled).sum();
  }

  private DepthBounds bounds(Slice slice, int sample) {
    Slice owner =
        new Slice(
            slice.target(),
            choices.has(Flaw.BOUNDS_SHARED_BY_LAYERS) ? 0 : slice.layer(),
            choices.has(Flaw.BOUNDS_SHARED_BY_LEVELS) ? 0 : slice.level());
    return bounds.computeIfAbsent(
        List.of(owner, sample), key -> new DepthBounds(choices, Rect.of(scene.size(owner))));
  }
}
