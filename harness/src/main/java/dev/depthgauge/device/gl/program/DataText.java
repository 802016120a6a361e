package dev.depthgauge.device.gl.program;

import dev.depthgauge.device.gl.call.HostData;
import dev.depthgauge.device.program.CText;
import dev.depthgauge.scene.buffer.Encoding;
import dev.depthgauge.scene.step.Upload;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Spells what a call reads through a pointer, as a C expression. */
final class DataText implements HostData.Visitor<String> {
  private static final int MOST_FLOATS_IN_PLACE = 4;

  private final Declarations declarations;
  private final Consumer<String> lineBefore;

  /**
   * Makes a writer.
   *
   * @param lineBefore takes each line that must run before the call
   */
  DataText(Declarations declarations, Consumer<String> lineBefore) {
    this.declarations = declarations;
    this.lineBefore = lineBefore;
  }

  static String hex(int bits) {
    return "0x" + Integer.toHexString(bits);
  }

  @Override
  public String nothing() {
    return "NULL";
  }

  @Override
  public String floats(HostData.Floats floats) {
    float[] values = floats.values();
    String list = "{" + join(values, 0, values.length) + "}";
    return values.length > MOST_FLOATS_IN_PLACE
        ? declarations.constant("float", "MATRIX", list)
        : "(GLfloat[])" + list;
  }

  private static String join(float[] values, int from, int to) {
    return IntStream.range(from, to)
        .mapToObj(i -> CText.of(values[i]))
        .collect(Collectors.joining(", "));
  }

  @Override
  public String integers(HostData.Integers integers) {
    return Arrays.stream(integers.values())
        .mapToObj(Integer::toString)
        .collect(Collectors.joining(", ", integers.signed() ? "(GLint[]){" : "(GLuint[]){", "}"));
  }

  @Override
  public String constant(HostData.Constant constant) {
    return "(GLenum[]){" + constant.value() + "}";
  }

  /** A line for each triangle. */
  @Override
  public String vertices(HostData.Vertices vertices) {
    float[] values = new float[9 * vertices.triangles()];
    bytesOf(vertices).asFloatBuffer().get(values);
    String start = vertices.triangles() > 1 ? "{\n  " : "{";
    return declarations.constant(
        "float",
        "TRIANGLES",
        IntStream.range(0, vertices.triangles())
            .mapToObj(triangle -> join(values, 9 * triangle, 9 * triangle + 9))
            .collect(Collectors.joining(",\n  ", start, "}")));
  }

  @Override
  public String triangleIndices(HostData.TriangleIndices indices) {
    String index = (indices.first() == 0 ? "" : indices.first() + " + ") + "i / 3";
    return array("GLint", "numbers", 3 * indices.triangles(), "$ = " + index);
  }

  /** A loop, as the pixels of even a small upload would fill pages. */
  @Override
  public String depthRamp(HostData.DepthRamp ramp) {
    Upload upload = ramp.upload();
    int width = upload.rect().width();
    String exact =
        String.format(
            Locale.ROOT,
            "(%s + i %% %d * %s + i / %d * %s)",
            CText.of(upload.depth()),
            width,
            CText.of(upload.perColumn()),
            width,
            CText.of(upload.perRow()));
    Encoding storage = ramp.storage();
    String stencil = hex(upload.stencil() & 0xff);
    String asFloat = rounded(exact, storage);
    return switch (ramp.type()) {
      case UNSIGNED_SHORT ->
          array("uint16_t", "pixels", ramp.count(), "$ = " + code(exact, storage, 16));
      case UNSIGNED_INT ->
          array("uint32_t", "pixels", ramp.count(), "$ = " + code(exact, storage, 32));
      case UNSIGNED_INT_24_8 ->
          array(
              "uint32_t",
              "pixels",
              ramp.count(),
              "$ = " + code(exact, storage, 24) + " << 8 | " + stencil);
      case FLOAT -> array("float", "pixels", ramp.count(), "$ = " + asFloat);
      case FLOAT_AND_STENCIL ->
          array(
              "struct { float depth; uint32_t stencil; }",
              "pixels",
              ramp.count(),
              "$.depth = " + asFloat + ", $.stencil = " + stencil);
    };
  }

  /** A depth, rounded to the nearest that an encoding holds. */
  private static String rounded(String depth, Encoding storage) {
    String top = CText.of(storage.maxCode());
    return storage.floating()
        ? "(float)" + depth
        : "floor(" + depth + " * " + top + " + 0.5) / " + top;
  }

  /** That rounded depth as a code of so many bits. */
  private static String code(String depth, Encoding storage, int bits) {
    Encoding sent = Encoding.fixed(bits);
    String rounded = storage.equals(sent) ? depth : rounded(depth, storage);
    return "(uint32_t)(" + rounded + " * " + CText.of(sent.maxCode()) + " + 0.5)";
  }

  @Override
  public String depthPixel(HostData.DepthPixel pixel) {
    ByteBuffer bytes = bytesOf(pixel);
    return switch (pixel.type()) {
      case UNSIGNED_SHORT -> "(uint16_t[]){" + hex(bytes.getChar(0)) + "}";
      case UNSIGNED_INT, UNSIGNED_INT_24_8 -> "(uint32_t[]){" + hex(bytes.getInt(0)) + "}";
      case FLOAT -> "(float[]){" + CText.of(bytes.getFloat(0)) + "}";
      case FLOAT_AND_STENCIL ->
          "&(struct { float depth; uint32_t stencil; }){"
              + CText.of(bytes.getFloat(0))
              + ", "
              + hex(bytes.getInt(Float.BYTES))
              + "}";
    };
  }

  private static ByteBuffer bytesOf(HostData data) {
    ByteBuffer bytes = ByteBuffer.allocate(data.bytes()).order(ByteOrder.nativeOrder());
    data.writeTo(bytes);
    return bytes.rewind();
  }

  /**
   * Fills an array in a loop, and gives its name.
   *
   * @param assignment sets {@code $}, which stands for the element at index {@code i}
   */
  private String array(String type, String stem, int count, String assignment) {
    String name = declarations.newName(stem);
    lineBefore.accept(
        String.format(
            Locale.ROOT,
            "static %s %s[%d]; for (int i = 0; i < %d; i++) %s;",
            type,
            name,
            count,
            count,
            assignment.replace("$", name + "[i]")));
    return name;
  }
}
