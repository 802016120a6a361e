package dev.depthgauge.cases.legal;

import dev.depthgauge.api.Api;
import dev.depthgauge.device.Device;
import dev.depthgauge.device.DeviceInfo;
import dev.depthgauge.device.Feature;
import dev.depthgauge.device.Frame;
import dev.depthgauge.device.MissingFeatureException;
import dev.depthgauge.device.Needs;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.text.Names;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/**
 * A GPU in float32, written as hardware works: clip, divide, snap, set up, bin, cull, test, store.
 * It shares nothing with the reference, whose intervals it is there to test.
 */
public final class ModelGpu implements Device {
  private final Choices choices;
  private final DeviceInfo info;
  private final ModelReadback readback;

  /** No two frames start with the same garbage. */
  private final SplittableRandom garbage = new SplittableRandom(0);

  private long culledBlocks;

  ModelGpu(Choices choices) {
    this.choices = choices;
    info = describe(choices);
    readback = new ModelReadback(choices);
  }

  /** A sound GPU with IEEE arithmetic, but for its quirks. */
  public static ModelGpu of(Api api, Quirk... quirks) {
    Choices choices = Choices.plain(api);
    for (Quirk quirk : quirks) {
      choices = choices.with(quirk);
    }
    return new ModelGpu(choices);
  }

  private static DeviceInfo describe(Choices choices) {
    Map<Feature, String> lacks = new EnumMap<>(Feature.class);
    if (choices.has(Trait.REMAPS_DEPTH)) {
      lacks.put(Feature.MINUS_ONE_TO_ONE, "clip control");
    }
    if (choices.has(Quirk.MATRICES_FIRST)) {
      lacks.put(Feature.PRECISE, "precise");
    }
    if (!choices.rules().windows()) {
      lacks.put(Feature.WINDOW, "a window");
    }
    Map<String, String> formats = new LinkedHashMap<>();
    for (DepthFormat format : DepthFormat.values()) {
      boolean granted =
          choices.rules().formats().contains(format)
              && !(choices.has(Trait.LACKS_D24) && format.encoding().bits() == 24);
      formats.put(
          Names.of(format),
          granted ? new ModelFormat(choices, format).claimed.toString() : DeviceInfo.NO_FORMAT);
    }
    return new DeviceInfo(
        choices.api(),
        "",
        "model",
        "",
        "",
        true,
        "",
        choices.has(Quirk.LAX_SHADERS) ? 330 : 460,
        choices.subpixelBits(),
        16384,
        ModelMemory.SAMPLES.size(),
        List.of(),
        lacks,
        formats,
        List.of());
  }

  @Override
  public DeviceInfo info() {
    return info;
  }

  @Override
  public Frame render(Scene scene) {
    Needs.require(scene, info);
    if (!choices.rules().readbacks().contains(scene.readback())) {
      throw new MissingFeatureException("the " + Names.of(scene.readback()) + " readback");
    }
    ModelMemory memory = new ModelMemory(choices, scene, garbage);
    ModelSteps.run(choices, scene, memory);
    ModelImage image = memory.samples(scene.read().slice()).get(scene.sample());
    image.settle();
    culledBlocks += memory.culledBlocks();
    return readback.read(
        image,
        scene.readback(),
        scene.samples() == 1 ? List.of() : ModelMemory.positions(scene.samples()));
  }

  /** How many blocks of fragments the hierarchical depth buffer has dropped so far. */
  long culledBlocks() {
    return culledBlocks;
  }

  @Override
  public String toString() {
    return choices.toString();
  }
}
