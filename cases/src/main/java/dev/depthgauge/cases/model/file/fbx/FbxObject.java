package dev.depthgauge.cases.model.file.fbx;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.joml.Vector3d;

/** An object of an FBX: its properties, and the objects that are connected to it. */
final class FbxObject {
  /** Where the values of a property start, after its name, two types and flags. */
  private static final int VALUE = 4;

  final FbxRecord record;
  private final Map<String, FbxRecord> own;
  private final Map<String, FbxRecord> template;
  private final List<Link> sources = new ArrayList<>();

  /** An object that is connected to this one, or to the property of it that has this name. */
  private record Link(FbxObject source, String property) {}

  private FbxObject(FbxRecord record, Map<String, FbxRecord> template) {
    this.record = record;
    this.template = template;
    own = properties(record);
  }

  static FbxObject of(FbxRecord record) {
    return new FbxObject(record, Map.of());
  }

  /** All objects of a file, connected, by their ids. The scene's root has the id 0. */
  static Map<Long, FbxObject> all(FbxRecord file) {
    Map<String, Map<String, FbxRecord>> templates = new HashMap<>();
    file.child("Definitions")
        .all("ObjectType")
        .forEach(type -> templates.put(type.text(0), properties(type.child("PropertyTemplate"))));
    Map<Long, FbxObject> objects = new LinkedHashMap<>();
    for (FbxRecord record : file.child("Objects").children()) {
      objects.put(
          record.id(0), new FbxObject(record, templates.getOrDefault(record.name(), Map.of())));
    }
    objects.put(0L, of(FbxRecord.ABSENT));
    for (FbxRecord connection : file.child("Connections").children()) {
      FbxObject source = objects.get(connection.id(1));
      FbxObject target = objects.get(connection.id(2));
      if (source != null && target != null && connection.text(0).startsWith("O")) {
        target.sources.add(new Link(source, connection.text(3)));
      }
    }
    return objects;
  }

  private static Map<String, FbxRecord> properties(FbxRecord record) {
    Map<String, FbxRecord> properties = new HashMap<>();
    record.child("Properties70").all("P").forEach(each -> properties.put(each.text(0), each));
    return properties;
  }

  /** Binary files put the object's class after its name, and text files before. */
  String name() {
    String full = record.text(1);
    return full.contains("\0\1")
        ? full.substring(0, full.indexOf("\0\1"))
        : full.replaceFirst("^\\w*::", "");
  }

  /** Its subclass, such as Mesh, Camera or Skin. */
  String kind() {
    return record.text(2);
  }

  /** The objects of a class that are connected to this one as a whole, in the file's order. */
  List<FbxObject> sources(String type) {
    return sources(type, "");
  }

  List<FbxObject> sources(String type, String property) {
    return sources.stream()
        .filter(link -> link.property.equals(property) && link.source.record.name().equals(type))
        .map(Link::source)
        .distinct()
        .toList();
  }

  List<FbxObject> sourcesOfKind(String type, String kind) {
    return sources(type).stream().filter(source -> source.kind().equals(kind)).toList();
  }

  double number(String property, double usual) {
    return property(property).number(VALUE, usual);
  }

  /** A vector, with this for each component if it is absent. */
  /** A new vector, which the caller may change. */
  Vector3d vector(String property, double usual) {
    FbxRecord found = property(property);
    return new Vector3d(
        found.number(VALUE, usual), found.number(VALUE + 1, usual), found.number(VALUE + 2, usual));
  }

  /** Whether the object itself sets a property, and not just the template of its class. */
  boolean sets(String property) {
    return own.containsKey(property);
  }

  private FbxRecord property(String name) {
    return own.getOrDefault(name, template.getOrDefault(name, FbxRecord.ABSENT));
  }
}
