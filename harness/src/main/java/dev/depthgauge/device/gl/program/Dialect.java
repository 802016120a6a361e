package dev.depthgauge.device.gl.program;

import dev.depthgauge.api.Api;
import dev.depthgauge.device.DeviceInfo;
import dev.depthgauge.scene.buffer.Aspect;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.buffer.Encoding;
import dev.depthgauge.scene.buffer.Target;
import dev.depthgauge.scene.draw.DepthFunc;
import dev.depthgauge.scene.draw.Stencil;
import dev.depthgauge.text.Names;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** How a device's API spells a scene's terms in C. */
record Dialect(DeviceInfo device) {
  /** An internal format, with the format and type of its pixels on the host. */
  record Pixels(String internal, String format, String type) {}

  /** How a colour attachment holds ids, named as the shaders' defines are. */
  enum Ids {
    ID_UINT,
    ID_FLOAT,
    ID_BYTES;

    Pixels pixels() {
      return switch (this) {
        case ID_UINT -> new Pixels("GL_R32UI", "GL_RED_INTEGER", "GL_UNSIGNED_INT");
        case ID_FLOAT -> new Pixels("GL_R32F", "GL_RED", "GL_FLOAT");
        case ID_BYTES -> new Pixels("GL_RGBA8", "GL_RGBA", "GL_UNSIGNED_BYTE");
      };
    }
  }

  boolean es() {
    return device.api() == Api.GLES;
  }

  /**
   * A command that may come from an extension, and so is not in the library that is linked.
   *
   * @param core whether the device has it under its plain name
   */
  static String command(String name, boolean core) {
    return "((PFN"
        + name.toUpperCase(Locale.ROOT)
        + "PROC)eglGetProcAddress(\""
        + name
        + (core ? "" : "EXT")
        + "\"))";
  }

  /** One that OpenGL's library has, and ES only from an extension. */
  String desktopCommand(String name) {
    return es() ? command(name, false) : name;
  }

  Ids ids(Target target) {
    boolean multisampled = target.samples() > 1;
    if (target.colour() == Target.Colour.BYTES || (multisampled && es())) {
      return Ids.ID_BYTES;
    }
    return multisampled ? Ids.ID_FLOAT : Ids.ID_UINT;
  }

  Encoding granted(DepthFormat format) {
    return IntStream.rangeClosed(1, 32)
        .mapToObj(Encoding::fixed)
        .filter(fixed -> fixed.toString().equals(device.formats().get(Names.of(format))))
        .findFirst()
        .orElse(device.has(format) ? Encoding.FLOAT32 : format.encoding());
  }

  Pixels pixels(DepthFormat format) {
    String depth = "GL_DEPTH_COMPONENT";
    return switch (format) {
      case D16 ->
          new Pixels(
              depth + 16,
              depth,
              granted(format).bits() > 16 ? "GL_UNSIGNED_INT" : "GL_UNSIGNED_SHORT");
      case D24, D32 -> new Pixels(depth + format.encoding().bits(), depth, "GL_UNSIGNED_INT");
      case D32F -> new Pixels(depth + "32F", depth, "GL_FLOAT");
      case D24S8 -> new Pixels("GL_DEPTH24_STENCIL8", "GL_DEPTH_STENCIL", "GL_UNSIGNED_INT_24_8");
      case D32FS8 ->
          new Pixels(
              "GL_DEPTH32F_STENCIL8", "GL_DEPTH_STENCIL", "GL_FLOAT_32_UNSIGNED_INT_24_8_REV");
    };
  }

  static String of(DepthFunc func) {
    return "GL_" + func.name();
  }

  static String of(Stencil.Op op) {
    return "GL_" + op.name().replace("EMENT", "");
  }

  static String binding(Target target) {
    return switch (target.kind()) {
      case TEXTURE -> target.samples() > 1 ? "GL_TEXTURE_2D_MULTISAMPLE" : "GL_TEXTURE_2D";
      case ARRAY -> "GL_TEXTURE_2D_ARRAY";
      case CUBE -> "GL_TEXTURE_CUBE_MAP";
      case RENDERBUFFER, WINDOW -> "GL_RENDERBUFFER";
    };
  }

  /** The binding of one layer of a texture that is not an array. */
  static String face(Target target, Object layer) {
    return target.kind() == Target.Kind.CUBE
        ? "GL_TEXTURE_CUBE_MAP_POSITIVE_X + " + layer
        : binding(target);
  }

  static String bits(Set<Aspect> aspects) {
    return aspects.stream()
        .sorted()
        .map(aspect -> "GL_" + (aspect == Aspect.IDS ? "COLOR" : aspect.name()) + "_BUFFER_BIT")
        .collect(Collectors.joining(" | "));
  }
}
