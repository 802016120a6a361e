package dev.depthgauge.cases.model.file.gltf;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.depthgauge.cases.model.file.assembly.Geometry;
import dev.depthgauge.cases.model.file.assimp.AssimpScene;
import dev.depthgauge.cases.model.file.gltf.GltfPrimitive.Decoded;
import dev.depthgauge.cases.model.file.input.ModelLimits;
import dev.depthgauge.text.InputException;
import dev.depthgauge.text.Numbers;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.lwjgl.assimp.AIMesh;
import org.lwjgl.system.MemoryUtil;

/**
 * Has Assimp decode primitives that Draco has compressed. It gets a new GLB with these alone and no
 * URI, so it reads no other file, and nothing else can trip it.
 *
 * <p>Assimp renumbers vertices, and would want a skeleton for joints. So a primitive that deforms
 * gets colours, which come back with their vertices: first each vertex's own number, and then its
 * joints and weights.
 */
final class GltfDraco {
  /** A vertex's number is split at this, so that float32 holds both halves. */
  private static final int HALF = 1 << 16;

  private final ObjectNode json = JsonNodeFactory.instance.objectNode();
  private final List<ByteBuffer> views = new ArrayList<>();
  private long length;

  private GltfDraco() {}

  /** Each of the primitives, decoded, in the same order. */
  static List<Decoded> decode(List<GltfPrimitive> primitives) {
    if (primitives.isEmpty()) {
      return List.of();
    }
    GltfDraco glb = new GltfDraco();
    primitives.forEach(glb::add);
    ByteBuffer bytes = glb.pack();
    try (AssimpScene scene = AssimpScene.from(bytes, "glb")) {
      Map<String, Integer> meshes = new HashMap<>();
      IntStream.range(0, scene.meshes())
          .forEach(i -> meshes.put(scene.mesh(i).mName().dataString(), i));
      List<Decoded> decoded = new ArrayList<>();
      for (GltfPrimitive primitive : primitives) {
        Integer mesh = meshes.get("m" + decoded.size());
        if (mesh == null) {
          throw new InputException(
              primitive.place() + " has faces with a vertex index that is out of range");
        }
        Geometry geometry = scene.geometry(mesh);
        decoded.add(
            deforms(primitive)
                ? renumbered(primitive, geometry, scene.mesh(mesh))
                : new Decoded(geometry, Map.of()));
      }
      return decoded;
    } finally {
      MemoryUtil.memFree(bytes);
    }
  }

  private static boolean deforms(GltfPrimitive primitive) {
    return primitive.skinned() || primitive.json().has("targets");
  }

  /** The names of the compressed joints and weights, as many as there are colours for. */
  private static List<String> influences(GltfPrimitive primitive) {
    return primitive
        .draco()
        .path("attributes")
        .propertyStream()
        .map(Map.Entry::getKey)
        .filter(name -> deforms(primitive) && name.matches("(JOINTS|WEIGHTS)_[0-2]"))
        .toList();
  }

  private static JsonNode declared(GltfPrimitive primitive, String attribute) {
    return primitive.document().item("accessors", primitive.attribute(attribute));
  }

  private static Decoded renumbered(GltfPrimitive primitive, Geometry geometry, AIMesh mesh) {
    int vertices = declared(primitive, "POSITION").path("count").asInt();
    FloatBuffer halves = colours(mesh, 0);
    int[] numbers =
        IntStream.range(0, mesh.mNumVertices())
            .map(i -> Math.round(halves.get(4 * i)) * HALF + Math.round(halves.get(4 * i + 1)))
            .toArray();
    double[] positions = new double[3 * vertices];
    for (int i = 0; i < numbers.length; i++) {
      System.arraycopy(geometry.positions(), 3 * i, positions, 3 * numbers[i], 3);
    }
    Map<String, GltfAttribute> compressed = new HashMap<>();
    for (String name : influences(primitive)) {
      FloatBuffer colours = colours(mesh, compressed.size() + 1);
      float[] values = new float[4 * vertices];
      for (int i = 0; i < numbers.length; i++) {
        colours.get(4 * i, values, 4 * numbers[i], 4);
      }
      // Assimp scales a colour of integers to end at 1, which suits weights but not joints.
      double unit = GltfAccessor.unit(GltfAccessor.type(name, declared(primitive, name)));
      compressed.put(
          name,
          name.startsWith("JOINTS")
              ? (vertex, k) -> Math.rint(values[4 * vertex + k] * unit)
              : (vertex, k) -> values[4 * vertex + k]);
    }
    int[] corners = Arrays.stream(geometry.corners()).map(i -> numbers[i]).toArray();
    return new Decoded(new Geometry(positions, corners, true), compressed);
  }

