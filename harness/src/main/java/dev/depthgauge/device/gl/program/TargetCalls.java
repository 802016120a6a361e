package dev.depthgauge.device.gl.program;

import dev.depthgauge.device.program.CText;
import dev.depthgauge.scene.buffer.Aspect;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.buffer.Encoding;
import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.scene.buffer.Slice;
import dev.depthgauge.scene.buffer.Target;
import dev.depthgauge.scene.step.Clear;
import dev.depthgauge.scene.step.Upload;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Writes the making of images and framebuffers, and the calls that fill an image from the host. */
final class TargetCalls {
  private final Listing c;
  private final Dialect dialect;
  private final StateCalls state;
  private final Map<List<Target>, List<Images>> made = new HashMap<>();

  TargetCalls(Listing c, Dialect dialect, StateCalls state) {
    this.c = c;
    this.dialect = dialect;
    this.state = state;
  }

  /** Scenes with the same targets share them, as in the back end. */
  List<Images> of(List<Target> targets) {
    return made.computeIfAbsent(targets, key -> key.stream().map(this::make).toList());
  }

  Images make(Target target) {
    if (target.kind() == Target.Kind.WINDOW) {
      if (!dialect.es()) {
        c.setUp(
            () ->
                c.line(
                    "glBindFramebuffer(GL_FRAMEBUFFER, 0); glReadBuffer(GL_FRONT); glDrawBuffer(GL_FRONT);"));
      }
      return new Images(target, "", "", new HashMap<>(Map.of(Slice.FIRST, "0")));
    }
    String depth = c.object("depth");
    c.setUp(() -> image(target, depth, dialect.pixels(target.format())));
    String ids = target.has(Aspect.IDS) ? c.object("ids") : "";
    if (target.has(Aspect.IDS)) {
      c.setUp(() -> image(target, ids, dialect.ids(target).pixels()));
    }
    return new Images(target, depth, ids, new HashMap<>());
  }

  private void image(Target target, String name, Dialect.Pixels pixels) {
    String binding = Dialect.binding(target);
    int width = target.size().width();
    int height = target.size().height();
    int samples = target.samples();
    if (target.kind() == Target.Kind.RENDERBUFFER) {
      c.line(
          "glGenRenderbuffers(1, &"
              + name
              + "); glBindRenderbuffer(GL_RENDERBUFFER, "
              + name
              + ");");
      c.call(
          "glRenderbufferStorageMultisample",
          binding,
          samples > 1 ? samples : 0,
          pixels.internal(),
          width,
          height);
      return;
    }
    c.prepare(name + " = texture(" + binding + ");");
    if (samples > 1) {
      String function = dialect.es() ? "glTexStorage2DMultisample" : "glTexImage2DMultisample";
      c.call(function, binding, samples, pixels.internal(), width, height, true);
    } else if (!dialect.es()) {
      levels(target, pixels);
    } else if (target.kind() == Target.Kind.ARRAY) {
      c.call(
          "glTexStorage3D",
          binding,
          target.levels(),
          pixels.internal(),
          width,
          height,
          target.layers());
    } else {
      c.call("glTexStorage2D", binding, target.levels(), pixels.internal(), width, height);
    }
  }

  private void levels(Target target, Dialect.Pixels pixels) {
    if (target.levels() > 1) {
      c.call(
          "glTexParameteri", Dialect.binding(target), "GL_TEXTURE_MAX_LEVEL", target.levels() - 1);
    }
    boolean array = target.kind() == Target.Kind.ARRAY;
    for (int level = 0; level < target.levels(); level++) {
      Size size = target.sizeAt(level);
      String sides = size.width() + ", " + size.height() + (array ? ", " + target.layers() : "");
      c.call(
          (target.kind() == Target.Kind.CUBE ? "for (int face = 0; face < 6; face++) " : "")
              + (array ? "glTexImage3D" : "glTexImage2D"),
          Dialect.face(target, "face"),
          level,
          pixels.internal(),
          sides,
          0,
          pixels.format(),
          pixels.type(),
          "NULL");
    }
  }

  /** The variable of a slice's framebuffer. */
  String framebuffer(Images images, Slice slice) {
    return images
        .framebuffers()
        .computeIfAbsent(
            new Slice(0, slice.layer(), slice.level()),
            key -> {
              String name = c.object("framebuffer");
              c.setUp(() -> framebuffer(name, images, slice));
              return name;
            });
  }

