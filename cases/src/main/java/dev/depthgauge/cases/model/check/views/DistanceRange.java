package dev.depthgauge.cases.model.check.views;

import dev.depthgauge.projection.Pose;
import dev.depthgauge.projection.Vec3;
import dev.depthgauge.scene.draw.Mesh;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/** The distances along a view's axis between which the model lies. */
public record DistanceRange(double nearest, double farthest) {
  /** The room that a suggested plane leaves to the model. */
  private static final double ROOM = 0.1;

  /**
   * Measures a model. Where it passes beside or behind a perspective camera, the nearest point is
   * the nearest that the frame shows.
   */
  static DistanceRange of(Mesh mesh, Pose pose, boolean perspective, double zoom, double aspect) {
    double nearest = Double.POSITIVE_INFINITY;
    double farthest = Double.NEGATIVE_INFINITY;
    for (int vertex = 0; vertex < 3 * mesh.triangles(); vertex++) {
      double distance = distance(mesh, vertex, pose);
      nearest = distance < nearest ? distance : nearest;
      farthest = distance > farthest ? distance : farthest;
    }
    Vec3 ahead = pose.back().times(-1);
    Vec3 across = pose.right().times(zoom / aspect);
    Vec3 up = pose.up().times(zoom);
    List<Vec3> sides =
        List.of(ahead.plus(across), ahead.minus(across), ahead.plus(up), ahead.minus(up));
    double framed = Double.POSITIVE_INFINITY;
    // Unless what is in the frame is more than twice as far, sparing all of the model costs little.
    for (int first = 0;
        perspective && first < 3 * mesh.triangles() && framed > 2 * nearest;
        first += 3) {
      if (distance(mesh, first, pose) < framed
          || distance(mesh, first + 1, pose) < framed
          || distance(mesh, first + 2, pose) < framed) {
        List<Vec3> polygon =
            List.of(
                offset(mesh, first, pose),
                offset(mesh, first + 1, pose),
                offset(mesh, first + 2, pose));
        for (int i = 0; i < sides.size() && !polygon.isEmpty(); i++) {
          polygon = clip(polygon, sides.get(i));
        }
        for (Vec3 corner : polygon) {
          framed = Math.min(framed, corner.dot(ahead));
        }
      }
    }
    return new DistanceRange(
        Double.isFinite(framed) && framed > 2 * nearest ? framed : nearest, farthest);
  }

  private static double distance(Mesh mesh, int vertex, Pose pose) {
    return (pose.eye().x() - mesh.coordinate(vertex, 0)) * pose.back().x()
        + (pose.eye().y() - mesh.coordinate(vertex, 1)) * pose.back().y()
        + (pose.eye().z() - mesh.coordinate(vertex, 2)) * pose.back().z();
  }

  private static Vec3 offset(Mesh mesh, int vertex, Pose pose) {
    return new Vec3(
            mesh.coordinate(vertex, 0), mesh.coordinate(vertex, 1), mesh.coordinate(vertex, 2))
        .minus(pose.eye());
  }

  private static List<Vec3> clip(List<Vec3> polygon, Vec3 inward) {
    List<Vec3> kept = new ArrayList<>();
    for (int i = 0; i < polygon.size(); i++) {
      Vec3 from = polygon.get(i);
      Vec3 to = polygon.get((i + 1) % polygon.size());
      double start = from.dot(inward);
      double end = to.dot(inward);
      if (start >= 0) {
        kept.add(from);
      }
      if ((start >= 0) != (end >= 0)) {
        kept.add(from.plus(to.minus(from).times(start / (start - end))));
      }
    }
    return kept;
  }

  DistanceRange union(DistanceRange other) {
    return new DistanceRange(Math.min(nearest, other.nearest), Math.max(farthest, other.farthest));
  }

  /** The highest near to suggest: a round number that clips nothing. */
  public double safeNear() {
    return round(nearest - room(nearest), RoundingMode.FLOOR);
  }

  /** The lowest far to suggest. */
  public double safeFar() {
    return round(farthest + room(farthest), RoundingMode.CEILING);
  }

  private double room(double distance) {
    return ROOM * (distance != 0 ? Math.abs(distance) : Math.max(farthest - nearest, 1e-9));
  }

  static double round(double value, RoundingMode mode) {
    return BigDecimal.valueOf(value).round(new MathContext(2, mode)).doubleValue();
  }
}
