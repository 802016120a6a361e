package dev.depthgauge.reference.authored;

import static org.assertj.core.api.Assertions.assertThat;

import dev.depthgauge.projection.Camera;
import dev.depthgauge.projection.Lens;
import dev.depthgauge.projection.Pose;
import dev.depthgauge.projection.Projection;
import dev.depthgauge.projection.Transform;
import dev.depthgauge.projection.Vec3;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.scene.draw.Mesh;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class NearestSurfacesTest {
  @ParameterizedTest
  @EnumSource(names = {"STANDARD", "ORTHOGRAPHIC"})
  void theNumberOfBandsChangesNothing(Projection projection) {
    Size size = new Size(48, 37);
    // Rolling ground, twice over, that passes beside and behind the eye.
    Mesh.Sheet ground = (u, v) -> new Vec3(8 * u - 4, 0.2 * Math.sin(30 * u * v), 8 * v - 4);
    Mesh mesh = Mesh.builder().grid(20, 40, ground).grid(20, 40, ground).build();
    Camera camera =
        new Camera(
            Lens.of(projection, 0.1, 50, size.aspect()),
            Pose.lookAt(new Vec3(0.3, 1.5, 2), Vec3.ZERO),
            Transform.SEPARATE);
    NearestSurfaces nearest = new NearestSurfaces(mesh, size);
    nearest.draw(camera, 0, 1);
    int[] whole = triangles(nearest, size);
    assertThat(Arrays.stream(whole).distinct().count()).isGreaterThan(100);
    for (int bands : new int[] {2, 7, 64}) {
      nearest.draw(camera, 0, bands);
      assertThat(triangles(nearest, size)).isEqualTo(whole);
    }
  }

  private static int[] triangles(NearestSurfaces nearest, Size size) {
    return IntStream.range(0, size.pixels())
        .flatMap(pixel -> IntStream.of(nearest.front(pixel), nearest.second(pixel)))
        .toArray();
  }
}
