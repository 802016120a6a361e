package dev.depthgauge.device.vulkan.program;

import dev.depthgauge.device.program.CText;
import dev.depthgauge.projection.Mat4;
import dev.depthgauge.scene.buffer.Aspect;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.buffer.Target;
import dev.depthgauge.scene.draw.DepthFunc;
import dev.depthgauge.scene.draw.Stencil;
import dev.depthgauge.scene.step.Clear;
import dev.depthgauge.scene.step.Resolve;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A scene's values as C and Vulkan spell them. */
final class Spelling {
  private Spelling() {}

  static String floats(float... values) {
    return IntStream.range(0, values.length)
        .mapToObj(i -> CText.of(values[i]))
        .collect(Collectors.joining(", "));
  }

  /** The fields of a structure, less the empty ones. */
  static String braces(String... fields) {
    return Stream.of(fields)
        .filter(field -> !field.isEmpty())
        .collect(Collectors.joining(", ", "{", "}"));
  }

  static String when(boolean condition, String field) {
    return condition ? field : "";
  }

  static String matrix(Mat4 matrix) {
    float[] values = matrix.toFloats();
    boolean identity = IntStream.range(0, 16).allMatch(i -> values[i] == (i % 5 == 0 ? 1 : 0));
    return identity ? "IDENTITY" : braces(floats(values));
  }

  static String rect(Rect rect) {
    return "{{" + rect.x() + ", " + rect.y() + "}, {" + rect.width() + ", " + rect.height() + "}}";
  }

  static String value(Clear clear) {
    return braces(CText.of((float) clear.depth()), Integer.toString(clear.stencil()));
  }

  /** Those aspects that a target has; empty if there is none. */
  static String aspects(Set<Aspect> aspects, Target target) {
    return Stream.of(Aspect.values())
        .filter(aspect -> aspects.contains(aspect) && target.has(aspect))
        .map(aspect -> aspect == Aspect.IDS ? "COLOR" : aspect.name())
        .collect(Collectors.joining(" | "));
  }

  static String format(DepthFormat format) {
    return switch (format) {
      case D16 -> "VK_FORMAT_D16_UNORM";
      case D24 -> "VK_FORMAT_X8_D24_UNORM_PACK32";
      case D24S8 -> "VK_FORMAT_D24_UNORM_S8_UINT";
      case D32 -> throw new IllegalArgumentException("Vulkan has no d32");
      case D32F -> "VK_FORMAT_D32_SFLOAT";
      case D32FS8 -> "VK_FORMAT_D32_SFLOAT_S8_UINT";
    };
  }

  static String idFormat(Target target) {
    if (target.colour() == Target.Colour.BYTES) {
      return "VK_FORMAT_R8G8B8A8_UNORM";
    }
    return target.samples() > 1 ? "VK_FORMAT_R32_SFLOAT" : "VK_FORMAT_R32_UINT";
  }

  static String compareOp(DepthFunc func) {
    return "VK_COMPARE_OP_"
        + switch (func) {
          case NEVER, LESS, EQUAL, GREATER, ALWAYS -> func.name();
          case LEQUAL -> "LESS_OR_EQUAL";
          case GEQUAL -> "GREATER_OR_EQUAL";
          case NOTEQUAL -> "NOT_EQUAL";
        };
  }

  static String stencilOp(Stencil.Op op) {
    return "VK_STENCIL_OP_"
        + switch (op) {
          case KEEP, ZERO, REPLACE, INVERT -> op.name();
          case INCREMENT, DECREMENT -> op.name() + "_AND_CLAMP";
          case INCREMENT_WRAP -> "INCREMENT_AND_WRAP";
          case DECREMENT_WRAP -> "DECREMENT_AND_WRAP";
        };
  }

  static String resolveMode(Resolve.Mode mode) {
    return switch (mode) {
      case PLAIN -> "VK_RESOLVE_MODE_SAMPLE_ZERO_BIT";
      case LEAST -> "VK_RESOLVE_MODE_MIN_BIT";
      case GREATEST -> "VK_RESOLVE_MODE_MAX_BIT";
      case AVERAGE -> "VK_RESOLVE_MODE_AVERAGE_BIT";
    };
  }
}
