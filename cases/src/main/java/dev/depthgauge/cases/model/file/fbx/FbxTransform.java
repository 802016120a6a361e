package dev.depthgauge.cases.model.file.fbx;

import dev.depthgauge.cases.model.Matrices;
import dev.depthgauge.projection.Mat4;
import dev.depthgauge.projection.Vec3;
import java.util.List;

/**
 * Where an FBX node stands. Its scale is kept apart, as a child may take that in three ways.
 *
 * @param unscaled the transform to the world that follows the scale
 * @param inherited the factor of the scale that the node took from above, axis by axis
 */
record FbxTransform(Mat4 unscaled, Vec3 scale, Vec3 inherited) {
  private static final Vec3 ONE = new Vec3(1, 1, 1);
  static final FbxTransform ROOT = new FbxTransform(Mat4.IDENTITY, ONE, ONE);

  /** The axes in the order that they are turned about, by the number of a RotationOrder. */
  private static final List<String> ORDERS = List.of("xyz", "xzy", "yzx", "yxz", "zxy", "zyx");

  // The values of InheritType other than 0, which multiplies the two scales axis by axis.
  private static final int WHOLE_PARENT = 1;
  private static final int WITHOUT_PARENT_SCALE = 2;

  Mat4 world() {
    return Matrices.scaling(scale).then(unscaled);
  }

  /** A node is scaled about one pivot and turned about another, each with an offset, then moved. */
  FbxTransform child(FbxObject node) {
    int order = (int) node.number("RotationOrder", 0);
    Mat4 rotation =
        euler(node.vector("PostRotation", 0).times(-1), "zyx")
            .then(
                euler(
                    node.vector("Lcl Rotation", 0),
                    ORDERS.get(order >= 0 && order < ORDERS.size() ? order : 0)))
            .then(euler(node.vector("PreRotation", 0), "xyz"));
    Vec3 own = node.vector("Lcl Scaling", 1);
    Vec3 scalingPivot = node.vector("ScalingPivot", 0);
    Vec3 rotationPivot = node.vector("RotationPivot", 0);
    Vec3 scaled =
        scalingPivot.minus(product(scalingPivot, own)).plus(node.vector("ScalingOffset", 0));
    Vec3 origin =
        Matrices.turned(rotation, scaled.minus(rotationPivot))
            .plus(rotationPivot)
            .plus(node.vector("RotationOffset", 0))
            .plus(node.vector("Lcl Translation", 0));
    int inheritance = (int) node.number("InheritType", WHOLE_PARENT);
    if (inheritance == WHOLE_PARENT) {
      return new FbxTransform(rotation.then(Matrices.moving(origin)).then(world()), own, ONE);
    }
    Vec3 taken = inheritance == WITHOUT_PARENT_SCALE ? inherited : scale;
    return new FbxTransform(
        rotation.then(Matrices.moving(product(origin, scale))).then(unscaled),
        product(own, taken),
        taken);
  }

  /** What moves a node's mesh, and not its children. */
  static Mat4 geometric(FbxObject node) {
    return Matrices.scaling(node.vector("GeometricScaling", 1))
        .then(euler(node.vector("GeometricRotation", 0), "xyz"))
        .then(Matrices.moving(node.vector("GeometricTranslation", 0)));
  }

  private static Mat4 euler(Vec3 degrees, String order) {
    Mat4 turn = Mat4.IDENTITY;
    for (int i = 0; i < order.length(); i++) {
      char axis = order.charAt(i);
      turn =
          turn.then(
              Matrices.turning(
                  axis, axis == 'x' ? degrees.x() : axis == 'y' ? degrees.y() : degrees.z()));
    }
    return turn;
  }

  private static Vec3 product(Vec3 a, Vec3 b) {
    return new Vec3(a.x() * b.x(), a.y() * b.y(), a.z() * b.z());
  }
}
