package dev.depthgauge.cases.catalogue.families;

import static dev.depthgauge.cases.catalogue.builder.Axes.COMMON_FORMATS;
import static dev.depthgauge.cases.catalogue.builder.Axes.MAIN_FORMATS;
import static dev.depthgauge.cases.catalogue.builder.Family.family;

import dev.depthgauge.api.Topic;
import dev.depthgauge.cases.CaseContext;
import dev.depthgauge.cases.catalogue.builder.Axes;
import dev.depthgauge.cases.catalogue.builder.Checks;
import dev.depthgauge.cases.catalogue.builder.Family;
import dev.depthgauge.cases.catalogue.builder.Params;
import dev.depthgauge.cases.catalogue.builder.SceneBuilder;
import dev.depthgauge.cases.catalogue.builder.Surfaces;
import dev.depthgauge.cases.catalogue.probes.GivenDepths;
import dev.depthgauge.projection.Projection;
import dev.depthgauge.projection.Vec3;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.scene.buffer.Slice;
import dev.depthgauge.scene.buffer.Target;
import dev.depthgauge.scene.draw.DepthFunc;
import dev.depthgauge.scene.draw.Mesh;
import dev.depthgauge.scene.draw.Shader;
import dev.depthgauge.scene.step.Clear;
import dev.depthgauge.scene.step.Copy;
import dev.depthgauge.scene.step.Draw;
import dev.depthgauge.scene.step.Sample;
import dev.depthgauge.scene.step.Step;
import dev.depthgauge.scene.step.Upload;
import java.util.List;

/** Depth as shaders read it. */
public final class SamplingFamilies {
  private static final Slice MAP = Slice.of(1);
  private static final List<Params> COMPARISONS = Axes.of("func", DepthFunc.values());

  /** What changes the map between its two uses. */
  private enum Change {
    DRAW,
    CLEAR,
    CLEAR_AND_DRAW,
    UPLOAD,
    BLIT
  }

  private SamplingFamilies() {}

  public static List<Family> all() {
    return List.of(
        family("sample/compare")
            .rule(
                "A shadow comparison holds just where the reference stands to the map's depth as its function says.",
                Topic.SHADOW_COMPARISON)
            .over(COMPARISONS, COMMON_FORMATS)
            .smoke("lequal/d24", "less/d16", "greater/d32f", "gequal/d24s8")
            .scene(SamplingFamilies::compare),
        family("sample/equality")
            .rule(
                "A reference equals the same float in a float map, and 0 or 1 in any. It is clamped to [0, 1] for fixed point only.",
                Topic.SHADOW_COMPARISON)
            .over(MAIN_FORMATS)
            .smoke("d32f", "d24")
            .ownSize()
            .scene(SamplingFamilies::equality),
        family("sample/redrawn")
            .rule(
                "A map that changes between two uses in a frame is read as it is at each.",
                Topic.SAMPLING)
            .over(COMMON_FORMATS, Axes.of("change", Change.values()))
            .smoke("d24/clear-and-draw", "d32f/draw", "d16/clear", "d24s8/upload")
            .check(SamplingFamilies::redrawn),
        family("sample/slices")
            .rule(
                "Sampling gives the stored depth of the layer and the mip level that are bound.",
                Topic.SAMPLING)
            .over(COMMON_FORMATS, Axes.sizes(new Size(75, 41)))
            .smoke("d24s8/75x41", "d32f/75x41")
            .ownSize()
            .check(SamplingFamilies::slices));
  }

  /** A cleared target, and a cleared map with no colour attachment. */
  private static Scene withMap(SceneBuilder builder) {
    return builder
        .on(builder.target(), builder.target().with(Target.Colour.NONE))
        .then(builder.clear(Slice.FIRST), builder.clear(MAP));
  }

  /** The map's tiles are nearer and farther than the reference by 2^-3 to 2^-22. */
  private static Scene compare(SceneBuilder builder) {
    float reference = (float) builder.random(0.3, 0.7);
    Mesh tiles =
        builder.tiles(
            8, 5, tile -> reference + Math.scalb(tile % 2 == 0 ? 1.0 : -1.0, -3 - (tile >> 1)));
    return withMap(builder)
        .then(
            builder.draw(tiles, 1).on(MAP),
            new Sample(
                MAP,
                Slice.FIRST,
                Rect.of(builder.size()),
                builder.params().get(DepthFunc.class),
                reference,
                1));
  }

