package dev.depthgauge.cases.model.file.assembly;

import dev.depthgauge.cases.model.Matrices;
import dev.depthgauge.projection.Mat4;
import dev.depthgauge.projection.Vec3;
import dev.depthgauge.text.InputException;
import java.util.Arrays;
import java.util.function.UnaryOperator;

/** Places a mesh's vertices in the world by the weighted transforms of their joints. */
public final class Skin {
  private final double[] rest;
  private final double[] sums;
  private final double[] weights;

  /** The weight of the joints that mirror, less that of the others. */
  private double mirroring;

  /** A joint's transform from the mesh's own coordinates to the world. */
  public record Joint(Mat4 toWorld, boolean mirrors) {
    public Joint(Mat4 toWorld) {
      this(toWorld, Matrices.mirrors(toWorld));
    }
  }

  public Skin(double[] rest) {
    this.rest = rest;
    sums = new double[rest.length];
    weights = new double[rest.length / 3];
  }

  public void pull(int vertex, Joint joint, double weight) {
    if (vertex < 0 || vertex >= weights.length) {
      throw new InputException("a skin has the vertex index " + vertex + ", which is out of range");
    }
    int at = 3 * vertex;
    double[] moved = joint.toWorld.apply(new Vec3(rest[at], rest[at + 1], rest[at + 2]));
    for (int axis = 0; axis < 3; axis++) {
      sums[at + axis] += weight * moved[axis];
    }
    weights[vertex] += weight;
    mirroring += joint.mirrors ? weight : -weight;
  }

  /**
   * Ends the pulling. Weights are scaled to add up to 1.
   *
   * @param node what places the vertices that no joint pulls
   * @return what takes triangles over the vertices at rest to the world
   */
  public UnaryOperator<Geometry> pose(Mat4 node) {
    Joint loose = new Joint(node);
    for (int vertex = 0; vertex < weights.length; vertex++) {
      if (weights[vertex] == 0) {
        pull(vertex, loose, 1);
      }
    }
    Arrays.setAll(sums, i -> sums[i] / weights[i / 3]);
    return geometry -> mirroring > 0 ? geometry.at(sums).turnedOver() : geometry.at(sums);
  }
}
