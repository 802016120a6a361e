package dev.depthgauge.device.vulkan;

import static org.lwjgl.vulkan.KHRDepthStencilResolve.VK_RESOLVE_MODE_AVERAGE_BIT_KHR;
import static org.lwjgl.vulkan.KHRDepthStencilResolve.VK_RESOLVE_MODE_MAX_BIT_KHR;
import static org.lwjgl.vulkan.KHRDepthStencilResolve.VK_RESOLVE_MODE_MIN_BIT_KHR;
import static org.lwjgl.vulkan.KHRDepthStencilResolve.VK_RESOLVE_MODE_SAMPLE_ZERO_BIT_KHR;
import static org.lwjgl.vulkan.VK10.VK_COMPARE_OP_ALWAYS;
import static org.lwjgl.vulkan.VK10.VK_COMPARE_OP_EQUAL;
import static org.lwjgl.vulkan.VK10.VK_COMPARE_OP_GREATER;
import static org.lwjgl.vulkan.VK10.VK_COMPARE_OP_GREATER_OR_EQUAL;
import static org.lwjgl.vulkan.VK10.VK_COMPARE_OP_LESS;
import static org.lwjgl.vulkan.VK10.VK_COMPARE_OP_LESS_OR_EQUAL;
import static org.lwjgl.vulkan.VK10.VK_COMPARE_OP_NEVER;
import static org.lwjgl.vulkan.VK10.VK_COMPARE_OP_NOT_EQUAL;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_D16_UNORM;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_D24_UNORM_S8_UINT;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_D32_SFLOAT;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_D32_SFLOAT_S8_UINT;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_R32_SFLOAT;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_R32_UINT;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_R8G8B8A8_UNORM;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_UNDEFINED;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_X8_D24_UNORM_PACK32;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_ASPECT_COLOR_BIT;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_ASPECT_DEPTH_BIT;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_ASPECT_STENCIL_BIT;
import static org.lwjgl.vulkan.VK10.VK_STENCIL_OP_DECREMENT_AND_CLAMP;
import static org.lwjgl.vulkan.VK10.VK_STENCIL_OP_DECREMENT_AND_WRAP;
import static org.lwjgl.vulkan.VK10.VK_STENCIL_OP_INCREMENT_AND_CLAMP;
import static org.lwjgl.vulkan.VK10.VK_STENCIL_OP_INCREMENT_AND_WRAP;
import static org.lwjgl.vulkan.VK10.VK_STENCIL_OP_INVERT;
import static org.lwjgl.vulkan.VK10.VK_STENCIL_OP_KEEP;
import static org.lwjgl.vulkan.VK10.VK_STENCIL_OP_REPLACE;
import static org.lwjgl.vulkan.VK10.VK_STENCIL_OP_ZERO;

import dev.depthgauge.device.MissingFeatureException;
import dev.depthgauge.scene.buffer.Aspect;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.buffer.SamplePosition;
import dev.depthgauge.scene.buffer.Target;
import dev.depthgauge.scene.draw.DepthFunc;
import dev.depthgauge.scene.draw.Stencil;
import dev.depthgauge.scene.step.Clear;
import dev.depthgauge.scene.step.Resolve;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import org.lwjgl.vulkan.VkClearDepthStencilValue;
import org.lwjgl.vulkan.VkRect2D;

/** A scene's values as Vulkan's. */
final class Conversions {
  private Conversions() {}

  /** Undefined for the one format that Vulkan has no name for. */
  static int format(DepthFormat format) {
    return switch (format) {
      case D16 -> VK_FORMAT_D16_UNORM;
      case D24 -> VK_FORMAT_X8_D24_UNORM_PACK32;
      case D24S8 -> VK_FORMAT_D24_UNORM_S8_UINT;
      case D32 -> VK_FORMAT_UNDEFINED;
      case D32F -> VK_FORMAT_D32_SFLOAT;
      case D32FS8 -> VK_FORMAT_D32_SFLOAT_S8_UINT;
    };
  }

  /** Multisampled integers are optional, so those ids are floats. Undefined if there are no ids. */
  static int idFormat(AttachmentFormats formats) {
    return switch (formats.colour()) {
      case INTEGER -> formats.samples() > 1 ? VK_FORMAT_R32_SFLOAT : VK_FORMAT_R32_UINT;
      case BYTES -> VK_FORMAT_R8G8B8A8_UNORM;
      case NONE -> VK_FORMAT_UNDEFINED;
    };
  }

