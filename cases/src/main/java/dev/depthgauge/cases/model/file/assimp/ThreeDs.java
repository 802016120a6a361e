package dev.depthgauge.cases.model.file.assimp;

import dev.depthgauge.cases.model.Optics;
import dev.depthgauge.cases.model.UpAxis;
import dev.depthgauge.cases.model.Viewpoint;
import dev.depthgauge.cases.model.file.assembly.ModelBuilder;
import dev.depthgauge.cases.model.file.input.LegacyText;
import dev.depthgauge.projection.Vec3;
import dev.depthgauge.text.InputException;
import dev.depthgauge.text.Numbers;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a 3DS through Assimp, and from its chunks the cameras and which objects are hidden. */
public final class ThreeDs implements AssimpNodes.Extras {
  private static final int MAIN = 0x4d4d;
  private static final int EDITOR = 0x3d3d;
  private static final int OBJECT = 0x4000;
  private static final int HIDDEN = 0x4010;
  private static final int MESH = 0x4100;
  private static final int CAMERA = 0x4700;

  /** A chunk starts with its kind in two bytes, and its whole length in four. */
  private static final int HEADER = 6;

  /** The position, the target, the roll and the focal length in millimetres, as float32. */
  private static final int CAMERA_BYTES = 32;

  private static final double HALF_FILM_MILLIMETRES = 18;

  private final Set<String> hidden = new HashSet<>();

  private final List<String> meshes = new ArrayList<>();

  private ThreeDs() {}

  public static void read(ByteBuffer bytes, ModelBuilder builder) {
    if (bytes.limit() < HEADER || bytes.getShort(0) != MAIN) {
      throw new InputException("it is not a 3DS model: it has no 3DS header");
    } else if (Integer.toUnsignedLong(bytes.getInt(2)) > bytes.limit()) {
      throw new InputException(
          "it is truncated: its header calls for "
              + Numbers.count(Integer.toUnsignedLong(bytes.getInt(2)))
              + " bytes, but it has "
              + Numbers.count(bytes.limit()));
    }
    ThreeDs extras = new ThreeDs();
    chunks(bytes, MAIN)
        .flatMap(main -> chunks(main, EDITOR))
        .flatMap(editor -> chunks(editor, OBJECT))
        .forEach(object -> extras.object(object, builder));
    builder.up(UpAxis.Z);
    AssimpNodes.add(AssimpScene.from(bytes, "3ds"), extras, builder);
  }

  /** The bodies of the chunks of a kind, among those that fill some bytes. */
  private static Stream<ByteBuffer> chunks(ByteBuffer bytes, int kind) {
    Stream.Builder<ByteBuffer> found = Stream.builder();
    for (int at = 0; at + HEADER <= bytes.limit(); at += bytes.getInt(at + 2)) {
      int length = bytes.getInt(at + 2);
      if (length < HEADER || length > bytes.limit() - at) {
        break;
      } else if (bytes.getShort(at) == kind) {
        found.add(bytes.slice(at + HEADER, length - HEADER).order(ByteOrder.LITTLE_ENDIAN));
      }
    }
    return found.build();
  }

  private void object(ByteBuffer object, ModelBuilder builder) {
    int end =
        IntStream.range(0, object.limit()).filter(i -> object.get(i) == 0).findFirst().orElse(-1);
    String name = LegacyText.decode(object.slice(0, Math.max(0, end)));
    ByteBuffer body =
        object.slice(end + 1, object.limit() - end - 1).order(ByteOrder.LITTLE_ENDIAN);
    chunks(body, MESH).forEach(mesh -> meshes.add(name));
    chunks(body, HIDDEN).forEach(flag -> hidden.add(name));
    chunks(body, CAMERA)
        .filter(camera -> camera.limit() >= CAMERA_BYTES)
        .forEach(camera -> builder.add(camera(name, camera)));
  }

  /** A 3DS has no clipping planes. */
  private static Viewpoint camera(String name, ByteBuffer camera) {
    Vec3 eye = new Vec3(camera.getFloat(), camera.getFloat(), camera.getFloat());
    Vec3 target = new Vec3(camera.getFloat(), camera.getFloat(), camera.getFloat());
    double halfWidth = HALF_FILM_MILLIMETRES / camera.getFloat(CAMERA_BYTES - 4);
    return new Viewpoint(
        name,
        name,
        Viewpoint.aimed(eye, target, new Vec3(0, 0, 1)),
        new Optics(true, halfWidth, 0, Double.NaN, Double.NaN));
  }

  /** Assimp names a mesh by its number in the file, and makes up nodes where the file has none. */
  @Override
  public String name(String node, String mesh) {
    return mesh.matches("\\d{1,9}") && Integer.parseInt(mesh) < meshes.size()
        ? meshes.get(Integer.parseInt(mesh))
        : node;
  }

  @Override
  public boolean hidesPart(String name) {
    return hidden.contains(name);
  }
}
