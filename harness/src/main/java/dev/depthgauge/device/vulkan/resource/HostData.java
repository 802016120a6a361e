package dev.depthgauge.device.vulkan.resource;

import static org.lwjgl.system.MemoryUtil.memPutFloat;
import static org.lwjgl.system.MemoryUtil.memPutInt;
import static org.lwjgl.vulkan.VK10.VK_BUFFER_USAGE_TRANSFER_SRC_BIT;
import static org.lwjgl.vulkan.VK10.VK_BUFFER_USAGE_VERTEX_BUFFER_BIT;

import dev.depthgauge.device.LruCache;
import dev.depthgauge.device.vulkan.context.LogicalDevice;
import dev.depthgauge.device.vulkan.shader.Vertices;
import dev.depthgauge.projection.Vec3;
import dev.depthgauge.scene.draw.Mesh;

/**
 * The vertices and pixels that a scene sends to the device. Small things share a buffer, as a
 * device may allow as few as 4,096 allocations. Large meshes are kept for the next scenes.
 */
public final class HostData implements AutoCloseable {
  private static final int SHARED_BYTES = 1 << 20;
  private static final int LARGE_TRIANGLES = 4096;
  private static final double CACHED_TRIANGLES = 1 << 20;
  private static final double CACHED_MESHES = 16;
  private static final int USAGE =
      VK_BUFFER_USAGE_VERTEX_BUFFER_BIT | VK_BUFFER_USAGE_TRANSFER_SRC_BIT;

  private final LogicalDevice device;
  private final LruCache<MeshKey, HostBuffer> largeMeshes;
  private HostBuffer shared;
  private long used;

  private record MeshKey(Mesh.Identity mesh, int triangles, Vec3 origin, boolean flatDepth) {}

  HostData(LogicalDevice device) {
    this.device = device;
    shared = new HostBuffer(device, SHARED_BYTES, USAGE);
    largeMeshes =
        new LruCache<>(
            key -> Math.max(1 / CACHED_MESHES, key.triangles() / CACHED_TRIANGLES),
            buffer -> device.retire(buffer::close));
  }

  void startScene() {
    used = 0;
  }

  /** Room that lasts until the scene ends. */
  public HostBuffer.Range take(long bytes) {
    if (used + bytes > shared.size()) {
      HostBuffer full = shared;
      shared = new HostBuffer(device, Math.max(SHARED_BYTES, bytes), USAGE);
      device.retire(full::close);
      used = 0;
    }
    HostBuffer.Range range = shared.from(used);
    used += Math.floorDiv(bytes + Vertices.BYTES - 1, Vertices.BYTES) * Vertices.BYTES;
    return range;
  }

  public HostBuffer.Range vertices(Vertices vertices) {
    Mesh mesh = vertices.mesh();
    if (mesh.triangles() >= LARGE_TRIANGLES) {
      MeshKey key =
          new MeshKey(mesh.identity(), mesh.triangles(), vertices.origin(), vertices.flatDepth());
      return largeMeshes.get(key, unused -> upload(vertices)).from(0);
    }
    // Even an empty mesh must be bound inside a buffer.
    HostBuffer.Range range = take(Math.max(1, (long) Vertices.BYTES * vertices.count()));
    write(vertices, range);
    return range;
  }

  private HostBuffer upload(Vertices vertices) {
    HostBuffer buffer = new HostBuffer(device, (long) Vertices.BYTES * vertices.count(), USAGE);
    write(vertices, buffer.from(0));
    return buffer;
  }

  private static void write(Vertices vertices, HostBuffer.Range to) {
    long at = to.address();
    for (int v = 0; v < vertices.count(); v++, at += Vertices.BYTES) {
      memPutFloat(at, vertices.x(v));
      memPutFloat(at + 4, vertices.y(v));
      memPutFloat(at + 8, vertices.z(v));
      memPutInt(at + Vertices.TRIANGLE_OFFSET, vertices.triangle(v));
    }
  }

  @Override
  public void close() {
    largeMeshes.close();
    shared.close();
  }
}
