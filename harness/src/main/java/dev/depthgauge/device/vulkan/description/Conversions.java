package dev.depthgauge.device.vulkan.description;

import dev.depthgauge.device.MissingFeatureException;
import dev.depthgauge.scene.buffer.Aspect;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.buffer.SamplePosition;
import dev.depthgauge.scene.buffer.Target;
import dev.depthgauge.scene.draw.Blend;
import dev.depthgauge.scene.draw.DepthFunc;
import dev.depthgauge.scene.draw.DepthRange;
import dev.depthgauge.scene.draw.Stencil;
import dev.depthgauge.scene.step.Clear;
import dev.depthgauge.scene.step.Copy;
import dev.depthgauge.scene.step.Resolve;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A scene's values as Vulkan's. */
public final class Conversions {
  private Conversions() {}

  /** Undefined for the one format that Vulkan has no name for. */
  public static Vk format(DepthFormat format) {
    return switch (format) {
      case D16 -> Vk.FORMAT_D16_UNORM;
      case D24 -> Vk.FORMAT_X8_D24_UNORM_PACK32;
      case D24S8 -> Vk.FORMAT_D24_UNORM_S8_UINT;
      case D32 -> Vk.FORMAT_UNDEFINED;
      case D32F -> Vk.FORMAT_D32_SFLOAT;
      case D32FS8 -> Vk.FORMAT_D32_SFLOAT_S8_UINT;
    };
  }

  /** Multisampled integers are optional, so those ids are floats. Undefined if there are no ids. */
  static Vk idFormat(AttachmentFormats formats) {
    return switch (formats.colour()) {
      case INTEGER -> formats.samples() > 1 ? Vk.FORMAT_R32_SFLOAT : Vk.FORMAT_R32_UINT;
      case BYTES -> Vk.FORMAT_R8G8B8A8_UNORM;
      case NONE -> Vk.FORMAT_UNDEFINED;
    };
  }

  /** The mask of those aspects that a target has. */
  public static Flags aspects(Set<Aspect> aspects, Target target) {
    List<Vk> bits = new ArrayList<>();
    for (Aspect aspect : aspects) {
      if (target.has(aspect)) {
        bits.add(aspect(aspect));
      }
    }
    return new Flags(bits);
  }

  private static Vk aspect(Aspect aspect) {
    return switch (aspect) {
      case IDS -> Vk.IMAGE_ASPECT_COLOR_BIT;
      case DEPTH -> Vk.IMAGE_ASPECT_DEPTH_BIT;
      case STENCIL -> Vk.IMAGE_ASPECT_STENCIL_BIT;
    };
  }

  static Vk compareOp(DepthFunc func) {
    return switch (func) {
      case NEVER -> Vk.COMPARE_OP_NEVER;
      case LESS -> Vk.COMPARE_OP_LESS;
      case EQUAL -> Vk.COMPARE_OP_EQUAL;
      case LEQUAL -> Vk.COMPARE_OP_LESS_OR_EQUAL;
      case GREATER -> Vk.COMPARE_OP_GREATER;
      case NOTEQUAL -> Vk.COMPARE_OP_NOT_EQUAL;
      case GEQUAL -> Vk.COMPARE_OP_GREATER_OR_EQUAL;
      case ALWAYS -> Vk.COMPARE_OP_ALWAYS;
    };
  }

  static Vk stencilOp(Stencil.Op op) {
    return switch (op) {
      case KEEP -> Vk.STENCIL_OP_KEEP;
      case ZERO -> Vk.STENCIL_OP_ZERO;
      case REPLACE -> Vk.STENCIL_OP_REPLACE;
      case INCREMENT -> Vk.STENCIL_OP_INCREMENT_AND_CLAMP;
      case DECREMENT -> Vk.STENCIL_OP_DECREMENT_AND_CLAMP;
      case INVERT -> Vk.STENCIL_OP_INVERT;
      case INCREMENT_WRAP -> Vk.STENCIL_OP_INCREMENT_AND_WRAP;
      case DECREMENT_WRAP -> Vk.STENCIL_OP_DECREMENT_AND_WRAP;
    };
  }

  /** Null for no blending. */
  static PipelineBuilder.@Nullable BlendEquation equation(Blend blend) {
    return switch (blend) {
      case OFF -> null;
      case OPAQUE, TRANSPARENT ->
          new PipelineBuilder.BlendEquation(
              Vk.BLEND_FACTOR_SRC_ALPHA, Vk.BLEND_FACTOR_ONE_MINUS_SRC_ALPHA, Vk.BLEND_OP_ADD);
      case ADD ->
          new PipelineBuilder.BlendEquation(
              Vk.BLEND_FACTOR_ONE, Vk.BLEND_FACTOR_ONE, Vk.BLEND_OP_ADD);
    };
  }

  public static Vk resolveMode(Resolve.Mode mode) {
    return switch (mode) {
      case PLAIN -> Vk.RESOLVE_MODE_SAMPLE_ZERO_BIT;
      case LEAST -> Vk.RESOLVE_MODE_MIN_BIT;
      case GREATEST -> Vk.RESOLVE_MODE_MAX_BIT;
      case AVERAGE -> Vk.RESOLVE_MODE_AVERAGE_BIT;
    };
  }

  public static ClearValue clearValue(Clear clear) {
    return new ClearValue(withinUnitRange(clear.depth(), "a clear value"), clear.stencil());
  }

  /**
   * Row 0 of an image is a scene's lowest row, so a rectangle carries over as it is, and with a
   * positive height y in clip space runs with the rows.
   *
   * @param flipped whether y runs against the rows, which takes a negative height
   */
  public static Viewport viewport(Rect rect, DepthRange range, boolean flipped) {
    return new Viewport(
        flipped ? mirroredInY(rect) : rect,
        withinUnitRange(range.near(), "a depth range"),
        withinUnitRange(range.far(), "a depth range"));
  }

  /** Where a copy writes. A blit flips by naming its corners in the opposite order. */
  public static Rect destination(Copy copy) {
    Rect to = copy.to();
    return switch (copy.method()) {
      case RAW, BLIT -> to;
      case BLIT_FLIP_X -> new Rect(to.right(), to.y(), -to.width(), to.height());
      case BLIT_FLIP_Y -> mirroredInY(to);
    };
  }

  private static Rect mirroredInY(Rect rect) {
    return new Rect(rect.x(), rect.top(), rect.width(), -rect.height());
  }

  /** OpenGL clamps a depth outside [0, 1]. In Vulkan it is invalid usage, so the case skips. */
  private static float withinUnitRange(double depth, String what) {
    if (!(depth >= 0 && depth <= 1)) {
      throw new MissingFeatureException("an API that takes " + what + " outside [0, 1]");
    }
    return (float) depth;
  }

  /** The specification's Standard Sample Locations; none for one sample. */
  public static List<SamplePosition> standardPositions(int samples) {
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
