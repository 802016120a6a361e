package dev.depthgauge.cases.model.file.assimp;

import dev.depthgauge.cases.model.Alpha;
import dev.depthgauge.cases.model.Optics;
import dev.depthgauge.cases.model.UpAxis;
import dev.depthgauge.cases.model.Viewpoint;
import dev.depthgauge.cases.model.file.assembly.ModelBuilder;
import dev.depthgauge.cases.model.file.assembly.NodeTransforms;
import dev.depthgauge.cases.model.file.input.TextLines;
import dev.depthgauge.projection.Vec3;
import dev.depthgauge.text.InputException;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.joml.Matrix4dc;
import org.w3c.dom.Element;

/**
 * Reads a COLLADA through Assimp, and from its XML what Assimp drops or mistakes: cameras, hidden
 * nodes, and which skeleton a skin follows. Assimp gets a copy in which each node has a name of its
 * own, to tell them apart by.
 */
public final class Collada implements AssimpNodes.Extras {
  private final Map<String, Element> byId = new HashMap<>();
  private final Map<String, Element> nodes = new HashMap<>();
  private final Map<String, String> names = new HashMap<>();

  private Collada(Element root) {
    for (Element element : Xml.all(root, "*")) {
      byId.put("#" + element.getAttribute("id"), element);
    }
    for (Element node : Xml.all(root, "node")) {
      String name = node.getAttribute(node.hasAttribute("name") ? "name" : "id");
      // A skin may know a joint by its name alone, so the first node to have a name keeps it.
      String unique = name.isEmpty() || nodes.containsKey(name) ? name + "#" + nodes.size() : name;
      node.setAttribute("name", unique);
      nodes.put(unique, node);
      names.put(unique, name);
    }
    ColladaMorphs.bake(root, byId);
  }

  public static void read(ByteBuffer bytes, ModelBuilder builder) {
    Element root = Xml.parse(bytes);
    if (!root.getTagName().equals("COLLADA")) {
      throw new InputException(
          "it is not a COLLADA model: its root is " + TextLines.quoted(root.getTagName()));
    }
    String up =
        Xml.all(root, "up_axis").stream()
            .map(axis -> axis.getTextContent().strip())
            .findFirst()
            .orElse("");
    builder.up(up.equals("Z_UP") ? UpAxis.Z : up.equals("X_UP") ? UpAxis.X : UpAxis.Y);
    Collada collada = new Collada(root);
    AssimpNodes.add(AssimpScene.from(Xml.write(root), "dae"), collada, builder)
        .forEach(
            (node, world) ->
                collada
                    .children(node, "instance_camera")
                    .forEach(use -> builder.add(collada.camera(node, use, world))));
  }

  private Stream<Element> children(String node, String name) {
    return Stream.ofNullable(nodes.get(node)).flatMap(found -> Xml.children(found, name));
  }

  @Override
  public String name(String node, String mesh) {
    return names.getOrDefault(node, node);
  }

  @Override
  public boolean hidesNode(String node) {
    return children(node, "extra").anyMatch(extra -> Xml.number(extra, "visibility") == 0);
  }

  /** Exporters disagree on which end of COLLADA's transparency is opaque, so 0 is drawn too. */
  @Override
  public Alpha alpha(double opacity) {
    return opacity < 1 ? Alpha.BLENDED : Alpha.OPAQUE;
  }

  /** Assimp takes the scene's first joint with the right sid, whichever skeleton that is in. */
  @Override
  public String joint(String node, String bone) {
    String sid = nodes.containsKey(bone) ? nodes.get(bone).getAttribute("sid") : "";
    return children(node, "instance_controller")
        .flatMap(use -> Xml.children(use, "skeleton"))
        .flatMap(skeleton -> Stream.ofNullable(byId.get(skeleton.getTextContent().strip())))
        .flatMap(top -> Stream.concat(Stream.of(top), Xml.all(top, "node").stream()))
        .filter(joint -> !sid.isEmpty() && joint.getAttribute("sid").equals(sid))
        .map(joint -> joint.getAttribute("name"))
        .findFirst()
        .orElse(bone);
  }

  private Viewpoint camera(String node, Element use, Matrix4dc world) {
    Element camera = byId.get(use.getAttribute("url"));
    return new Viewpoint(
        name(node, ""),
        camera == null ? "" : camera.getAttribute("name"),
        NodeTransforms.cameraPose(world, new Vec3(0, 0, -1)),
        camera == null ? Optics.NONE : optics(camera));
  }

  /** A camera gives one or two of its width, its height and their ratio. */
  private static Optics optics(Element camera) {
    boolean perspective = Xml.all(camera, "orthographic").isEmpty();
    double x = perspective ? Optics.half(Xml.number(camera, "xfov")) : Xml.number(camera, "xmag");
    double y = perspective ? Optics.half(Xml.number(camera, "yfov")) : Xml.number(camera, "ymag");
    double aspect = Xml.number(camera, "aspect_ratio");
    return new Optics(
        perspective,
        given(x, y * aspect),
        given(y, x / aspect),
        Xml.number(camera, "znear"),
        Xml.number(camera, "zfar"));
  }

  private static double given(double stated, double implied) {
    return stated > 0 ? stated : implied > 0 && Double.isFinite(implied) ? implied : 0;
  }
}
