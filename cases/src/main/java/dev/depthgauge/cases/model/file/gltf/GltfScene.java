package dev.depthgauge.cases.model.file.gltf;

import com.fasterxml.jackson.databind.JsonNode;
import dev.depthgauge.cases.model.Optics;
import dev.depthgauge.cases.model.Viewpoint;
import dev.depthgauge.cases.model.file.assembly.Geometry;
import dev.depthgauge.cases.model.file.assembly.ModelBuilder;
import dev.depthgauge.cases.model.file.assembly.NodeTransforms;
import dev.depthgauge.cases.model.file.assembly.Omissions;
import dev.depthgauge.cases.model.file.assembly.Presence;
import dev.depthgauge.cases.model.file.assembly.Skin;
import dev.depthgauge.cases.model.file.gltf.GltfPrimitive.Decoded;
import dev.depthgauge.cases.model.file.input.ModelLimits;
import dev.depthgauge.cases.model.file.input.TextLines;
import dev.depthgauge.projection.Vec3;
import dev.depthgauge.text.InputException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/**
 * Walks the nodes of a glTF's default scene. They are read from the JSON, since Assimp narrows
 * transforms to float32, turns an infinite far into 100, and ignores GPU instancing.
 */
public final class GltfScene {
  private final GltfDocument document;
  private final GltfNodes nodes;
  private final ModelBuilder builder;
  private final List<GltfPrimitive> primitives = new ArrayList<>();
  private final Map<JsonNode, List<Integer>> meshes = new HashMap<>();
  private final List<Use> uses = new ArrayList<>();
  private long triangles;

  private record Visit(JsonNode index, Presence parent) {}

  /** A node with a mesh. Each of its instances is a part, with a transform to the world. */
  private record Use(JsonNode node, List<Integer> primitives, Map<Integer, Matrix4dc> parts) {}

  private GltfScene(GltfDocument document, ModelBuilder builder) {
    this.document = document;
    this.builder = builder;
    nodes = new GltfNodes(document);
  }

  public static void read(GltfDocument document, ModelBuilder builder) {
    if (document.root().path("scenes").size() > 1) {
      builder.note("only the default scene is drawn");
    }
    if (!document.root().path("animations").isEmpty()) {
      builder.note(ModelBuilder.ANIMATIONS);
    }
    if (!document.ignoredExtensions().isEmpty()) {
      builder.note("extensions that are ignored: " + Omissions.some(document.ignoredExtensions()));
    }
    GltfScene scene = new GltfScene(document, builder);
    scene.walk();
    List<Decoded> decoded = scene.decode();
    scene.uses.forEach(use -> scene.assemble(use, decoded));
  }

  private void walk() {
    Set<JsonNode> lowerDetail = nodes.lowerDetail();
    Deque<Visit> open = new ArrayDeque<>();
    push(open, nodes.roots(), Presence.DRAWN);
    Set<JsonNode> seen = new HashSet<>();
    while (!open.isEmpty()) {
      Visit next = open.pop();
      JsonNode node = document.item("nodes", next.index);
      if (!seen.add(next.index)) {
        throw new InputException("node " + next.index + " has two parents, or is its own ancestor");
      }
      boolean visible =
          node.path("extensions").path("KHR_node_visibility").path("visible").asBoolean(true);
      Presence presence =
          builder.presence(
              node.path("name").asText(),
              next.parent
                  .unless(!visible, Presence.HIDDEN)
                  .unless(lowerDetail.contains(next.index), Presence.LOWER_DETAIL));
      if (node.has("mesh")) {
        mesh(node, next.index, presence);
      }
      if (node.has("camera")) {
        camera(node, nodes.world(next.index));
      }
      push(open, node.path("children").valueStream().toList(), presence);
    }
  }

  private static void push(Deque<Visit> open, List<JsonNode> nodes, Presence parent) {
    for (int i = nodes.size() - 1; i >= 0; i--) {
      open.push(new Visit(nodes.get(i), parent));
    }
  }

