package dev.depthgauge.cases.model.check;

import dev.depthgauge.cases.model.Model;
import dev.depthgauge.cases.model.Part;
import dev.depthgauge.cases.model.check.classify.ViewFights;
import dev.depthgauge.cases.model.check.views.View;
import dev.depthgauge.projection.Lens;
import dev.depthgauge.projection.Pose;
import dev.depthgauge.projection.Vec3;
import dev.depthgauge.reference.authored.EyeTriangle;
import dev.depthgauge.reference.authored.NearestSurfaces;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.scene.draw.Mesh;
import dev.depthgauge.text.Numbers;
import java.util.BitSet;

/** How much of a model its views have shown, measured at points spread evenly over its area. */
final class SeenSurface {
  private static final int POINTS = 4096;

  /** A point this many pixels' widths behind the front still shows, as where two coincide. */
  private static final double SLACK = 0.5;

  /**
   * A model has been seen thoroughly if this share of its area has shown, and each of its parts,
   * and if it has filled {@link #LEAST_OF_A_FRAME} in some view.
   */
  private static final double NEARLY_ALL = 0.99;

  private static final double LEAST_OF_A_FRAME = 0.01;

  private final Model model;
  private final int[] triangles = new int[POINTS];
  private final BitSet points = new BitSet();
  private final BitSet parts = new BitSet();
  private double mostOfAFrame;

  SeenSurface(Model model) {
    this.model = model;
    double total = model.parts().stream().mapToDouble(Part::area).sum();
    double sum = 0;
    int next = 0;
    for (int triangle = 0; triangle < model.mesh().triangles(); triangle++) {
      Vec3 first = corner(triangle, 0);
      sum += corner(triangle, 1).minus(first).cross(corner(triangle, 2).minus(first)).length() / 2;
      while (next < POINTS && (next + 0.5) * total <= sum * POINTS) {
        triangles[next++] = triangle;
      }
    }
  }

  private Vec3 corner(int triangle, int corner) {
    Mesh mesh = model.mesh();
    int vertex = 3 * triangle + corner;
    return new Vec3(
        mesh.coordinate(vertex, 0), mesh.coordinate(vertex, 1), mesh.coordinate(vertex, 2));
  }

  /**
   * One of the points. Multiples of two irrational numbers fill a square evenly, and the square is
   * folded along its diagonal into the point's triangle.
   */
  private Vec3 point(int number) {
    double s = number * Math.sqrt(2) % 1;
    double t = number * Math.sqrt(3) % 1;
    Vec3 first = corner(triangles[number], 0);
    return first
        .plus(corner(triangles[number], 1).minus(first).times(s + t > 1 ? 1 - s : s))
        .plus(corner(triangles[number], 2).minus(first).times(s + t > 1 ? 1 - t : t));
  }

  void add(ViewFights inView, NearestSurfaces nearest) {
    View view = inView.view();
    mostOfAFrame = Math.max(mostOfAFrame, (double) inView.covered() / view.size().pixels());
    parts.or(inView.partsShown());
    EyeTriangle eyeTriangle = view.authoredTriangle();
    for (int i = points.nextClearBit(0); i < POINTS; i = points.nextClearBit(i + 1)) {
      boolean culled =
          triangles[i] < view.culledBelow() && eyeTriangle.load(triangles[i]).facing() <= 0;
      if (!culled && shows(view, nearest, eyeTriangle, point(i))) {
        points.set(i);
        parts.set(model.owners()[triangles[i]]);
      }
    }
  }

  private static boolean shows(
      View view, NearestSurfaces nearest, EyeTriangle eyeTriangle, Vec3 point) {
    Pose pose = view.camera().pose();
    Lens lens = view.lens();
    Size size = view.size();
    Vec3 offset = point.minus(pose.eye());
    double distance = -offset.dot(pose.back());
    double pixelWidth =
        2 * (lens.projection().perspective() ? distance : 1) / lens.zoom() / size.height();
    double u = offset.dot(pose.right()) / pixelWidth;
    double v = offset.dot(pose.up()) / pixelWidth;
    if (!(distance >= lens.near()
        && distance <= lens.far()
        && 2 * Math.abs(u) < size.width()
        && 2 * Math.abs(v) < size.height())) {
      return false;
    }
    int row = (int) (v + size.height() / 2.0);
    int column = (int) (u + size.width() / 2.0);
    int front = nearest.front(row * size.width() + column);
    return front == NearestSurfaces.NONE
        || distance <= eyeTriangle.load(front).distance(u, v) + SLACK * pixelWidth;
  }

  /** The share of the model's area that some view has shown. */
  double share() {
    return (double) points.cardinality() / POINTS;
  }

  boolean thorough() {
    return share() >= NEARLY_ALL
        && parts.cardinality() == model.parts().size()
        && mostOfAFrame >= LEAST_OF_A_FRAME;
  }

  String inWords() {
    int all = model.parts().size();
    return Numbers.percent(share())
        + " of the surface"
        + (all == 1
            ? ""
            : ", in " + Numbers.count(parts.cardinality()) + " of " + Numbers.count(all) + " parts")
        + (mostOfAFrame > 0 && mostOfAFrame < LEAST_OF_A_FRAME
            ? ", filling " + Numbers.percent(mostOfAFrame) + " of the frame"
            : "");
  }
}