  /** Columns of known depths, and a row for each function with each reference. */
  private static Scene equality(SceneBuilder builder) {
    float middle = (float) builder.random(0.3, 0.7);
    float[] stored = {0, Math.nextDown(middle), middle, Math.nextUp(middle), 1};
    float[] references = {-0.5f, 0, middle, 1, 1.5f};
    DepthFunc[] funcs = DepthFunc.values();
    Size size = new Size(8 * stored.length, 2 * references.length * funcs.length);
    Scene scene = withMap(builder.resized(size));
    for (int i = 0; i < stored.length; i++) {
      // A shader's depth reaches a float buffer unchanged, which a clear's need not.
      double left = 2.0 * i / stored.length - 1;
      float depth = stored[i];
      Mesh column =
          Mesh.builder()
              .grid(1, 1, (u, v) -> new Vec3(left + u * 2 / stored.length, 2 * v - 1, depth))
              .build();
      scene =
          scene.then(
              Draw.of(column, 1, Projection.ORTHOGRAPHIC)
                  .with(Shader.GIVEN_DEPTH)
                  .with(DepthFunc.ALWAYS)
                  .on(MAP));
    }
    for (int row = 0; row < references.length * funcs.length; row++) {
      scene =
          scene.then(
              new Sample(
                  MAP,
                  Slice.FIRST,
                  new Rect(0, 2 * row, size.width(), 2),
                  funcs[row / references.length],
                  references[row % references.length],
                  2 * row + 1));
    }
    return scene.with(GivenDepths.CAMERA);
  }

  /** The left half shows the first use and the right half the second; the top compares. */
  private static void redrawn(SceneBuilder builder, CaseContext context) {
    Size size = builder.size();
    Slice spare = Slice.of(2);
    List<Step> change =
        switch (builder.params().get(Change.class)) {
          case DRAW -> List.of(Surfaces.mosaic(builder, 1).on(MAP));
          case CLEAR -> List.of(Clear.of(MAP, 0.25));
          case CLEAR_AND_DRAW ->
              List.of(
                  builder.clear(MAP),
                  Surfaces.patch(builder, 1, Surfaces.middle(size), 0.25, 0).on(MAP));
          case UPLOAD ->
              List.of(
                  new Upload(MAP, Rect.of(size), 0.1, 0.1 / size.width(), 0.7 / size.height(), 0));
          case BLIT ->
              List.of(
                  builder.clear(spare),
                  Surfaces.mosaic(builder, 1).on(spare),
                  Copy.of(spare, MAP, Rect.of(size), Copy.Method.BLIT));
        };
    Scene scene = withMap(builder);
    scene =
        scene
            .withTargets(List.of(scene.target(), scene.target(MAP), scene.target(MAP)))
            .then(Surfaces.mosaic(builder, 1).on(MAP));
    for (int use = 0; use < 2; use++) {
      Rect lower = new Rect(use * size.width() / 2, 0, size.width() / 2, size.height() / 2);
      Rect upper = new Rect(lower.x(), lower.top(), lower.width(), lower.height());
      scene =
          scene
              .then(use == 0 ? List.of() : change)
              .then(
                  new Sample(MAP, Slice.FIRST, lower, null, 0, 10 * use + 1),
                  new Sample(MAP, Slice.FIRST, upper, DepthFunc.LEQUAL, 0.5f, 10 * use + 3));
    }
    context.judge(scene);
    Checks.tested(builder, context, scene.reading(MAP));
  }

  private static void slices(SceneBuilder builder, CaseContext context) {
    Size size = builder.size();
    Target map =
        builder
            .target()
            .with(new Size(2 * size.width(), 2 * size.height()))
            .with(Target.Kind.ARRAY, 3, 2)
            .with(Target.Colour.NONE);
    Scene scene = builder.on(builder.target(), map).then(builder.clear(Slice.FIRST));
    for (int i = 0; i < 6; i++) {
      Slice slice = new Slice(1, i % 3, i / 3);
      scene = scene.then(builder.clear(slice), Surfaces.mosaic(builder, 1).on(slice));
    }
    int third = size.width() / 3;
    for (int layer = 0; layer < 3; layer++) {
      Slice slice = new Slice(1, layer, 1);
      scene =
          scene.then(
              new Sample(
                  slice, Slice.FIRST, new Rect(layer * third, 0, third, size.height()), null, 0, 1),
              new Sample(
                  slice,
                  Slice.FIRST,
                  new Rect(0, layer * size.height() / 3, size.width(), size.height() / 3),
                  DepthFunc.GREATER,
                  0.5f,
                  10 + 2 * layer));
    }
    context.judge(scene);
  }
}
