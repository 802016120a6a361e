package dev.depthgauge.device.gl;

import static org.lwjgl.opengl.GL46C.GL_COLOR_ATTACHMENT0;
import static org.lwjgl.opengl.GL46C.GL_DEPTH_ATTACHMENT;
import static org.lwjgl.opengl.GL46C.GL_DEPTH_STENCIL_ATTACHMENT;
import static org.lwjgl.opengl.GL46C.GL_FLOAT;
import static org.lwjgl.opengl.GL46C.GL_FRAMEBUFFER;
import static org.lwjgl.opengl.GL46C.GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE;
import static org.lwjgl.opengl.GL46C.GL_FRAMEBUFFER_ATTACHMENT_DEPTH_SIZE;
import static org.lwjgl.opengl.GL46C.GL_FRAMEBUFFER_COMPLETE;
import static org.lwjgl.opengl.GL46C.GL_NONE;
import static org.lwjgl.opengl.GL46C.GL_NO_ERROR;
import static org.lwjgl.opengl.GL46C.GL_SAMPLES;
import static org.lwjgl.opengl.GL46C.GL_SAMPLE_POSITION;
import static org.lwjgl.opengl.GL46C.glBindFramebuffer;
import static org.lwjgl.opengl.GL46C.glCheckFramebufferStatus;
import static org.lwjgl.opengl.GL46C.glDeleteFramebuffers;
import static org.lwjgl.opengl.GL46C.glDrawBuffers;
import static org.lwjgl.opengl.GL46C.glGenFramebuffers;
import static org.lwjgl.opengl.GL46C.glGetFramebufferAttachmentParameteri;
import static org.lwjgl.opengl.GL46C.glGetInteger;
import static org.lwjgl.opengl.GL46C.glGetMultisamplefv;
import static org.lwjgl.opengl.GL46C.glReadBuffer;

import dev.depthgauge.api.Api;
import dev.depthgauge.device.DriverException;
import dev.depthgauge.device.MissingFeatureException;
import dev.depthgauge.scene.buffer.Aspect;
import dev.depthgauge.scene.buffer.Encoding;
import dev.depthgauge.scene.buffer.SamplePosition;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.scene.buffer.Slice;
import dev.depthgauge.scene.buffer.Target;
import dev.depthgauge.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A target as the driver holds it: its images, and a framebuffer for each slice. */
final class RenderTarget implements AutoCloseable {
  private final Target target;
  private final IdFormat idFormat;
  private final @Nullable Image depth;
  private final @Nullable Image ids;

  /** Level by level, then layer by layer. The window's is 0. */
  private final int[] framebuffers;

  private final Encoding granted;
  private final List<SamplePosition> positions = new ArrayList<>();

  /** Makes a target, and leaves one of its framebuffers bound. A window must be open. */
  RenderTarget(Target target, Capabilities capabilities) {
    this.target = target;
    idFormat = IdFormat.of(target, capabilities);
    framebuffers = new int[target.levels() * target.layers()];
    if (target.kind() == Target.Kind.WINDOW) {
      depth = null;
      ids = null;
      glBindFramebuffer(GL_FRAMEBUFFER, 0);
    } else {
      depth = new Image(target, PixelFormat.of(target.format()), capabilities);
      ids = target.has(Aspect.IDS) ? new Image(target, idFormat.pixels(), capabilities) : null;
      glGenFramebuffers(framebuffers);
      for (int i = 0; i < framebuffers.length; i++) {
        glBindFramebuffer(GL_FRAMEBUFFER, framebuffers[i]);
        attach(i % target.layers(), i / target.layers(), capabilities);
        requireComplete(capabilities.api());
      }
    }
    granted =
        new Encoding(
            depthProperty(GL_FRAMEBUFFER_ATTACHMENT_DEPTH_SIZE),
            depthProperty(GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE) == GL_FLOAT);
    if (granted.bits() < 1 || granted.bits() > 32) {
      delete();
      throw new DriverException(
          "the driver claims " + granted.bits() + " bits for " + Names.of(target.format()));
    }
    int samples = target.samples() > 1 ? glGetInteger(GL_SAMPLES) : 0;
    for (int i = 0; i < samples; i++) {
      float[] position = new float[2];
      glGetMultisamplefv(GL_SAMPLE_POSITION, i, position);
      positions.add(new SamplePosition(position[0], position[1]));
    }
  }

  private void attach(int layer, int level, Capabilities capabilities) {
    int attachment = target.has(Aspect.STENCIL) ? GL_DEPTH_STENCIL_ATTACHMENT : GL_DEPTH_ATTACHMENT;
    depth().attach(attachment, layer, level);
    if (ids != null) {
      ids.attach(GL_COLOR_ATTACHMENT0, layer, level);
    } else if (!capabilities.es()) {
      // Before 4.1 these must name no missing attachment. ES may refuse any read with none.
      glDrawBuffers(GL_NONE);
      glReadBuffer(GL_NONE);
    }
  }

  private void requireComplete(Api api) {
    int status = glCheckFramebufferStatus(GL_FRAMEBUFFER);
    int error = GlErrors.drain();
    if (status == GL_FRAMEBUFFER_COMPLETE && error == GL_NO_ERROR) {
      return;
    }
    delete();
    String what =
        "a "
            + target.size()
            + " "
            + Names.of(target.format())
            + " "
            + (target.kind() == Target.Kind.TEXTURE ? "" : Names.of(target.kind()) + " ")
            + "target"
            + (target.samples() > 1 ? " with " + target.samples() + " samples" : "");
    if (api.rules().required().contains(target.format()) && target.samples() == 1) {
      throw new DriverException(
          String.format(
              Locale.ROOT,
              "the driver refused %s (framebuffer status 0x%x, error 0x%x)",
              what,
              status,
              error));
    }
    throw new MissingFeatureException(what);
  }

  private int depthProperty(int property) {
    return glGetFramebufferAttachmentParameteri(
        GL_FRAMEBUFFER, Constants.attachment(target, Aspect.DEPTH), property);
  }

  Target target() {
    return target;
  }

  Size size(Slice slice) {
    return target.sizeAt(slice.level());
  }

  boolean isTexture() {
    return target.kind() != Target.Kind.RENDERBUFFER && target.kind() != Target.Kind.WINDOW;
  }

  int framebuffer(Slice slice) {
    return framebuffers[slice.level() * target.layers() + slice.layer()];
  }

  Encoding granted() {
    return granted;
  }

  /**
   * Those of all its samples, which may be more than were asked for; none without multisampling.
   */
  List<SamplePosition> positions() {
    return positions;
  }

  IdFormat idFormat() {
    return idFormat;
  }

  Image depth() {
    return Objects.requireNonNull(depth);
  }

  Image ids() {
    return Objects.requireNonNull(ids);
  }

  private void delete() {
    glDeleteFramebuffers(framebuffers);
    Stream.of(depth, ids).filter(Objects::nonNull).forEach(Image::close);
  }

  @Override
  public void close() {
    delete();
  }
}
