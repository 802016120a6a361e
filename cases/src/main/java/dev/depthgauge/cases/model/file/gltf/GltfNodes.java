package dev.depthgauge.cases.model.file.gltf;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.IntNode;
import dev.depthgauge.cases.model.file.assembly.NodeTransforms;
import dev.depthgauge.cases.model.file.assembly.Skin;
import dev.depthgauge.text.InputException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/** The tree of a glTF's nodes: which are in the default scene, and where each is in the world. */
final class GltfNodes {
  private final GltfDocument document;
  private final Map<JsonNode, JsonNode> parents = new HashMap<>();
  private final Map<JsonNode, Matrix4dc> worlds = new HashMap<>();

  GltfNodes(GltfDocument document) {
    this.document = document;
    all()
        .forEach(
            index ->
                document
                    .item("nodes", index)
                    .path("children")
                    .forEach(child -> parents.put(child, index)));
  }

  private Stream<JsonNode> all() {
    return IntStream.range(0, document.root().path("nodes").size()).mapToObj(IntNode::valueOf);
  }

  /** The roots of the default scene; in a file with no scene, all nodes that have no parent. */
  List<JsonNode> roots() {
    JsonNode root = document.root();
    return root.path("scenes").isEmpty()
        ? all().filter(index -> !parents.containsKey(index)).toList()
        : document
            .item("scenes", root.has("scene") ? root.path("scene") : IntNode.valueOf(0))
            .path("nodes")
            .valueStream()
            .toList();
  }

  /** The nodes that {@code MSFT_lod} shows in place of another at a distance. */
  Set<JsonNode> lowerDetail() {
    return document
        .root()
        .path("nodes")
        .valueStream()
        .flatMap(node -> node.path("extensions").path("MSFT_lod").path("ids").valueStream())
        .collect(Collectors.toSet());
  }

  /** A node's transform to the world. A joint has one even if it is in no scene. */
  Matrix4dc world(JsonNode index) {
    Deque<JsonNode> chain = new ArrayDeque<>();
    JsonNode above = index;
    for (; above != null && !worlds.containsKey(above); above = parents.get(above)) {
      chain.push(above);
      if (chain.size() > parents.size() + 1) {
        throw new InputException("node " + above + " is its own ancestor");
      }
    }
    Matrix4dc world = worlds.getOrDefault(above, NodeTransforms.IDENTITY);
    for (JsonNode link : chain) {
      world =
          new Matrix4d(world)
              .mul(GltfTransforms.local(document.item("nodes", link), "node " + link));
      worlds.put(link, world);
    }
    return world;
  }

  /** A skin's joints as the nodes stand. */
  List<Skin.Joint> joints(JsonNode index) {
    JsonNode skin = document.item("skins", index);
    JsonNode joints = skin.path("joints");
    if (joints.isEmpty()) {
      throw new InputException("skins[" + index + "] has no joints");
    }
    GltfAttribute unbind =
        skin.has("inverseBindMatrices")
            ? GltfAccessor.of(document, skin.path("inverseBindMatrices"), 16, joints.size())
            : (joint, k) -> k / 4 == k % 4 ? 1 : 0;
    return IntStream.range(0, joints.size())
        .mapToObj(
            i -> {
              double[] toJoint =
                  IntStream.range(0, 16).mapToDouble(k -> unbind.get(i, k)).toArray();
              return new Skin.Joint(
                  new Matrix4d(world(joints.path(i))).mul(new Matrix4d().set(toJoint)));
            })
        .toList();
  }
}
