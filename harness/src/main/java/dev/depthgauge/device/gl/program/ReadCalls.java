package dev.depthgauge.device.gl.program;

import dev.depthgauge.device.SamplingNote;
import dev.depthgauge.device.program.CText;
import dev.depthgauge.scene.Read;
import dev.depthgauge.scene.Readback;
import dev.depthgauge.scene.buffer.Aspect;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.buffer.Encoding;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.scene.buffer.Slice;
import dev.depthgauge.scene.buffer.Target;
import java.util.HashMap;
import java.util.Map;

/** Writes the reading of one pixel, by the path that the back end takes for the whole frame. */
final class ReadCalls {
  private final Listing c;
  private final Dialect dialect;
  private final StateCalls state;
  private final TargetCalls targets;
  private final DrawCalls draws;
  private final Map<Target, Images> scratches = new HashMap<>();

  ReadCalls(Listing c, Dialect dialect, StateCalls state, TargetCalls targets, DrawCalls draws) {
    this.c = c;
    this.dialect = dialect;
    this.state = state;
    this.targets = targets;
    this.draws = draws;
  }

  /** Writes the body of the function that reads a scene. */
  void result(Images source, Read read) {
    c.line("struct pixel pixel = {0, 0};");
    if (source.target().has(Aspect.IDS)) {
      c.line("pixel.id = " + id(source, read) + ";");
    }
    c.line("pixel.depth = " + depth(source, read) + ";");
    c.line("if (glGetError()) driver_error(\"a command of this scene\");");
    c.line("return pixel;");
  }

  void readAndDrop(Images source, Slice slice) {
    c.line("(void)(" + depth(source, new Read(slice, Readback.NATIVE, 0)) + ");");
  }

  // Each of these writes the calls that prepare a read, and gives the expression that makes it.

  private String id(Images source, Read read) {
    Target target = source.target();
    if (target.samples() > 1) {
      return "*(uint32_t *)" + fetch(source, read, Aspect.IDS);
    }
    state.bind(targets.framebuffer(source, read.slice()));
    Size size = target.sizeAt(read.slice().level());
    return dialect.ids(target) == Dialect.Ids.ID_BYTES
        ? "*(uint32_t *)" + pixel(size, "GL_RGBA", "GL_UNSIGNED_BYTE", 4) + " & 0xffffff"
        : "*(uint32_t *)" + wholeNumber(size);
  }

  private String depth(Images source, Read read) {
    Target target = source.target();
    Size size = target.sizeAt(read.slice().level());
    Encoding granted = dialect.granted(target.format());
    if (read.path() == Readback.TEXTURE) {
      return "*(float *)" + fetch(source, read, Aspect.DEPTH);
    } else if (SamplingNote.covers(dialect.device(), target.format())) {
      return nearest(
          "*(float *)" + fetch(source.isTexture() ? source : copy(source), read, Aspect.DEPTH),
          granted);
    }
    state.bind(targets.framebuffer(source, read.slice()));
    String own = granted.floating() ? "GL_FLOAT" : "GL_UNSIGNED_INT";
    String depth = "GL_DEPTH_COMPONENT";
    return switch (read.path()) {
      case NATIVE, TEXTURE -> inOwnType(pixel(size, depth, own, 4), granted);
      case INTEGER -> word(pixel(size, depth, "GL_UNSIGNED_INT", 4));
      case FLOAT -> "*(float *)" + pixel(size, depth, "GL_FLOAT", 4);
      case SHORT -> {
        c.call("glPixelStorei", "GL_PACK_ALIGNMENT", 1);
        yield "*(uint16_t *)" + pixel(size, depth, "GL_UNSIGNED_SHORT", 2) + " / 65535.0";
      }
      case PACKED ->
          granted.floating()
              ? "*(float *)"
                  + pixel(size, "GL_DEPTH_STENCIL", "GL_FLOAT_32_UNSIGNED_INT_24_8_REV", 8)
              : "(*(uint32_t *)"
                  + pixel(size, "GL_DEPTH_STENCIL", "GL_UNSIGNED_INT_24_8", 4)
                  + " >> 8) / 16777215.0";
      case IMAGE -> {
        c.line("char *image = malloc(4 * " + size.pixels() + ");");
        c.call("glBindTexture", "GL_TEXTURE_2D", source.depth());
        c.call("glGetTexImage", "GL_TEXTURE_2D", 0, depth, own, "image");
        yield inOwnType("(image + 4 * (Y * " + size.width() + " + X))", granted);
      }
    };
  }

  private static String inOwnType(String address, Encoding granted) {
    return granted.floating() ? "*(float *)" + address : nearest(word(address), granted);
  }

  private static String word(String address) {
    return "*(uint32_t *)" + address + " / 4294967295.0";
  }

  private static String nearest(String depth, Encoding granted) {
    String top = CText.of(granted.maxCode());
    return granted.floating() ? depth : "rint(" + depth + " * " + top + ") / " + top;
  }

  private static String pixel(Size size, String format, String type, int bytes) {
    return Listing.text("read_xy", size.width(), size.height(), format, type, bytes);
  }

  /** ES promises whole numbers only in fours. */
  private String wholeNumber(Size size) {
    return pixel(
        size,
        dialect.es() ? "GL_RGBA_INTEGER" : "GL_RED_INTEGER",
        "GL_UNSIGNED_INT",
        dialect.es() ? 16 : 4);
  }

  private String fetch(Images source, Read read, Aspect aspect) {
    Size size = source.target().sizeAt(read.slice().level());
    state.bind(targets.framebuffer(scratch(new Target(size, DepthFormat.D16, 1)), Slice.FIRST));
    draws.fetch(source, read, aspect);
    return wholeNumber(size);
  }

  /** A texture with the depth of a renderbuffer or a window, which cannot be sampled. */
  private Images copy(Images source) {
    Size size = source.target().size();
    Images copy = scratch(new Target(size, source.target().format(), 1).with(Target.Colour.NONE));
    state.bind(targets.framebuffer(source, Slice.FIRST), targets.framebuffer(copy, Slice.FIRST));
    state.scissor(null);
    String all = "0, 0, " + size.width() + ", " + size.height();
    c.call("glBlitFramebuffer", all, all, "GL_DEPTH_BUFFER_BIT", "GL_NEAREST");
    return copy;
  }

  private Images scratch(Target target) {
    return scratches.computeIfAbsent(target, targets::make);
  }
}
