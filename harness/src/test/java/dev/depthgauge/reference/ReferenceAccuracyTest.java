package dev.depthgauge.reference;

import static org.assertj.core.api.Assertions.assertThat;

import dev.depthgauge.api.Claims;
import dev.depthgauge.projection.Camera;
import dev.depthgauge.projection.Lens;
import dev.depthgauge.projection.Pose;
import dev.depthgauge.projection.Projection;
import dev.depthgauge.projection.Transform;
import dev.depthgauge.projection.Vec3;
import dev.depthgauge.reference.pixel.DepthPlane;
import dev.depthgauge.reference.tolerance.Tolerance;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.buffer.Encoding;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.scene.draw.DepthFunc;
import dev.depthgauge.scene.draw.Mesh;
import dev.depthgauge.scene.step.Draw;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.junit.jupiter.api.Test;

/** Holds the reference against ray casting in 60-digit arithmetic, which shares no code with it. */
class ReferenceAccuracyTest {
  private static final MathContext DIGITS = new MathContext(60);
  private static final int SIDE = 96;
  private static final String SAMPLES = "samples (on the triangle, judged)";

  @StatisticsReport(onFailureOnly = true)
  @Property(seed = "3", tries = 250)
  void depthIsWithinAHundredthOfAStepAndCoverageIsExact(
      @ForAll long seed,
      @ForAll Projection projection,
      @ForAll Transform transform,
      @ForAll DepthFormat format) {
    Random random = new Random(seed);
    Lens lens = Lens.of(projection, 0.1, projection.perspective() ? 1e4 : 300, 1);
    Camera camera = new Camera(lens, Pose.lookAt(new Vec3(1, 2, 3), new Vec3(0, 1, -5)), transform);
    Vec3[] corners = new Vec3[3];
    double spread = Math.pow(10, -1.3 * random.nextDouble());
    for (int i = 0; i < 3; i++) {
      // From behind the eye, through the near plane, to beyond the far one.
      double distance =
          (i == 0 && random.nextBoolean() ? -1 : 1) * Math.pow(10, 6 * random.nextDouble() - 1.7);
      corners[i] =
          camera.worldPoint(
              spread * (4 * random.nextDouble() - 2),
              spread * (4 * random.nextDouble() - 2),
              distance);
    }
    Scene scene =
        Scene.of(
            new Size(SIDE, SIDE),
            format,
            camera,
            Draw.of(
                    Mesh.builder().triangle(corners[0], corners[1], corners[2]).build(),
                    1,
                    projection)
                .with(DepthFunc.ALWAYS));
    Expectation expectation =
        Expectation.of(scene, Tolerance.strict(Claims.gl(8)), format.encoding(), List.of());
    BigDecimal[][] clip =
        Arrays.stream(corners).map(corner -> clip(camera, corner)).toArray(BigDecimal[][]::new);
    for (int sample = 0; sample < 60; sample++) {
      int x = (int) (SIDE * (0.5 + spread * (random.nextDouble() - 0.5)));
      int y = (int) (SIDE * (0.5 + spread * (random.nextDouble() - 0.5)));
      BigDecimal exact = cast(clip, lens, x, y);
      boolean judged = expectation.at(x, y) instanceof DepthPlane;
      Statistics.label(SAMPLES).collect(exact != null, judged);
      if (expectation.at(x, y) instanceof DepthPlane plane) {
        assertThat(plane.cleared()).as("(%d, %d) is empty", x, y).isEqualTo(exact == null);
        if (exact != null) {
          double error = exact.subtract(new BigDecimal(plane.depthAt(x, y))).abs().doubleValue();
          assertThat(error / format.encoding().stepAt(exact.doubleValue())).isLessThan(0.01);
        }
      }
    }
    // An undecided pixel is held to nothing, so most of both kinds must be decided.
    Statistics.label(SAMPLES)
        .coverage(
            samples -> {
              samples.check(true, true).percentage(share -> share > 8);
              samples.check(true, false).percentage(share -> share < 5);
              samples.check(false, false).percentage(share -> share < 9);
            });
  }

