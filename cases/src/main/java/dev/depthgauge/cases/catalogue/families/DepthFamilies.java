package dev.depthgauge.cases.catalogue.families;

import static dev.depthgauge.cases.catalogue.builder.Axes.FORMATS;
import static dev.depthgauge.cases.catalogue.builder.Axes.INFINITE;
import static dev.depthgauge.cases.catalogue.builder.Axes.MAIN_FORMATS;
import static dev.depthgauge.cases.catalogue.builder.Axes.MAIN_PROJECTIONS;
import static dev.depthgauge.cases.catalogue.builder.Axes.PROJECTIONS;
import static dev.depthgauge.cases.catalogue.builder.Axes.RASTER_PROJECTIONS;
import static dev.depthgauge.cases.catalogue.builder.Axes.planes;
import static dev.depthgauge.cases.catalogue.builder.Family.family;

import dev.depthgauge.api.Topic;
import dev.depthgauge.cases.catalogue.builder.Axes;
import dev.depthgauge.cases.catalogue.builder.Family;
import dev.depthgauge.cases.catalogue.builder.Params;
import dev.depthgauge.cases.catalogue.builder.SceneBuilder;
import dev.depthgauge.cases.catalogue.builder.Shapes;
import dev.depthgauge.projection.Vec3;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.scene.draw.Mesh;
import java.util.List;

/** The depth that vertex arithmetic and interpolation give. */
public final class DepthFamilies {
  /**
   * A few D16 steps for each pixel: enough to show an error, too little for snapping to hide it.
   */
  private static final List<Params> GENTLE = List.of(Params.of("", "rise", 0x1p-7));

  private static final List<Params> OTHER_RISES =
      List.of(Params.of("faint", "rise", 0x1p-15), Params.of("steep", "rise", 0.9));

  private DepthFamilies() {}

  public static List<Family> all() {
    return List.of(
        family("depth/facing")
            .rule(
                "A plane that faces the camera stores the window depth of its vertices at every pixel.",
                Topic.VIEWPORT)
            .over(
                PROJECTIONS,
                FORMATS,
                List.of(planes(0.1, 1e4), planes(1, 100), planes(0.1, INFINITE)))
            .smoke(
                "standard/d24/n0.1-f1e4",
                "standard/d16/n0.1-f1e4",
                "standard/d24s8/n1-f100",
                "standard/d32/n1-f100",
                "standard/d32f/n0.1-finf",
                "reversed-gl/d32fs8/n1-f100",
                "zero-to-one/d24/n0.1-f1e4",
                "orthographic/d24/n1-f100",
                "log/d24/n0.1-f1e4")
            .shown()
            .scene(builder -> builder.scene(Shapes.facing(builder))),
        slope("depth/slope-x", true)
            .shown()
            .smoke("standard/d24", "standard/d16", "standard/d32f", "standard/d24/steep"),
        slope("depth/slope-y", false).smoke("standard/d24", "standard/d16", "reversed/d32f/steep"),
        family("depth/sliver")
            .rule(
                "Depth is interpolated as accurately over a long, thin triangle as its shape allows.",
                Topic.POLYGONS)
            .over(
                MAIN_PROJECTIONS,
                MAIN_FORMATS,
                Axes.numbers("shear", "shear", 0.02, 0.5),
                Axes.numbers("pixels", "px", 1.5, 5))
            .smoke("standard/d24/shear0.5/px1.5")
            .shown()
            .scene(DepthFamilies::slivers),
        family("depth/tiny")
            .rule(
                "A triangle of about a pixel stores the depth of its plane at the pixel's centre.",
                Topic.POLYGONS)
            .over(MAIN_PROJECTIONS, MAIN_FORMATS, Axes.numbers("pixels", "px", 1, 2.5))
            .smoke("standard/d24/px1")
            .scene(DepthFamilies::tiny),
        family("depth/huge")
            .rule(
                "A triangle many times the size of the viewport covers all of it, with the depth of its plane.",
                Topic.CLIPPING)
            .over(RASTER_PROJECTIONS, MAIN_FORMATS, Axes.numbers("views", "x", 3, 40, 1000))
            .smoke("standard/d24/x3", "standard/d24/x1000")
            .scene(DepthFamilies::huge),
        family("depth/mesh")
            .rule(
                "Each triangle of a dense mesh stores the depth of its own plane.", Topic.POLYGONS)
            .over(
                MAIN_PROJECTIONS,
                MAIN_FORMATS,
                Axes.numbers("cells", "cells", 16, 64),
                Axes.numbers("height", "h", 0.002, 0.3))
            .smoke("standard/d24/cells16/h0.002")
            .shown()
            .scene(
                builder ->
                    builder.scene(
                        Shapes.waves(
                            builder,
                            Math.min(
                                (int) builder.params().number("cells"), builder.shorterSide() / 2),
                            builder.params().number("height")))),
        family("depth/large-target")
            .rule(
                "Depth is as accurate thousands of pixels from the window's origin as beside it.",
                Topic.VIEWPORT)
            .over(
                MAIN_FORMATS,
                Axes.sizes(new Size(2051, 67), new Size(67, 2051), new Size(4099, 131)))
            .smoke("d24/2051x67", "d24/67x2051")
            .ownSize()
            .scene(
                builder ->
                    builder.scene(Shapes.ramps(builder, builder.size().aspect() > 1, 0x1p-7))),
        family("vertex/precision")
            .rule(
                "Positions and matrices keep all of float32; close planes magnify any bit that is lost.",
                Topic.ARITHMETIC)
            .over(
                RASTER_PROJECTIONS,
                Axes.of("format", DepthFormat.D24, DepthFormat.D32F),
                List.of(planes(0.7, 1.3), planes(1000, 1100), planes(1e-4, 3e-4), planes(3e6, 9e6)))
            .smoke("standard/d24/n0.7-f1.3", "orthographic/d32f/n1000-f1100")
            .scene(builder -> builder.scene(Shapes.facing(builder))),
        family("vertex/transform")
            .rule(
                "A camera that is moved and turned gives the depth of the uploaded matrices, however they are split.",
                Topic.VERTEX_SHADERS)
            .over(PROJECTIONS, MAIN_FORMATS, Axes.TRANSFORMS)
            .smoke(
                "standard/d24/separate",
                "reversed/d32f/precomposed",
                "standard/d24/camera-relative")
            .scene(builder -> builder.scene(Shapes.facing(builder))));
  }

