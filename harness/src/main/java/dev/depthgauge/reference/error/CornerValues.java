package dev.depthgauge.reference.error;

import dev.depthgauge.reference.vertex.Corner;
import dev.depthgauge.reference.vertex.VertexStage;
import java.util.function.ToDoubleFunction;

/** The values at a triangle's three corners of a quantity that is linear in clip space. */
record CornerValues(double a, double b, double c) {
  static CornerValues of(VertexStage vertices, ToDoubleFunction<Corner> quantity) {
    return new CornerValues(
        quantity.applyAsDouble(vertices.a),
        quantity.applyAsDouble(vertices.b),
        quantity.applyAsDouble(vertices.c));
  }

  /** One clip coordinate of the loaded triangle. */
  static CornerValues ofComponent(VertexStage vertices, int component) {
    return new CornerValues(
        vertices.a.get(component), vertices.b.get(component), vertices.c.get(component));
  }

  double least() {
    return Math.min(a, Math.min(b, c));
  }

  double most() {
    return Math.max(a, Math.max(b, c));
  }

  CornerValues abs() {
    return new CornerValues(Math.abs(a), Math.abs(b), Math.abs(c));
  }
}
