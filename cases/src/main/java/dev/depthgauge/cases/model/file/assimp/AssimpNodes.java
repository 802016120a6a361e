package dev.depthgauge.cases.model.file.assimp;

import dev.depthgauge.cases.model.Alpha;
import dev.depthgauge.cases.model.file.assembly.Geometry;
import dev.depthgauge.cases.model.file.assembly.Material;
import dev.depthgauge.cases.model.file.assembly.ModelBuilder;
import dev.depthgauge.cases.model.file.assembly.NodeTransforms;
import dev.depthgauge.cases.model.file.assembly.Presence;
import dev.depthgauge.cases.model.file.assembly.Skin;
import dev.depthgauge.text.Numbers;
import dev.depthgauge.text.Plain;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.lwjgl.assimp.AIBone;
import org.lwjgl.assimp.AIMaterial;
import org.lwjgl.assimp.AIMatrix4x4;
import org.lwjgl.assimp.AIMesh;
import org.lwjgl.assimp.AINode;
import org.lwjgl.assimp.Assimp;

/** Adds the nodes of a scene that Assimp has read: their meshes, materials and skins. */
public final class AssimpNodes {
  private static final int MOST_LOSSES = 3;

  /** What a format's reader knows that Assimp does not keep. Nodes go by Assimp's names. */
  public interface Extras {
    Extras NONE = new Extras() {};

    /** The name of the part that a node's mesh belongs to. */
    default String name(String node, String mesh) {
      return node;
    }

    /** Whether a node is hidden, with all below it. */
    default boolean hidesNode(String node) {
      return false;
    }

    default boolean hidesPart(String name) {
      return false;
    }

    /** Whether every face shows both sides, as in a format that has no rule for winding. */
    default boolean twoSided() {
      return false;
    }

    default Alpha alpha(double opacity) {
      return Alpha.ofOpacity(opacity);
    }

    /** The node that stands for a bone in the skeleton of the node that has the mesh. */
    default String joint(String node, String bone) {
      return bone;
    }
  }

  private final AssimpScene imported;
  private final Extras extras;
  private final ModelBuilder builder;
  private final Map<Integer, Geometry> geometries = new HashMap<>();
  private final Map<String, Matrix4dc> worlds = new LinkedHashMap<>();

  private record Visit(AINode node, String name, Matrix4dc world, Presence presence) {}

  private AssimpNodes(AssimpScene imported, Extras extras, ModelBuilder builder) {
    this.imported = imported;
    this.extras = extras;
    this.builder = builder;
  }

  /** Adds the scene and closes it. Returns each node's transform to the world, by Assimp's name. */
  public static Map<String, Matrix4dc> add(
      AssimpScene imported, Extras extras, ModelBuilder builder) {
    try (imported) {
      AssimpNodes nodes = new AssimpNodes(imported, extras, builder);
      List<Visit> visits = nodes.walk();
      for (int i = 0; i < visits.size(); i++) {
        nodes.addMeshes(visits.get(i), "node " + i);
      }
      if (imported.scene().mNumAnimations() > 0) {
        builder.note(ModelBuilder.ANIMATIONS);
      }
      imported.losses().stream()
          .limit(MOST_LOSSES)
          .forEach(loss -> builder.note("Assimp says: " + Plain.line(loss)));
      if (imported.losses().size() > MOST_LOSSES) {
        builder.note(
            "Assimp has "
                + Numbers.count(imported.losses().size() - MOST_LOSSES)
                + " more such warnings");
      }
      return nodes.worlds;
    }
  }

