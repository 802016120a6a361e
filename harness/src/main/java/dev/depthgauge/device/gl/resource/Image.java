package dev.depthgauge.device.gl.resource;

import static dev.depthgauge.device.gl.call.GlEnum.GL_FRAMEBUFFER;
import static dev.depthgauge.device.gl.call.GlEnum.GL_NEAREST;
import static dev.depthgauge.device.gl.call.GlEnum.GL_RENDERBUFFER;
import static dev.depthgauge.device.gl.call.GlEnum.GL_TEXTURE_2D;
import static dev.depthgauge.device.gl.call.GlEnum.GL_TEXTURE_2D_ARRAY;
import static dev.depthgauge.device.gl.call.GlEnum.GL_TEXTURE_2D_MULTISAMPLE;
import static dev.depthgauge.device.gl.call.GlEnum.GL_TEXTURE_BASE_LEVEL;
import static dev.depthgauge.device.gl.call.GlEnum.GL_TEXTURE_CUBE_MAP;
import static dev.depthgauge.device.gl.call.GlEnum.GL_TEXTURE_CUBE_MAP_NEGATIVE_X;
import static dev.depthgauge.device.gl.call.GlEnum.GL_TEXTURE_CUBE_MAP_NEGATIVE_Y;
import static dev.depthgauge.device.gl.call.GlEnum.GL_TEXTURE_CUBE_MAP_NEGATIVE_Z;
import static dev.depthgauge.device.gl.call.GlEnum.GL_TEXTURE_CUBE_MAP_POSITIVE_X;
import static dev.depthgauge.device.gl.call.GlEnum.GL_TEXTURE_CUBE_MAP_POSITIVE_Y;
import static dev.depthgauge.device.gl.call.GlEnum.GL_TEXTURE_CUBE_MAP_POSITIVE_Z;
import static dev.depthgauge.device.gl.call.GlEnum.GL_TEXTURE_MAG_FILTER;
import static dev.depthgauge.device.gl.call.GlEnum.GL_TEXTURE_MAX_LEVEL;
import static dev.depthgauge.device.gl.call.GlEnum.GL_TEXTURE_MIN_FILTER;
import static dev.depthgauge.device.gl.call.GlFunction.glBindRenderbuffer;
import static dev.depthgauge.device.gl.call.GlFunction.glBindTexture;
import static dev.depthgauge.device.gl.call.GlFunction.glClearTexImage;
import static dev.depthgauge.device.gl.call.GlFunction.glClearTexSubImage;
import static dev.depthgauge.device.gl.call.GlFunction.glCopyImageSubData;
import static dev.depthgauge.device.gl.call.GlFunction.glFramebufferRenderbuffer;
import static dev.depthgauge.device.gl.call.GlFunction.glFramebufferTexture2D;
import static dev.depthgauge.device.gl.call.GlFunction.glFramebufferTextureLayer;
import static dev.depthgauge.device.gl.call.GlFunction.glRenderbufferStorageMultisample;
import static dev.depthgauge.device.gl.call.GlFunction.glTexImage2D;
import static dev.depthgauge.device.gl.call.GlFunction.glTexImage2DMultisample;
import static dev.depthgauge.device.gl.call.GlFunction.glTexImage3D;
import static dev.depthgauge.device.gl.call.GlFunction.glTexParameteri;
import static dev.depthgauge.device.gl.call.GlFunction.glTexStorage2D;
import static dev.depthgauge.device.gl.call.GlFunction.glTexStorage2DMultisample;
import static dev.depthgauge.device.gl.call.GlFunction.glTexStorage3D;
import static dev.depthgauge.device.gl.call.GlFunction.glTexSubImage2D;
import static dev.depthgauge.device.gl.call.GlFunction.glTexSubImage3D;
import static dev.depthgauge.device.gl.call.HostData.NULL;

