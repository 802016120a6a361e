package dev.depthgauge.cases.model.check;

import dev.depthgauge.projection.Vec3;
import dev.depthgauge.scene.draw.Mesh;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Builds test models, and writes them in the formats that can be read. */
public final class Shapes {
  private final Map<String, List<Vec3[]>> parts = new LinkedHashMap<>();
  private List<Vec3[]> current;

  public Shapes part(String name) {
    current = parts.computeIfAbsent(name, key -> new ArrayList<>());
    return this;
  }

  public static Vec3 at(double x, double y, double z) {
    return new Vec3(x, y, z);
  }

  public Shapes face(Vec3... corners) {
    current.add(corners);
    return this;
  }

  /** A square about the z axis that faces +z. */
  public Shapes square(double half, double z) {
    return sheet(at(-half, -half, z), at(2 * half, 0, 0), at(0, 2 * half, 0), 1);
  }

  /** A parallelogram that faces along u × v, cut into cells. */
  public Shapes sheet(Vec3 corner, Vec3 u, Vec3 v, int cells) {
    return surface(cells, (s, t) -> corner.plus(u.times(s)).plus(v.times(t)));
  }

  public Shapes surface(int cells, Mesh.Sheet sheet) {
    Mesh mesh = Mesh.builder().grid(cells, cells, sheet).build();
    for (int i = 0; i < mesh.triangles(); i++) {
      face(corner(mesh, 3 * i), corner(mesh, 3 * i + 1), corner(mesh, 3 * i + 2));
    }
    return this;
  }

  public static Vec3 corner(Mesh mesh, int vertex) {
    return at(mesh.coordinate(vertex, 0), mesh.coordinate(vertex, 1), mesh.coordinate(vertex, 2));
  }

  /** A box whose sides are cut differently, so that its edges are full of T-junctions. */
  public Shapes box(Vec3 low, Vec3 high) {
    Vec3 x = at(high.x() - low.x(), 0, 0);
    Vec3 y = at(0, high.y() - low.y(), 0);
    Vec3 z = at(0, 0, high.z() - low.z());
    return sheet(low, y, x, 1)
        .sheet(low.plus(z), x, y, 2)
        .sheet(low, z, y, 3)
        .sheet(low.plus(x), y, z, 5)
        .sheet(low, x, z, 7)
        .sheet(low.plus(y), z, x, 11);
  }

  /** A torus about the z axis; a sphere if the ring's radius is 0. */
  public Shapes torus(Vec3 centre, double ring, double tube, int cells) {
    return surface(
        cells,
        (s, t) -> {
          double around = 2 * Math.PI * (s % 1);
          double across = ring == 0 ? Math.PI * (t - 0.5) : 2 * Math.PI * (t % 1);
          double radius = ring + tube * Math.cos(across);
          return centre.plus(
              at(radius * Math.cos(around), radius * Math.sin(around), tube * Math.sin(across)));
        });
  }

  public Shapes moved(UnaryOperator<Vec3> move) {
    parts
        .values()
        .forEach(
            faces -> faces.replaceAll(face -> Arrays.stream(face).map(move).toArray(Vec3[]::new)));
    return this;
  }

  public List<Vec3[]> faces() {
    return parts.values().stream().flatMap(List::stream).toList();
  }

  private static String words(Vec3 point) {
    return point.x() + " " + point.y() + " " + point.z();
  }

  public String obj() {
    StringBuilder text = new StringBuilder();
    parts.forEach(
        (name, faces) -> {
          text.append("o ").append(name).append('\n');
          for (Vec3[] face : faces) {
            Arrays.stream(face)
                .forEach(corner -> text.append("v ").append(words(corner)).append('\n'));
            text.append('f');
            IntStream.range(-face.length, 0).forEach(index -> text.append(' ').append(index));
            text.append('\n');
          }
        });
    return text.toString();
  }

  public String stl() {
    StringBuilder text = new StringBuilder("solid shapes\n");
    for (Vec3[] face : faces()) {
      text.append("facet normal 0 0 0\nouter loop\n");
      Arrays.stream(face)
          .forEach(corner -> text.append("vertex ").append(words(corner)).append('\n'));
      text.append("endloop\nendfacet\n");
    }
    return text + "endsolid shapes\n";
  }

  public byte[] binaryStl() {
    ByteBuffer bytes = ByteBuffer.allocate(84 + 50 * faces().size()).order(ByteOrder.LITTLE_ENDIAN);
    bytes
        .put("solid, though binary".getBytes(StandardCharsets.US_ASCII))
        .position(80)
        .putInt(faces().size());
    for (Vec3[] face : faces()) {
      bytes.put(new byte[12]).put(floats(face)).putShort((short) 0);
    }
    return bytes.array();
  }

  public static byte[] floats(Vec3... points) {
    ByteBuffer bytes = ByteBuffer.allocate(12 * points.length).order(ByteOrder.LITTLE_ENDIAN);
    for (Vec3 point : points) {
      bytes.putFloat((float) point.x()).putFloat((float) point.y()).putFloat((float) point.z());
    }
    return bytes.array();
  }

  private String plyHeader(String format) {
    return "ply\nformat "
        + format
        + " 1.0\nelement vertex "
        + 3 * faces().size()
        + "\nproperty double x\nproperty double y\nproperty double z\nproperty uchar red\nelement face "
        + faces().size()
        + "\nproperty list uchar int vertex_indices\nend_header\n";
  }

  public String ply() {
    StringBuilder text = new StringBuilder(plyHeader("ascii"));
    faces().stream()
        .flatMap(Arrays::stream)
        .forEach(corner -> text.append(words(corner)).append(" 255\n"));
    for (int i = 0; i < 3 * faces().size(); i += 3) {
      text.append("3 " + i + " " + (i + 1) + " " + (i + 2) + "\n");
    }
    return text.toString();
  }

  public byte[] bigEndianPly() {
    byte[] header = plyHeader("binary_big_endian").getBytes(StandardCharsets.US_ASCII);
    ByteBuffer bytes = ByteBuffer.allocate(header.length + 88 * faces().size()).put(header);
    faces().stream()
        .flatMap(Arrays::stream)
        .forEach(
            corner ->
                bytes
                    .putDouble(corner.x())
                    .putDouble(corner.y())
                    .putDouble(corner.z())
                    .put((byte) -1));
    for (int i = 0; i < 3 * faces().size(); i += 3) {
      bytes.put((byte) 3).putInt(i).putInt(i + 1).putInt(i + 2);
    }
    return bytes.array();
  }

  public static Path write(Path file, String text) {
    return write(file, text.getBytes(StandardCharsets.UTF_8));
  }

  public static Path write(Path file, byte[] bytes) {
    try {
      return Files.write(file, bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
