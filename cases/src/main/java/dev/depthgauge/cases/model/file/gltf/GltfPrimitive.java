package dev.depthgauge.cases.model.file.gltf;

import com.fasterxml.jackson.databind.JsonNode;
import dev.depthgauge.cases.model.Alpha;
import dev.depthgauge.cases.model.file.assembly.Geometry;
import dev.depthgauge.cases.model.file.assembly.Material;
import dev.depthgauge.cases.model.file.assembly.Skin;
import dev.depthgauge.cases.model.file.input.ModelLimits;
import dev.depthgauge.text.InputException;
import dev.depthgauge.text.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * One primitive of a glTF mesh.
 *
 * @param place the words that place it in a message
 */
record GltfPrimitive(GltfDocument document, JsonNode json, String place) {
  static final int TRIANGLES = 4;
  private static final int STRIP = 5;

  /**
   * A primitive's triangles.
   *
   * @param compressed the joints and weights that came with them, by their attributes' names
   */
  record Decoded(Geometry geometry, Map<String, GltfAttribute> compressed) {}

  JsonNode attribute(String name) {
    return json.path("attributes").path(name);
  }

  JsonNode draco() {
    return json.path("extensions").path(GltfDocument.DRACO);
  }

  int mode() {
    return json.path("mode").asInt(TRIANGLES);
  }

  long triangles() {
    long corners =
        document
            .item("accessors", json.has("indices") ? json.path("indices") : attribute("POSITION"))
            .path("count")
            .asLong();
    return Math.max(
        0, Math.min(Integer.MAX_VALUE, mode() == TRIANGLES ? corners / 3 : corners - 2));
  }

  /** Reads a primitive that Draco has not compressed. */
  Decoded plain() {
    JsonNode declared = document.item("accessors", attribute("POSITION"));
    if (!declared.has("bufferView") && !declared.has("sparse")) {
      throw new InputException(
          place + " has positions with no data; is it compressed in a way that is not supported?");
    }
    GltfAccessor points = GltfAccessor.of(document, attribute("POSITION"), 3);
    ModelLimits.requireWithinLimit(points.count() / 3);
    double[] positions = new double[3 * Math.max(0, points.count())];
    // A GPU makes float32 of quantised positions.
    Arrays.setAll(positions, i -> (float) points.get(i / 3, i % 3));
    GltfAttribute indices =
        json.has("indices")
            ? GltfAccessor.of(document, json.path("indices"), 1)
            : (element, component) -> element;
    int mode = mode();
    int[] corners = new int[3 * (int) triangles()];
    Arrays.setAll(
        corners, i -> vertex(indices.get(element(mode, i / 3, i % 3), 0), points.count()));
    return new Decoded(new Geometry(positions, corners, true), Map.of());
  }

  /** Where a triangle's corner stands in a list, a strip or a fan. */
  private static int element(int mode, int triangle, int corner) {
    return switch (mode) {
      case TRIANGLES -> 3 * triangle + corner;
      case STRIP -> triangle + (triangle % 2 == 1 && corner < 2 ? 1 - corner : corner);
      default -> corner == 0 ? 0 : triangle + corner;
    };
  }

  private int vertex(double index, int vertices) {
    if (!(index >= 0 && index < vertices)) {
      throw new InputException(
          place
              + " has the vertex index "
              + Numbers.exact(index)
              + ", which is out of range; it has "
              + vertices
              + " vertices");
    }
    return (int) index;
  }

  Material material() {
    if (!json.has("material")) {
      return Material.PLAIN;
    }
    JsonNode material = document.item("materials", json.path("material"));
    JsonNode glossy = material.path("extensions").path("KHR_materials_pbrSpecularGlossiness");
    JsonNode colour = glossy.isObject() ? glossy : material.path("pbrMetallicRoughness");
    String prefix = glossy.isObject() ? "diffuse" : "baseColor";
    // Textures and the vertices' colours can only lower this.
    double most = colour.path(prefix + "Factor").path(3).asDouble(1);
    boolean varies = colour.has(prefix + "Texture") || !attribute("COLOR_0").isMissingNode();
    Alpha alpha =
        switch (material.path("alphaMode").asText()) {
          case "MASK" ->
              most < material.path("alphaCutoff").asDouble(0.5)
                  ? Alpha.INVISIBLE
                  : varies ? Alpha.CUT_OUT : Alpha.OPAQUE;
          case "BLEND" -> most > 0 ? Alpha.BLENDED : Alpha.INVISIBLE;
          default -> Alpha.OPAQUE;
        };
    return new Material(material.path("doubleSided").asBoolean(), alpha);
  }

  /** The triangles with each morph target added at its weight. */
  Geometry morphed(Geometry rest, JsonNode weights) {
    double[] positions = rest.positions();
    for (int i = 0; i < json.path("targets").size(); i++) {
      double weight = weights.path(i).asDouble();
      JsonNode target = json.path("targets").path(i).path("POSITION");
      if (weight != 0 && !target.isMissingNode()) {
        GltfAccessor moves = GltfAccessor.of(document, target, 3, positions.length / 3);
        double[] before = positions;
        positions =
            IntStream.range(0, before.length)
                .mapToDouble(k -> before[k] + weight * moves.get(k / 3, k % 3))
                .toArray();
      }
    }
    return rest.at(positions);
  }

  boolean skinned() {
    return !attribute("JOINTS_0").isMissingNode() && !attribute("WEIGHTS_0").isMissingNode();
  }

  /** The triangles in the world, where the joints put them: glTF ignores the mesh's own node. */
  Geometry posed(Decoded decoded, List<Skin.Joint> joints) {
    Skin skin = new Skin(decoded.geometry.positions());
    int vertices = decoded.geometry.positions().length / 3;
    for (int set = 0; !attribute("JOINTS_" + set).isMissingNode(); set++) {
      GltfAttribute numbers = influences(decoded, "JOINTS_" + set, vertices);
      GltfAttribute weights = influences(decoded, "WEIGHTS_" + set, vertices);
      for (int i = 0; i < 4 * vertices; i++) {
        double weight = weights.get(i / 4, i % 4);
        int joint = (int) numbers.get(i / 4, i % 4);
        if (weight > 0 && (joint < 0 || joint >= joints.size())) {
          throw new InputException(
              place + " refers to joint " + joint + ", but its skin has " + joints.size());
        } else if (weight > 0) {
          skin.addInfluence(i / 4, joints.get(joint), weight);
        }
      }
    }
    return skin.pose(joints.get(0).toWorld()).apply(decoded.geometry);
  }

  private GltfAttribute influences(Decoded decoded, String name, int vertices) {
    GltfAttribute compressed = decoded.compressed.get(name);
    return compressed != null
        ? compressed
        : GltfAccessor.of(document, attribute(name), 4, vertices);
  }
}
