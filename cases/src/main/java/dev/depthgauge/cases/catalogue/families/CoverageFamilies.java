package dev.depthgauge.cases.catalogue.families;

import static dev.depthgauge.cases.catalogue.builder.Axes.MAIN_FORMATS;
import static dev.depthgauge.cases.catalogue.builder.Axes.MAIN_PROJECTIONS;
import static dev.depthgauge.cases.catalogue.builder.Family.family;

import dev.depthgauge.api.Topic;
import dev.depthgauge.cases.CaseContext;
import dev.depthgauge.cases.catalogue.builder.Axes;
import dev.depthgauge.cases.catalogue.builder.Family;
import dev.depthgauge.cases.catalogue.builder.Params;
import dev.depthgauge.cases.catalogue.builder.SceneBuilder;
import dev.depthgauge.cases.catalogue.builder.Shapes;
import dev.depthgauge.cases.catalogue.probes.SharedEdges;
import dev.depthgauge.cases.catalogue.probes.SubpixelProbe;
import dev.depthgauge.projection.Projection;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.draw.Mesh;
import java.util.List;

/** Which pixels a triangle covers, and where in a pixel it is sampled. */
public final class CoverageFamilies {
  private static final List<Params> FORMATS = Axes.of("format", DepthFormat.D24, DepthFormat.D32F);

  private CoverageFamilies() {}

  public static List<Family> all() {
    return List.of(
        family("coverage/edges")
            .rule("A triangle covers just the pixels whose centres lie inside it.", Topic.POLYGONS)
            .over(Axes.RASTER_PROJECTIONS, FORMATS, Axes.numbers("triangles", "t", 3, 40))
            .smoke("standard/d24/t40")
            .scene(
                builder ->
                    builder.scene(
                        Shapes.scatter(
                            builder, (int) builder.params().number("triangles"), 0.49, 0))),
        family("coverage/pixel-centre")
            .rule("Coverage and depth are both taken at (x + 1/2, y + 1/2).", Topic.POLYGONS)
            .over(Axes.of("projection", Projection.STANDARD, Projection.ORTHOGRAPHIC), MAIN_FORMATS)
            .smoke("orthographic/d24")
            .scene(CoverageFamilies::aroundCentres),
        family("coverage/shared-edges")
            .rule(
                "A pixel on an edge that two triangles share is covered by exactly one of them.",
                Topic.POLYGONS)
            .over(MAIN_PROJECTIONS, FORMATS, Axes.numbers("jitter", "jitter", 0, 1))
            .smoke("standard/d24/jitter0")
            .check(SharedEdges::run),
        family("coverage/subpixel-bits")
            .rule(
                "Vertices keep at least as many bits below the pixel as the driver claims, and at least four.",
                Topic.LIMITS)
            .over(FORMATS)
            .smoke("d24")
            .ownSize()
            .check(SubpixelProbe::run),
        family("multisample/depth")
            .rule(
                "Each sample has the coverage and depth of its own position.", Topic.MULTISAMPLING)
            .over(MAIN_PROJECTIONS, Axes.FORMATS, Axes.numbers("samples", "x", 4))
            .fullOver(MAIN_PROJECTIONS, MAIN_FORMATS, Axes.numbers("samples", "x", 2, 8))
            .smoke("standard/d24/x4")
            .check(CoverageFamilies::multisampled));
  }

  /** Steep squares, whose edges pass pixel centres on either side by 1/256 to 1/2 of a pixel. */
  private static Scene aroundCentres(SceneBuilder builder) {
    Mesh.Builder mesh = Mesh.builder();
    int pitch = Math.max(12, builder.shorterSide() / 20);
    for (int y = 2; y + pitch < builder.size().height(); y += pitch) {
      for (int x = 2; x + pitch < builder.size().width(); x += pitch) {
        double left = x + nearCentre(builder);
        double bottom = y + nearCentre(builder);
        double width = pitch - 3 + nearCentre(builder) + x - left;
        double height = pitch - 3 + nearCentre(builder) + y - bottom;
        boolean alongX = builder.random(0, 1) < 0.5;
        double rise = builder.random(-0.05, 0.05);
        mesh.grid(
            1,
            1,
            (u, v) ->
                builder.atPixel(
                    left + u * width, bottom + v * height, 0.5 + rise * (alongX ? u : v)));
      }
    }
    return builder.scene(mesh.build());
  }

  private static double nearCentre(SceneBuilder builder) {
    return 0.5 + Math.copySign(StrictMath.pow(2, builder.random(-8, -1)), builder.random(-1, 1));
  }

  private static void multisampled(SceneBuilder builder, CaseContext context) {
    int samples = (int) builder.params().number("samples");
    Scene scene =
        builder.scene(
            builder.draw(Shapes.oblique(builder, 0.02), 1),
            builder.draw(Shapes.scatter(builder, 6, 0.49, 0.3), 2).numbered(2, 1));
    for (int sample = 0; sample < samples; sample++) {
      context.judge(scene.multisampled(samples, sample));
    }
  }
}