  @Test
  void decidesMostOfATriangleThatPassesBehindTheEye() {
    Mesh floor =
        Mesh.builder()
            .triangle(new Vec3(0, -1, 5), new Vec3(60, -1, -50), new Vec3(-60, -1, -50))
            .build();
    Scene scene =
        Scene.of(
            new Size(SIDE, SIDE),
            DepthFormat.D24,
            Camera.atOrigin(Lens.of(Projection.STANDARD, 3, 100, 1)),
            Draw.of(floor, 1, Projection.STANDARD));
    Expectation expectation =
        Expectation.of(scene, Tolerance.strict(Claims.gl(8)), Encoding.fixed(24), List.of());
    assertThat(expectation.decidedShare()).isGreaterThan(0.95);
    assertThat(expectation.at(48, 40).get(0).id()).isEqualTo(1);
    assertThat(expectation.at(48, 5).get(0).id()).as("nearer than near").isZero();
    assertThat(expectation.at(48, 90).get(0).id()).as("the part behind the eye").isZero();
  }

  private static BigDecimal[] clip(Camera camera, Vec3 world) {
    Vec3 point = world.minus(camera.origin());
    BigDecimal[] vector =
        DoubleStream.of(point.x(), point.y(), point.z(), 1)
            .mapToObj(value -> new BigDecimal((float) value))
            .toArray(BigDecimal[]::new);
    for (float[] matrix : List.of(camera.toEye().toFloats(), camera.toClip().toFloats())) {
      BigDecimal[] next = new BigDecimal[4];
      Arrays.fill(next, BigDecimal.ZERO);
      for (int i = 0; i < 16; i++) {
        next[i % 4] = next[i % 4].add(vector[i / 4].multiply(new BigDecimal(matrix[i])));
      }
      vector = next;
    }
    return vector;
  }

  /**
   * The depth at a pixel's centre by Cramer's rule, or null if the triangle does not show there.
   */
  private static BigDecimal cast(BigDecimal[][] clip, Lens lens, int x, int y) {
    BigDecimal side = BigDecimal.valueOf(SIDE);
    BigDecimal[] ray = {
      BigDecimal.valueOf(2L * x + 1 - SIDE),
      BigDecimal.valueOf(2L * y + 1 - SIDE),
      BigDecimal.ZERO,
      side
    };
    BigDecimal whole = determinant(clip[0], clip[1], clip[2]).multiply(side);
    BigDecimal z = BigDecimal.ZERO;
    BigDecimal inverseW = BigDecimal.ZERO;
    for (int i = 0; i < 3; i++) {
      BigDecimal weight =
          determinant(ray, clip[(i + 1) % 3], clip[(i + 2) % 3]).divide(whole, DIGITS);
      if (weight.signum() < 0) {
        return null;
      }
      z = z.add(weight.multiply(clip[i][2]));
      inverseW = inverseW.add(weight);
    }
    BigDecimal depth =
        lens.projection().zeroToOne() ? z : z.add(BigDecimal.ONE).multiply(new BigDecimal("0.5"));
    if (depth.signum() < 0 || depth.compareTo(BigDecimal.ONE) > 0) {
      return null;
    } else if (lens.projection() != Projection.LOG) {
      return depth;
    }
    double log2 = StrictMath.log(inverseW.doubleValue() * (float) lens.near()) / StrictMath.log(2);
    return new BigDecimal(log2 * (float) (-StrictMath.log(2) / lens.logRange()));
  }

  private static BigDecimal determinant(BigDecimal[] a, BigDecimal[] b, BigDecimal[] c) {
    return a[0].multiply(b[1].multiply(c[3]).subtract(b[3].multiply(c[1])))
        .subtract(a[1].multiply(b[0].multiply(c[3]).subtract(b[3].multiply(c[0]))))
        .add(a[3].multiply(b[0].multiply(c[1]).subtract(b[1].multiply(c[0]))));
  }
}
