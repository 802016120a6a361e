package dev.depthgauge.cases.model.file.assembly;

import dev.depthgauge.text.InputException;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.joml.Matrix4dc;
import org.joml.Vector3d;

/** Places a mesh's vertices in the world by the weighted transforms of their joints. */
public final class Skin {
  private final double[] rest;
  private final double[] sums;
  private final double[] weights;

  /** The weight of the joints that mirror, less that of the others. */
  private double mirroring;

  /** A joint's transform from the mesh's own coordinates to the world. */
  public record Joint(Matrix4dc toWorld, boolean mirrors) {
    public Joint(Matrix4dc toWorld) {
      this(toWorld, NodeTransforms.mirrors(toWorld));
    }
  }

  public Skin(double[] rest) {
    this.rest = rest;
    sums = new double[rest.length];
    weights = new double[rest.length / 3];
  }

  public void addInfluence(int vertex, Joint joint, double weight) {
    if (vertex < 0 || vertex >= weights.length) {
      throw new InputException("a skin has the vertex index " + vertex + ", which is out of range");
    }
    int at = 3 * vertex;
    Vector3d moved =
        joint.toWorld.transformPosition(rest[at], rest[at + 1], rest[at + 2], new Vector3d());
    for (int axis = 0; axis < 3; axis++) {
      sums[at + axis] += weight * moved.get(axis);
    }
    weights[vertex] += weight;
    mirroring += joint.mirrors ? weight : -weight;
  }

  /**
   * Finishes the skin, after the last {@link #addInfluence}. Each vertex's weights are scaled to
   * add up to 1.
   *
   * @param node the transform of the vertices that no joint influences
   * @return a function from triangles over the vertices at rest to the same triangles in the world
   */
  public UnaryOperator<Geometry> pose(Matrix4dc node) {
    Joint loose = new Joint(node);
    for (int vertex = 0; vertex < weights.length; vertex++) {
      if (weights[vertex] == 0) {
        addInfluence(vertex, loose, 1);
      }
    }
    Arrays.setAll(sums, i -> sums[i] / weights[i / 3]);
    return geometry -> mirroring > 0 ? geometry.at(sums).turnedOver() : geometry.at(sums);
  }
}
