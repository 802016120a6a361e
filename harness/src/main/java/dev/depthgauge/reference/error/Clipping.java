package dev.depthgauge.reference.error;

import static dev.depthgauge.reference.vertex.VertexStage.W;
import static dev.depthgauge.reference.vertex.VertexStage.X;
import static dev.depthgauge.reference.vertex.VertexStage.Y;
import static dev.depthgauge.reference.vertex.VertexStage.Z;

import dev.depthgauge.reference.pixel.Window;
import dev.depthgauge.reference.tolerance.Arithmetic;
import dev.depthgauge.reference.vertex.Corner;
import dev.depthgauge.reference.vertex.LinearForm;
import dev.depthgauge.reference.vertex.VertexStage;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.step.Draw;
import java.util.Arrays;

/**
 * Which planes a driver may cut a triangle at, and what cutting may cost: step 2 of "Composition"
 * in {@code docs/verdicts.md}. One object serves a draw, and describes the triangle of the last
 * {@link #update}.
 */
public final class Clipping {
  /** The first four planes are the viewport's sides; near and far follow. */
  private static final int SIDES = 4;

  /** The bit of the draw's own clip plane, after those of the six of the clip volume. */
  private static final int USER_PLANE = 1 << 6;

  /** How far from the viewport's centre a driver may leave triangles uncut, in pixels. */
  private static final double GUARD_BAND = 1 << 15;

  /** Roundings in t = d0 / (d0 - d1): two distances, their difference, and a divide of three. */
  private static final int CUT_ROUNDINGS = 6;

  private final VertexStage vertices;
  private final Arithmetic arithmetic;
  private final boolean hasUserPlane;

  /** The distance inside each plane of the clip volume. With depth clamp, only the sides cut. */
  private final LinearForm[] planes;

  /** The same with the sides moved out to the guard band. */
  private final LinearForm[] guardBandPlanes;

  /** A bit for each plane that the triangle may cross. */
  private int crossed;

  /** For each clip coordinate: its range over the three corners. Set only if there is a cut. */
  private final double[] spread = new double[4];

  /** For each clip coordinate: the error that all cuts together add to a new vertex. */
  private final double[] cutError = new double[4];

  private final Polygon visible = new Polygon();
  private final Polygon inGuardBand = new Polygon();

  public Clipping(VertexStage vertices, Scene scene, Draw draw, Arithmetic arithmetic) {
    this.vertices = vertices;
    this.arithmetic = arithmetic;
    hasUserPlane = draw.rasterState().clipPlane() != null;
    Rect viewport = Window.of(scene, draw).viewport();
    planes = clipVolume(scene, draw, 1, 1);
    guardBandPlanes =
        clipVolume(
            scene, draw, 2 * GUARD_BAND / viewport.width(), 2 * GUARD_BAND / viewport.height());
  }

  /** The planes that keep |x| below w × halfWidth, |y| below w × halfHeight, and z in range. */
  private static LinearForm[] clipVolume(
      Scene scene, Draw draw, double halfWidth, double halfHeight) {
    LinearForm[] all = {
      new LinearForm(1, 0, 0, halfWidth),
      new LinearForm(-1, 0, 0, halfWidth),
      new LinearForm(0, 1, 0, halfHeight),
      new LinearForm(0, -1, 0, halfHeight),
      new LinearForm(0, 0, 1, scene.zeroToOne() ? 0 : 1),
      new LinearForm(0, 0, -1, 1)
    };
    return draw.has(Draw.Flag.DEPTH_CLAMP) ? Arrays.copyOf(all, SIDES) : all;
  }

  /**
   * Turns to the triangle that the vertex stage has loaded; false if no driver can show any of it.
   */
  public boolean update() {
    if (crossed != 0) {
      crossed = 0;
      visible.reset();
      Arrays.fill(cutError, 0);
    }
    // Fast path: most triangles of a mesh are near no plane.
    if (!hasUserPlane && vertices.a.wellInside && vertices.b.wellInside && vertices.c.wellInside) {
      return true;
    }
    if (!clipVisible()) {
      return false;
    }
    chargeCuts();
    return true;
  }

