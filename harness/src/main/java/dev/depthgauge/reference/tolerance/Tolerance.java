package dev.depthgauge.reference.tolerance;

import dev.depthgauge.api.ApiRules;
import dev.depthgauge.api.Claims;
import dev.depthgauge.scene.draw.Shader;

/**
 * One of the two grades of freedom that a driver is given.
 *
 * @param strict whether this is what sound hardware keeps, and not all that the API allows
 * @param snap how far a vertex may move to the sub-pixel grid, in pixels
 * @param anyLegalOrder whether a shader may multiply the two matrices first, where nothing forbids
 *     it
 */
public record Tolerance(Claims claims, boolean strict, double snap, boolean anyLegalOrder) {
  /** What every API demands: claiming fewer buys a driver nothing. */
  public static final int LEAST_SUBPIXEL_BITS = 4;

  /** The largest polygon-offset unit that is still sound, in steps. */
  private static final double SOUND_OFFSET_STEPS = 4;

  /** Sound hardware applies the matrices as they are written. */
  public Tolerance(Claims claims, boolean strict, double snap) {
    this(claims, strict, snap, !strict);
  }

  /** What sound binary32 hardware stays within. */
  public static Tolerance strict(Claims claims) {
    return new Tolerance(claims, true, snapOf(claims.subpixelBits()));
  }

  /** What the API allows. */
  public static Tolerance spec(Claims claims) {
    return new Tolerance(claims, false, snapOf(claims.subpixelBits()));
  }

  /** The same, but leaving coverage undecided this many pixels further from each edge. */
  public Tolerance withEdgeMargin(double pixels) {
    return new Tolerance(claims, strict, snap + pixels, anyLegalOrder);
  }

  /** The same, but for a compiler that uses its freedom to multiply the two matrices first. */
  public Tolerance inAnyLegalOrder() {
    return new Tolerance(claims, strict, snap, true);
  }

  /** Whether the error of multiplying the two matrices first is allowed for, in this shader. */
  public boolean allowsRegrouping(Shader shader) {
    return anyLegalOrder && !claims.fixesOrderIn(shader);
  }

  public ApiRules rules() {
    return claims.api().rules();
  }

  /** The arithmetic of shaders. */
  public Arithmetic shader() {
    return strict || claims.preciseShaders() ? Arithmetic.BINARY32 : Arithmetic.LOOSE;
  }

  /** The arithmetic of clipping, divide, viewport and interpolation. */
  public Arithmetic raster() {
    return strict ? Arithmetic.BINARY32 : Arithmetic.LOOSE;
  }

  /** The steps lost by holding a vertex's window depth in fixed point. */
  public int windowSteps() {
    return strict ? 0 : 1;
  }

  /** The largest polygon-offset unit of a fixed-point buffer, in steps. */
  public double offsetSteps() {
    return Math.min(
        rules().largestOffsetUnit(), strict ? SOUND_OFFSET_STEPS : Double.POSITIVE_INFINITY);
  }

  public static double snapOf(int bits) {
    return Math.scalb(1.0, -Math.max(LEAST_SUBPIXEL_BITS, bits));
  }
}
