package dev.depthgauge.cases.fight;

import dev.depthgauge.cases.Probes;
import dev.depthgauge.device.Frame;
import dev.depthgauge.projection.Camera;
import dev.depthgauge.projection.Lens;
import dev.depthgauge.projection.Projection;
import dev.depthgauge.projection.Vec3;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.buffer.Encoding;
import dev.depthgauge.scene.draw.Mesh;
import dev.depthgauge.scene.draw.Shader;
import dev.depthgauge.scene.step.Draw;

/**
 * Finds what the depth test compares. Reading depth back cannot, since a driver that keeps d24 as
 * float32 converts it on the way out. Near zero, float32 is far finer than any fixed point.
 *
 * <p>For each number of bits n, a row of pairs lie 1.25 × 2^-n apart, end to end. A test of n bits
 * parts them all. To one of n - 1 bits they are 0.625 steps apart, so some pair shares a code.
 */
public final class DepthTestProbe {
  private static final int FEWEST_BITS = 9;
  private static final int MOST_BITS = 40;
  private static final int PAIRS = 8;
  private static final Probes PROBES = Probes.holding(PAIRS * (MOST_BITS - FEWEST_BITS + 1));
  private static final int BACK = 1;
  private static final int FRONT = 2;

  private DepthTestProbe() {}

  public static Scene scene(DepthFormat format) {
    return Scene.of(
        PROBES.size(),
        format,
        Camera.atOrigin(Lens.of(Projection.ORTHOGRAPHIC, -1, 1, 1)),
        draw(BACK, 2),
        draw(FRONT, 1));
  }

  private static Draw draw(int id, int first) {
    Mesh mesh =
        PROBES.mesh(
            PROBES.capacity(),
            (i, x, y, above) ->
                new Vec3(x, y, Math.scalb(1.25 * (first + i % PAIRS), -(FEWEST_BITS + i / PAIRS))));
    return Draw.of(mesh, id, Projection.ORTHOGRAPHIC).with(Shader.GIVEN_DEPTH);
  }

  /** The encoding that the test behaves as, from a frame of {@link #scene}. */
  public static Encoding testsAs(Frame frame) {
    for (int i = 0; i < PROBES.capacity(); i++) {
      if (frame.ids()[PROBES.pixel(i)] != FRONT) {
        return Encoding.fixed(FEWEST_BITS + i / PAIRS - 1);
      }
    }
    return Encoding.FLOAT32;
  }
}