  private void framebuffer(String name, Images images, Slice slice) {
    Target target = images.target();
    c.line("glGenFramebuffers(1, &" + name + "); glBindFramebuffer(GL_FRAMEBUFFER, " + name + ");");
    attach(
        target,
        target.has(Aspect.STENCIL) ? "GL_DEPTH_STENCIL_ATTACHMENT" : "GL_DEPTH_ATTACHMENT",
        images.depth(),
        slice);
    if (target.has(Aspect.IDS)) {
      attach(target, "GL_COLOR_ATTACHMENT0", images.ids(), slice);
    } else if (!dialect.es()) {
      c.line("glDrawBuffer(GL_NONE); glReadBuffer(GL_NONE);");
    }
  }

  private void attach(Target target, String attachment, String image, Slice slice) {
    String place = "GL_FRAMEBUFFER, " + attachment;
    switch (target.kind()) {
      case RENDERBUFFER -> c.call("glFramebufferRenderbuffer", place, "GL_RENDERBUFFER", image);
      case ARRAY -> c.call("glFramebufferTextureLayer", place, image, slice.level(), slice.layer());
      default ->
          c.call(
              "glFramebufferTexture2D",
              place,
              Dialect.face(target, slice.layer()),
              image,
              slice.level());
    }
  }

  void upload(Images images, Upload upload) {
    Target target = images.target();
    Rect rect = upload.rect();
    int width = rect.width();
    String ramp =
        CText.of(upload.depth())
            + " + i % "
            + width
            + " * "
            + CText.of(upload.perColumn())
            + " + i / "
            + width
            + " * "
            + CText.of(upload.perRow());
    String data =
        pixels(target.format(), width * rect.height(), "(" + ramp + ")", upload.stencil());
    Dialect.Pixels pixels = dialect.pixels(target.format());
    boolean array = target.kind() == Target.Kind.ARRAY;
    Slice slice = upload.slice();
    state.setAs("unpack", "glPixelStorei(GL_UNPACK_ALIGNMENT, 1)");
    c.call("glBindTexture", Dialect.binding(target), images.depth());
    c.call(
        array ? "glTexSubImage3D" : "glTexSubImage2D",
        Dialect.face(target, slice.layer()),
        slice.level(),
        rect.x() + ", " + rect.y() + (array ? ", " + slice.layer() : ""),
        width + ", " + rect.height() + (array ? ", 1" : ""),
        pixels.format(),
        pixels.type(),
        data);
  }

  void clear(Images images, Clear clear) {
    Target target = images.target();
    double depth =
        target.format().encoding().floating()
            ? clear.depth()
            : Math.max(0, Math.min(1, clear.depth()));
    String value = pixels(target.format(), 1, CText.of(depth), clear.stencil());
    clear(target, images.depth(), clear.slice(), dialect.pixels(target.format()), value);
    if (target.has(Aspect.IDS)) {
      clear(target, images.ids(), clear.slice(), dialect.ids(target).pixels(), "NULL");
    }
  }

  private void clear(
      Target target, String image, Slice slice, Dialect.Pixels pixels, String value) {
    Size size = target.sizeAt(slice.level());
    if (target.layers() == 1) {
      c.call(
          dialect.desktopCommand("glClearTexImage"),
          image,
          slice.level(),
          pixels.format(),
          pixels.type(),
          value);
    } else {
      c.call(
          dialect.desktopCommand("glClearTexSubImage"),
          image,
          slice.level(),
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

  /**
   * Fills an array with the nearest codes, in the format's own type, and gives its name.
   *
   * @param depth an expression, in the pixel's index {@code i}
   */
  private String pixels(DepthFormat format, int count, String depth, int stencil) {
    String name = c.fresh("pixels");
    Encoding granted = dialect.granted(format);
    String top = CText.of(granted.maxCode());
    String nearest =
        granted.floating()
            ? "(float)" + depth
            : "floor(" + depth + " * " + top + " + 0.5) / " + top;
    String bits = StateCalls.hex(stencil & 0xff);
    String pixel = name + "[i]";
    List<String> typeAndValue =
        switch (dialect.pixels(format).type()) {
          case "GL_UNSIGNED_SHORT" ->
              List.of("uint16_t", pixel + " = " + depth + " * 65535.0 + 0.5");
          case "GL_UNSIGNED_INT" ->
              List.of("uint32_t", pixel + " = " + nearest + " * 4294967295.0 + 0.5");
          case "GL_UNSIGNED_INT_24_8" ->
              List.of(
                  "uint32_t",
                  pixel + " = (uint32_t)(" + depth + " * 16777215.0 + 0.5) << 8 | " + bits);
          case "GL_FLOAT" -> List.of("float", pixel + " = " + depth);
          default ->
              List.of(
                  "struct { float depth; uint32_t stencil; }",
                  pixel + ".depth = " + depth + ", " + pixel + ".stencil = " + bits);
        };
    c.line("static " + typeAndValue.get(0) + " " + name + "[" + count + "];");
    c.line("for (int i = 0; i < " + count + "; i++) " + typeAndValue.get(1) + ";");
    return name;
  }
}
