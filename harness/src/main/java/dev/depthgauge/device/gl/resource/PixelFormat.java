package dev.depthgauge.device.gl.resource;

import static dev.depthgauge.device.gl.call.GlEnum.GL_DEPTH24_STENCIL8;
import static dev.depthgauge.device.gl.call.GlEnum.GL_DEPTH32F_STENCIL8;
import static dev.depthgauge.device.gl.call.GlEnum.GL_DEPTH_COMPONENT16;
import static dev.depthgauge.device.gl.call.GlEnum.GL_DEPTH_COMPONENT24;
import static dev.depthgauge.device.gl.call.GlEnum.GL_DEPTH_COMPONENT32;
import static dev.depthgauge.device.gl.call.GlEnum.GL_DEPTH_COMPONENT32F;

import dev.depthgauge.device.gl.call.DepthType;
import dev.depthgauge.device.gl.call.GlEnum;
import dev.depthgauge.scene.buffer.DepthFormat;

/** An internal format, with the format and type in which the host sends its pixels. */
record PixelFormat(GlEnum internal, GlEnum format, GlEnum type) {
  static PixelFormat of(DepthFormat depth) {
    GlEnum internal =
        switch (depth) {
          case D16 -> GL_DEPTH_COMPONENT16;
          case D24 -> GL_DEPTH_COMPONENT24;
          case D24S8 -> GL_DEPTH24_STENCIL8;
          case D32 -> GL_DEPTH_COMPONENT32;
          case D32F -> GL_DEPTH_COMPONENT32F;
          case D32FS8 -> GL_DEPTH32F_STENCIL8;
        };
    DepthType host = DepthType.of(depth, depth.encoding());
    return new PixelFormat(internal, host.format(), host.type());
  }
}