  /**
   * The root's transform is left out: it is Assimp's own, to turn the model and change its unit.
   */
  private List<Visit> walk() {
    List<Visit> visits = new ArrayList<>();
    AINode root = Objects.requireNonNull(imported.scene().mRootNode());
    Deque<Visit> open = new ArrayDeque<>();
    open.push(
        new Visit(root, AssimpScene.text(root.mName()), NodeTransforms.IDENTITY, Presence.DRAWN));
    while (!open.isEmpty()) {
      Visit next = open.pop();
      visits.add(next);
      worlds.putIfAbsent(next.name, next.world);
      for (int i = next.node.mNumChildren() - 1; i >= 0; i--) {
        AINode child = AINode.create(AssimpScene.element(next.node.mChildren(), i));
        String name = AssimpScene.text(child.mName());
        Presence presence =
            builder.presence(
                extras.name(name, ""),
                next.presence.unless(extras.hidesNode(name), Presence.HIDDEN));
        Matrix4dc world = new Matrix4d(next.world).mul(matrix(child.mTransformation()));
        open.push(new Visit(child, name, world, presence));
      }
    }
    return visits;
  }

  private void addMeshes(Visit visit, String place) {
    Map<String, Integer> parts = new HashMap<>();
    for (int i = 0; i < visit.node.mNumMeshes(); i++) {
      int index = Objects.requireNonNull(visit.node.mMeshes()).get(i);
      AIMesh mesh = imported.mesh(index);
      int part =
          parts.computeIfAbsent(
              extras.name(visit.name, AssimpScene.text(mesh.mName())),
              name ->
                  builder.part(
                      name, place, visit.presence.unless(extras.hidesPart(name), Presence.HIDDEN)));
      Geometry geometry = geometries.computeIfAbsent(index, imported::geometry);
      if (geometry.triangles() < mesh.mNumFaces()) {
        builder.note(ModelBuilder.POINTS_AND_LINES);
      }
      if (mesh.mNumBones() > 0) {
        builder.add(part, posed(geometry, mesh, visit), NodeTransforms.IDENTITY, material(mesh));
      } else {
        builder.add(part, geometry, visit.world, material(mesh));
      }
    }
  }

  private Geometry posed(Geometry rest, AIMesh mesh, Visit visit) {
    Skin skin = new Skin(rest.positions());
    for (int i = 0; i < mesh.mNumBones(); i++) {
      AIBone bone = AIBone.create(AssimpScene.element(mesh.mBones(), i));
      Matrix4dc world = worlds.get(extras.joint(visit.name, AssimpScene.text(bone.mName())));
      if (world == null) {
        builder.note("bones that are not in the scene are ignored");
      } else if (bone.mNumWeights() > 0) {
        Skin.Joint joint = new Skin.Joint(new Matrix4d(world).mul(matrix(bone.mOffsetMatrix())));
        bone.mWeights()
            .forEach(weight -> skin.addInfluence(weight.mVertexId(), joint, weight.mWeight()));
      }
    }
    return skin.pose(visit.world).apply(rest);
  }

  private Material material(AIMesh mesh) {
    if (mesh.mMaterialIndex() >= imported.scene().mNumMaterials()) {
      return Material.PLAIN;
    }
    AIMaterial material =
        AIMaterial.create(
            AssimpScene.element(imported.scene().mMaterials(), mesh.mMaterialIndex()));
    float[] opacity = {1};
    int[] twoSided = {0};
    Assimp.aiGetMaterialFloatArray(
        material, Assimp.AI_MATKEY_OPACITY, 0, 0, opacity, new int[] {1});
    Assimp.aiGetMaterialIntegerArray(
        material, Assimp.AI_MATKEY_TWOSIDED, 0, 0, twoSided, new int[] {1});
    boolean mapped = Assimp.aiGetMaterialTextureCount(material, Assimp.aiTextureType_OPACITY) > 0;
    return new Material(
        extras.twoSided() || twoSided[0] != 0, mapped ? Alpha.BLENDED : extras.alpha(opacity[0]));
  }

  /** Assimp names an entry by its row's letter and its column's number. JOML takes columns. */
  private static Matrix4dc matrix(AIMatrix4x4 m) {
    return new Matrix4d(
        m.a1(), m.b1(), m.c1(), 0, m.a2(), m.b2(), m.c2(), 0, m.a3(), m.b3(), m.c3(), 0, m.a4(),
        m.b4(), m.c4(), 1);
  }
}
