package dev.depthgauge.reference.authored;

import dev.depthgauge.projection.Camera;
import dev.depthgauge.projection.Pose;
import dev.depthgauge.projection.Vec3;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.scene.draw.Mesh;

/**
 * A triangle of a mesh as a camera sees it, in double. One object is loaded with one triangle after
 * another, so that a model of millions needs no allocation for each.
 *
 * <p>A position (u, v) is in pixels from the picture's centre. A <em>distance</em> is along the
 * view axis. <em>Nearness</em> is 1 / distance in perspective, and else -distance: it is linear in
 * u and v, and greater for what is nearer. Edges are homogeneous, so a triangle that passes the eye
 * needs no clipping.
 */
public final class EyeTriangle {
  private final Mesh mesh;
  private final Vec3 eye;
  private final Vec3 right;
  private final Vec3 up;
  private final Vec3 back;
  private final Vec3 origin;
  private final boolean perspective;
  private final boolean asUploaded;
  private final double scale;
  private int loaded = -1;

  /** Each corner to the right of, above and ahead of the eye. */
  final double[] x = new double[3];

  final double[] y = new double[3];
  final double[] z = new double[3];

  /**
   * For each edge (a, b, c), where a·u + b·v + c is not negative inside. Set by {@link
   * #setUpEdges}.
   */
  final double[] edges = new double[9];

  /** Nearness is nearnessU·u + nearnessV·v + nearnessAtCentre. Set with the edges. */
  double nearnessU;

  double nearnessV;
  double nearnessAtCentre;

  // A normal in the axes of x, y and z, and its product with any point of the plane.
  private double nx;
  private double ny;
  private double nz;
  private double planeConstant;

  // What load() works out once, for the many pixels that ask.
  private final double[] inverseEdgeLengths = new double[3];
  private double inverseNormalLength;
  private Vec3 normal = Vec3.ZERO;
  private Vec3 largestCoordinates = Vec3.ZERO;

  /**
   * With {@code asUploaded}, vertices are first rounded to float32, as on their way to a driver.
   */
  public EyeTriangle(Mesh mesh, Camera camera, Size size, boolean asUploaded) {
    this.mesh = mesh;
    Pose pose = camera.pose();
    eye = pose.eye();
    right = pose.right();
    up = pose.up();
    back = pose.back();
    origin = camera.origin();
    perspective = camera.lens().projection().perspective();
    scale = scale(camera, size);
    this.asUploaded = asUploaded;
  }

  /** Pixels for each world unit: at distance 1 in perspective, and anywhere if orthographic. */
  static double scale(Camera camera, Size size) {
    return camera.lens().zoom() * size.height() / 2;
  }

  /** How much nearness grows from one pixel to the next on the right. */
  public double nearnessU() {
    return nearnessU;
  }

  /** How much nearness grows from one pixel to the next above. */
  public double nearnessV() {
    return nearnessV;
  }

  /** Makes this object stand for a triangle of the mesh, and returns it. */
  public EyeTriangle load(int triangle) {
    if (triangle != loaded) {
      loadCorners(triangle);
      setUpEdges();
      loaded = triangle;
      for (int i = 0; i < 3; i++) {
        inverseEdgeLengths[i] =
            1 / Math.sqrt(edges[3 * i] * edges[3 * i] + edges[3 * i + 1] * edges[3 * i + 1]);
      }
      inverseNormalLength = 1 / Math.sqrt(nx * nx + ny * ny + nz * nz);
      normal = worldNormal().times(inverseNormalLength);
      largestCoordinates =
          new Vec3(largest(0, origin.x()), largest(1, origin.y()), largest(2, origin.z()));
    }
    return this;
  }

  /** The first and cheapest part of loading: the corners and the plane, which tell the facing. */
  void loadCorners(int triangle) {
    loaded = -1;
    int at = mesh.start(triangle);
    loadCorner(0, at);
    loadCorner(1, at + 3);
    loadCorner(2, at + 6);
    nx = (y[1] - y[0]) * (z[2] - z[0]) - (z[1] - z[0]) * (y[2] - y[0]);
    ny = (z[1] - z[0]) * (x[2] - x[0]) - (x[1] - x[0]) * (z[2] - z[0]);
    nz = (x[1] - x[0]) * (y[2] - y[0]) - (y[1] - y[0]) * (x[2] - x[0]);
    planeConstant = nx * x[0] + ny * y[0] + nz * z[0];
  }

