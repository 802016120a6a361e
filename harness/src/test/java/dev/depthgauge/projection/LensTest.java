package dev.depthgauge.projection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.depthgauge.text.InputException;
import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import org.joml.Matrix4d;
import org.joml.Vector4d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LensTest {
  private static final double FOV = Math.toRadians(Lens.DEFAULT_FOV_DEGREES);

  private static void assertSame(Mat4 ours, Matrix4d joml) {
    double[] theirs = joml.get(new double[16]);
    for (int i = 0; i < 16; i++) {
      assertThat(ours.get(i / 4, i % 4))
          .as("entry %d", i)
          .isCloseTo(theirs[i], within(2e-6 * Math.abs(theirs[i]) + 1e-12));
    }
  }

  private static Mat4 matrix(Projection projection, double near, double far) {
    return Lens.of(projection, near, far, 1.5).matrix();
  }

  @ParameterizedTest
  @CsvSource({"0.1,1e4", "1,800", "100,101", "0.05,Infinity"})
  void perspectivesAgreeWithJoml(double near, double far) {
    // JOML moves an infinite far in by 1e-6, which is the tolerance above.
    assertSame(
        matrix(Projection.STANDARD, near, far),
        new Matrix4d().perspective(FOV, 1.5, near, far, false));
    assertSame(
        matrix(Projection.ZERO_TO_ONE, near, far),
        new Matrix4d().perspective(FOV, 1.5, near, far, true));
    double finite = Math.min(far, 1e14);
    assertSame(
        matrix(Projection.REVERSED, near, far),
        new Matrix4d().perspective(FOV, 1.5, finite, near, true));
    assertSame(
        matrix(Projection.REVERSED_GL, near, far),
        new Matrix4d().perspective(FOV, 1.5, finite, near, false));
  }

  @Test
  void orthographicAndViewAgreeWithJoml() {
    assertSame(
        matrix(Projection.ORTHOGRAPHIC, -5, 20), new Matrix4d().ortho(-1.5, 1.5, -1, 1, -5, 20));
    assertSame(
        matrix(Projection.ORTHOGRAPHIC_ZERO_TO_ONE, -5, 20),
        new Matrix4d().ortho(-1.5, 1.5, -1, 1, -5, 20, true));
    assertSame(
        Pose.lookAt(new Vec3(1, 2, 3), new Vec3(-4, 0, 7)).view(),
        new Matrix4d().lookAt(1, 2, 3, -4, 0, 7, 0, 1, 0));
  }

  private static double windowDepth(Lens lens, double distance) {
    double[] clip = lens.matrix().apply(new Vec3(0, 0, -distance));
    return lens.projection().zeroToOne() ? clip[2] / clip[3] : (clip[2] / clip[3] + 1) / 2;
  }

  @Property(seed = "1", tries = 300)
  void planesLandOnTheEndsAndDepthIsMonotonic(
      @ForAll Projection projection,
      @ForAll @Scale(4) @DoubleRange(min = 0.001, max = 100) double near,
      @ForAll @DoubleRange(min = 1.5, max = 1e6) double ratio) {
    Lens lens = Lens.of(projection, near, near * ratio, 1);
    double sign = projection.reversed() ? -1 : 1;
    assertThat(windowDepth(lens, near)).isCloseTo(projection.reversed() ? 1 : 0, within(1e-12));
    assertThat(windowDepth(lens, lens.far()))
        .isCloseTo(projection.reversed() ? 0 : 1, within(1e-12));
    double previous = near;
    for (int i = 1; i <= 20; i++) {
      double distance = near * Math.pow(ratio, i / 20.0);
      assertThat(sign * lens.depthAt(distance)).isGreaterThan(sign * lens.depthAt(previous));
      assertThat(lens.distanceAt(lens.depthAt(distance)))
          .isCloseTo(distance, withinPercentage(1e-6));
      if (projection != Projection.LOG) {
        assertThat(lens.depthAt(distance)).isCloseTo(windowDepth(lens, distance), within(1e-12));
      }
      previous = distance;
    }
  }

  @Property(seed = "2", tries = 300)
  void unprojectingReturnsThePoint(
      @ForAll Projection projection,
      @ForAll Transform transform,
      @ForAll @DoubleRange(min = -1, max = 1) double x,
      @ForAll @DoubleRange(min = 1, max = 900) double distance) {
    Camera camera =
        new Camera(
            Lens.of(projection, 0.5, 1000, 1.5),
            Pose.lookAt(new Vec3(7, 8, 9), Vec3.ZERO),
            transform);
    Vec3 point = camera.worldPoint(x, 0.3, distance).minus(camera.origin());
    Mat4 whole = camera.toEye().then(camera.toClip());
    double[] clip = whole.apply(point);
    assertThat(clip[0] / clip[3]).isCloseTo(x, within(1e-9));
    double[] entries = new double[16];
    Arrays.setAll(entries, i -> whole.get(i / 4, i % 4));
    Vector4d back =
        new Matrix4d()
            .set(entries)
            .invert()
            .transformProject(new Vector4d(x, 0.3, clip[2] / clip[3], 1));
    assertThat(new Vec3(back.x, back.y, back.z).minus(point).length()).isLessThan(1e-6);
  }

  @ParameterizedTest
  @CsvSource({
    "STANDARD,0,10,near must be above 0",
    "STANDARD,5,5,far must be greater",
    "REVERSED,NaN,5,finite number",
    "LOG,1,Infinity,needs a finite far"
  })
  void refusesBadPlanes(Projection projection, double near, double far, String message) {
    assertThatThrownBy(() -> Lens.of(projection, near, far, 1))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
