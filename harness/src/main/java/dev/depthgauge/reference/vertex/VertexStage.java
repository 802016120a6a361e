package dev.depthgauge.reference.vertex;

import dev.depthgauge.projection.Mat4;
import dev.depthgauge.projection.Vec3;
import dev.depthgauge.reference.pixel.Window;
import dev.depthgauge.reference.tolerance.Arithmetic;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.draw.ClipPlane;
import dev.depthgauge.scene.draw.Mesh;
import dev.depthgauge.scene.draw.Shader;
import dev.depthgauge.scene.step.Draw;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The three corners of a triangle in clip space: exact values, and what a shader may be off by. */
public final class VertexStage {
  public static final int X = 0;
  public static final int Y = 1;
  public static final int Z = 2;
  public static final int W = 3;

  /** A triangle of a strip, a fan or a sheet shares most of its corners with the two before it. */
  private static final int SEARCHED = 6;

  /** Two more, which a triangle may overwrite after it has found a corner. */
  private static final int KEPT = 8;

  private final Mesh mesh;
  private final Vec3 origin;
  private final Rect viewport;
  private final boolean narrow;
  private final boolean flattened;
  private final boolean remapped;
  private final boolean clamped;
  private final double lowestZ;
  private final @Nullable ClipPlane clipPlane;
  private final Arithmetic arithmetic;
  private final MatrixProduct toEye;
  private final MatrixProduct toClip;
  private final double[] second = new double[16];
  private final boolean firstIsIdentity;

  /** The last vertices that were worked out, in a ring. */
  private final Corner[] lately = new Corner[KEPT];

  private int newest;

  // The vertex in hand.
  private final double[] input = {0, 0, 0, 1};
  private final double[] eye;
  private final double[] eyeError = new double[4];
  private final double[] clip = new double[4];
  private final double[] clipError = new double[4];

  /** The corners of the loaded triangle. */
  public Corner a = new Corner();

  public Corner b = a;
  public Corner c = a;

  /**
   * With exact arithmetic the inputs are as authored, and else narrowed to float32.
   *
   * @param remapped whether the shader puts (z + w) / 2 in place of z, which costs an add
   */
  public VertexStage(Scene scene, Draw draw, Arithmetic arithmetic, boolean remapped) {
    this.remapped = remapped;
    clipPlane = draw.rasterState().clipPlane();
    mesh = draw.mesh();
    origin = scene.camera().origin();
    viewport = Window.of(scene, draw).viewport();
    clamped = draw.has(Draw.Flag.DEPTH_CLAMP);
    lowestZ = scene.zeroToOne() ? 0 : -1;
    Arrays.setAll(lately, i -> new Corner());
    narrow = arithmetic != Arithmetic.EXACT;
    flattened = draw.shader() == Shader.GIVEN_DEPTH;
    this.arithmetic = arithmetic;
    Mat4 view = scene.camera().toEye();
    Mat4 projection = draw.toClip(scene.camera());
    double[] first = new double[16];
    boolean identity = true;
    for (int i = 0; i < 16; i++) {
      first[i] = upload(view.get(i / 4, i % 4));
      second[i] = upload(projection.get(i / 4, i % 4)) * (scene.upperLeft() && i % 4 == Y ? -1 : 1);
      identity &= first[i] == (i % 5 == 0 ? 1 : 0);
    }
    firstIsIdentity = identity;
    toEye = new MatrixProduct(first, arithmetic);
    toClip = new MatrixProduct(second, arithmetic);
    eye = identity ? input : new double[4];
  }

  public void load(int triangle) {
    int at = mesh.start(triangle);
    a = cornerAt(at);
    b = cornerAt(at + 3);
    c = cornerAt(at + 6);
  }

  private Corner cornerAt(int at) {
    double x = mesh.at(at + X);
    double y = mesh.at(at + Y);
    double z = mesh.at(at + Z);
    for (int age = 0; age < SEARCHED; age++) {
      Corner corner = lately[(newest - age) & (KEPT - 1)];
      if (corner.worldX == x && corner.worldY == y && corner.worldZ == z) {
        return corner;
      }
    }
    return shade(x, y, z);
  }

