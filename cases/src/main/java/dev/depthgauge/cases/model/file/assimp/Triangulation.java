package dev.depthgauge.cases.model.file.assimp;

import dev.depthgauge.projection.Vec3;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.lwjgl.system.MemoryUtil;

/**
 * Has Assimp cut polygons into triangles, which for concave ones a fan would do wrongly. They go as
 * a PLY in which each has corners of its own, moved to the origin and scaled to unit size, so that
 * Assimp's float32 loses nothing that matters.
 */
final class Triangulation {
  private static final int BATCH = 1 << 13;

  private final double[] positions;
  private final int[] corners;
  private final IntStream.Builder triangles = IntStream.builder();

  private Triangulation(double[] positions, int[] corners) {
    this.positions = positions;
    this.corners = corners;
  }

  /** Three vertices for each triangle of the polygons, whose corners follow one another. */
  static int[] of(double[] positions, int[] corners, int[] sizes) {
    Triangulation work = new Triangulation(positions, corners);
    for (int from = 0, first = 0; from < sizes.length; from += BATCH) {
      first +=
          work.cut(first, Arrays.copyOfRange(sizes, from, Math.min(sizes.length, from + BATCH)));
    }
    return work.triangles.build().toArray();
  }

  /** Returns how many corners the polygons had. */
  private int cut(int first, int[] sizes) {
    int count = Arrays.stream(sizes).sum();
    if (allPlain(first, sizes)) {
      fan(first, sizes);
      return count;
    }
    byte[] header =
        ("ply\nformat binary_little_endian 1.0\nelement vertex "
                + count
                + "\nproperty float x\nproperty float y\nproperty float z\nelement face "
                + sizes.length
                + "\nproperty list int int vertex_indices\nend_header\n")
            .getBytes(StandardCharsets.US_ASCII);
    ByteBuffer ply =
        MemoryUtil.memAlloc(header.length + 16 * count + 4 * sizes.length)
            .order(ByteOrder.LITTLE_ENDIAN);
    try {
      ply.put(header);
      Vec3[] normals = new Vec3[count];
      int at = 0;
      for (int size : sizes) {
        Arrays.fill(normals, at, at + size, writeCorners(ply, first + at, size));
        at += size;
      }
      at = 0;
      for (int size : sizes) {
        ply.putInt(size);
        for (int i = 0; i < size; i++) {
          ply.putInt(at++);
        }
      }
      try (AssimpScene scene = AssimpScene.from(ply.flip(), "ply")) {
        int[] cut = scene.geometry(0).corners();
        for (int i = 0; i < cut.length; i += 3) {
          keep(first + cut[i], first + cut[i + 1], first + cut[i + 2], normals[cut[i]]);
        }
      }
    } finally {
      MemoryUtil.memFree(ply);
    }
    return count;
  }

  /** Whether there are only triangles, and quads that a fan cuts rightly, which need no import. */
  private boolean allPlain(int first, int[] sizes) {
    for (int size : sizes) {
      if (size > 4 || (size == 4 && !splitsAtFirstCorner(first))) {
        return false;
      }
      first += size;
    }
    return true;
  }

  private boolean splitsAtFirstCorner(int quad) {
    Vec3 anchor = point(quad);
    Vec3 diagonal = point(quad + 2).minus(anchor);
    return point(quad + 1)
            .minus(anchor)
            .cross(diagonal)
            .dot(diagonal.cross(point(quad + 3).minus(anchor)))
        >= 0;
  }

  private void fan(int first, int[] sizes) {
    for (int size : sizes) {
      for (int i = first + 2; i < first + size; i++) {
        triangles.add(corners[first]).add(corners[i - 1]).add(corners[i]);
      }
      first += size;
    }
  }

  /** Returns the polygon's normal, or zero where Assimp is known to keep the winding. */
  private Vec3 writeCorners(ByteBuffer ply, int first, int size) {
    Vec3 anchor = point(first);
    double reach = Double.MIN_NORMAL;
    Vec3 normal = Vec3.ZERO;
    for (int i = 1; i < size; i++) {
      Vec3 spoke = point(first + i).minus(anchor);
      reach = Math.max(reach, spoke.length());
      normal = size > 4 ? normal.plus(point(first + i - 1).minus(anchor).cross(spoke)) : normal;
    }
    for (int i = 0; i < size; i++) {
      Vec3 local = point(first + i).minus(anchor).times(1 / reach);
      ply.putFloat((float) local.x()).putFloat((float) local.y()).putFloat((float) local.z());
    }
    return normal;
  }

  private void keep(int a, int b, int c, Vec3 normal) {
    boolean flipped = point(b).minus(point(a)).cross(point(c).minus(point(a))).dot(normal) < 0;
    triangles.add(corners[a]).add(corners[flipped ? c : b]).add(corners[flipped ? b : c]);
  }

  private Vec3 point(int corner) {
    int at = 3 * corners[corner];
    return new Vec3(positions[at], positions[at + 1], positions[at + 2]);
  }
}
