package dev.depthgauge.device.gl.resource;

import static dev.depthgauge.device.gl.call.GlEnum.GL_CLAMP_TO_EDGE;
import static dev.depthgauge.device.gl.call.GlEnum.GL_COMPARE_REF_TO_TEXTURE;
import static dev.depthgauge.device.gl.call.GlEnum.GL_NEAREST;
import static dev.depthgauge.device.gl.call.GlEnum.GL_TEXTURE_COMPARE_FUNC;
import static dev.depthgauge.device.gl.call.GlEnum.GL_TEXTURE_COMPARE_MODE;
import static dev.depthgauge.device.gl.call.GlEnum.GL_TEXTURE_MAG_FILTER;
import static dev.depthgauge.device.gl.call.GlEnum.GL_TEXTURE_MIN_FILTER;
import static dev.depthgauge.device.gl.call.GlEnum.GL_TEXTURE_WRAP_S;
import static dev.depthgauge.device.gl.call.GlEnum.GL_TEXTURE_WRAP_T;
import static dev.depthgauge.device.gl.call.GlFunction.glSamplerParameteri;

import dev.depthgauge.device.gl.call.GlEnum;
import dev.depthgauge.device.gl.call.GlObject;
import dev.depthgauge.device.gl.call.GlSink;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Makes each sampler once. All take the nearest texel, and they differ in their comparison. */
public final class Samplers implements AutoCloseable {
  private final GlSink gl;
  private final Map<Optional<GlEnum>, GlObject> made = new HashMap<>();

  public Samplers(GlSink gl) {
    this.gl = gl;
  }

  /** The sampler with a shadow comparison, such as {@code GL_LESS}, or with none for null. */
  public GlObject comparing(@Nullable GlEnum comparison) {
    return made.computeIfAbsent(Optional.ofNullable(comparison), key -> make(comparison));
  }

  private GlObject make(@Nullable GlEnum comparison) {
    GlObject sampler = new GlObject(GlObject.Kind.SAMPLER, "sampler");
    gl.create(sampler);
    gl.call(glSamplerParameteri, sampler, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    gl.call(glSamplerParameteri, sampler, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    gl.call(glSamplerParameteri, sampler, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
    gl.call(glSamplerParameteri, sampler, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
    if (comparison != null) {
      gl.call(glSamplerParameteri, sampler, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_REF_TO_TEXTURE);
      gl.call(glSamplerParameteri, sampler, GL_TEXTURE_COMPARE_FUNC, comparison);
    }
    return sampler;
  }

  @Override
  public void close() {
    made.values().forEach(gl::delete);
  }
}
