package dev.depthgauge.cases.catalogue.families;

import static dev.depthgauge.cases.catalogue.builder.Axes.COMMON_FORMATS;
import static dev.depthgauge.cases.catalogue.builder.Axes.DIRECTIONS;
import static dev.depthgauge.cases.catalogue.builder.Axes.MAIN_FORMATS;
import static dev.depthgauge.cases.catalogue.builder.Family.family;

import dev.depthgauge.api.Topic;
import dev.depthgauge.cases.CaseContext;
import dev.depthgauge.cases.catalogue.builder.Axes;
import dev.depthgauge.cases.catalogue.builder.Checks;
import dev.depthgauge.cases.catalogue.builder.Family;
import dev.depthgauge.cases.catalogue.builder.SceneBuilder;
import dev.depthgauge.cases.catalogue.builder.Surfaces;
import dev.depthgauge.projection.Mat4;
import dev.depthgauge.projection.Projection;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.buffer.Slice;
import dev.depthgauge.scene.draw.DepthFunc;
import dev.depthgauge.scene.draw.Mesh;
import dev.depthgauge.scene.draw.RasterState;
import dev.depthgauge.scene.step.Draw;
import dev.depthgauge.scene.step.Draw.Flag;
import dev.depthgauge.scene.step.EndPass;
import dev.depthgauge.scene.step.Step;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What a driver gets wrong by keeping one coarse depth for each block of pixels. */
public final class HierarchyFamilies {
  private static final int DRAWS = 400;

  private enum Order {
    FRONT_FIRST,
    BACK_FIRST,
    SHUFFLED
  }

  private HierarchyFamilies() {}

  public static List<Family> all() {
    return List.of(
        family("hierarchy/direction")
            .rule(
                "A change of the depth function within a frame takes effect, and so does what was written under it.",
                Topic.DEPTH_TEST)
            .over(DIRECTIONS, MAIN_FORMATS, Axes.of("func", DepthFunc.values()))
            .smoke(
                "standard/d24/greater",
                "standard/d16/always",
                "reversed-gl/d32f/lequal",
                "standard/d24/notequal")
            .check(HierarchyFamilies::direction),
        family("hierarchy/occluders")
            .rule(
                "Among hundreds of draws, an occluder hides just the pixels that it covers, of whole blocks and of parts.",
                Topic.DEPTH_TEST)
            .over(DIRECTIONS, COMMON_FORMATS, Axes.of("order", Order.values()))
            .smoke("standard/d24/shuffled", "reversed-gl/d32f/front-first")
            .shown()
            .check(HierarchyFamilies::occluders),
        family("hierarchy/close-call")
            .rule(
                "A surface that is barely in front of a block's occluder shows, however coarsely the block's depth is kept.",
                Topic.DEPTH_TEST)
            .over(DIRECTIONS, COMMON_FORMATS, Axes.numbers("rise", "rise", 0, 0.01))
            .smoke("standard/d24/rise0", "reversed-gl/d32f/rise0.01")
            .scene(HierarchyFamilies::closeCall),
        family("hierarchy/sky")
            .rule(
                "A sky whose z is that of the far plane is not clipped, and passes a test that allows equality wherever nothing was drawn.",
                Topic.CLIPPING)
            .over(
                Axes.of(
                    "projection",
                    Projection.STANDARD,
                    Projection.ZERO_TO_ONE,
                    Projection.REVERSED,
                    Projection.REVERSED_GL),
                COMMON_FORMATS)
            .smoke("standard/d24", "reversed/d32f", "zero-to-one/d16")
            .check(HierarchyFamilies::sky));
  }

