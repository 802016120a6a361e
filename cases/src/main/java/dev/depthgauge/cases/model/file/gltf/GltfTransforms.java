package dev.depthgauge.cases.model.file.gltf;

import com.fasterxml.jackson.databind.JsonNode;
import dev.depthgauge.text.InputException;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Quaterniond;
import org.joml.Vector3d;

/** The transforms of glTF nodes and of their instances, in double. */
final class GltfTransforms {
  private GltfTransforms() {}

  /** A node's transform to its parent. Matrices are column-major in glTF, as in JOML. */
  static Matrix4dc local(JsonNode node, String place) {
    if (node.has("matrix")) {
      return new Matrix4d().set(numbers(node, "matrix", place, new double[16]));
    }
    return compose(
        numbers(node, "translation", place, 0, 0, 0),
        numbers(node, "rotation", place, 0, 0, 0, 1),
        numbers(node, "scale", place, 1, 1, 1));
  }

  static int instanceCount(GltfDocument document, JsonNode attributes) {
    return document.item("accessors", attributes.iterator().next()).path("count").asInt();
  }

  /** The transforms that {@code EXT_mesh_gpu_instancing} puts before a node's own. */
  static List<Matrix4dc> instances(GltfDocument document, JsonNode attributes) {
    IntFunction<double[]> translations = column(document, attributes, "TRANSLATION", 0, 0, 0);
    IntFunction<double[]> rotations = column(document, attributes, "ROTATION", 0, 0, 0, 1);
    IntFunction<double[]> scales = column(document, attributes, "SCALE", 1, 1, 1);
    return IntStream.range(0, instanceCount(document, attributes))
        .mapToObj(i -> compose(translations.apply(i), rotations.apply(i), scales.apply(i)))
        .toList();
  }

  private static IntFunction<double[]> column(
      GltfDocument document, JsonNode attributes, String key, double... usual) {
    if (!attributes.has(key)) {
      return i -> usual;
    }
    GltfAccessor accessor = GltfAccessor.of(document, attributes.path(key), usual.length);
    if (accessor.count() != instanceCount(document, attributes)) {
      throw new InputException(
          "the attributes of " + GltfDocument.INSTANCING + " differ in length");
    }
    return i -> IntStream.range(0, usual.length).mapToDouble(k -> accessor.get(i, k)).toArray();
  }

  private static double[] numbers(JsonNode node, String key, String place, double... usual) {
    JsonNode list = node.path(key);
    if (list.isMissingNode()) {
      return usual;
    }
    double[] values =
        list.valueStream()
            .mapToDouble(item -> item.isNumber() ? item.doubleValue() : Double.NaN)
            .toArray();
    if (values.length != usual.length || !Arrays.stream(values).allMatch(Double::isFinite)) {
      throw new InputException(
          "the " + key + " of " + place + " must be " + usual.length + " finite numbers");
    }
    return values;
  }

  /**
   * Scales, rotates by the quaternion (x, y, z, w), then translates. A file's quaternion has length
   * 1 only to the digits that were written, and one of length 0 is taken as no rotation.
   */
  private static Matrix4dc compose(double[] translation, double[] quaternion, double[] scale) {
    // Normalising would round, and leave a quarter turn inexact. Over its largest component, such a
    // quaternion holds only 0, 1 and -1. JOML's matrix of it is too long by its squared length.
    double largest = Arrays.stream(quaternion).map(Math::abs).max().orElseThrow();
    double[] q = Arrays.stream(quaternion).map(component -> component / largest).toArray();
    Quaterniond rotation =
        largest == 0 ? new Quaterniond() : new Quaterniond(q[0], q[1], q[2], q[3]);
    return new Matrix4d()
        .translation(new Vector3d(translation))
        .mul(new Matrix4d().rotation(rotation))
        .scale(1 / rotation.lengthSquared())
        .scale(new Vector3d(scale));
  }
}
