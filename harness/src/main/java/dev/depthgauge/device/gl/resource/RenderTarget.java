package dev.depthgauge.device.gl.resource;

import static dev.depthgauge.device.gl.call.GlEnum.GL_COLOR_ATTACHMENT0;
import static dev.depthgauge.device.gl.call.GlEnum.GL_DEPTH_ATTACHMENT;
import static dev.depthgauge.device.gl.call.GlEnum.GL_DEPTH_STENCIL_ATTACHMENT;
import static dev.depthgauge.device.gl.call.GlEnum.GL_FRAMEBUFFER;
import static dev.depthgauge.device.gl.call.GlEnum.GL_NONE;
import static dev.depthgauge.device.gl.call.GlFunction.glBindFramebuffer;
import static dev.depthgauge.device.gl.call.GlFunction.glDrawBuffers;
import static dev.depthgauge.device.gl.call.GlFunction.glReadBuffer;

import dev.depthgauge.device.gl.call.Capabilities;
import dev.depthgauge.device.gl.call.GlEnum;
import dev.depthgauge.device.gl.call.GlObject;
import dev.depthgauge.device.gl.call.GlSink;
import dev.depthgauge.device.gl.call.HostData;
import dev.depthgauge.scene.buffer.Aspect;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.scene.buffer.Slice;
import dev.depthgauge.scene.buffer.Target;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The GL objects of a target: its images, and a framebuffer for each slice. */
public final class RenderTarget implements AutoCloseable {
  private final GlSink gl;
  private final Capabilities capabilities;
  private final Target target;
  private final IdFormat idFormat;
  private final @Nullable Image depth;
  private final @Nullable Image ids;

  /** Level by level, then layer by layer. */
  private final List<GlObject> framebuffers = new ArrayList<>();

  /** Those with no colour, by the framebuffer of the same slice. Few slices need one. */
  private final Map<GlObject, GlObject> depthOnly = new LinkedHashMap<>();

  /**
   * Makes a target, and leaves one of its framebuffers bound. A window must be open.
   *
   * @param prefix goes before the roles of its objects
   */
  public RenderTarget(GlSink gl, Capabilities capabilities, Target target, String prefix) {
    this.gl = gl;
    this.capabilities = capabilities;
    this.target = target;
    idFormat = IdFormat.of(target, capabilities);
    if (target.kind() == Target.Kind.WINDOW) {
      depth = null;
      ids = null;
      framebuffers.add(GlObject.WINDOW);
      gl.call(glBindFramebuffer, GL_FRAMEBUFFER, GlObject.WINDOW);
      gl.checkFramebuffer(GlObject.WINDOW, target, false);
      return;
    }
    depth = new Image(gl, prefix + "depth", target, PixelFormat.of(target.format()));
    ids = target.has(Aspect.IDS) ? new Image(gl, prefix + "ids", target, idFormat.pixels()) : null;
    gl.beginGroup("MakeTarget");
    images().forEach(image -> image.allocate(capabilities));
    try {
      for (int level = 0; level < target.levels(); level++) {
        for (int layer = 0; layer < target.layers(); layer++) {
          framebuffers.add(makeFramebuffer(prefix + "framebuffer", layer, level, ids));
        }
      }
    } catch (RuntimeException e) {
      close();
      throw e;
    }
    gl.endGroup();
  }

  private GlObject makeFramebuffer(String role, int layer, int level, @Nullable Image colour) {
    GlObject framebuffer = new GlObject(GlObject.Kind.FRAMEBUFFER, role);
    gl.create(framebuffer);
    gl.call(glBindFramebuffer, GL_FRAMEBUFFER, framebuffer);
    GlEnum point = target.has(Aspect.STENCIL) ? GL_DEPTH_STENCIL_ATTACHMENT : GL_DEPTH_ATTACHMENT;
    depth().attach(point, layer, level);
    if (colour != null) {
      colour.attach(GL_COLOR_ATTACHMENT0, layer, level);
    } else if (!capabilities.es()) {
      // Before OpenGL 4.1, a framebuffer is incomplete if it draws to or reads a missing
      // attachment. ES has no such rule, and may refuse to read even depth with no read buffer.
      gl.call(glDrawBuffers, 1, new HostData.Constant(GL_NONE));
      gl.call(glReadBuffer, GL_NONE);
    }
    boolean required =
        target.samples() == 1 && capabilities.api().rules().required().contains(target.format());
    try {
      gl.checkFramebuffer(framebuffer, target, required);
    } catch (RuntimeException e) {
      gl.delete(framebuffer);
      throw e;
    }
    return framebuffer;
  }

  private Stream<Image> images() {
    return Stream.of(depth, ids).filter(Objects::nonNull);
  }

  public Target target() {
    return target;
  }

  public Size size(Slice slice) {
    return target.sizeAt(slice.level());
  }

  public boolean isTexture() {
    return target.kind() != Target.Kind.RENDERBUFFER && target.kind() != Target.Kind.WINDOW;
  }

  public GlObject framebuffer(Slice slice) {
    return framebuffers.get(slice.level() * target.layers() + slice.layer());
  }

  /**
   * The framebuffer of a slice for a blit to or from another target, which has no colour unless
   * theirs is alike. A resolve is an error "if the formats of the read and draw framebuffers are
   * not identical" (GL 4.1 §4.3.2, ES 3.0 §4.3.3), and ES 3.2 §16.2.1 forbids any blit between
   * integer and other colour. Neither rule asks whether colour is copied.
   *
   * <p>The first call for a slice may make a framebuffer, and leave it bound.
   */
  public GlObject framebufferForBlit(Slice slice, RenderTarget other) {
    if (ids == null || (other.ids != null && other.idFormat == idFormat)) {
      return framebuffer(slice);
    }
    return depthOnly.computeIfAbsent(
        framebuffer(slice),
        whole -> makeFramebuffer("depth_only", slice.layer(), slice.level(), null));
  }

  public IdFormat idFormat() {
    return idFormat;
  }

  public Image depth() {
    return Objects.requireNonNull(depth);
  }

  public Image ids() {
    return Objects.requireNonNull(ids);
  }

  @Override
  public void close() {
    if (target.kind() != Target.Kind.WINDOW) {
      depthOnly.values().forEach(gl::delete);
      framebuffers.forEach(gl::delete);
      images().forEach(Image::delete);
    }
  }
}