  private static Family slope(String name, boolean alongX) {
    return family(name)
        .rule(
            "Window depth is linear in the pixel's position, here along " + (alongX ? "x." : "y."),
            Topic.POLYGONS)
        .over(PROJECTIONS, FORMATS, GENTLE)
        .over(PROJECTIONS, MAIN_FORMATS, OTHER_RISES)
        .scene(
            builder ->
                builder.scene(Shapes.ramps(builder, alongX, builder.params().number("rise"))));
  }

  private static Scene slivers(SceneBuilder builder) {
    double shear = builder.params().number("shear");
    double thickness = builder.params().number("pixels") / builder.size().height();
    Mesh.Builder mesh = Mesh.builder();
    for (double y = 0.01; y + shear + 2 * thickness < 0.99; y += 2 * thickness) {
      double start = builder.random(0.1, 0.85);
      double end = start + builder.random(0, 0.02);
      double foot = y + builder.random(0, thickness / 2);
      mesh.triangle(
          builder.at(0.02, foot, start),
          builder.at(0.98, foot + shear, end),
          builder.at(0.97, foot + shear * 0.95 / 0.96 + thickness, end + 1e-4));
    }
    return builder.scene(mesh.build());
  }

  private static Scene tiny(SceneBuilder builder) {
    double radius = 0.7 * builder.params().number("pixels");
    Mesh.Builder mesh = Mesh.builder();
    int pitch = Math.max(6, builder.shorterSide() / 32);
    for (int y = 3; y < builder.size().height() - 3; y += pitch) {
      for (int x = 3; x < builder.size().width() - 3; x += pitch) {
        double turn = builder.random(0, 7);
        double progress = builder.random(0.05, 0.95);
        double shift = builder.random(0.3, 0.7);
        Vec3[] corners = new Vec3[3];
        for (int k = 0; k < 3; k++) {
          corners[k] =
              builder.atPixel(
                  x + shift + radius * StrictMath.cos(turn + 2.1 * k),
                  y + 0.5 + radius * StrictMath.sin(turn + 2.1 * k),
                  progress + builder.random(0, 1e-4));
        }
        mesh.triangle(corners[0], corners[1], corners[2]);
      }
    }
    return builder.scene(mesh.build());
  }

  private static Scene huge(SceneBuilder builder) {
    double views = builder.params().number("views");
    return builder.scene(
        Mesh.builder()
            .triangle(
                builder.at(-views, -0.7 * views, 0.48),
                builder.at(1.3 * views, -0.6 * views, 0.52),
                builder.at(0.2 * views, 1.1 * views, 0.51))
            .build());
  }
}
