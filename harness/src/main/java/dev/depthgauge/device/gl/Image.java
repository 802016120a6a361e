package dev.depthgauge.device.gl;

import static org.lwjgl.opengl.GL46C.GL_FRAMEBUFFER;
import static org.lwjgl.opengl.GL46C.GL_NEAREST;
import static org.lwjgl.opengl.GL46C.GL_RENDERBUFFER;
import static org.lwjgl.opengl.GL46C.GL_TEXTURE_2D_ARRAY;
import static org.lwjgl.opengl.GL46C.GL_TEXTURE_BASE_LEVEL;
import static org.lwjgl.opengl.GL46C.GL_TEXTURE_CUBE_MAP;
import static org.lwjgl.opengl.GL46C.GL_TEXTURE_CUBE_MAP_POSITIVE_X;
import static org.lwjgl.opengl.GL46C.GL_TEXTURE_MAG_FILTER;
import static org.lwjgl.opengl.GL46C.GL_TEXTURE_MAX_LEVEL;
import static org.lwjgl.opengl.GL46C.GL_TEXTURE_MIN_FILTER;
import static org.lwjgl.opengl.GL46C.glBindRenderbuffer;
import static org.lwjgl.opengl.GL46C.glBindTexture;
import static org.lwjgl.opengl.GL46C.glClearTexImage;
import static org.lwjgl.opengl.GL46C.glClearTexSubImage;
import static org.lwjgl.opengl.GL46C.glCopyImageSubData;
import static org.lwjgl.opengl.GL46C.glDeleteRenderbuffers;
import static org.lwjgl.opengl.GL46C.glDeleteTextures;
import static org.lwjgl.opengl.GL46C.glFramebufferRenderbuffer;
import static org.lwjgl.opengl.GL46C.glFramebufferTexture2D;
import static org.lwjgl.opengl.GL46C.glFramebufferTextureLayer;
import static org.lwjgl.opengl.GL46C.glGenRenderbuffers;
import static org.lwjgl.opengl.GL46C.glGenTextures;
import static org.lwjgl.opengl.GL46C.glRenderbufferStorageMultisample;
import static org.lwjgl.opengl.GL46C.glTexImage2D;
import static org.lwjgl.opengl.GL46C.glTexImage2DMultisample;
import static org.lwjgl.opengl.GL46C.glTexImage3D;
import static org.lwjgl.opengl.GL46C.glTexParameteri;
import static org.lwjgl.opengl.GL46C.glTexStorage2D;
import static org.lwjgl.opengl.GL46C.glTexStorage2DMultisample;
import static org.lwjgl.opengl.GL46C.glTexStorage3D;
import static org.lwjgl.opengl.GL46C.glTexSubImage2D;
import static org.lwjgl.opengl.GL46C.glTexSubImage3D;

import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.scene.buffer.Slice;
import dev.depthgauge.scene.buffer.Target;
import dev.depthgauge.scene.step.Copy;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** A texture with all its layers and levels, or a renderbuffer. */
final class Image implements AutoCloseable {
  private final Target target;
  private final int binding;
  private final int name;

