package dev.depthgauge.device;

import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.SceneValidity;
import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.buffer.Target;
import dev.depthgauge.scene.draw.Shader;
import dev.depthgauge.scene.step.Clear;
import dev.depthgauge.scene.step.Copy;
import dev.depthgauge.scene.step.Draw;
import dev.depthgauge.scene.step.EndPass;
import dev.depthgauge.scene.step.Invalidate;
import dev.depthgauge.scene.step.Resolve;
import dev.depthgauge.scene.step.Sample;
import dev.depthgauge.scene.step.Step;
import dev.depthgauge.scene.step.Upload;
import dev.depthgauge.text.Names;
import java.util.EnumSet;
import java.util.Set;

/** What a scene asks of a driver, derived from its targets and steps. */
public final class Needs implements Step.Visitor {
  private final Set<Feature> features = EnumSet.noneOf(Feature.class);

  private Needs() {}

  public static Set<Feature> of(Scene scene) {
    Needs needs = new Needs();
    needs.add(Feature.CLIP_CONTROL, scene.upperLeft() || scene.zeroToOne());
    scene
        .targets()
        .forEach(target -> needs.add(Feature.WINDOW, target.kind() == Target.Kind.WINDOW));
    scene.steps().forEach(step -> step.accept(needs));
    return needs.features;
  }

  /**
   * Refuses a scene that a device cannot be asked for.
   *
   * @throws MissingFeatureException if the device legally lacks something
   * @throws IllegalArgumentException if the scene is a misuse of any API
   */
  public static void require(Scene scene, DeviceInfo device) {
    SceneValidity.firstMisuse(scene)
        .ifPresent(
            misuse -> {
              throw new IllegalArgumentException("the scene is not valid: " + misuse);
            });
    for (Feature feature : of(scene)) {
      String lacking = device.lacks().get(feature);
      if (lacking != null) {
        throw new MissingFeatureException(lacking);
      }
    }
    for (Target target : scene.targets()) {
      if (!device.has(target.format())
          && !device.api().rules().required().contains(target.format())) {
        throw new MissingFeatureException("the " + Names.of(target.format()) + " format");
      } else if (target.samples() > Math.max(1, device.maxSamples())) {
        throw new MissingFeatureException(
            "depth textures with "
                + target.samples()
                + " samples; the driver offers "
                + device.maxSamples());
      } else if (Math.max(target.size().width(), target.size().height()) > device.maxSize()) {
        throw new MissingFeatureException(
            "a " + target.size() + " target; the driver's limit is " + device.maxSize());
      }
    }
    for (Draw draw : scene.draws()) {
      Rect viewport = draw.rasterState().viewport();
      if (viewport != null && Math.max(viewport.width(), viewport.height()) > device.maxSize()) {
        throw new MissingFeatureException(
            "a " + viewport.size() + " viewport; the driver's limit is " + device.maxSize());
      }
    }
  }

  private void add(Feature feature, boolean needed) {
    if (needed) {
      features.add(feature);
    }
  }

  @Override
  public void clear(Clear clear) {
    add(Feature.IMAGE_CLEAR, clear.route() == Clear.Route.IMAGE);
  }

  @Override
  public void draw(Draw draw) {
    add(Feature.POLYGON_OFFSET_CLAMP, draw.offset().clamp() != 0);
    add(Feature.DEPTH_CLAMP, draw.has(Draw.Flag.DEPTH_CLAMP));
    add(Feature.CLIP_DISTANCE, draw.rasterState().clipPlane() != null);
    add(Feature.CONSERVATIVE_DEPTH, draw.shader().conservative());
    add(Feature.EARLY_FRAGMENT_TESTS, draw.shader() == Shader.EARLY_TESTS);
  }

  @Override
  public void upload(Upload upload) {}

  @Override
  public void copy(Copy copy) {
    add(Feature.RAW_COPY, copy.method() == Copy.Method.RAW);
  }

  @Override
  public void resolve(Resolve resolve) {
    features.add(
        switch (resolve.mode()) {
          case PLAIN -> Feature.RESOLVE;
          case LEAST -> Feature.RESOLVE_LEAST;
          case GREATEST -> Feature.RESOLVE_GREATEST;
          case AVERAGE -> Feature.RESOLVE_AVERAGE;
        });
  }

  @Override
  public void sample(Sample sample) {}

  @Override
  public void invalidate(Invalidate invalidate) {
    features.add(Feature.INVALIDATE);
  }

  @Override
  public void endPass(EndPass end) {}
}
