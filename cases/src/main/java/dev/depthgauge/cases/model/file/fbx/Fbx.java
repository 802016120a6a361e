package dev.depthgauge.cases.model.file.fbx;

import dev.depthgauge.cases.model.UpAxis;
import dev.depthgauge.cases.model.file.assembly.ModelBuilder;
import dev.depthgauge.cases.model.file.assembly.Presence;
import dev.depthgauge.cases.model.file.input.TextLines;
import dev.depthgauge.text.InputException;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.joml.Matrix4dc;

/**
 * Reads an FBX of version 7. Assimp would narrow it to float32, and keeps nothing of display
 * layers, levels of detail, the weights of blend shapes, or a camera's kind, target and aperture
 * mode.
 */
public final class Fbx {
  private static final int OLDEST = 7000;

  /** The DisplayLevels value of a level of detail that is switched off. */
  private static final int LEVEL_HIDDEN = 2;

  private final ModelBuilder builder;
  private final Map<Long, FbxObject> objects;
  private final Set<FbxObject> inHiddenLayers = new HashSet<>();
  private final Map<FbxObject, Matrix4dc> worlds = new HashMap<>();
  private final Map<FbxObject, FbxMesh> meshes = new HashMap<>();
  private final List<Visit> visits = new ArrayList<>();

  private record Visit(FbxObject node, FbxTransform transform, Presence presence) {}

  private Fbx(FbxRecord file, ModelBuilder builder) {
    this.builder = builder;
    objects = FbxObject.all(file);
    for (FbxObject object : objects.values()) {
      if (object.kind().equals("DisplayLayer") && object.number("Show", 1) == 0) {
        inHiddenLayers.addAll(object.sources("Model"));
      } else if (object.record.name().equals("AnimationCurve")) {
        builder.note(ModelBuilder.ANIMATIONS);
      }
    }
  }

  public static void read(ByteBuffer bytes, ModelBuilder builder) {
    FbxRecord file = parse(bytes);
    if (file.all("Objects").findAny().isPresent() && file.all("Connections").findAny().isEmpty()) {
      throw new InputException("it is truncated: it ends before its connections");
    }
    int axis = (int) FbxObject.of(file.child("GlobalSettings")).number("UpAxis", 1);
    UpAxis up = axis == 0 ? UpAxis.X : axis == 2 ? UpAxis.Z : UpAxis.Y;
    // The orbit of an FBX is about y unless asked, as baselines hold those views.
    builder.statedUp(up);
    boolean blender =
        file.child("FBXHeaderExtension").child("Creator").text(0).startsWith("Blender");
    Fbx fbx = new Fbx(file, builder);
    fbx.walk();
    for (int i = 0; i < fbx.visits.size(); i++) {
      FbxObject node = fbx.visits.get(i).node;
      fbx.addMeshes(node, "node " + (i + 1), fbx.visits.get(i).presence);
      for (FbxObject lens : node.sourcesOfKind("NodeAttribute", "Camera")) {
        builder.add(FbxCamera.of(node, lens, fbx::world, up, blender));
      }
    }
  }

  private static FbxRecord parse(ByteBuffer bytes) {
    String head = TextLines.head(bytes);
    if (head.startsWith(FbxBinary.MAGIC)) {
      requireRecent(FbxBinary.version(bytes));
      return FbxBinary.parse(bytes);
    } else if (!head.contains("FBX")) {
      throw new InputException("it is not an FBX model: it has no FBX header");
    }
    String text = TextLines.all(bytes);
    Matcher version = Pattern.compile("FBXVersion:\\s*(\\d{1,9})").matcher(text);
    requireRecent(version.find() ? Integer.parseInt(version.group(1)) : OLDEST);
    return FbxText.parse(text);
  }

  private static void requireRecent(int version) {
    if (version < OLDEST) {
      throw new InputException(
          "it is FBX "
              + version / 1000
              + "."
              + version % 1000 / 100
              + ", which is too old; export it as FBX 7.1 (2011) or later");
    }
  }

  /** Places all nodes first, as a mesh or a camera may depend on any other. */
  private void walk() {
    Deque<Visit> open = new ArrayDeque<>();
    pushChildren(
        open,
        new Visit(Objects.requireNonNull(objects.get(0L)), FbxTransform.ROOT, Presence.DRAWN));
    while (!open.isEmpty()) {
      Visit next = open.pop();
      if (worlds.put(next.node, next.transform.world()) != null) {
        throw new InputException(
            "node "
                + TextLines.quoted(next.node.name())
                + " has two parents, which is not supported");
      }
      visits.add(next);
      pushChildren(open, next);
    }
  }

  private void pushChildren(Deque<Visit> open, Visit parent) {
    List<FbxObject> children = parent.node.sources("Model");
    int level = shownLevel(parent.node, children);
    for (int i = children.size() - 1; i >= 0; i--) {
      FbxObject child = children.get(i);
      boolean independent =
          parent.presence == Presence.HIDDEN && child.number("Visibility Inheritance", 1) == 0;
      Presence presence =
          (independent ? Presence.DRAWN : parent.presence)
              .unless(level >= 0 && i != level, Presence.LOWER_DETAIL)
              .unless(hidden(child), Presence.HIDDEN);
      open.push(
          new Visit(
              child, parent.transform.child(child), builder.presence(child.name(), presence)));
    }
  }

  private boolean hidden(FbxObject node) {
    return node.number("Visibility", 1) <= 0
        || node.number("Show", 1) == 0
        || inHiddenLayers.contains(node);
  }

  /** The finest child of a group of levels that is not switched off; -1 under any other node. */
  private int shownLevel(FbxObject node, List<FbxObject> children) {
    List<FbxObject> groups = node.sourcesOfKind("NodeAttribute", "LodGroup");
    if (groups.isEmpty() && !node.kind().equals("LodGroup")) {
      return -1;
    }
    return IntStream.range(0, children.size())
        .filter(
            i ->
                !hidden(children.get(i))
                    && groups.stream()
                        .noneMatch(
                            group -> group.number("DisplayLevels|Level" + i, 0) == LEVEL_HIDDEN))
        .findFirst()
        .orElse(0);
  }

  private Matrix4dc world(FbxObject node) {
    return worlds.computeIfAbsent(node, stray -> FbxTransform.ROOT.child(stray).world());
  }

  private void addMeshes(FbxObject node, String place, Presence presence) {
    List<FbxObject> own = node.sourcesOfKind("Geometry", "Mesh");
    if (presence == Presence.DRAWN && own.size() < node.sources("Geometry").size()) {
      builder.note("lines, curves and free-form surfaces are not drawn");
    }
    if (!own.isEmpty()) {
      int part = builder.part(node.name(), place, presence);
      for (FbxObject geometry : builder.drawn(part) ? own : List.<FbxObject>of()) {
        meshes
            .computeIfAbsent(geometry, key -> new FbxMesh(key, node.name()))
            .place(builder, part, node, this::world);
      }
    }
  }
}
