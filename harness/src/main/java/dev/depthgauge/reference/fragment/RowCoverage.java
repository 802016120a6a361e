package dev.depthgauge.reference.fragment;

import dev.depthgauge.reference.pixel.Span;

/**
 * How a primitive covers one row, as three nested spans. The inner ones may be empty.
 *
 * <pre>
 *   possible    |---------------------------------------------------------------|
 *   covered                |-----------------------------------------|
 *   unclipped                               |-------|
 *                 doubtful  perhaps clipped   sure    perhaps clipped  doubtful
 * </pre>
 *
 * @param possible the pixels at which some driver may make a fragment
 * @param covered those that are surely inside the primitive's edges, and whose depth is bounded
 * @param unclipped those of them that neither near, far nor a clip plane can cut off
 */
public record RowCoverage(Span possible, Span covered, Span unclipped) {
  /** A span of which nothing is sure. */
  public static RowCoverage doubtful(Span possible) {
    Span none = possible.after(possible);
    return new RowCoverage(possible, none, none);
  }

  boolean perhapsClipped() {
    return unclipped.length() < covered.length();
  }
}
