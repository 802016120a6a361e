package dev.depthgauge.reference.fragment;

import static org.assertj.core.api.Assertions.assertThat;

import dev.depthgauge.reference.pixel.AllowedDepths;
import dev.depthgauge.reference.pixel.DepthPlane;
import dev.depthgauge.reference.pixel.Plane;
import dev.depthgauge.reference.pixel.Span;
import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.draw.DepthFunc;
import org.junit.jupiter.api.Test;

class DepthOrderTest {
  private static final double RADIUS = 1.0 / 64;
  private final DepthOrder less = new DepthOrder(DepthFunc.LESS, RADIUS, true);

  private static DepthPlane ramp(double depth, double rise) {
    return new DepthPlane(1, new Plane(rise, 0, depth), 0, 0, 1, RADIUS, null, 0);
  }

  /** For each of 16 pixels, whether the fragment is surely below, surely above, or neither. */
  private String signs(DepthPlane fragment, AllowedDepths stored) {
    StringBuilder row = new StringBuilder();
    while (row.length() < 16) {
      TestedSpan part = less.testStart(fragment, stored, new Span(0, row.length(), 16));
      String sign =
          switch (part.result()) {
            case PASSES -> "<";
            case FAILS -> ">";
            case EITHER -> "?";
          };
      row.append(sign.repeat(part.span().length()));
    }
    return row.toString();
  }

  @Test
  void theOrderIsOpenWithinBothRadiiAndTheSlack() {
    assertThat(signs(ramp(0.5 - 8 * RADIUS, RADIUS), ramp(0.5, 0))).isEqualTo("<<<<<???????>>>>");
  }

  @Test
  void aClampMayBendTheDifferenceBackBetweenEqualEnds() {
    // The stored depth rises faster, from below the fragment to above it, until it is clamped.
    DepthPlane stored = new DepthPlane(2, new Plane(0.25, 0, 0), 0, 0, 0.75, RADIUS, null, 0);
    assertThat(signs(ramp(0.25, 1.0 / 16), stored)).isEqualTo(">><<<<<<?>>>>>>>");
  }

  @Test
  void anUndecidedPixelMayBeInAnyOrder() {
    assertThat(signs(ramp(0.5, 0), AllowedDepths.UNDECIDED)).isEqualTo("?".repeat(16));
  }

  @Test
  void aRectangleHasOneOrderOnlyIfAllItsPixelsDo() {
    DepthPlane fragment = ramp(0.5 - 8 * RADIUS, RADIUS);
    DepthPlane stored = ramp(0.5, 0);
    assertThat(less.testThroughout(fragment, stored, new Rect(0, 0, 5, 4)))
        .isEqualTo(TestResult.PASSES);
    assertThat(less.testThroughout(fragment, stored, new Rect(0, 0, 6, 4))).isNull();
    assertThat(less.testThroughout(fragment, stored, new Rect(11, 0, 5, 4))).isNull();
    assertThat(less.testThroughout(fragment, stored, new Rect(12, 0, 4, 4)))
        .isEqualTo(TestResult.FAILS);
  }
}