  private void loadCorner(int corner, int at) {
    double dx = coordinate(at, origin.x()) - eye.x();
    double dy = coordinate(at + 1, origin.y()) - eye.y();
    double dz = coordinate(at + 2, origin.z()) - eye.z();
    x[corner] = dx * right.x() + dy * right.y() + dz * right.z();
    y[corner] = dx * up.x() + dy * up.y() + dz * up.z();
    z[corner] = -(dx * back.x() + dy * back.y() + dz * back.z());
  }

  private double coordinate(int at, double shift) {
    double value = mesh.at(at);
    return asUploaded ? (float) (value - shift) + shift : value;
  }

  /** Positive if the front faces the eye, negative for the back, and 0 edge on. */
  public double facing() {
    return perspective ? planeConstant : nz;
  }

  /** The second part of loading, after {@link #loadCorners}: the edges and the nearness. */
  void setUpEdges() {
    double sign = facing() < 0 ? -1 : 1;
    for (int i = 0; i < 3; i++) {
      int j = i == 2 ? 0 : i + 1;
      edges[3 * i] = sign * (y[i] * w(j) - w(i) * y[j]);
      edges[3 * i + 1] = sign * (w(i) * x[j] - x[i] * w(j));
      edges[3 * i + 2] = sign * (x[i] * y[j] - y[i] * x[j]) * scale;
    }
    double inverse = 1 / facing();
    nearnessU = nx * inverse / scale;
    nearnessV = ny * inverse / scale;
    nearnessAtCentre = (perspective ? nz : -planeConstant) * inverse;
  }

  double w(int corner) {
    return perspective ? z[corner] : 1;
  }

  double nearnessOf(double distance) {
    return perspective ? 1 / distance : -distance;
  }

  public double distanceOf(double nearness) {
    return perspective ? 1 / nearness : -nearness;
  }

  public double distance(double u, double v) {
    return distanceOf(nearnessU * u + nearnessV * v + nearnessAtCentre);
  }

  /** World units of distance for each unit of nearness. */
  public double distancePerNearness(double distance) {
    return perspective ? distance * distance : 1;
  }

  /** How much the distance changes from one pixel to the next, at most. */
  public double slope(double distance) {
    return distancePerNearness(distance) * (Math.abs(nearnessU) + Math.abs(nearnessV));
  }

  /** How many pixels inside its nearest edge a position lies; negative outside. */
  public double clearance(double u, double v) {
    double first = inside(0, u, v);
    double second = inside(1, u, v);
    double third = inside(2, u, v);
    double least = second >= first ? first : second;
    return third >= least ? least : third;
  }

  private double inside(int edge, double u, double v) {
    return (edges[3 * edge] * u + edges[3 * edge + 1] * v + edges[3 * edge + 2])
        * inverseEdgeLengths[edge];
  }

  /** The unit normal of the front, in the world. */
  public Vec3 normal() {
    return normal;
  }

  /**
   * The unit normal of any triangle, at less cost than loading it. No triangle is loaded
   * afterwards.
   */
  public Vec3 normalOf(int triangle) {
    loadCorners(triangle);
    return worldNormal().unit();
  }

  private Vec3 worldNormal() {
    return back.times(nz).minus(right.times(nx)).minus(up.times(ny));
  }

  /** The gap along the normal for each unit of distance along the ray through a position. */
  public double gapPerDistance(double u, double v) {
    return Math.abs(perspective ? (nx * u + ny * v) / scale + nz : nz) * inverseNormalLength;
  }

  /** The largest coordinate along each axis of the loaded triangle, as it is uploaded. */
  public Vec3 largestCoordinates() {
    return largestCoordinates;
  }

  private double largest(int axis, double shift) {
    int at = mesh.start(loaded) + axis;
    return Math.max(
        Math.abs(mesh.at(at) - shift),
        Math.max(Math.abs(mesh.at(at + 3) - shift), Math.abs(mesh.at(at + 6) - shift)));
  }
}
