package dev.depthgauge.cases.model.file.fbx;

import dev.depthgauge.cases.model.file.assembly.NodeTransforms;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * Where an FBX node stands. Its scale is kept apart, as a child may inherit that in three ways.
 *
 * @param unscaled the transform to the world that follows the scale
 * @param inherited the factor of the scale that the node took from above, axis by axis
 */
record FbxTransform(Matrix4dc unscaled, Vector3dc scale, Vector3dc inherited) {
  private static final Vector3dc ONE = new Vector3d(1);
  static final FbxTransform ROOT = new FbxTransform(NodeTransforms.IDENTITY, ONE, ONE);

  /** The axes in the order that they are turned about, by the number of a RotationOrder. */
  private static final List<String> ORDERS = List.of("xyz", "xzy", "yzx", "yxz", "zxy", "zyx");

  // The values of InheritType other than 0, which multiplies the two scales axis by axis.
  private static final int WHOLE_PARENT = 1;
  private static final int WITHOUT_PARENT_SCALE = 2;

  Matrix4d world() {
    return new Matrix4d(unscaled).scale(scale);
  }

  /** A node is scaled about one pivot and turned about another, each with an offset, then moved. */
  FbxTransform child(FbxObject node) {
    int order = (int) node.number("RotationOrder", 0);
    Matrix4d rotation =
        euler(
            node.vector("Lcl Rotation", 0),
            ORDERS.get(order >= 0 && order < ORDERS.size() ? order : 0));
    rotation.mul(euler(node.vector("PostRotation", 0).negate(), "zyx"));
    Matrix4d local = euler(node.vector("PreRotation", 0), "xyz").mul(rotation);
    Vector3dc own = node.vector("Lcl Scaling", 1);
    Vector3dc scalingPivot = node.vector("ScalingPivot", 0);
    Vector3dc rotationPivot = node.vector("RotationPivot", 0);
    Vector3d scaled =
        new Vector3d(scalingPivot)
            .sub(new Vector3d(scalingPivot).mul(own))
            .add(node.vector("ScalingOffset", 0));
    Vector3d origin =
        local
            .transformDirection(scaled.sub(rotationPivot))
            .add(rotationPivot)
            .add(node.vector("RotationOffset", 0))
            .add(node.vector("Lcl Translation", 0));
    int inheritance = (int) node.number("InheritType", WHOLE_PARENT);
    if (inheritance == WHOLE_PARENT) {
      return new FbxTransform(world().mul(new Matrix4d().translation(origin).mul(local)), own, ONE);
    }
    Vector3dc taken = inheritance == WITHOUT_PARENT_SCALE ? inherited : scale;
    return new FbxTransform(
        new Matrix4d(unscaled).mul(new Matrix4d().translation(origin.mul(scale)).mul(local)),
        new Vector3d(own).mul(taken),
        taken);
  }

  /** What moves a node's mesh, and not its children. */
  static Matrix4dc geometric(FbxObject node) {
    return new Matrix4d()
        .translation(node.vector("GeometricTranslation", 0))
        .mul(euler(node.vector("GeometricRotation", 0), "xyz"))
        .scale(node.vector("GeometricScaling", 1));
  }

  /** Turns about one axis after another, each by its own component of the degrees. */
  private static Matrix4d euler(Vector3dc degrees, String order) {
    Matrix4d turn = new Matrix4d();
    for (int i = 0; i < order.length(); i++) {
      int axis = order.charAt(i) - 'x';
      turn = rotation(axis, Math.toRadians(degrees.get(axis))).mul(turn);
    }
    return turn;
  }

  /** A right-handed turn about x, y or z. {@link NodeTransforms} says why it is not JOML's own. */
  private static Matrix4d rotation(int axis, double radians) {
    double cos = StrictMath.cos(radians);
    double sin = StrictMath.sin(radians);
    return switch (axis) {
      case 0 -> new Matrix4d().m11(cos).m12(sin).m21(-sin).m22(cos);
      case 1 -> new Matrix4d().m22(cos).m20(sin).m02(-sin).m00(cos);
      default -> new Matrix4d().m00(cos).m01(sin).m10(-sin).m11(cos);
    };
  }
}