  private Corner shade(double x, double y, double z) {
    Corner corner = lately[++newest & (KEPT - 1)];
    corner.worldX = x;
    corner.worldY = y;
    corner.worldZ = z;
    input[X] = upload(x - origin.x());
    input[Y] = upload(y - origin.y());
    input[Z] = flattened ? 0 : upload(z - origin.z());
    if (!firstIsIdentity) {
      toEye.apply(input, eye, eyeError);
    }
    toClip.apply(eye, clip, clipError);
    if (remapped) {
      clipError[Z] += arithmetic.round(Math.abs(clip[Z] + clip[W]) + clipError[Z] + clipError[W]);
    }
    corner.x = clip[X];
    corner.y = clip[Y];
    corner.z = clip[Z];
    corner.w = clip[W];
    corner.errorX = clipError[X];
    corner.errorY = clipError[Y];
    corner.errorZ = clipError[Z];
    corner.errorW = clipError[W];
    corner.eyeErrorX = eyeError[X];
    corner.eyeErrorY = eyeError[Y];
    corner.eyeErrorZ = eyeError[Z];
    place(corner);
    if (clipPlane != null) {
      measure(corner, clipPlane);
    }
    return corner;
  }

  private void place(Corner corner) {
    double w = corner.w;
    corner.errorXOverW = wholeError(X) / w;
    corner.errorYOverW = wholeError(Y) / w;
    corner.errorWOverW = wholeError(W) / w;
    corner.windowX = Window.coordinate(corner.x, w, viewport.x(), viewport.width());
    corner.windowY = Window.coordinate(corner.y, w, viewport.y(), viewport.height());
    double error = wholeError(X) + wholeError(Y) + wholeError(Z) + wholeError(W);
    corner.wellInside =
        w - Math.abs(corner.x) > error
            && w - Math.abs(corner.y) > error
            && (clamped || (w - corner.z > error && corner.z - lowestZ * w > error));
  }

  /** The most that one component of the vertex in hand may be off. */
  private double wholeError(int component) {
    return firstIsIdentity
        ? clipError[component]
        : clipError[component]
            + eyeError[X] * Math.abs(second[component])
            + eyeError[Y] * Math.abs(second[4 + component])
            + eyeError[Z] * Math.abs(second[8 + component]);
  }

  /** The errors of eye space, and three products and three adds at the size of all terms. */
  private void measure(Corner corner, ClipPlane plane) {
    double[] factors = {plane.x(), plane.y(), plane.z(), plane.w()};
    double size = 0;
    double error = 0;
    for (int k = 0; k < 4; k++) {
      size += Math.abs(factors[k] * eye[k]);
      error += Math.abs(factors[k]) * eyeError[k];
    }
    corner.clipDistance = plane.x() * eye[X] + plane.y() * eye[Y] + plane.z() * eye[Z] + plane.w();
    corner.clipDistanceError = error + 6 * arithmetic.round(size + error);
  }

  /** The value that {@link Shader#GIVEN_DEPTH} writes for a triangle. */
  public double givenDepth(int triangle) {
    return upload(mesh.coordinate(3 * triangle + 2, Z) - origin.z());
  }

  public boolean remapped() {
    return remapped;
  }

  public Corner corner(int index) {
    return index == 0 ? a : index == 1 ? b : c;
  }

  /**
   * The most that gx·x + gy·y + gz·z + gw·w may be off at a corner. An error in eye space moves z
   * and w together, which largely cancels in depth, so it is carried through the matrix with signs.
   */
  public double error(Corner corner, double gx, double gy, double gz, double gw) {
    double error =
        Math.abs(gx) * corner.errorX
            + Math.abs(gy) * corner.errorY
            + Math.abs(gz) * corner.errorZ
            + Math.abs(gw) * corner.errorW;
    return firstIsIdentity
        ? error
        : error
            + corner.eyeErrorX * carried(X, gx, gy, gz, gw)
            + corner.eyeErrorY * carried(Y, gx, gy, gz, gw)
            + corner.eyeErrorZ * carried(Z, gx, gy, gz, gw);
  }

  private double carried(int axis, double gx, double gy, double gz, double gw) {
    return Math.abs(
        second[4 * axis] * gx
            + second[4 * axis + 1] * gy
            + second[4 * axis + 2] * gz
            + second[4 * axis + 3] * gw);
  }

  private double upload(double value) {
    return narrow ? (float) value : value;
  }
}
