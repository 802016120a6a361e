package dev.depthgauge.cases.model.check;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.depthgauge.projection.Vec3;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;

/** Builds a glTF for tests. JSON is given with single quotes. Material 0 is double-sided. */
public final class Gltf {
  private final ObjectNode root =
      (ObjectNode) parse("{'asset':{'version':'2.0'},'materials':[{'doubleSided':true}]}");
  private final ByteArrayOutputStream buffer = new ByteArrayOutputStream();

  private static JsonNode parse(String json) {
    try {
      return new ObjectMapper().readTree(json.replace('\'', '"'));
    } catch (JsonProcessingException e) {
      throw new IllegalArgumentException(e);
    }
  }

  public Gltf add(String list, String json) {
    root.withArrayProperty(list).add(parse(json));
    return this;
  }

  /** Adds an accessor with these further keys, over a buffer view of its own. */
  public Gltf accessor(byte[] bytes, String keys) {
    add("accessors", "{'bufferView':" + root.path("bufferViews").size() + "," + keys + "}");
    add(
        "bufferViews",
        "{'buffer':0,'byteOffset':" + buffer.size() + ",'byteLength':" + bytes.length + "}");
    buffer.writeBytes(Arrays.copyOf(bytes, (bytes.length + 3) & ~3));
    return this;
  }

  public Gltf points(Vec3... points) {
    return accessor(
        Shapes.floats(points), "'componentType':5126,'type':'VEC3','count':" + points.length);
  }

  public Gltf mesh(String name, Shapes shapes, boolean doubleSided) {
    add(
        "meshes",
        "{'name':'"
            + name
            + "','primitives':[{'attributes':{'POSITION':"
            + root.path("accessors").size()
            + "}"
            + (doubleSided ? ",'material':0" : "")
            + "}]}");
    return points(shapes.faces().stream().flatMap(Arrays::stream).toArray(Vec3[]::new));
  }

  public byte[] buffer() {
    return buffer.toByteArray();
  }

  public String text() {
    return text(
        "data:application/octet-stream;base64," + Base64.getEncoder().encodeToString(buffer()));
  }

  public String text(String uri) {
    ObjectNode copy = root.deepCopy();
    ObjectNode declared = copy.putArray("buffers").addObject().put("byteLength", buffer.size());
    if (!uri.isEmpty()) {
      declared.put("uri", uri);
    }
    return copy.toString();
  }

  public byte[] glb() {
    String json = text("");
    byte[] text = (json + " ".repeat(-json.length() & 3)).getBytes(StandardCharsets.US_ASCII);
    ByteBuffer glb =
        ByteBuffer.allocate(28 + text.length + buffer.size()).order(ByteOrder.LITTLE_ENDIAN);
    glb.putInt(0x46546c67)
        .putInt(2)
        .putInt(glb.capacity())
        .putInt(text.length)
        .putInt(0x4e4f534a)
        .put(text);
    return glb.putInt(buffer.size()).putInt(0x004e4942).put(buffer()).array();
  }
}
