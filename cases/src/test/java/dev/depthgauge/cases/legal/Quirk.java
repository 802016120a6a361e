package dev.depthgauge.cases.legal;

/** What real drivers are known to do that is legal but unusual or poor. None may fail a case. */
public enum Quirk {
  /** A code that is read as a 32-bit integer is first divided by the largest, in float32. */
  WIDENS_BY_QUOTIENT,
  /** It is first multiplied by the reciprocal of the largest, in float32. */
  WIDENS_BY_PRODUCT,
  /** It is shifted, with zeros below. */
  WIDENS_BY_SHIFT,
  /** The 24-bit formats are float32, and claim 24 fixed bits. */
  D24_AS_FLOAT,
  /** The polygon-offset unit of n fixed bits is 2^-n, a hair under a step. */
  LEAST_OFFSET_UNIT,
  /** The polygon-offset unit is twice the least, in float buffers too. */
  DOUBLED_OFFSET_UNIT,
  /** The polygon-offset unit of fixed point is 64 steps. */
  HUGE_OFFSET_UNIT,
  /** Depth planes come from the snapped corners of the triangle before it is clipped. */
  UNCLIPPED_PLANES,
  /** Every sample gets the depth of the pixel's centre. */
  DEPTH_AT_CENTRE,
  /** GLSL 3.30, with shader arithmetic that keeps only one part in 10^5. */
  LAX_SHADERS,
  /** GLSL with no {@code precise}, and a compiler that multiplies the two matrices first. */
  MATRICES_FIRST
}