import dev.depthgauge.device.gl.call.Capabilities;
import dev.depthgauge.device.gl.call.DepthType;
import dev.depthgauge.device.gl.call.GlEnum;
import dev.depthgauge.device.gl.call.GlFunction;
import dev.depthgauge.device.gl.call.GlObject;
import dev.depthgauge.device.gl.call.GlSink;
import dev.depthgauge.device.gl.call.HostData;
import dev.depthgauge.scene.buffer.Encoding;
import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.buffer.Slice;
import dev.depthgauge.scene.buffer.Target;
import dev.depthgauge.scene.step.Clear;
import dev.depthgauge.scene.step.Copy;
import dev.depthgauge.scene.step.Upload;
import java.util.List;

/** A texture with all its layers and levels, or a renderbuffer. */
public final class Image {
  private static final List<GlEnum> CUBE_FACES =
      List.of(
          GL_TEXTURE_CUBE_MAP_POSITIVE_X,
          GL_TEXTURE_CUBE_MAP_NEGATIVE_X,
          GL_TEXTURE_CUBE_MAP_POSITIVE_Y,
          GL_TEXTURE_CUBE_MAP_NEGATIVE_Y,
          GL_TEXTURE_CUBE_MAP_POSITIVE_Z,
          GL_TEXTURE_CUBE_MAP_NEGATIVE_Z);

  private final GlSink gl;
  private final Target target;
  private final PixelFormat pixels;
  private final GlEnum binding;
  private final GlObject object;

  /** Names an image, which {@link #allocate} then makes. */
  Image(GlSink gl, String role, Target target, PixelFormat pixels) {
    this.gl = gl;
    this.target = target;
    this.pixels = pixels;
    binding =
        switch (target.kind()) {
          case TEXTURE -> target.samples() > 1 ? GL_TEXTURE_2D_MULTISAMPLE : GL_TEXTURE_2D;
          case ARRAY -> GL_TEXTURE_2D_ARRAY;
          case CUBE -> GL_TEXTURE_CUBE_MAP;
          case RENDERBUFFER -> GL_RENDERBUFFER;
          case WINDOW -> throw new IllegalArgumentException("a window has no images");
        };
    object =
        new GlObject(
            binding == GL_RENDERBUFFER ? GlObject.Kind.RENDERBUFFER : GlObject.Kind.TEXTURE, role);
  }

