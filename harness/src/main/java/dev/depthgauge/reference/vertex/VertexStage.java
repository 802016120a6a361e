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
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Takes the corners of a draw's triangles to clip space: their exact values, and what a shader may
 * be off by. That is step 1 of "Composition" in {@code docs/verdicts.md}. One object serves a draw,
 * and holds the triangle of the last {@link #load}.
 */
public final class VertexStage {
  // The indices of the clip coordinates.
  public static final int X = 0;
  public static final int Y = 1;
  public static final int Z = 2;
  public static final int W = 3;

  /**
   * How many recent vertices are searched before one is shaded anew. A triangle of a strip, a fan
   * or a sheet shares most of its corners with the two before it.
   */
  private static final int SEARCHED_VERTICES = 6;

  /**
   * The size of the cache, a power of two. It has two entries more than are searched, so that
   * shading a triangle's last two corners cannot evict its first.
   */
  private static final int CACHED_VERTICES = 8;

  private final Mesh mesh;
  private final Vec3 origin;
  private final Rect viewport;
  private final boolean narrowsToFloat;
  private final boolean ignoresZ;
  private final boolean remapped;
  private final boolean clampsDepth;
  private final double lowestZ;
  private final @Nullable ClipPlane clipPlane;
  private final Arithmetic arithmetic;
  private final MatrixProduct toEye;
  private final MatrixProduct toClip;

  /** The matrix from eye to clip space as uploaded, row by row. */
  private final double[] toClipEntries = new double[16];

  private final boolean toEyeIsIdentity;

  /** For each clip coordinate; empty if the matrices are applied one after the other. */
  private final List<RegroupedProduct> regroupedPosition;

  private final @Nullable RegroupedProduct regroupedClipDistance;

  /** The cache of the last vertices that were shaded, as a ring. */
  private final Corner[] recent = new Corner[CACHED_VERTICES];

  private int newest;

  // Scratch space for the vertex that is being shaded.
  private final double[] input = {0, 0, 0, 1};
  private final double[] eye;
  private final double[] eyeError = new double[4];
  private final double[] clip = new double[4];
  private final double[] clipError = new double[4];

  /** The corners of the loaded triangle. */
  public Corner a = new Corner();

  public Corner b = a;
  public Corner c = a;

  /** For a shader that applies the two matrices one after the other. */
  public VertexStage(Scene scene, Draw draw, Arithmetic arithmetic, boolean remapped) {
    this(scene, draw, arithmetic, remapped, false);
  }

  /**
   * With exact arithmetic the inputs are as authored, and else narrowed to float32.
   *
   * @param remapped whether the shader puts (z + w) / 2 in place of z, which costs an add
   * @param mayRegroup whether the compiler may multiply the two matrices first
   */
  public VertexStage(
      Scene scene, Draw draw, Arithmetic arithmetic, boolean remapped, boolean mayRegroup) {
    this.remapped = remapped;
    clipPlane = draw.rasterState().clipPlane();
    mesh = draw.mesh();
    origin = scene.camera().origin();
    viewport = Window.of(scene, draw).viewport();
    clampsDepth = draw.has(Draw.Flag.DEPTH_CLAMP);
    lowestZ = scene.zeroToOne() ? 0 : -1;
    Arrays.setAll(recent, i -> new Corner());
    narrowsToFloat = arithmetic != Arithmetic.EXACT;
    ignoresZ = draw.shader() == Shader.GIVEN_DEPTH;
    this.arithmetic = arithmetic;
    Mat4 view = scene.camera().toEye();
    Mat4 projection = draw.toClip(scene.camera());
    double[] toEyeEntries = new double[16];
    boolean identity = true;
    for (int i = 0; i < 16; i++) {
      toEyeEntries[i] = asUploaded(view.get(i / 4, i % 4));
      toClipEntries[i] =
          asUploaded(projection.get(i / 4, i % 4)) * (scene.upperLeft() && i % 4 == Y ? -1 : 1);
      identity &= toEyeEntries[i] == (i % 5 == 0 ? 1 : 0);
    }
    toEyeIsIdentity = identity;
    toEye = new MatrixProduct(toEyeEntries, arithmetic);
    toClip = new MatrixProduct(toClipEntries, arithmetic);
    eye = identity ? input : new double[4];
    // Multiplying by the identity is exact, so then the order makes no difference.
    boolean regroups = mayRegroup && !identity;
    regroupedPosition =
        IntStream.range(0, regroups ? 4 : 0)
            .mapToObj(
                component ->
                    new RegroupedProduct(toEyeEntries, toClipColumn(component), arithmetic))
            .toList();
    regroupedClipDistance =
        regroups && clipPlane != null
            ? new RegroupedProduct(toEyeEntries, factors(clipPlane), arithmetic)
            : null;
  }

  private double[] toClipColumn(int component) {
    return IntStream.range(0, 4).mapToDouble(row -> toClipEntries[4 * row + component]).toArray();
  }

  private static double[] factors(ClipPlane plane) {
    return new double[] {plane.x(), plane.y(), plane.z(), plane.w()};
  }

  /** Shades the corners of a triangle, and puts them in {@link #a}, {@link #b} and {@link #c}. */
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
    for (int age = 0; age < SEARCHED_VERTICES; age++) {
      Corner corner = recent[(newest - age) & (CACHED_VERTICES - 1)];
      if (corner.worldX == x && corner.worldY == y && corner.worldZ == z) {
        return corner;
      }
    }
    return shade(x, y, z);
  }

  private Corner shade(double x, double y, double z) {
    Corner corner = recent[++newest & (CACHED_VERTICES - 1)];
    corner.worldX = x;
    corner.worldY = y;
    corner.worldZ = z;
    input[X] = asUploaded(x - origin.x());
    input[Y] = asUploaded(y - origin.y());
    input[Z] = ignoresZ ? 0 : asUploaded(z - origin.z());
    if (!toEyeIsIdentity) {
      toEye.apply(input, eye, eyeError);
    }
    toClip.apply(eye, clip, clipError);
    if (clipPlane != null) {
      setClipDistance(corner, clipPlane);
    }
    if (!regroupedPosition.isEmpty()) {
      allowRegrouping();
    }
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
    project(corner);
    return corner;
  }

  /**
   * Gives each component the error of the worse order. A compiler may choose for each anew, and
   * then they share no eye space whose errors could cancel between them.
   */
  private void allowRegrouping() {
    for (int component = X; component <= W; component++) {
      clipError[component] =
          Math.max(totalError(component), regroupedPosition.get(component).error(input));
    }
    Arrays.fill(eyeError, 0);
  }

  /** Works out what the triangles that share a corner need of it, if they are not cut. */
  private void project(Corner corner) {
    double w = corner.w;
    corner.errorXOverW = totalError(X) / w;
    corner.errorYOverW = totalError(Y) / w;
    corner.errorWOverW = totalError(W) / w;
    corner.windowX = Window.coordinate(corner.x, w, viewport.x(), viewport.width());
    corner.windowY = Window.coordinate(corner.y, w, viewport.y(), viewport.height());
    double error = totalError(X) + totalError(Y) + totalError(Z) + totalError(W);
    corner.wellInside =
        w - Math.abs(corner.x) > error
            && w - Math.abs(corner.y) > error
            && (clampsDepth || (w - corner.z > error && corner.z - lowestZ * w > error));
  }

  /**
   * The most that one component of the vertex that is being shaded may be off, from both matrices.
   */
  private double totalError(int component) {
    return toEyeIsIdentity
        ? clipError[component]
        : clipError[component]
            + eyeError[X] * Math.abs(toClipEntries[component])
            + eyeError[Y] * Math.abs(toClipEntries[4 + component])
            + eyeError[Z] * Math.abs(toClipEntries[8 + component]);
  }

  /**
   * The clip distance carries the errors of eye space, and those of three products and three adds
   * at the size of all its terms.
   */
  private void setClipDistance(Corner corner, ClipPlane plane) {
    double[] factors = factors(plane);
    double size = 0;
    double error = 0;
    for (int k = 0; k < 4; k++) {
      size += Math.abs(factors[k] * eye[k]);
      error += Math.abs(factors[k]) * eyeError[k];
    }
    corner.clipDistance = plane.x() * eye[X] + plane.y() * eye[Y] + plane.z() * eye[Z] + plane.w();
    corner.clipDistanceError = error + 6 * arithmetic.round(size + error);
    if (regroupedClipDistance != null) {
      corner.clipDistanceError =
          Math.max(corner.clipDistanceError, regroupedClipDistance.error(input));
    }
  }

  /** The value that {@link Shader#GIVEN_DEPTH} writes for a triangle. */
  public double givenDepth(int triangle) {
    return asUploaded(mesh.coordinate(3 * triangle + 2, Z) - origin.z());
  }

  /** Whether the shader puts (z + w) / 2 in place of z. */
  public boolean remapped() {
    return remapped;
  }

  public Corner corner(int index) {
    return index == 0 ? a : index == 1 ? b : c;
  }

  /**
   * The most that a linear form of the clip coordinates may be off at a corner. An error in eye
   * space moves z and w together, which largely cancels in depth, so it is carried through the
   * matrix with signs.
   */
  public double error(Corner corner, LinearForm form) {
    double error =
        Math.abs(form.x()) * corner.errorX
            + Math.abs(form.y()) * corner.errorY
            + Math.abs(form.z()) * corner.errorZ
            + Math.abs(form.w()) * corner.errorW;
    return toEyeIsIdentity
        ? error
        : error
            + corner.eyeErrorX * changePerEyeUnit(X, form)
            + corner.eyeErrorY * changePerEyeUnit(Y, form)
            + corner.eyeErrorZ * changePerEyeUnit(Z, form);
  }

  /** How much a form of the clip coordinates changes for each unit along an axis of eye space. */
  private double changePerEyeUnit(int axis, LinearForm form) {
    return Math.abs(
        toClipEntries[4 * axis] * form.x()
            + toClipEntries[4 * axis + 1] * form.y()
            + toClipEntries[4 * axis + 2] * form.z()
            + toClipEntries[4 * axis + 3] * form.w());
  }

  /** A value as the shader gets it. */
  private double asUploaded(double value) {
    return narrowsToFloat ? (float) value : value;
  }
}