  private static FloatBuffer colours(AIMesh mesh, int set) {
    if (mesh.mColors().get(set) == MemoryUtil.NULL) {
      throw new InputException(
          "the joints and weights of a Draco mesh have a type that is not supported");
    }
    return MemoryUtil.memFloatBuffer(mesh.mColors().get(set), 4 * mesh.mNumVertices());
  }

  private void add(GltfPrimitive primitive) {
    JsonNode positions = declared(primitive, "POSITION");
    if (positions.path("componentType").asInt() != GltfAccessor.FLOAT) {
      throw new InputException(
          primitive.place() + " has both Draco and KHR_mesh_quantization, which is not supported");
    }
    int number = json.withArrayProperty("meshes").size();
    json.withArrayProperty("nodes").addObject().put("mesh", number);
    ObjectNode copy =
        json.withArrayProperty("meshes")
            .addObject()
            .put("name", "m" + number)
            .putArray("primitives")
            .addObject();
    copy.put("mode", primitive.mode());
    if (primitive.json().has("indices")) {
      copy.put(
          "indices",
          accessor(
              shape(primitive.document().item("accessors", primitive.json().path("indices")))));
    }
    JsonNode ids = primitive.draco().path("attributes");
    ObjectNode extension = copy.putObject("extensions").putObject(GltfDocument.DRACO);
    extension.put(
        "bufferView", append(primitive.document().view(primitive.draco().path("bufferView"))));
    ObjectNode compressed =
        extension.putObject("attributes").put("POSITION", ids.path("POSITION").asInt());
    ObjectNode attributes =
        copy.putObject("attributes").put("POSITION", accessor(shape(positions)));
    if (deforms(primitive)) {
      attributes.put("COLOR_0", accessor(numbers(positions.path("count").asInt())));
    }
    for (String name : influences(primitive)) {
      String colour = "COLOR_" + compressed.size();
      compressed.put(colour, ids.path(name).asInt());
      attributes.put(colour, accessor(shape(declared(primitive, name))));
    }
  }

  private ObjectNode numbers(int vertices) {
    ModelLimits.requireWithinLimit(vertices / 3);
    ByteBuffer floats =
        ByteBuffer.allocate(16 * Math.max(0, vertices)).order(ByteOrder.LITTLE_ENDIAN);
    for (int i = 0; i < vertices; i++) {
      int high = i / HALF;
      floats.putFloat(16 * i, (float) high).putFloat(16 * i + 4, (float) (i % HALF));
    }
    return json.objectNode()
        .put("bufferView", append(floats))
        .put("componentType", GltfAccessor.FLOAT)
        .put("count", vertices)
        .put("type", "VEC4");
  }

  private static ObjectNode shape(JsonNode accessor) {
    return accessor.<ObjectNode>deepCopy().retain("componentType", "count", "type");
  }

  private int accessor(ObjectNode accessor) {
    return json.withArrayProperty("accessors").add(accessor).size() - 1;
  }

  private int append(ByteBuffer bytes) {
    ObjectNode view = json.withArrayProperty("bufferViews").addObject();
    view.put("buffer", 0).put("byteOffset", length).put("byteLength", bytes.limit());

    length += padded(bytes.limit());
    views.add(bytes);
    return views.size() - 1;
  }

  private ByteBuffer pack() {
    json.putArray("extensionsUsed").add(GltfDocument.DRACO);
    json.putObject("asset").put("version", "2.0");
    json.putArray("buffers").addObject().put("byteLength", length);
    ArrayNode roots = json.put("scene", 0).putArray("scenes").addObject().putArray("nodes");
    IntStream.range(0, json.path("nodes").size()).forEach(roots::add);
    byte[] text = json.toString().getBytes(StandardCharsets.UTF_8);
    long total = 28 + padded(text.length) + length;
    if (total > (long) ModelLimits.MOST_MEGABYTES << 20) {
      throw new InputException(
          "its geometry is larger than the limit of "
              + Numbers.count(ModelLimits.MOST_MEGABYTES)
              + " MB");
    }
    ByteBuffer glb = MemoryUtil.memCalloc((int) total).order(ByteOrder.LITTLE_ENDIAN);
    glb.putInt(GltfDocument.MAGIC).putInt(2).putInt((int) total);
    glb.putInt(padded(text.length)).putInt(GltfDocument.JSON_CHUNK).put(text);
    while (glb.position() % 4 != 0) {
      glb.put((byte) ' ');
    }
    glb.putInt((int) length).putInt(GltfDocument.BINARY_CHUNK);
    views.forEach(view -> glb.put(view).position(padded(glb.position())));
    return glb.flip();
  }

  private static int padded(int length) {
    return (length + 3) & ~3;
  }
}
