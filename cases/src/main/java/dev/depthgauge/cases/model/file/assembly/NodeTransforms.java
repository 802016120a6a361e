package dev.depthgauge.cases.model.file.assembly;

import dev.depthgauge.cases.model.Viewpoint;
import dev.depthgauge.projection.Pose;
import dev.depthgauge.projection.Vec3;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * What the readers ask of a node's transform. Transforms are JOML's, for column vectors, so {@code
 * parent.mul(child)} applies the child's first.
 *
 * <p>The readers keep away from two parts of JOML. Its rotations by an angle take the sine from
 * {@code Math}, which may differ between machines, and the cosine from a square root, which loses
 * half the digits near a right angle. Its access to a matrix by column and row index loads {@code
 * sun.misc.Unsafe}, of which newer JDKs warn.
 */
public final class NodeTransforms {
  public static final Matrix4dc IDENTITY = new Matrix4d();

  private NodeTransforms() {}

  /** Where a node's origin lies in the world. */
  public static Vec3 origin(Matrix4dc world) {
    return toVec3(world.getTranslation(new Vector3d()));
  }

  /**
   * The pose of a camera under a node's transform, whose scale is dropped.
   *
   * @param forward the direction in which the format's cameras look, in the node's own axes. Their
   *     +y is up.
   */
  public static Pose cameraPose(Matrix4dc world, Vec3 forward) {
    return Viewpoint.looking(
        origin(world),
        toVec3(world.transformDirection(forward.x(), forward.y(), forward.z(), new Vector3d())),
        toVec3(world.transformDirection(0, 1, 0, new Vector3d())));
  }

  /** Whether a transform reverses the winding of triangles. */
  static boolean mirrors(Matrix4dc transform) {
    return transform.determinant3x3() < 0;
  }

  /** Whether a transform leaves no triangle any area, as the scale of 0 that hides a node does. */
  static boolean collapses(Matrix4dc transform) {
    for (int axis = 0; axis < 3; axis++) {
      Vector3d one = transform.getColumn(axis, new Vector3d());
      Vector3d next = transform.getColumn((axis + 1) % 3, new Vector3d());
      if (one.cross(next).lengthSquared() != 0) {
        return false;
      }
    }
    return true;
  }

  private static Vec3 toVec3(Vector3dc vector) {
    return new Vec3(vector.x(), vector.y(), vector.z());
  }
}
