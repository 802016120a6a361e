package dev.depthgauge.cases.model.file.gltf;

import com.fasterxml.jackson.databind.JsonNode;
import dev.depthgauge.cases.model.file.input.Scalar;
import dev.depthgauge.text.InputException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A glTF accessor whose numbers lie in a buffer view, in a sparse list, or in both. */
record GltfAccessor(int count, GltfAttribute numbers) implements GltfAttribute {
  static final int FLOAT = 5126;

  /** The accessor of an index, which must have this many components. */
  static GltfAccessor of(GltfDocument document, JsonNode index, int width) {
    JsonNode accessor = document.item("accessors", index);
    String name = "accessors[" + index + "]";
    String shape = width == 1 ? "SCALAR" : width == 16 ? "MAT4" : "VEC" + width;
    if (!accessor.path("type").asText().equals(shape)) {
      throw new InputException(name + " must have the type " + shape);
    }
    Layout layout =
        new Layout(name, type(name, accessor), width, accessor.path("normalized").asBoolean());
    int count = accessor.path("count").asInt();
    GltfAttribute dense =
        accessor.has("bufferView")
            ? layout.read(document, accessor, count)
            : (element, component) -> 0;
    return new GltfAccessor(
        count,
        accessor.has("sparse") ? sparse(document, accessor.path("sparse"), layout, dense) : dense);
  }

  /** The same, for an attribute that must have a value for each of this many vertices. */
  static GltfAccessor of(GltfDocument document, JsonNode index, int width, int vertices) {
    GltfAccessor accessor = of(document, index, width);
    if (accessor.count < vertices) {
      throw new InputException(
          "accessors["
              + index
              + "] has "
              + accessor.count
              + " values where "
              + vertices
              + " are needed");
    }
    return accessor;
  }

  private static GltfAttribute sparse(
      GltfDocument document, JsonNode sparse, Layout layout, GltfAttribute dense) {
    int count = sparse.path("count").asInt();
    GltfAttribute values = layout.read(document, sparse.path("values"), count);
    GltfAttribute indices =
        new Layout(layout.name, type(layout.name, sparse.path("indices")), 1, false)
            .read(document, sparse.path("indices"), count);
    // glTF demands that the indices rise.
    int[] replaced = IntStream.range(0, count).map(i -> (int) indices.get(i, 0)).toArray();
    return (element, component) -> {
      int at = Arrays.binarySearch(replaced, element);
      return at < 0 ? dense.get(element, component) : values.get(at, component);
    };
  }

  static Scalar type(String name, JsonNode accessor) {
    return switch (accessor.path("componentType").asInt()) {
      case 5120 -> Scalar.INT8;
      case 5121 -> Scalar.UINT8;
      case 5122 -> Scalar.INT16;
      case 5123 -> Scalar.UINT16;
      case 5125 -> Scalar.UINT32;
      case FLOAT -> Scalar.FLOAT32;
      default -> throw new InputException(name + " has an unknown componentType");
    };
  }

  /** The number of an integer type that stands for 1. */
  static double unit(Scalar type) {
    int bits = 8 * type.bytes - (type == Scalar.INT8 || type == Scalar.INT16 ? 1 : 0);
    return (double) ((1L << bits) - 1);
  }

  @Override
  public double get(int element, int component) {
    return numbers.get(element, component);
  }

  private record Layout(String name, Scalar type, int width, boolean normalised) {
    /** The numbers in the buffer view that an object names, from its offset on. */
    GltfAttribute read(GltfDocument document, JsonNode holder, int count) {
      ByteBuffer view = document.view(holder.path("bufferView"));
      int size = width * type.bytes;
      int stride =
          Math.max(
              size,
              document.item("bufferViews", holder.path("bufferView")).path("byteStride").asInt());
      int offset = holder.path("byteOffset").asInt();
      if (count < 1 || offset < 0 || offset + (count - 1L) * stride + size > view.limit()) {
        throw new InputException(name + " is empty, or reaches past the end of its buffer view");
      }
      GltfAttribute raw =
          (element, component) ->
              type.read(view, offset + element * stride + component * type.bytes);
      double unit = unit(type);
      return normalised && type != Scalar.FLOAT32
          ? (element, component) -> Math.max(-1, raw.get(element, component) / unit)
          : raw;
    }
  }
}
