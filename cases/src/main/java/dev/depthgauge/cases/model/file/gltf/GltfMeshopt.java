package dev.depthgauge.cases.model.file.gltf;

import com.fasterxml.jackson.databind.JsonNode;
import dev.depthgauge.cases.model.file.input.ModelLimits;
import dev.depthgauge.cases.model.file.input.TextLines;
import dev.depthgauge.text.InputException;
import dev.depthgauge.text.Numbers;
import java.nio.ByteBuffer;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.util.meshoptimizer.MeshOptimizer;

/** Decodes a buffer view that {@code EXT_meshopt_compression} or its KHR successor has packed. */
final class GltfMeshopt {
  private GltfMeshopt() {}

  /** The library aborts on a layout that the extension forbids, so that is refused first. */
  static ByteBuffer decode(String name, JsonNode extension, ByteBuffer packed) {
    String mode = extension.path("mode").asText();
    String filter = extension.path("filter").asText("NONE");
    int count = extension.path("count").asInt();
    int stride = extension.path("byteStride").asInt();
    if (count < 1 || !allowed(mode, filter, count, stride)) {
      throw new InputException(
          name
              + " has meshopt compression that is not supported: mode "
              + TextLines.quoted(mode)
              + ", filter "
              + TextLines.quoted(filter)
              + ", "
              + count
              + " times "
              + stride
              + " bytes");
    } else if ((long) count * stride > (long) ModelLimits.MOST_MEGABYTES << 20) {
      throw new InputException(
          name
              + " unpacks to more than the limit of "
              + Numbers.count(ModelLimits.MOST_MEGABYTES)
              + " MB");
    }
    ByteBuffer source = MemoryUtil.memAlloc(packed.remaining() + 1).put(packed).flip();
    ByteBuffer plain = MemoryUtil.memAlloc(count * stride);
    try {
      int error =
          switch (mode) {
            case "ATTRIBUTES" ->
                MeshOptimizer.meshopt_decodeVertexBuffer(plain, count, stride, source);
            case "TRIANGLES" ->
                MeshOptimizer.meshopt_decodeIndexBuffer(plain, count, stride, source);
            default -> MeshOptimizer.meshopt_decodeIndexSequence(plain, count, stride, source);
          };
      if (error != 0) {
        throw new InputException(
            name + " holds meshopt data that is cut off, or of a version that is not supported");
      }
      switch (filter) {
        case "OCTAHEDRAL" -> MeshOptimizer.meshopt_decodeFilterOct(plain, count, stride);
        case "QUATERNION" -> MeshOptimizer.meshopt_decodeFilterQuat(plain, count, stride);
        case "EXPONENTIAL" -> MeshOptimizer.meshopt_decodeFilterExp(plain, count, stride);
        default -> {}
      }
      return ByteBuffer.allocate(plain.limit()).put(0, plain, 0, plain.limit());
    } finally {
      MemoryUtil.memFree(source);
      MemoryUtil.memFree(plain);
    }
  }

  private static boolean allowed(String mode, String filter, int count, int stride) {
    boolean indices = (stride == 2 || stride == 4) && filter.equals("NONE");
    return switch (mode) {
      case "TRIANGLES" -> indices && count % 3 == 0;
      case "INDICES" -> indices;
      case "ATTRIBUTES" ->
          switch (filter) {
            case "NONE", "EXPONENTIAL" -> stride > 0 && stride <= 256 && stride % 4 == 0;
            case "OCTAHEDRAL" -> stride == 4 || stride == 8;
            case "QUATERNION" -> stride == 8;
            default -> false;
          };
      default -> false;
    };
  }
}