  /**
   * A plane counts as crossed if the vertices' errors could put one outside it, and a part counts
   * as visible if they could put it inside. Returns whether any part is visible.
   */
  private boolean clipVisible() {
    for (int p = 0; p < planes.length && visible.corners() > 0; p++) {
      if (mayBeOutside(planes[p], vertices.a)
          || mayBeOutside(planes[p], vertices.b)
          || mayBeOutside(planes[p], vertices.c)) {
        crossed |= 1 << p;
        visible.clip(greatestDistances(planes[p]));
      }
    }
    if (hasUserPlane
        && CornerValues.of(vertices, corner -> corner.clipDistance - corner.clipDistanceError)
                .least()
            < 0) {
      crossed |= USER_PLANE;
      visible.clip(greatestUserDistances());
    }
    return visible.corners() > 0;
  }

  private boolean mayBeOutside(LinearForm plane, Corner corner) {
    return plane.at(corner) - vertices.error(corner, plane) < 0;
  }

  /** How far inside a plane each corner may lie, at most. */
  private CornerValues greatestDistances(LinearForm plane) {
    return CornerValues.of(vertices, corner -> plane.at(corner) + vertices.error(corner, plane));
  }

  private CornerValues greatestUserDistances() {
    return CornerValues.of(vertices, corner -> corner.clipDistance + corner.clipDistanceError);
  }

  /** Each plane interpolates once, as a + t(b - a) or as (1 - t)a + tb, from either end. */
  private void chargeCuts() {
    for (int component = X; component <= W; component++) {
      CornerValues values = CornerValues.ofComponent(vertices, component);
      double size = Math.max(-values.least(), values.most());
      spread[component] = values.most() - values.least();
      cutError[component] =
          Integer.bitCount(crossed)
              * arithmetic.relative()
              * Math.max(2 * spread[component] + size, 3 * size);
    }
    // After a remap, what is interpolated is (z + w) / 2.
    cutError[Z] += vertices.remapped() ? cutError[W] : 0;
  }

  /** Whether a driver may cut the triangle at any plane. */
  public boolean cut() {
    return crossed != 0;
  }

  public boolean cutAtSides() {
    return (crossed & ((1 << SIDES) - 1)) != 0;
  }

  public boolean cutAtNearOrFar() {
    return (crossed & ~USER_PLANE) >> SIDES != 0;
  }

  public boolean cutAtUserPlane() {
    return (crossed & USER_PLANE) != 0;
  }

  /** What is left inside the clip volume. */
  Polygon visible() {
    return visible;
  }

  /** What is left for a driver that cuts at a guard band and not at the viewport. */
  Polygon inGuardBand() {
    inGuardBand.reset();
    for (int p = guardBandPlanes.length - 1; p >= 0; p--) {
      if ((crossed >> p & 1) != 0) {
        inGuardBand.clip(greatestDistances(guardBandPlanes[p]));
      }
    }
    if (cutAtUserPlane()) {
      inGuardBand.clip(greatestUserDistances());
    }
    return inGuardBand;
  }

  /** Like {@link VertexStage#error} at each corner, with the error that cutting adds. */
  CornerValues errors(LinearForm form) {
    return new CornerValues(
        error(vertices.a, form), error(vertices.b, form), error(vertices.c, form));
  }

  private double error(Corner corner, LinearForm form) {
    return vertices.error(corner, form)
        + Math.abs(form.x()) * cutError[X]
        + Math.abs(form.y()) * cutError[Y]
        + Math.abs(form.z()) * cutError[Z]
        + Math.abs(form.w()) * cutError[W];
  }

  /** How far the clip distance may be off anywhere in the triangle, after all cuts and its own. */
  public double userDistanceError() {
    double error = CornerValues.of(vertices, corner -> corner.clipDistanceError).most();
    double size = CornerValues.of(vertices, corner -> corner.clipDistance).abs().most();
    // The spread is at most twice the size, so each interpolation costs at most five roundings.
    return error
        + (5 * Integer.bitCount(crossed) + 2 * CUT_ROUNDINGS) * arithmetic.relative() * size;
  }

  /** How far a new vertex may miss the plane that bounds this component, in clip units. */
  public double miss(int component) {
    return CUT_ROUNDINGS * arithmetic.relative() * (spread[component] + spread[W]);
  }
}
