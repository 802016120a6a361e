package dev.depthgauge.device.gl.resource;

import dev.depthgauge.device.LruCache;
import dev.depthgauge.device.MissingFeatureException;
import dev.depthgauge.device.gl.call.Capabilities;
import dev.depthgauge.device.gl.call.GlSink;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Target;
import dev.depthgauge.scene.step.Copy;
import dev.depthgauge.scene.step.Resolve;
import dev.depthgauge.scene.step.Step;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Makes the targets of scenes, and keeps them for later scenes that have the same. */
public final class Targets implements AutoCloseable {
  private static final double CACHED_SAMPLES = 4 << 20;
  private static final double CACHED_SCENES = 64;

  private final GlSink gl;
  private final Capabilities capabilities;

  /** A scene's targets come and go together, so none is deleted while it is in use. */
  private final LruCache<List<Target>, List<RenderTarget>> kept =
      new LruCache<>(Targets::weight, made -> made.forEach(RenderTarget::close));

  public Targets(GlSink gl, Capabilities capabilities) {
    this.gl = gl;
    this.capabilities = capabilities;
  }

  /** In the scene's order. Making them changes which framebuffer and texture are bound. */
  public List<RenderTarget> of(Scene scene) {
    List<RenderTarget> made = kept.get(scene.targets(), this::make);
    // Made now, as checking a framebuffer between steps could make a driver flush.
    for (Step step : scene.steps()) {
      if (step instanceof Resolve
          || (step instanceof Copy copy && copy.method() != Copy.Method.RAW)) {
        RenderTarget from = made.get(step.source().target());
        RenderTarget to = made.get(step.slice().target());
        from.framebufferForBlit(step.source(), to);
        to.framebufferForBlit(step.slice(), from);
      }
    }
    return made;
  }

  private List<RenderTarget> make(List<Target> targets) {
    int windows = Collections.frequency(targets, Target.window());
    if (windows > 1) {
      throw new MissingFeatureException("more than one window");
    } else if (windows == 1) {
      gl.openWindow();
    }
    List<RenderTarget> made = new ArrayList<>();
    try {
      targets.forEach(target -> made.add(new RenderTarget(gl, capabilities, target, "")));
      return made;
    } catch (RuntimeException e) {
      made.forEach(RenderTarget::close);
      throw e;
    }
  }

  private static double weight(List<Target> targets) {
    double samples =
        targets.stream()
            .mapToDouble(each -> (double) each.size().pixels() * each.samples() * each.layers())
            .sum();
    return Math.max(1 / CACHED_SCENES, samples / CACHED_SAMPLES);
  }

  @Override
  public void close() {
    kept.close();
  }
}
