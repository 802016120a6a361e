package dev.depthgauge.measure;

import static dev.depthgauge.measure.TinyFrames.filled;
import static dev.depthgauge.measure.TinyFrames.pixel;
import static dev.depthgauge.reference.TinyScenes.STRICT;
import static dev.depthgauge.reference.TinyScenes.scene;
import static dev.depthgauge.reference.TinyScenes.wall;
import static org.assertj.core.api.Assertions.assertThat;

import dev.depthgauge.device.Frame;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.buffer.Encoding;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class ViolationsTest {
  /** The exact code is 16383.75. */
  private static final Scene WALL = scene(DepthFormat.D16, wall(1, 0.25));

  private final Frame frame = filled(Encoding.fixed(16), 1, 16384);

  @Test
  void theWorstDepthIsTheFirstOfThoseFurthestOutside() {
    frame.depth()[pixel(1, 1)] = 16390;
    frame.depth()[pixel(2, 5)] = 16300;
    frame.depth()[pixel(3, 9)] = 16300;
    frame.ids()[pixel(0, 0)] = 0;
    Violations violations = new Comparison(WALL, frame, STRICT).violations();
    assertThat(violations.count()).isEqualTo(4);
    assertThat(violations.worstPixel()).isEqualTo(pixel(2, 5));
    assertThat(violations.allowedSurfaces()).isEmpty();
    assertThat(violations.leastAllowed()).isEqualTo(16383.0 / 65535);
    assertThat(violations.mostAllowed()).isEqualTo(16384.0 / 65535);
    assertThat(violations.describe(256, "strict"))
        .isEqualTo(
            """
            3 of 256 judged pixels are outside the strict interval
            worst at (2, 5): stored 0x3fac (16300), exact 16383.8, allowed 16383..16384
            1 of 256 judged pixels show the wrong surface
            first at (0, 0): stored background at depth 0x4000 (16384), allowed surface 1""");
  }

  @Test
  void aWrongSurfaceNamesAllThatWereAllowed() {
    Arrays.fill(frame.ids(), pixel(14, 2), pixel(3, 3), 7);
    Violations violations = new Comparison(WALL.then(wall(2, 0.25)), frame, STRICT).violations();
    assertThat(violations.count()).isEqualTo(5);
    assertThat(violations.worstPixel()).isEqualTo(pixel(14, 2));
    assertThat(violations.allowedSurfaces()).containsExactly(1, 2);
    assertThat(violations.describe(256, "strict")).endsWith("allowed surface 1 or surface 2");
  }

  @Test
  void aCodeIsShownInHexadecimalAndAsItsValue() {
    assertThat(Violations.code(Encoding.FLOAT32, 0x3e800000)).isEqualTo("0x3e800000 (0.250000000)");
    assertThat(Violations.code(Encoding.fixed(32), -1)).isEqualTo("0xffffffff (4294967295)");
  }
}
