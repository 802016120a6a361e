package dev.depthgauge.cases.model.file.fbx;

import dev.depthgauge.cases.model.Alpha;
import dev.depthgauge.cases.model.file.assembly.Geometry;
import dev.depthgauge.cases.model.file.assembly.Material;
import dev.depthgauge.cases.model.file.assembly.ModelBuilder;
import dev.depthgauge.cases.model.file.assembly.NodeTransforms;
import dev.depthgauge.cases.model.file.assembly.Skin;
import dev.depthgauge.cases.model.file.assimp.Faces;
import dev.depthgauge.cases.model.file.input.ModelLimits;
import dev.depthgauge.cases.model.file.input.TextLines;
import dev.depthgauge.text.InputException;
import dev.depthgauge.text.Numbers;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;

/** One mesh of an FBX, with its blend shapes at their weights, ready to be placed by many nodes. */
final class FbxMesh {
  private final FbxObject geometry;
  private final String place;
  private final double[] positions;

  /** The triangles, by the number of their material among those of a node. */
  private final Map<Integer, Geometry> surfaces = new TreeMap<>();

  FbxMesh(FbxObject geometry, String name) {
    this.geometry = geometry;
    place = "mesh " + TextLines.quoted(name);
    positions = geometry.record.child("Vertices").array().clone();
    // The file has doubles, but most modellers hold float32, and text rounds those to 15 digits.
    boolean float32 =
        Arrays.stream(positions)
            .allMatch(value -> Math.abs(value - (float) value) <= 1e-14 * Math.abs(value));
    for (FbxObject shapes : geometry.sourcesOfKind("Deformer", "BlendShape")) {
      shapes.sources("Deformer").forEach(this::blend);
    }
    polygons().forEach((material, faces) -> surfaces.put(material, faces.over(positions, float32)));
  }

  private Map<Integer, Faces> polygons() {
    FbxRecord layer = geometry.record.child("LayerElementMaterial");
    double[] materials = layer.child("Materials").array();
    boolean each = layer.child("MappingInformationType").text(0).equals("ByPolygon");
    double[] corners = geometry.record.child("PolygonVertexIndex").array();
    Map<Integer, Faces> polygons = new HashMap<>();
    long triangles = 0;
    for (int i = 0, polygon = 0; i < corners.length; polygon++) {
      int entry = each ? polygon : 0;
      Faces faces =
          polygons.computeIfAbsent(
              entry < materials.length ? (int) materials[entry] : 0, key -> new Faces());
      // A polygon's last index is stored as its complement.
      for (boolean last = false; !last && i < corners.length; i++) {
        last = corners[i] < 0;
        faces.corner(vertex(last ? -corners[i] - 1 : corners[i]));
      }
      triangles += faces.endFace();
      ModelLimits.requireWithinLimit(triangles);
    }
    return polygons;
  }

  private int vertex(double index) {
    int vertices = positions.length / 3;
    if (!(index >= 0 && index < vertices)) {
      throw new InputException(
          place
              + " has a vertex index out of range: "
              + Numbers.brief(index)
              + ", with "
              + vertices
              + " vertices");
    }
    return (int) index;
  }

  /** A channel passes through its shapes in turn, each at its full weight, in percent. */
  private void blend(FbxObject channel) {
    double percent =
        channel.sets("DeformPercent")
            ? channel.number("DeformPercent", 0)
            : channel.record.child("DeformPercent").number(0, 0);
    List<FbxObject> shapes = channel.sourcesOfKind("Geometry", "Shape");
    if (percent == 0 || shapes.isEmpty()) {
      return;
    }
    double[] stated = channel.record.child("FullWeights").array();
    double[] full = stated.length == shapes.size() ? stated : new double[] {100};
    int next = 0;
    while (next < full.length - 1 && percent > full[next]) {
      next++;
    }
    double from = next == 0 ? 0 : full[next - 1];
    double share = full[next] == from ? 1 : (percent - from) / (full[next] - from);
    add(shapes.get(next), share);
    if (next > 0) {
      add(shapes.get(next - 1), 1 - share);
    }
  }

  private void add(FbxObject shape, double weight) {
    double[] indices = shape.record.child("Indexes").array();
    double[] moves = shape.record.child("Vertices").array();
    for (int i = 0; i < Math.min(3 * indices.length, moves.length); i++) {
      positions[3 * vertex(indices[i / 3]) + i % 3] += weight * moves[i];
    }
  }

  /** Adds the mesh where a node, or else its skin, puts it. */
  void place(
      ModelBuilder builder, int part, FbxObject node, Function<FbxObject, Matrix4dc> worlds) {
    Matrix4dc geometric = FbxTransform.geometric(node);
    Matrix4dc world = new Matrix4d(worlds.apply(node)).mul(geometric);
    List<FbxObject> clusters =
        geometry.sourcesOfKind("Deformer", "Skin").stream()
            .limit(1)
            .flatMap(skin -> skin.sources("Deformer").stream())
            .toList();
    UnaryOperator<Geometry> pose =
        clusters.isEmpty()
            ? UnaryOperator.identity()
            : skin(clusters, geometric, worlds).pose(world);
    List<FbxObject> materials = node.sources("Material");
    surfaces.forEach(
        (number, surface) ->
            builder.add(
                part,
                pose.apply(surface),
                clusters.isEmpty() ? world : NodeTransforms.IDENTITY,
                number >= 0 && number < materials.size()
                    ? material(materials.get(number))
                    : Material.PLAIN));
  }

  /** A cluster's Transform goes from the mesh's node to the bone, as the two stood when bound. */
  private Skin skin(
      List<FbxObject> clusters, Matrix4dc geometric, Function<FbxObject, Matrix4dc> worlds) {
    Skin skin = new Skin(positions);
    for (FbxObject cluster : clusters) {
      double[] toBone = cluster.record.child("Transform").array();
      List<FbxObject> bones = cluster.sources("Model");
      if (toBone.length == 16 && !bones.isEmpty()) {
        Matrix4dc meshToBone = new Matrix4d().set(toBone).mul(geometric);
        Skin.Joint joint = new Skin.Joint(new Matrix4d(worlds.apply(bones.get(0))).mul(meshToBone));
        double[] indices = cluster.record.child("Indexes").array();
        double[] weights = cluster.record.child("Weights").array();
        for (int i = 0; i < Math.min(indices.length, weights.length); i++) {
          skin.addInfluence(vertex(indices[i]), joint, weights[i]);
        }
      }
    }
    return skin;
  }

  /** Exporters differ on the factor and the colour of transparency, so Opacity goes first. */
  private static Material material(FbxObject material) {
    if (!material.sources("Texture", "TransparentColor").isEmpty()
        || !material.sources("Texture", "TransparencyFactor").isEmpty()) {
      return new Material(false, Alpha.BLENDED);
    }
    Vector3d colour = material.vector("TransparentColor", 0);
    double through =
        material.number("TransparencyFactor", 0) * (colour.x() + colour.y() + colour.z()) / 3;
    return new Material(
        false,
        Alpha.ofOpacity(material.sets("Opacity") ? material.number("Opacity", 1) : 1 - through));
  }
}