  /** The usual test, then another that may move depth away again, and then the usual once more. */
  private static void direction(SceneBuilder builder, CaseContext context) {
    Draw first = Surfaces.mosaic(builder, 1, 0.1, 0.6);
    Draw other = Surfaces.mosaic(builder, 2).with(builder.params().get(DepthFunc.class));
    Checks.storedAndTested(builder, context, builder.scene(first, other));
    context.judge(
        "with writes off under the other test",
        builder.scene(first, other.with(Flag.NO_DEPTH_WRITE), Surfaces.mosaic(builder, 3)));
    Checks.unoccluded(builder, context, builder.scene(), other);
    Step flush = new EndPass(Slice.FIRST, EndPass.Kind.FLUSH);
    context.judge(
        "with a pass for each test",
        builder.scene(first).then(flush, other, flush, Surfaces.mosaic(builder, 3)));
  }

  private static void occluders(SceneBuilder builder, CaseContext context) {
    Order order = builder.params().get(Order.class);
    List<Draw> draws = new ArrayList<>();
    for (int i = 0; i < DRAWS; i++) {
      double share = (double) i / DRAWS;
      double progress =
          0.05
              + 0.85
                  * (order == Order.SHUFFLED
                      ? builder.random(0, 1)
                      : order == Order.FRONT_FIRST ? share : 1 - share);
      // Small enough that late draws still find pixels to win.
      int grid = builder.pick(List.of(1, 1, 4, 8, 16));
      Rect place = Surfaces.rect(builder, grid);
      int most = Math.max(grid, builder.shorterSide() / 8 / grid * grid) * builder.whole(1, 3);
      Rect rect =
          new Rect(
              place.right() - Math.min(most, place.width()),
              place.y(),
              Math.min(most, place.width()),
              Math.min(most, place.height()));
      draws.add(
          Surfaces.patch(
              builder,
              i + 1,
              rect,
              progress,
              i % 4 == 0 ? 0.0004 * rect.width() * 256 / builder.size().width() : 0));
    }
    Checks.storedAndTested(builder, context, builder.scene().drawing(draws));
  }

  /**
   * Each tile of the second layer is nearer or farther than the first's by 2^-10 to 2^-21, most
   * often by 2^-18.
   */
  private static Scene closeCall(SceneBuilder builder) {
    double rise = builder.params().number("rise");
    double[] base = new double[32];
    // Just short of a 16-bit code, where a 16-bit bound that is rounded the wrong way is furthest
    // off.
    Arrays.setAll(base, i -> (builder.whole(3000, 62000) + 0.95) / 65535);
    return builder.scene(
        builder.draw(
            builder.tilesAt(8, 4, (tile, x, y) -> builder.at(x, y, base[tile] + rise * (x - y))),
            1),
        builder.draw(
            builder.tilesAt(
                8,
                4,
                (tile, x, y) ->
                    builder.at(
                        x,
                        y,
                        base[tile]
                            + rise * (x - y)
                            + Math.scalb(
                                tile % 2 == 0 ? 1.0 : -1.0, tile < 24 ? -10 - (tile >> 1) : -18))),
            2));
  }

  /** The matrix gives z the column of w, or its negative or zero, as {@code xyww} would. */
  private static void sky(SceneBuilder builder, CaseContext context) {
    Projection projection = builder.lens().projection();
    double far = !projection.reversed() ? 1 : projection.zeroToOne() ? 0 : -1;
    Mat4 usual = builder.camera().toClip();
    double[] entries = new double[16];
    Arrays.setAll(entries, i -> i % 4 == 2 ? far * usual.get(i / 4, 3) : usual.get(i / 4, i % 4));
    Mesh dome =
        Mesh.builder()
            .grid(
                3,
                3,
                (u, v) -> builder.atDistance(1.2 * u - 0.1, 1.2 * v - 0.1, builder.random(1, 3)))
            .build();
    Draw sky =
        builder
            .draw(dome, 9)
            .with(builder.nearer(true))
            .with(RasterState.USUAL.withMatrix(Mat4.of(entries)));
    Scene world = builder.scene(Surfaces.patch(builder, 1), Surfaces.patch(builder, 2));
    context.judge(world.then(sky));
    context.judge("with depth writes off", world.then(sky.with(Flag.NO_DEPTH_WRITE)));
  }
}
