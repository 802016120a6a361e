package dev.depthgauge.cases.legal;

import dev.depthgauge.reference.pixel.DepthPlane;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What one sample of one pixel may hold, in the {@link PlainReference}.
 *
 * @param planes the surfaces that may be stored; empty if anything may be
 * @param stencil the value, or {@link #UNKNOWN}
 * @param widened whether the fast reference may allow more here. It does so by design in two
 *     places. A resolve takes its rounding at the largest depth of a whole run. And a test against
 *     several stored surfaces keeps, all along a run, each result that the run's ends allow.
 */
record PlainPixel(List<DepthPlane> planes, int stencil, boolean widened) {
  static final int UNKNOWN = -1;
  static final PlainPixel UNDEFINED = new PlainPixel(List.of(), UNKNOWN, false);

  PlainPixel holding(List<DepthPlane> others) {
    return new PlainPixel(others, stencil, widened);
  }

  PlainPixel widenedIf(boolean condition) {
    return new PlainPixel(planes, stencil, widened || condition);
  }

  PlainPixel withStencil(int value) {
    return new PlainPixel(planes, value, widened);
  }

  PlainPixel withId(int id) {
    return holding(planes.stream().map(plane -> plane.withId(id)).toList());
  }

  /** The one id that the pixel must hold, or else any id. */
  int id() {
    Set<Integer> ids = planes.stream().map(DepthPlane::id).collect(Collectors.toSet());
    return ids.size() == 1 ? ids.iterator().next() : DepthPlane.ANY_ID;
  }

  /** The stencil after a value, which may be unknown, is written through a mask. */
  int stencilAfterWriting(int value, int mask) {
    if (mask == 0) {
      return stencil;
    } else if (mask == 0xff || value == UNKNOWN) {
      return value;
    }
    return stencil == UNKNOWN ? UNKNOWN : (stencil & ~mask) | (value & mask);
  }
}
