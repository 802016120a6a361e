package dev.depthgauge.reference.error;

import static dev.depthgauge.reference.vertex.VertexStage.W;
import static dev.depthgauge.reference.vertex.VertexStage.X;
import static dev.depthgauge.reference.vertex.VertexStage.Y;
import static dev.depthgauge.reference.vertex.VertexStage.Z;

import dev.depthgauge.reference.pixel.Window;
import dev.depthgauge.reference.tolerance.Arithmetic;
import dev.depthgauge.reference.vertex.Corner;
import dev.depthgauge.reference.vertex.VertexStage;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.step.Draw;
import java.util.Arrays;

/** Which planes of the clip volume a driver may cut a triangle at, and what cutting may cost. */
public final class Clipping {
  private static final int SIDES = 4;

  /** The bit of the draw's own clip plane, after those of the six of the clip volume. */
  private static final int USER_PLANE = 1 << 6;

  /** How far from the viewport's centre a driver may leave triangles uncut, in pixels. */
  private static final double GUARD_BAND = 1 << 15;

  /** Roundings in t = d0 / (d0 - d1): two distances, their difference, and a divide of three. */
  private static final int CUT_ROUNDINGS = 6;

  private final VertexStage vertices;
  private final Arithmetic arithmetic;
  private final double[][] planes;
  private final boolean userPlane;

  private final double guardX;
  private final double guardY;
  private final double[] added = new double[4];
  private final double[] spread = new double[4];
  private final Polygon visible = new Polygon();
  private final Polygon guarded = new Polygon();
  private int crossed;

  public Clipping(VertexStage vertices, Scene scene, Draw draw, Arithmetic arithmetic) {
    userPlane = draw.rasterState().clipPlane() != null;
    Rect viewport = Window.of(scene, draw).viewport();
    this.vertices = vertices;
    this.arithmetic = arithmetic;
    // Near is where z = -low × w.
    double low = scene.zeroToOne() ? 0 : 1;
    double[][] all = {
      {1, 0, 0, 1}, {-1, 0, 0, 1}, {0, 1, 0, 1}, {0, -1, 0, 1}, {0, 0, 1, low}, {0, 0, -1, 1}
    };
    planes = draw.has(Draw.Flag.DEPTH_CLAMP) ? Arrays.copyOf(all, SIDES) : all;
    guardX = 2 * GUARD_BAND / viewport.width();
    guardY = 2 * GUARD_BAND / viewport.height();
  }

  /** Looks at the loaded triangle; false if no driver can show any of it. */
  public boolean update() {
    if (crossed != 0) {
      crossed = 0;
      visible.reset();
      Arrays.fill(added, 0);
    }
    if (!userPlane && vertices.a.wellInside && vertices.b.wellInside && vertices.c.wellInside) {
      return true;
    }
    return cutUp();
  }

  private boolean cutUp() {
    for (int p = 0; p < planes.length; p++) {
      if (distance(p, 0, 1, -1) < 0 || distance(p, 1, 1, -1) < 0 || distance(p, 2, 1, -1) < 0) {
        crossed |= 1 << p;
        visible.keep(distance(p, 0, 1, 1), distance(p, 1, 1, 1), distance(p, 2, 1, 1));
        if (visible.corners() == 0) {
          return false;
        }
      }
    }
    if (userPlane
        && Math.min(userDistance(0, -1), Math.min(userDistance(1, -1), userDistance(2, -1))) < 0) {
      crossed |= USER_PLANE;
      visible.keep(userDistance(0, 1), userDistance(1, 1), userDistance(2, 1));
      if (visible.corners() == 0) {
        return false;
      }
    }
    for (int k = 0; k < 4; k++) {
      double least = Math.min(vertices.a.get(k), Math.min(vertices.b.get(k), vertices.c.get(k)));
      double most = Math.max(vertices.a.get(k), Math.max(vertices.b.get(k), vertices.c.get(k)));
      double size = Math.max(-least, most);
      spread[k] = most - least;
      // Each plane interpolates once, as a + t(b - a) or as (1 - t)a + tb, from either end.
      added[k] =
          Integer.bitCount(crossed)
              * arithmetic.relative()
              * Math.max(2 * spread[k] + size, 3 * size);
    }
    // What is interpolated is then (z + w) / 2.
    added[Z] += vertices.remapped() ? added[W] : 0;
    return true;
  }

  private double userDistance(int corner, int sign) {
    return vertices.corner(corner).clipDistance + sign * vertices.corner(corner).clipDistanceError;
  }

  /** How far the clip distance may be off anywhere in the triangle, after all cuts and its own. */
  public double userDistanceError() {
    double error = 0;
    double size = 0;
    for (int corner = 0; corner < 3; corner++) {
      error = Math.max(error, vertices.corner(corner).clipDistanceError);
      size = Math.max(size, Math.abs(vertices.corner(corner).clipDistance));
    }
    // The spread is at most twice the size.
    return error
        + (5 * Integer.bitCount(crossed) + 2 * CUT_ROUNDINGS) * arithmetic.relative() * size;
  }

  public boolean cutAtUserPlane() {
    return (crossed & USER_PLANE) != 0;
  }

  /** A corner's distance inside a plane, moved by its error in the direction of {@code sign}. */
  private double distance(int p, int index, double widen, int sign) {
    Corner corner = vertices.corner(index);
    double[] g = planes[p];
    double exact = g[X] * corner.x + g[Y] * corner.y + g[Z] * corner.z + widen * g[W] * corner.w;
    return exact + sign * vertices.error(corner, g[X], g[Y], g[Z], widen * g[W]);
  }

  public boolean cut() {
    return crossed != 0;
  }

  public boolean cutAtSides() {
    return (crossed & ((1 << SIDES) - 1)) != 0;
  }

  public boolean cutAtNearOrFar() {
    return (crossed & ~USER_PLANE) >> SIDES != 0;
  }

  /** What is left inside the clip volume. */
  Polygon visible() {
    return visible;
  }

  /** What is left for a driver that cuts at a guard band and not at the viewport. */
  Polygon guarded() {
    guarded.reset();
    for (int p = planes.length - 1; p >= 0; p--) {
      if ((crossed >> p & 1) != 0) {
        double widen = p >= SIDES ? 1 : p < 2 ? guardX : guardY;
        guarded.keep(distance(p, 0, widen, 1), distance(p, 1, widen, 1), distance(p, 2, widen, 1));
      }
    }
    if (cutAtUserPlane()) {
      guarded.keep(userDistance(0, 1), userDistance(1, 1), userDistance(2, 1));
    }
    return guarded;
  }

  /** Like {@link VertexStage#error}, with the error of the vertices that cutting makes. */
  double error(Corner corner, double gx, double gy, double gz, double gw) {
    return vertices.error(corner, gx, gy, gz, gw)
        + Math.abs(gx) * added[X]
        + Math.abs(gy) * added[Y]
        + Math.abs(gz) * added[Z]
        + Math.abs(gw) * added[W];
  }

  /** How far a new vertex may miss the plane that bounds this component, in clip units. */
  public double miss(int component) {
    return CUT_ROUNDINGS * arithmetic.relative() * (spread[component] + spread[W]);
  }
}
