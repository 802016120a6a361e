package dev.depthgauge.cases.model.file.gltf;

import com.fasterxml.jackson.databind.JsonNode;
import dev.depthgauge.cases.model.Matrices;
import dev.depthgauge.projection.Mat4;
import dev.depthgauge.projection.Vec3;
import dev.depthgauge.text.InputException;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The transforms of glTF nodes and of their instances, in double. */
final class GltfTransforms {
  private GltfTransforms() {}

  /** glTF's column-major matrices for column vectors are ours for row vectors, entry for entry. */
  static Mat4 local(JsonNode node, String place) {
    if (node.has("matrix")) {
      return Mat4.of(numbers(node, "matrix", place, new double[16]));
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
  static List<Mat4> instances(GltfDocument document, JsonNode attributes) {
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

  /** Scales, rotates by the quaternion (x, y, z, w), then translates. */
  private static Mat4 compose(double[] t, double[] q, double[] s) {
    double x = q[0];
    double y = q[1];
    double z = q[2];
    double w = q[3];
    double k = 2 / Math.max(x * x + y * y + z * z + w * w, Double.MIN_NORMAL);
    return Matrices.scaling(new Vec3(s[0], s[1], s[2]))
        .then(
            Mat4.of(
                1 - k * (y * y + z * z),
                k * (x * y + z * w),
                k * (x * z - y * w),
                0,
                k * (x * y - z * w),
                1 - k * (x * x + z * z),
                k * (y * z + x * w),
                0,
                k * (x * z + y * w),
                k * (y * z - x * w),
                1 - k * (x * x + y * y),
                0,
                t[0],
                t[1],
                t[2],
                1));
  }
}
