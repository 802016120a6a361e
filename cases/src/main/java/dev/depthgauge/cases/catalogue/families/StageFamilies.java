package dev.depthgauge.cases.catalogue.families;

import static dev.depthgauge.cases.catalogue.builder.Axes.MAIN_FORMATS;
import static dev.depthgauge.cases.catalogue.builder.Family.family;

import dev.depthgauge.api.Topic;
import dev.depthgauge.cases.catalogue.builder.Axes;
import dev.depthgauge.cases.catalogue.builder.Family;
import dev.depthgauge.projection.Stage;
import dev.depthgauge.projection.Vec3;
import dev.depthgauge.scene.draw.Mesh;
import java.util.List;

/** The stages by which the projection matrix is reached. */
public final class StageFamilies {
  private StageFamilies() {}

  public static List<Family> all() {
    return List.of(
        family("projection/stage")
            .rule(
                "At each stage of the matrix, clip coordinates are divided by w, and what lies outside -w to w is discarded.",
                Topic.CLIPPING)
            .over(Axes.of("stage", Stage.values()), MAIN_FORMATS)
            .smoke("negate-w/d24", "swap-z-w/d24")
            .scene(
                builder ->
                    builder
                        .scene(builder.draw(square(-0.4, 2), 1), builder.draw(square(0.4, 4), 2))
                        .with(builder.camera().with(builder.params().get(Stage.class)))));
  }

  private static Mesh square(double centre, double distance) {
    return Mesh.builder()
        .grid(
            1, 1, (u, v) -> new Vec3(centre + 1.3 * (u - 0.5), centre + 1.3 * (v - 0.5), -distance))
        .build();
  }
}
