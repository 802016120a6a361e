package dev.depthgauge.cases.advice;

import dev.depthgauge.api.Api;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.text.Names;

/** Advice as a programmer of one API would put it into code. */
public record ApiWords(Api api) {
  /** "polygon offset" or "depth bias". */
  public String offset() {
    return api == Api.VULKAN ? "depth bias" : "polygon offset";
  }

  /** The state to set, with the signs that the API is to be given. */
  public String offset(int factor, int units) {
    return api == Api.VULKAN
        ? "depthBiasSlopeFactor " + factor + ", depthBiasConstantFactor " + units
        : "glPolygonOffset(" + factor + ", " + units + ")";
  }

  /** The format's constant. Vulkan has none for d32, which keeps its own name. */
  public String format(DepthFormat format) {
    boolean vulkan = api == Api.VULKAN;
    return switch (format) {
      case D16 -> vulkan ? "VK_FORMAT_D16_UNORM" : "GL_DEPTH_COMPONENT16";
      case D24 -> vulkan ? "VK_FORMAT_X8_D24_UNORM_PACK32" : "GL_DEPTH_COMPONENT24";
      case D24S8 -> vulkan ? "VK_FORMAT_D24_UNORM_S8_UINT" : "GL_DEPTH24_STENCIL8";
      case D32 -> vulkan ? Names.of(format) : "GL_DEPTH_COMPONENT32";
      case D32F -> vulkan ? "VK_FORMAT_D32_SFLOAT" : "GL_DEPTH_COMPONENT32F";
      case D32FS8 -> vulkan ? "VK_FORMAT_D32_SFLOAT_S8_UINT" : "GL_DEPTH32F_STENCIL8";
    };
  }

  /** What reversed-Z takes besides its matrix, with a float format. */
  public String reversedZ(DepthFormat format) {
    String control =
        switch (api) {
          case GL -> "clip control (glClipControl: OpenGL 4.5, not macOS), ";
          case GLES -> "clip control (glClipControlEXT, of GL_EXT_clip_control), ";
          case VULKAN -> "";
        };
    return "needs "
        + control
        + format(format)
        + ", "
        + (api == Api.VULKAN ? "VK_COMPARE_OP_GREATER" : "GL_GREATER")
        + " and a clear to 0";
  }
}