  void allocate(Capabilities capabilities) {
    int width = target.size().width();
    int height = target.size().height();
    int samples = target.samples();
    GlEnum internal = pixels.internal();
    gl.create(object);
    if (binding == GL_RENDERBUFFER) {
      gl.call(glBindRenderbuffer, binding, object);
      gl.call(
          glRenderbufferStorageMultisample,
          binding,
          samples > 1 ? samples : 0,
          internal,
          width,
          height);
      return;
    }
    bind();
    if (samples > 1) {
      GlFunction allocate = capabilities.es() ? glTexStorage2DMultisample : glTexImage2DMultisample;
      gl.call(allocate, binding, samples, internal, width, height, true);
      return;
    }
    gl.call(glTexParameteri, binding, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    gl.call(glTexParameteri, binding, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    if (!capabilities.es()) {
      // Immutable storage is not in OpenGL 3.3.
      gl.call(glTexParameteri, binding, GL_TEXTURE_MAX_LEVEL, target.levels() - 1);
      for (int level = 0; level < target.levels(); level++) {
        allocateLevel(level);
      }
    } else if (binding == GL_TEXTURE_2D_ARRAY) {
      gl.call(glTexStorage3D, binding, target.levels(), internal, width, height, target.layers());
    } else {
      gl.call(glTexStorage2D, binding, target.levels(), internal, width, height);
    }
  }

  private void allocateLevel(int level) {
    int width = target.sizeAt(level).width();
    int height = target.sizeAt(level).height();
    int layers = target.layers();
    GlEnum internal = pixels.internal();
    GlEnum format = pixels.format();
    GlEnum type = pixels.type();
    if (binding == GL_TEXTURE_2D_ARRAY) {
      gl.call(glTexImage3D, binding, level, internal, width, height, layers, 0, format, type, NULL);
    } else {
      for (int layer = 0; layer < layers; layer++) {
        gl.call(glTexImage2D, face(layer), level, internal, width, height, 0, format, type, NULL);
      }
    }
  }

  /** How calls name one layer of a texture that is not an array. */
  private GlEnum face(int layer) {
    return binding == GL_TEXTURE_CUBE_MAP ? CUBE_FACES.get(layer) : binding;
  }

  /** Binds this texture. */
  public void bind() {
    gl.call(glBindTexture, binding, object);
  }

  /** Attaches one slice to the bound framebuffer. */
  void attach(GlEnum attachment, int layer, int level) {
    if (binding == GL_RENDERBUFFER) {
      gl.call(glFramebufferRenderbuffer, GL_FRAMEBUFFER, attachment, binding, object);
    } else if (binding == GL_TEXTURE_2D_ARRAY) {
      gl.call(glFramebufferTextureLayer, GL_FRAMEBUFFER, attachment, object, level, layer);
    } else {
      gl.call(glFramebufferTexture2D, GL_FRAMEBUFFER, attachment, face(layer), object, level);
    }
  }

  /** Runs a draw with this texture bound, and one level as its base. */
  public void sampling(int level, Runnable draw) {
    bind();
    if (level == 0) {
      draw.run();
    } else {
      gl.call(glTexParameteri, binding, GL_TEXTURE_BASE_LEVEL, level);
      draw.run();
      // Levels below the base could not be drawn to.
      gl.call(glTexParameteri, binding, GL_TEXTURE_BASE_LEVEL, 0);
    }
  }

  /** Sends depth from the host to this texture, which the driver stores in this encoding. */
  public void upload(Upload upload, Encoding storage) {
    DepthType host = DepthType.of(target.format(), storage);
    HostData data = new HostData.DepthRamp(upload, storage, host);
    int layer = upload.slice().layer();
    int level = upload.slice().level();
    int x = upload.rect().x();
    int y = upload.rect().y();
    int width = upload.rect().width();
    int height = upload.rect().height();
    GlEnum format = host.format();
    GlEnum type = host.type();
    bind();
    if (binding == GL_TEXTURE_2D_ARRAY) {
      gl.call(glTexSubImage3D, binding, level, x, y, layer, width, height, 1, format, type, data);
    } else {
      gl.call(glTexSubImage2D, face(layer), level, x, y, width, height, format, type, data);
    }
  }

  /** Clears a whole slice of this depth texture, which the driver stores in this encoding. */
  public void clearDepth(Clear clear, Encoding storage) {
    DepthType host = DepthType.of(target.format(), storage);
    HostData value = new HostData.DepthPixel(clear.depth(), clear.stencil(), host);
    clear(clear.slice(), host.format(), host.type(), value);
  }

  public void clearToZero(Slice slice) {
    clear(slice, pixels.format(), pixels.type(), NULL);
  }

  private void clear(Slice slice, GlEnum format, GlEnum type, HostData value) {
    int level = slice.level();
    if (target.layers() == 1) {
      gl.call(glClearTexImage, object, level, format, type, value);
    } else {
      int width = target.sizeAt(level).width();
      int height = target.sizeAt(level).height();
      int z = slice.layer();
      gl.call(glClearTexSubImage, object, level, 0, 0, z, width, height, 1, format, type, value);
    }
  }

  /** Copies bit for bit. */
  public void copyFrom(Image source, Copy copy) {
    Rect from = copy.from();
    Rect to = copy.to();
    gl.call(
        glCopyImageSubData,
        source.object,
        source.binding,
        copy.source().level(),
        from.x(),
        from.y(),
        copy.source().layer(),
        object,
        binding,
        copy.slice().level(),
        to.x(),
        to.y(),
        copy.slice().layer(),
        from.width(),
        from.height(),
        1);
  }

  void delete() {
    gl.delete(object);
  }
}
