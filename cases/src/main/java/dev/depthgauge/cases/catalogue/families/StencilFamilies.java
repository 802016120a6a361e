package dev.depthgauge.cases.catalogue.families;

import static dev.depthgauge.cases.catalogue.builder.Axes.DIRECTIONS;
import static dev.depthgauge.cases.catalogue.builder.Axes.STENCIL_FORMATS;
import static dev.depthgauge.cases.catalogue.builder.Family.family;

import dev.depthgauge.api.Topic;
import dev.depthgauge.cases.CaseContext;
import dev.depthgauge.cases.catalogue.builder.Axes;
import dev.depthgauge.cases.catalogue.builder.Checks;
import dev.depthgauge.cases.catalogue.builder.Family;
import dev.depthgauge.cases.catalogue.builder.SceneBuilder;
import dev.depthgauge.cases.catalogue.builder.Surfaces;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.buffer.Slice;
import dev.depthgauge.scene.buffer.Target;
import dev.depthgauge.scene.draw.DepthFunc;
import dev.depthgauge.scene.draw.Stencil;
import dev.depthgauge.scene.step.Draw;
import dev.depthgauge.scene.step.Draw.Flag;
import java.util.List;

/** The stencil test and its operations, as far as they bear on the depth test or depend on it. */
public final class StencilFamilies {
  private StencilFamilies() {}

  public static List<Family> all() {
    return List.of(
        family("stencil/test")
            .rule(
                "A fragment that fails the stencil test writes no depth, and hides nothing behind it.",
                Topic.STENCIL_TEST)
            .over(STENCIL_FORMATS, Axes.of("func", DepthFunc.values()))
            .smoke("d24s8/equal", "d32fs8/less", "d24s8/gequal")
            .check(StencilFamilies::test),
        family("stencil/operations")
            .rule(
                "Each stencil operation is applied just where its own outcome of the stencil and depth tests occurs, and leaves depth alone.",
                Topic.STENCIL_TEST)
            .over(DIRECTIONS, STENCIL_FORMATS, Axes.of("op", Stencil.Op.values()))
            .smoke(
                "standard/d24s8/increment",
                "standard/d24s8/decrement-wrap",
                "standard/d24s8/increment-wrap",
                "reversed-gl/d32fs8/decrement",
                "standard/d24s8/replace")
            .check(StencilFamilies::operations));
  }

  /** Bands of stencil at both ends of its range and about the reference, over a mosaic. */
  private static Scene banded(SceneBuilder builder) {
    Scene scene =
        builder
            .on(builder.target().with(Target.Colour.BYTES))
            .then(builder.clear(Slice.FIRST), Surfaces.mosaic(builder, 1));
    int[] values = {0, 0x54, 0x55, 0x56, 0xd5, 0xff};
    for (int i = 0; i < values.length; i++) {
      int width = builder.size().width() / values.length;
      Rect band = new Rect(i * width, 0, width, builder.size().height());
      Stencil write =
          new Stencil(
              DepthFunc.ALWAYS,
              values[i],
              0xff,
              0xff,
              Stencil.Op.KEEP,
              Stencil.Op.KEEP,
              Stencil.Op.REPLACE);
      scene =
          scene.then(
              Surfaces.patch(builder, 0, band, 0.5, 0)
                  .with(write)
                  .with(Flag.NO_DEPTH_TEST)
                  .with(Flag.NO_ID_WRITE));
    }
    return scene;
  }

  private static void test(SceneBuilder builder, CaseContext context) {
    Draw draw =
        Surfaces.mosaic(builder, 2, 0.02, 0.6)
            .with(Stencil.test(builder.params().get(DepthFunc.class), 0x55, 0x7f));
    Checks.storedAndTested(builder, context, banded(builder).then(draw));
  }

  private static void operations(SceneBuilder builder, CaseContext context) {
    Stencil.Op op = builder.params().get(Stencil.Op.class);
    Stencil.Op other = op == Stencil.Op.KEEP ? Stencil.Op.INVERT : Stencil.Op.KEEP;
    List<Stencil> states =
        List.of(
            new Stencil(DepthFunc.EQUAL, 0x55, 0xff, 0xff, op, other, other),
            // As shadow volumes count: the operation needs the very fragments that depth rejects.
            new Stencil(DepthFunc.NOTEQUAL, 0x55, 0xff, 0xff, other, op, other),
            new Stencil(DepthFunc.NOTEQUAL, 0x56, 0xff, 0x3f, other, other, op),
            new Stencil(DepthFunc.ALWAYS, 0x55, 0xff, 0xff, other, op, op));
    Scene scene = banded(builder);
    for (int i = 0; i < states.size(); i++) {
      Draw draw = Surfaces.mosaic(builder, 2).with(states.get(i));
      Checks.stencil(
          builder,
          context,
          scene.then(i == 1 ? draw.with(Flag.NO_DEPTH_WRITE).with(Flag.NO_ID_WRITE) : draw));
    }
  }
}