  private void mesh(JsonNode node, JsonNode index, Presence presence) {
    JsonNode mesh = document.item("meshes", node.path("mesh"));
    String name = name(node, mesh);
    String place = "node " + index;
    Matrix4dc world = nodes.world(index);
    JsonNode instancing = node.path("extensions").path(GltfDocument.INSTANCING).path("attributes");
    Map<Integer, Matrix4dc> parts = new LinkedHashMap<>();
    if (instancing.isEmpty() || presence != Presence.DRAWN) {
      int part = builder.part(name, place, presence);
      if (builder.drawn(part)) {
        parts.put(part, world);
        uses.add(new Use(node, counted(node, 1), parts));
      }
    } else {
      uses.add(
          new Use(node, counted(node, GltfTransforms.instanceCount(document, instancing)), parts));
      for (Matrix4dc instance : GltfTransforms.instances(document, instancing)) {
        parts.put(
            builder.part(name, place + ", instance " + parts.size(), presence),
            new Matrix4d(world).mul(instance));
      }
    }
  }

  /** A node's primitives, which count towards the limit before any is decoded. */
  private List<Integer> counted(JsonNode node, int instances) {
    List<Integer> own = meshes.computeIfAbsent(node.path("mesh"), this::primitives);
    long each = own.stream().mapToLong(i -> primitives.get(i).triangles()).sum();
    ModelLimits.requireWithinLimit(each);
    triangles += each * instances;
    ModelLimits.requireWithinLimit(triangles);
    return own;
  }

  private List<Integer> primitives(JsonNode index) {
    JsonNode mesh = document.item("meshes", index);
    String place =
        "mesh "
            + index
            + (mesh.has("name") ? " " + TextLines.quoted(mesh.path("name").asText()) : "");
    List<Integer> own = new ArrayList<>();
    for (JsonNode json : mesh.path("primitives")) {
      GltfPrimitive primitive = new GltfPrimitive(document, json, place);
      if (primitive.mode() < GltfPrimitive.TRIANGLES) {
        builder.note(ModelBuilder.POINTS_AND_LINES);
      } else if (!primitive.attribute("POSITION").isMissingNode() && primitive.triangles() > 0) {
        own.add(primitives.size());
        primitives.add(primitive);
      }
    }
    return own;
  }

  private List<Decoded> decode() {
    Iterator<Decoded> draco =
        GltfDraco.decode(primitives.stream().filter(each -> each.draco().isObject()).toList())
            .iterator();
    List<Decoded> decoded = new ArrayList<>();
    primitives.forEach(each -> decoded.add(each.draco().isObject() ? draco.next() : each.plain()));
    return decoded;
  }

  private void assemble(Use use, List<Decoded> decoded) {
    JsonNode weights =
        (use.node.has("weights") ? use.node : document.item("meshes", use.node.path("mesh")))
            .path("weights");
    List<Skin.Joint> joints =
        use.node.has("skin") ? nodes.joints(use.node.path("skin")) : List.of();
    use.parts.forEach(
        (part, world) -> {
          for (int i : use.primitives) {
            GltfPrimitive primitive = primitives.get(i);
            Geometry morphed = primitive.morphed(decoded.get(i).geometry(), weights);
            if (joints.isEmpty() || !primitive.skinned()) {
              builder.add(part, morphed, world, primitive.material());
            } else {
              Geometry posed =
                  primitive.posed(new Decoded(morphed, decoded.get(i).compressed()), joints);
              builder.add(part, posed, NodeTransforms.IDENTITY, primitive.material());
            }
          }
        });
  }

  /** A camera that does not exist comes out as one with no field of view. */
  private void camera(JsonNode node, Matrix4dc world) {
    JsonNode camera = document.root().path("cameras").path(node.path("camera").asInt(-1));
    boolean perspective = !camera.path("type").asText().equals("orthographic");
    JsonNode lens = camera.path(perspective ? "perspective" : "orthographic");
    double halfHeight =
        perspective
            ? StrictMath.tan(lens.path("yfov").asDouble() / 2)
            : Math.abs(lens.path("ymag").asDouble());
    double halfWidth =
        perspective
            ? halfHeight * lens.path("aspectRatio").asDouble()
            : Math.abs(lens.path("xmag").asDouble());
    builder.add(
        new Viewpoint(
            name(node, camera),
            camera.path("name").asText(),
            NodeTransforms.cameraPose(world, new Vec3(0, 0, -1)),
            new Optics(
                perspective,
                halfWidth,
                halfHeight,
                lens.path("znear").asDouble(),
                lens.path("zfar").asDouble(Double.POSITIVE_INFINITY))));
  }

  private static String name(JsonNode node, JsonNode content) {
    String own = node.path("name").asText();
    return own.isBlank() ? content.path("name").asText() : own;
  }
}
