package dev.depthgauge.cases.repro;

import dev.depthgauge.cases.WrongPixel;
import dev.depthgauge.device.program.ApiProgram;
import dev.depthgauge.device.program.CText;
import dev.depthgauge.scene.buffer.Encoding;
import java.util.List;
import java.util.stream.Stream;

/** Writes {@code repro.c}: what it is for, an API's calls, and the test of one pixel. */
public final class CProgram {
  private static final String HELPERS =
      """
      struct frame { int width, height, bits; uint32_t *depth, *ids; };
      struct pixel { double depth; uint32_t id; };

      static void give_up(const char *why) { fprintf(stderr, "cannot test: %s\\n", why); exit(2); }
      static void driver_error(const char *what) { printf("the driver refused %s\\n", what); exit(CODE); }
      """;

  private static final String PIXEL =
      """
      static struct pixel pixel_of(struct frame frame) {
        int at = Y * frame.width + X;
        float depth;
        memcpy(&depth, &frame.depth[at], sizeof depth);
        return (struct pixel){frame.bits ? frame.depth[at] / (double)((1ull << frame.bits) - 1) : depth, frame.ids[at]};
      }

      """;

  private static final String TRAP =
      """
      static void died(int number) {
        const char *text = number == SIGALRM ? "FAIL: the driver hangs\\n" : "FAIL: the driver crashes\\n";
        _exit(write(1, text, strlen(text)) < 0 ? 2 : 1);
      }

      """;

  private CProgram() {}

  /**
   * The whole file.
   *
   * @param header the lines of the comment at its top
   * @param shown the encoding of the depth that the last scene reads
   * @param seconds how long the driver may take, if the question is whether it finishes
   */
  public static String of(
      List<String> header, WrongPixel wrongPixel, ApiProgram api, Encoding shown, long seconds) {
    boolean dies = wrongPixel.allowed() instanceof WrongPixel.Finishes;
    StringBuilder c = new StringBuilder("/*\n");
    header.forEach(line -> c.append((" * " + CText.comment(line)).stripTrailing()).append('\n'));
    c.append(" */\n").append(api.includes());
    Stream.concat(
            Stream.of("math", "stdint", "stdio", "stdlib", "string"),
            dies ? Stream.of("signal", "unistd") : Stream.empty())
        .forEach(name -> c.append("#include <").append(name).append(".h>\n"));
    c.append("\nenum { X = " + wrongPixel.x() + ", Y = " + wrongPixel.y() + " };\n")
        .append(HELPERS.replace("CODE", dies ? "1" : "2"))
        .append('\n')
        .append(api.body(wrongPixel.scenes()).strip())
        .append("\n\n")
        .append(dies ? TRAP : PIXEL)
        .append(
            "int main(int argc, char **argv) {\n  setvbuf(stdout, NULL, _IOLBF, 0);\n  open_device(argc > 1 ? atoi(argv[1]) : -1);\n");
    if (dies) {
      c.append("  int signals[] = {SIGSEGV, SIGBUS, SIGILL, SIGFPE, SIGABRT, SIGALRM};\n")
          .append(
              "  for (int i = 0; i < 6; i++) signal(signals[i], died);\n  alarm("
                  + seconds
                  + ");\n");
    }
    int last = wrongPixel.scenes().size() - 1;
    for (int i = 0; i <= last; i++) {
      String render = "render_" + i + "()";
      if (dies || (i > 0 && i < last)) {
        c.append("  " + render + ";\n");
      } else {
        c.append(
            "  struct pixel " + (i == last ? "got" : "first") + " = pixel_of(" + render + ");\n");
      }
    }
    return c
        + test(wrongPixel.allowed(), shown)
        + "  puts(ok ? \"pass\" : \"FAIL\");\n  return !ok;\n}\n";
  }

  /** Prints the stored and the allowed value, and sets {@code ok}. */
  private static String test(WrongPixel.Allowed allowed, Encoding shown) {
    if (allowed instanceof WrongPixel.DepthIn range) {
      return shown.floating()
          ? between("got.depth", "stored depth", "%.9g", range.least(), range.most())
          : between(
              "rint(got.depth * " + CText.of(shown.maxCode()) + ")",
              "stored code",
              "%.0f",
              Math.rint(range.least() * shown.maxCode()),
              Math.rint(range.most() * shown.maxCode()));
    } else if (allowed instanceof WrongPixel.ShownIn range) {
      return "  float shown;\n  memcpy(&shown, &got.id, sizeof shown);\n"
          + between("shown", "gl_FragCoord.z", "%.9g", range.least(), range.most());
    } else if (allowed instanceof WrongPixel.ChangeIn range) {
      return "  printf(\"stored depth %.9g in the first frame and %.9g in the last\\n\", first.depth, got.depth);\n"
          + between("got.depth - first.depth", "change", "%.9g", range.least(), range.most());
    } else if (allowed instanceof WrongPixel.SurfaceIn surfaces) {
      List<String> ids = surfaces.ids().stream().map(Integer::toUnsignedString).toList();
      return "  printf(\"(%d, %d): stored surface %u at depth %.9g, allowed surface "
          + String.join(" or ", ids)
          + "\\n\", X, Y, got.id, got.depth);\n"
          + "  int ok = got.id == "
          + String.join(" || got.id == ", ids)
          + ";\n";
    } else if (allowed instanceof WrongPixel.SameSurface) {
      return "  printf(\"(%d, %d): stored surface %u, allowed only %u as in the first frame\\n\", X, Y, got.id, first.id);\n  int ok = got.id == first.id;\n";
    }
    return "  int ok = 1; /* It came back. */\n";
  }

  private static String between(
      String value, String name, String format, double least, double most) {
    return "  double value = "
        + value
        + ", least = "
        + CText.of(least)
        + ", most = "
        + CText.of(most)
        + ";\n"
        + "  printf(\"(%d, %d): "
        + name
        + " "
        + format
        + ", allowed "
        + format
        + ".."
        + format
        + "\\n\", X, Y, value, least, most);\n"
        + "  int ok = value >= least && value <= most;\n";
  }
}