  /** The bytes that a depth takes in a buffer. */
  static int depthBytes(DepthFormat format) {
    return format == DepthFormat.D16 ? 2 : 4;
  }

  /** The mask of those aspects that a target has. */
  static int aspects(Set<Aspect> aspects, Target target) {
    int mask = 0;
    for (Aspect aspect : aspects) {
      mask |= target.has(aspect) ? aspect(aspect) : 0;
    }
    return mask;
  }

  static int aspect(Aspect aspect) {
    return switch (aspect) {
      case IDS -> VK_IMAGE_ASPECT_COLOR_BIT;
      case DEPTH -> VK_IMAGE_ASPECT_DEPTH_BIT;
      case STENCIL -> VK_IMAGE_ASPECT_STENCIL_BIT;
    };
  }

  static int compareOp(DepthFunc func) {
    return switch (func) {
      case NEVER -> VK_COMPARE_OP_NEVER;
      case LESS -> VK_COMPARE_OP_LESS;
      case EQUAL -> VK_COMPARE_OP_EQUAL;
      case LEQUAL -> VK_COMPARE_OP_LESS_OR_EQUAL;
      case GREATER -> VK_COMPARE_OP_GREATER;
      case NOTEQUAL -> VK_COMPARE_OP_NOT_EQUAL;
      case GEQUAL -> VK_COMPARE_OP_GREATER_OR_EQUAL;
      case ALWAYS -> VK_COMPARE_OP_ALWAYS;
    };
  }

  static int stencilOp(Stencil.Op op) {
    return switch (op) {
      case KEEP -> VK_STENCIL_OP_KEEP;
      case ZERO -> VK_STENCIL_OP_ZERO;
      case REPLACE -> VK_STENCIL_OP_REPLACE;
      case INCREMENT -> VK_STENCIL_OP_INCREMENT_AND_CLAMP;
      case DECREMENT -> VK_STENCIL_OP_DECREMENT_AND_CLAMP;
      case INVERT -> VK_STENCIL_OP_INVERT;
      case INCREMENT_WRAP -> VK_STENCIL_OP_INCREMENT_AND_WRAP;
      case DECREMENT_WRAP -> VK_STENCIL_OP_DECREMENT_AND_WRAP;
    };
  }

  static int resolveMode(Resolve.Mode mode) {
    return switch (mode) {
      case PLAIN -> VK_RESOLVE_MODE_SAMPLE_ZERO_BIT_KHR;
      case LEAST -> VK_RESOLVE_MODE_MIN_BIT_KHR;
      case GREATEST -> VK_RESOLVE_MODE_MAX_BIT_KHR;
      case AVERAGE -> VK_RESOLVE_MODE_AVERAGE_BIT_KHR;
    };
  }

  /** Row 0 of an image is a scene's lowest row, so rectangles carry over as they are. */
  static void set(VkRect2D out, Rect rect) {
    out.offset().set(rect.x(), rect.y());
    out.extent().set(rect.width(), rect.height());
  }

  static VkClearDepthStencilValue set(VkClearDepthStencilValue out, Clear clear) {
    return out.set(unit(clear.depth(), "a clear value"), clear.stencil());
  }

  /** Outside [0, 1] there is nothing to test: it is invalid usage, where OpenGL clamps. */
  static float unit(double depth, String what) {
    if (!(depth >= 0 && depth <= 1)) {
      throw new MissingFeatureException("an API that takes " + what + " outside [0, 1]");
    }
    return (float) depth;
  }

  /** The specification's Standard Sample Locations; none for one sample. */
  static List<SamplePosition> standardPositions(int samples) {
    // Each is two hexadecimal digits: x and y in sixteenths of a pixel.
    String table =
        switch (samples) {
          case 1 -> "";
          case 2 -> "cc 44";
          case 4 -> "62 e6 2a ae";
          case 8 -> "95 7b d9 53 3d 17 bf f1";
          case 16 -> "99 75 5a c7 36 ad db b3 6e 81 42 2c 08 f4 ef 10";
          default ->
              throw new MissingFeatureException("standard locations of " + samples + " samples");
        };
    List<SamplePosition> positions = new ArrayList<>();
    for (byte place : HexFormat.ofDelimiter(" ").parseHex(table)) {
      positions.add(new SamplePosition((place >> 4 & 15) / 16.0, (place & 15) / 16.0));
    }
    return positions;
  }
}
