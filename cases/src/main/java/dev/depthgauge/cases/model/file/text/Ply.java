package dev.depthgauge.cases.model.file.text;

import dev.depthgauge.cases.model.file.assembly.Geometry;
import dev.depthgauge.cases.model.file.assembly.ModelBuilder;
import dev.depthgauge.cases.model.file.assimp.Faces;
import dev.depthgauge.cases.model.file.input.ModelLimits;
import dev.depthgauge.cases.model.file.input.Scalar;
import dev.depthgauge.cases.model.file.input.TextLines;
import dev.depthgauge.cases.model.file.text.PlyHeader.Element;
import dev.depthgauge.cases.model.file.text.PlyHeader.Field;
import dev.depthgauge.text.InputException;
import dev.depthgauge.text.Numbers;
import dev.depthgauge.text.Plain;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** Reads the vertices and faces of a PLY. Assimp would narrow its text and doubles to float32. */
public final class Ply {
  private static final List<String> AXES = List.of("x", "y", "z");

  private final TextLines text;
  private final PlyHeader header;
  private final @Nullable ByteBuffer binary;
  private final DoubleStream.Builder positions = DoubleStream.builder();
  private final Faces faces = new Faces();
  private final long vertices;
  private boolean float32;
  private long triangles;
  private String kind = "";
  private long item;

  private Ply(ByteBuffer bytes) {
    text = new TextLines(bytes);
    header = PlyHeader.read(text);
    ByteOrder order = header.order();
    binary = order == null ? null : bytes.duplicate().position(bodyStart(bytes)).order(order);
    vertices = header.count("vertex");
  }

  public static void read(ByteBuffer bytes, String name, ModelBuilder builder) {
    Ply ply = new Ply(bytes);
    ModelLimits.requireWithinLimit(ply.header.count("face"));
    if (ply.header.count("face") + ply.header.count("tristrips") > 0) {
      ply.header.elements().forEach(ply::element);
      Geometry geometry = ply.faces.over(ply.positions.build().toArray(), ply.float32);
      builder.add(name, name, geometry);
    }
  }

  private static int bodyStart(ByteBuffer bytes) {
    String head =
        StandardCharsets.ISO_8859_1
            .decode(bytes.slice(0, Math.min(bytes.limit(), 1 << 20)))
            .toString();
    // Where lines end in a bare CR, an LF after the last of them is the first byte of the data.
    String lineEnd = head.matches("(?s)[^\\r\\n]*\\r[^\\r\\n].*") ? "[\\r\\n]" : "\\r*\\n";
    Matcher end = Pattern.compile("(?im)^[ \\t]*end_header[ \\t]*" + lineEnd).matcher(head);
    if (!end.find()) {
      throw new InputException(
          "it is truncated, or binary but saved as text: no data follows 'end_header'");
    }
    return end.end();
  }

  private void element(Element element) {
    kind = element.name();
    List<Field> fields = element.fields();
    boolean vertex = kind.equals("vertex");
    int[] axes =
        fields.stream()
            .mapToInt(field -> vertex && field.length() == null ? AXES.indexOf(field.name()) : -1)
            .toArray();
    if (vertex && Arrays.stream(axes).filter(axis -> axis >= 0).distinct().count() < 3) {
      throw new InputException("its vertices lack the property x, y or z");
    }
    double[] point = new double[3];
    for (item = 0; item < element.count() && !fields.isEmpty(); item++) {
      for (int i = 0; i < axes.length; i++) {
        Field field = fields.get(i);
        if (field.length() != null) {
          list(field, value(field.length()));
        } else if (axes[i] < 0) {
          value(field.type());
        } else {
          point[axes[i]] = value(field.type());
          float32 |= binary != null && field.type() == Scalar.FLOAT32;
        }
      }
      if (binary == null && text.hasWord()) {
        throw error("has more values than the header lists");
      } else if (vertex && !Double.isFinite(point[0] + point[1] + point[2])) {
        throw error("has a coordinate that is not finite");
      } else if (vertex) {
        positions.add(point[0]).add(point[1]).add(point[2]);
      }
    }
  }

  private void list(Field field, double length) {
    boolean indices = field.name().startsWith("vertex_ind");
    if (indices && kind.equals("face")) {
      for (long i = 0; i < (long) length; i++) {
        faces.corner(vertex(value(field.type())));
      }
      triangles += faces.endFace();
    } else if (indices && kind.equals("tristrips")) {
      strips(field.type(), (long) length);
    } else {
      for (long i = 0; i < (long) length; i++) {
        value(field.type());
      }
    }
    ModelLimits.requireWithinLimit(triangles);
  }

  /** Each index makes a triangle with the two before it, and -1 starts a new strip. */
  private void strips(Scalar type, long length) {
    int[] last = new int[2];
    int run = 0;
    for (long i = 0; i < length; i++) {
      double index = value(type);
      if (index == -1) {
        run = 0;
        continue;
      } else if (run >= 2) {
        faces.corner(last[0]);
        faces.corner(last[1]);
        faces.corner(vertex(index));
        triangles += faces.endFace();
        ModelLimits.requireWithinLimit(triangles);
      }
      // Replacing the two in turn keeps every triangle's front on the same side.
      last[run++ % 2] = vertex(index);
    }
  }

  private int vertex(double index) {
    if (!(index >= 0 && index < (double) vertices && index == Math.rint(index))) {
      throw error(
          "has the vertex index "
              + Numbers.exact(index)
              + ", which is out of range; the file has "
              + vertices
              + " vertices");
    }
    return (int) index;
  }

  private double value(Scalar type) {
    if (binary == null ? !text.hasWord() && !text.next() : binary.remaining() < type.bytes) {
      throw error("is cut off: the file is truncated");
    } else if (binary == null) {
      return text.number();
    }
    int at = binary.position();
    return type.read(binary.position(at + type.bytes), at);
  }

  private InputException error(String cause) {
    String message = Plain.line(kind) + " " + item + " " + cause;
    return binary == null ? text.error(message) : new InputException(message);
  }
}