  Image(Target target, PixelFormat pixels, Capabilities capabilities) {
    this.target = target;
    binding = Constants.binding(target);
    int width = target.size().width();
    int height = target.size().height();
    int samples = target.samples();
    if (binding == GL_RENDERBUFFER) {
      name = glGenRenderbuffers();
      glBindRenderbuffer(binding, name);
      glRenderbufferStorageMultisample(
          binding, samples > 1 ? samples : 0, pixels.internal(), width, height);
      return;
    }
    name = glGenTextures();
    bind();
    if (samples == 1) {
      glTexParameteri(binding, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
      glTexParameteri(binding, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
      if (!capabilities.es()) {
        // Immutable storage is not in OpenGL 3.3.
        allocateLevels(pixels);
      } else if (binding == GL_TEXTURE_2D_ARRAY) {
        glTexStorage3D(binding, target.levels(), pixels.internal(), width, height, target.layers());
      } else {
        glTexStorage2D(binding, target.levels(), pixels.internal(), width, height);
      }
    } else if (capabilities.es()) {
      glTexStorage2DMultisample(binding, samples, pixels.internal(), width, height, true);
    } else {
      glTexImage2DMultisample(binding, samples, pixels.internal(), width, height, true);
    }
  }

  private void allocateLevels(PixelFormat pixels) {
    glTexParameteri(binding, GL_TEXTURE_MAX_LEVEL, target.levels() - 1);
    int internal = pixels.internal();
    int format = pixels.format();
    for (int level = 0; level < target.levels(); level++) {
      int width = target.sizeAt(level).width();
      int height = target.sizeAt(level).height();
      if (binding == GL_TEXTURE_2D_ARRAY) {
        glTexImage3D(
            binding, level, internal, width, height, target.layers(), 0, format, pixels.type(), 0L);
      } else {
        for (int layer = 0; layer < target.layers(); layer++) {
          glTexImage2D(face(layer), level, internal, width, height, 0, format, pixels.type(), 0L);
        }
      }
    }
  }

  private int face(int layer) {
    return binding == GL_TEXTURE_CUBE_MAP ? GL_TEXTURE_CUBE_MAP_POSITIVE_X + layer : binding;
  }

  void bind() {
    glBindTexture(binding, name);
  }

  /** Attaches one slice to the bound framebuffer. */
  void attach(int attachment, int layer, int level) {
    switch (binding) {
      case GL_RENDERBUFFER -> glFramebufferRenderbuffer(GL_FRAMEBUFFER, attachment, binding, name);
      case GL_TEXTURE_2D_ARRAY ->
          glFramebufferTextureLayer(GL_FRAMEBUFFER, attachment, name, level, layer);
      default -> glFramebufferTexture2D(GL_FRAMEBUFFER, attachment, face(layer), name, level);
    }
  }

  /** Runs a draw with this texture bound, and one level as its base. */
  void sampling(int level, Runnable draw) {
    bind();
    if (level == 0) {
      draw.run();
    } else {
      glTexParameteri(binding, GL_TEXTURE_BASE_LEVEL, level);
      draw.run();
      // Levels below the base could not be drawn to.
      glTexParameteri(binding, GL_TEXTURE_BASE_LEVEL, 0);
    }
  }

  void upload(Slice slice, Rect rect, PixelFormat pixels, ByteBuffer data) {
    bind();
    int level = slice.level();
    int width = rect.width();
    int height = rect.height();
    int format = pixels.format();
    int type = pixels.type();
    if (binding == GL_TEXTURE_2D_ARRAY) {
      glTexSubImage3D(
          binding, level, rect.x(), rect.y(), slice.layer(), width, height, 1, format, type, data);
    } else {
      glTexSubImage2D(
          face(slice.layer()), level, rect.x(), rect.y(), width, height, format, type, data);
    }
  }

  /** Sets every pixel of a slice to one value; null is zero. */
  void clear(Slice slice, PixelFormat pixels, @Nullable ByteBuffer value) {
    int level = slice.level();
    if (target.layers() == 1) {
      glClearTexImage(name, level, pixels.format(), pixels.type(), value);
    } else {
      Size size = target.sizeAt(level);
      glClearTexSubImage(
          name,
          level,
          0,
          0,
          slice.layer(),
          size.width(),
          size.height(),
          1,
          pixels.format(),
          pixels.type(),
          value);
    }
  }

  void copyFrom(Image source, Copy copy) {
    Rect from = copy.from();
    Rect to = copy.to();
    glCopyImageSubData(
        source.name,
        source.binding,
        copy.source().level(),
        from.x(),
        from.y(),
        copy.source().layer(),
        name,
        binding,
        copy.slice().level(),
        to.x(),
        to.y(),
        copy.slice().layer(),
        from.width(),
        from.height(),
        1);
  }

  @Override
  public void close() {
    if (binding == GL_RENDERBUFFER) {
      glDeleteRenderbuffers(name);
    } else {
      glDeleteTextures(name);
    }
  }
}
