package dev.depthgauge.cases.catalogue.builder;

import dev.depthgauge.cases.CaseContext;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Aspect;
import dev.depthgauge.scene.buffer.Slice;
import dev.depthgauge.scene.buffer.Target;
import dev.depthgauge.scene.draw.Blend;
import dev.depthgauge.scene.draw.DepthFunc;
import dev.depthgauge.scene.draw.Stencil;
import dev.depthgauge.scene.step.Clear;
import dev.depthgauge.scene.step.Draw;
import dev.depthgauge.scene.step.Draw.Flag;
import dev.depthgauge.scene.step.Step;
import java.util.ArrayList;
import java.util.List;

/** The ways to look at what a scene of many steps has left in a slice. */
public final class Checks {
  private static final int PROBE_ID = 200;

  private Checks() {}

  /**
   * Judges what is stored, and then what later fragments are tested against. A driver keeps the
   * latter apart, in a coarse buffer or as a pending clear, and either may go stale alone.
   */
  public static void storedAndTested(SceneBuilder builder, CaseContext context, Scene scene) {
    context.judge(scene);
    tested(builder, context, scene);
  }

  public static void tested(SceneBuilder builder, CaseContext context, Scene scene) {
    Draw probe = Surfaces.mosaic(builder.resized(scene.size()), PROBE_ID).on(scene.read().slice());
    context.judge("with more drawn over it", scene.then(probe));
  }

  /**
   * Puts a near occluder over all of the first slice, and then lets steps take it away again. What
   * is drawn behind it must show, though a coarse buffer that missed the change would cull it.
   */
  public static void unoccluded(
      SceneBuilder builder, CaseContext context, Scene before, Step... removal) {
    context.judge(
        "behind an occluder that is gone",
        before
            .then(Surfaces.cover(builder, PROBE_ID, 0.01))
            .then(removal)
            .then(Surfaces.cover(builder, PROBE_ID + 1, 0.015625)));
  }

  /** Judges the first and the last sample of a multisampled scene. */
  public static void samples(CaseContext context, Scene scene, int samples) {
    for (int sample : new int[] {0, samples - 1}) {
      context.judge("sample " + sample, scene.multisampled(samples, sample));
    }
  }

  /** Judges the scene as a shadow pass would draw it. */
  public static void withoutColour(CaseContext context, Scene scene) {
    context.judge("with no colour attachment", scene.with(scene.target().with(Target.Colour.NONE)));
  }

  /** Judges the stencil, if the slice has one. Its ids must be held as bytes. */
  public static void stencil(SceneBuilder builder, CaseContext context, Scene scene) {
    if (scene.target().has(Aspect.STENCIL)) {
      Slice slice = scene.read().slice();
      List<Step> steps =
          new ArrayList<>(
              List.of(builder.clear(slice).only(Aspect.IDS).with(Clear.Route.ATTACHMENTS)));
      Draw cover =
          Surfaces.cover(builder, 0, 0.5).on(slice).with(Flag.NO_DEPTH_TEST).with(Blend.ADD);
      for (int bit = 1; bit < 256; bit *= 2) {
        steps.add(cover.numbered(bit, 0).with(Stencil.test(DepthFunc.EQUAL, bit, bit)));
      }
      context.judge("with the stencil value shown as the surface", scene.then(steps));
    }
  }

  /** Draws that leave the depth of a mosaic and, if there is one, a stencil of several values. */
  public static List<Step> content(SceneBuilder builder, Slice slice, int id) {
    List<Step> steps = new ArrayList<>(List.of(Surfaces.mosaic(builder, id).on(slice)));
    for (int i = 1; i <= 3 && builder.params().format().hasStencil(); i++) {
      Stencil mark =
          new Stencil(
              DepthFunc.ALWAYS,
              builder.whole(0, 256),
              0xff,
              0xff,
              Stencil.Op.KEEP,
              Stencil.Op.REPLACE,
              Stencil.Op.REPLACE);
      steps.add(Surfaces.patch(builder, id + i).on(slice).with(mark));
    }
    return steps;
  }

  /** A cleared texture with such content, whose stencil can be judged. */
  public static Scene filled(SceneBuilder builder) {
    return builder
        .on(builder.target().with(Target.Colour.BYTES))
        .then(builder.clear(Slice.FIRST))
        .then(content(builder, Slice.FIRST, 1));
  }
}
