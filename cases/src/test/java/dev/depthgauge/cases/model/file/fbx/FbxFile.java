package dev.depthgauge.cases.model.file.fbx;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.zip.DeflaterOutputStream;

/** Builds an FBX for tests, as text or as binary. Each node with a mesh has a unit square. */
final class FbxFile {
  private final StringBuilder objects = new StringBuilder();
  private final StringBuilder connections = new StringBuilder();

  /** Properties are given as "Name=1,2,3", and anything with a colon goes in as a record. */
  FbxFile add(String type, int id, String name, String kind, int owner, String... contents) {
    objects.append(
        "%s: %d, \"%s::%s\", \"%s\" {\nProperties70: {\n".formatted(type, id, type, name, kind));
    Arrays.stream(contents)
        .filter(each -> !each.contains(":"))
        .forEach(
            each -> objects.append("P: \"" + each.replace("=", "\", \"\", \"\", \"A\",") + "\n"));
    objects.append("}\n");
    Arrays.stream(contents)
        .filter(each -> each.contains(":"))
        .forEach(each -> objects.append(each).append('\n'));
    objects.append("}\n");
    return owner < 0 ? this : connect(id, owner, "");
  }

  FbxFile connect(int source, int target, String property) {
    connections.append(
        property.isEmpty()
            ? "C: \"OO\",%d,%d\n".formatted(source, target)
            : "C: \"OP\",%d,%d, \"%s\"\n".formatted(source, target, property));
    return this;
  }

  /** Its geometry has the node's id plus 100. */
  FbxFile mesh(int id, String name, int parent, String... properties) {
    return add("Model", id, name, "Mesh", parent, properties)
        .add(
            "Geometry",
            id + 100,
            "",
            "Mesh",
            id,
            array("Vertices", "0,0,0,1,0,0,1,1,0,0,1,0"),
            array("PolygonVertexIndex", "0,1,2,-4"));
  }

  static String array(String name, String numbers) {
    return name + ": *" + numbers.split(",", -1).length + " {\na: " + numbers + "\n}";
  }

  String text() {
    return "; FBX 7.4.0 project file\nFBXHeaderExtension: {\nFBXVersion: 7400\n}\nObjects: {\n"
        + objects
        + "}\nConnections: {\n"
        + connections
        + "}\n";
  }

  byte[] binary(int version) {
    ByteBuffer out = ByteBuffer.allocate(1 << 16).order(ByteOrder.LITTLE_ENDIAN);
    out.put("Kaydara FBX Binary  \0\u001a\0".getBytes(StandardCharsets.US_ASCII)).putInt(version);
    write(out, FbxText.parse(text()).children(), version >= 7500 ? 8 : 4);
    return Arrays.copyOf(out.array(), out.position());
  }

  private static void write(ByteBuffer out, List<FbxRecord> records, int width) {
    for (FbxRecord record : records) {
      int start = out.position();
      boolean array = record.array().length > 0;
      out.position(start + 3 * width)
          .put((byte) record.name().length())
          .put(record.name().getBytes(StandardCharsets.US_ASCII));
      int values = out.position();
      if (array) {
        deflate(out, record.array());
      } else {
        record.values().forEach(value -> value(out, value));
      }
      out.putInt(start + width, record.values().size())
          .putInt(start + 2 * width, out.position() - values);
      if (!array && !record.children().isEmpty()) {
        write(out, record.children(), width);
      }
      out.putInt(start, out.position());
    }
    out.put(new byte[3 * width + 1]);
  }

  private static void value(ByteBuffer out, Object value) {
    if (value instanceof String text) {
      byte[] bytes = text.replaceFirst("(\\w+)::(.*)", "$2\0\1$1").getBytes(StandardCharsets.UTF_8);
      out.put((byte) 'S').putInt(bytes.length).put(bytes);
    } else if (value instanceof Long whole) {
      out.put((byte) 'L').putLong(whole);
    } else {
      out.put((byte) 'D').putDouble((Double) value);
    }
  }

  private static void deflate(ByteBuffer out, double[] numbers) {
    ByteBuffer plain = ByteBuffer.allocate(8 * numbers.length).order(ByteOrder.LITTLE_ENDIAN);
    plain.asDoubleBuffer().put(numbers);
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (DeflaterOutputStream stream = new DeflaterOutputStream(packed)) {
      stream.write(plain.array());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    out.put((byte) 'd')
        .putInt(numbers.length)
        .putInt(1)
        .putInt(packed.size())
        .put(packed.toByteArray());
  }
}
