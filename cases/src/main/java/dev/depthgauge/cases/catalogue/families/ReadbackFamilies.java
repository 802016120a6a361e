package dev.depthgauge.cases.catalogue.families;

import static dev.depthgauge.cases.catalogue.builder.Family.family;

import dev.depthgauge.api.Topic;
import dev.depthgauge.cases.CaseContext;
import dev.depthgauge.cases.WrongPixel;
import dev.depthgauge.cases.catalogue.builder.Axes;
import dev.depthgauge.cases.catalogue.builder.Family;
import dev.depthgauge.cases.catalogue.builder.SceneBuilder;
import dev.depthgauge.cases.catalogue.builder.Shapes;
import dev.depthgauge.cases.catalogue.probes.Mismatches;
import dev.depthgauge.device.Frame;
import dev.depthgauge.measure.Violations;
import dev.depthgauge.reference.tolerance.Arithmetic;
import dev.depthgauge.result.Metric;
import dev.depthgauge.result.Status;
import dev.depthgauge.scene.Readback;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Aspect;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.draw.DepthFunc;
import dev.depthgauge.text.Numbers;
import java.util.List;

/** The ways to read depth, against one another. */
public final class ReadbackFamilies {
  private ReadbackFamilies() {}

  public static List<Family> all() {
    return List.of(
        family("readback/agreement")
            .rule(
                "Every way of reading depth gives the stored value, converted to the type asked for.",
                Topic.READBACK)
            .over(
                Axes.of(
                    "path",
                    Readback.INTEGER,
                    Readback.SHORT,
                    Readback.FLOAT,
                    Readback.IMAGE,
                    Readback.TEXTURE),
                Axes.FORMATS)
            .over(
                Axes.of("path", Readback.PACKED),
                Axes.of("format", DepthFormat.D24S8, DepthFormat.D32FS8))
            .over(Axes.of("path", Readback.NATIVE), Axes.of("format", DepthFormat.D24))
            .smoke(
                "native/d24",
                "float/d24",
                "integer/d32f",
                "short/d16",
                "image/d24",
                "texture/d24",
                "texture/d32f",
                "packed/d24s8",
                "packed/d32fs8")
            .check(ReadbackFamilies::agreement));
  }

  private static void agreement(SceneBuilder builder, CaseContext context) {
    Scene scene =
        builder.scene(builder.draw(Shapes.oblique(builder, 0.97), 1).with(DepthFunc.ALWAYS));
    Readback path = builder.params().get(Readback.class);
    if (path == Readback.NATIVE) {
      reportLoss(context, context.judgeAndKeep("", scene));
    } else {
      context.check(scene, (tried, within) -> compare(tried, path, within));
    }
  }

  private static void compare(Scene scene, Readback path, CaseContext context) {
    if (path == Readback.PACKED && !scene.target().has(Aspect.STENCIL)) {
      return;
    }
    Frame own = context.judgeAndKeep("", scene);
    Frame other = context.renderer().render(scene.with(path));
    for (Arithmetic arithmetic : List.of(Arithmetic.BINARY32, Arithmetic.LOOSE)) {
      boolean strict = arithmetic == Arithmetic.BINARY32;
      if (strict || context.record().status().isFinding(true)) {
        Mismatches.report(
            context,
            strict ? Status.WARN : Status.FAIL,
            List.of(scene, scene.with(path)),
            i -> !agree(own, other, i, arithmetic),
            "read differently by this path",
            i ->
                "read "
                    + Violations.code(other.encoding(), other.depth()[i])
                    + ", stored "
                    + Violations.code(own.encoding(), own.depth()[i])
                    + ", allowed to differ by "
                    + Numbers.brief(
                        allowed(own, other, i, arithmetic) / own.storage().stepAt(depth(own, i)))
                    + " steps",
            i ->
                new WrongPixel.ChangeIn(
                    -allowed(own, other, i, arithmetic), allowed(own, other, i, arithmetic)));
      }
    }
  }

  /**
   * Reports it if reading depth loses precision. All other cases allow for that loss in silence.
   */
  private static void reportLoss(CaseContext context, Frame frame) {
    double steps = frame.readError() / frame.storage().stepAt(1);
    context.record().metric(Metric.READ_ERROR_STEPS, steps);
    if (steps > 0) {
      context
          .record()
          .report(
              Status.WARN,
              "depth is read through a float, which may move a code by "
                  + Numbers.brief(steps)
                  + (steps > 1 ? " steps" : " step")
                  + "; every interval of this format is wider by that much");
    }
  }

  private static boolean agree(Frame own, Frame other, int pixel, Arithmetic arithmetic) {
    double difference = Math.abs(depth(own, pixel) - depth(other, pixel));
    return difference <= quantum(own)
        || difference <= allowed(own, other, pixel, arithmetic) * (1 + 1e-6);
  }

  /**
   * A buffer may be finer inside than it claims, so each fixed-point side may round its own way.
   */
  private static double allowed(Frame own, Frame other, int pixel, Arithmetic arithmetic) {
    double lost = own.readError() + other.readError();
    if (own.encoding().equals(other.encoding())) {
      return lost + quantum(own);
    }
    return lost + quantum(own) + quantum(other) + arithmetic.divide(depth(own, pixel));
  }

  private static double quantum(Frame frame) {
    return frame.encoding().floating() ? 0 : frame.encoding().stepAt(0);
  }

  private static double depth(Frame frame, int pixel) {
    return frame.encoding().decode(frame.depth()[pixel]);
  }
}
