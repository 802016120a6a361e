package dev.depthgauge.cases.catalogue.probes;

import dev.depthgauge.api.Claims;
import dev.depthgauge.cases.CaseContext;
import dev.depthgauge.cases.Probes;
import dev.depthgauge.cases.WrongPixel;
import dev.depthgauge.cases.catalogue.builder.SceneBuilder;
import dev.depthgauge.device.Frame;
import dev.depthgauge.projection.Projection;
import dev.depthgauge.projection.Vec3;
import dev.depthgauge.reference.tolerance.Arithmetic;
import dev.depthgauge.reference.tolerance.Tolerance;
import dev.depthgauge.result.Metric;
import dev.depthgauge.result.Status;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.buffer.Encoding;
import dev.depthgauge.scene.draw.DepthFunc;
import dev.depthgauge.scene.draw.PolygonOffset;
import dev.depthgauge.scene.step.Draw;
import dev.depthgauge.text.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Measures the polygon-offset unit r as the difference between frames with and without offset. */
public final class OffsetUnit {
  private static final Probes PROBES = new Probes(16, 16);
  private static final int COUNT = PROBES.capacity();

  /** How far the probes, which lie from 0.6 to 0.9, may move and stay in their binade. */
  private static final double ROOM = 0.09;

  private final CaseContext context;
  private final Scene scene;
  private final Frame plain;
  private final Encoding storage;

  /** The pixels that a probe covers. */
  private final int[] pixels;

  private OffsetUnit(Scene scene, CaseContext context) {
    this.context = context;
    this.scene = scene;
    plain = context.judgeAndKeep("", scene);
    storage = plain.storage();
    pixels = IntStream.range(0, plain.ids().length).filter(i -> plain.ids()[i] != 0).toArray();
  }

  /**
   * Level probes. Fixed point stays in one binade, since a driver may keep it as a float inside.
   */
  public static void run(SceneBuilder builder, CaseContext context) {
    DepthFormat format = builder.params().format();
    boolean floating = GivenDepths.granted(context, format).floating();
    double[] depths = new double[COUNT];
    Arrays.setAll(depths, i -> Math.scalb(builder.random(0.6, 0.9), floating ? -(i % 6) : 0));
    Draw draw =
        Draw.of(
                PROBES.mesh(COUNT, (i, x, y, above) -> new Vec3(x, y, 1 - 2 * depths[i])),
                1,
                Projection.ORTHOGRAPHIC)
            .with(DepthFunc.ALWAYS);
    context.check(
        Scene.of(PROBES.size(), format, GivenDepths.CAMERA, draw),
        (scene, within) -> {
          if (scene.draws().size() == 1 && scene.draws().get(0).func() == DepthFunc.ALWAYS) {
            new OffsetUnit(scene, within).check();
          } else {
            within.skip();
          }
        });
  }

  private void check() {
    if (pixels.length == 0) {
      context.skip();
      return;
    }
    // Large enough to drown the rounding, and small enough that no depth reaches the clamp.
    int many = storage.bits() <= 16 ? 256 : 1 << 15;
    Frame moved = context.renderer().render(offset(many));
    while (many > 8 && Math.abs(median(moved)) * storage.stepAt(0.75) > ROOM) {
      many = Math.max(8, many / 8);
      moved = context.renderer().render(offset(many));
    }
    double unit = median(moved) / many;
    // A difference from a frame that is wrong itself is not the unit.
    if (context.record().status() != Status.FAIL) {
      context.record().metric(Metric.OFFSET_UNIT_STEPS, Math.rint(1000 * unit) / 1000);
    }
    for (int units : new int[] {many, -many, many / 8, -many / 8}) {
      Frame frame = units == many ? moved : context.renderer().render(offset(units));
      if (storage.floating()) {
        OffsetExponent.require(context, scene, plain, units, frame);
      } else {
        requireLinear(frame, units, unit);
      }
    }
    requireResolved(-1, unit);
    requireResolved(1, unit);
    if (!storage.floating()) {
      requireSmall(moved, many, unit);
    }
  }

  private Scene offset(int units) {
    return OffsetExponent.offset(scene, units);
  }

  /**
   * The median change of depth, in steps. A few wrong pixels do not move a median, so they cannot
   * make the right ones look wrong.
   */
  private double median(Frame frame) {
    return Arrays.stream(pixels)
        .mapToDouble(pixel -> shift(frame, pixel))
        .sorted()
        .skip(pixels.length / 2)
        .findFirst()
        .orElseThrow();
  }

  private double shift(Frame frame, int pixel) {
    return (storage.decode(frame.depth()[pixel]) - depth(pixel)) / storage.stepAt(depth(pixel));
  }

  private double depth(int pixel) {
    return storage.decode(plain.depth()[pixel]);
  }

  /**
   * How far a measured offset may be off. It allows for the product, the add, and each frame's
   * scaling to a code and storing, and for as much again in the measured unit r.
   */
  private double slack(Arithmetic arithmetic) {
    return 2 * (2 + 4 * arithmetic.round(0.9) / storage.stepAt(0));
  }

  private void requireLinear(Frame frame, int units, double unit) {
    double step = storage.stepAt(0);
    double expected = unit * units;
    for (Arithmetic arithmetic : List.of(Arithmetic.LOOSE, Arithmetic.BINARY32)) {
      double slack = slack(arithmetic);
      Mismatches.report(
          context,
          arithmetic == Arithmetic.LOOSE ? Status.FAIL : Status.WARN,
          List.of(scene, offset(units)),
          i ->
              plain.ids()[i] != 0
                  && Math.abs(depth(i) + expected * step - 0.5) < 0.5
                  && !(Math.abs(shift(frame, i) - expected) <= slack),
          "move wrongly under an offset of " + units + " units",
          i ->
              "moved "
                  + Numbers.brief(shift(frame, i))
                  + " steps, allowed "
                  + Numbers.brief(expected - slack)
                  + ".."
                  + Numbers.brief(expected + slack),
          i -> new WrongPixel.ChangeIn((expected - slack) * step, (expected + slack) * step));
    }
  }

  private void requireResolved(int sign, double unit) {
    Draw draw = scene.draws().get(0).numbered(1, 0);
    Scene twice =
        scene.drawing(
            draw,
            draw.numbered(2, 0)
                .with(sign < 0 ? DepthFunc.LESS : DepthFunc.GREATER)
                .with(new PolygonOffset(0, sign, 0)));
    Frame frame = context.renderer().render(twice);
    // A unit below one step can never resolve; a larger one was lost in arithmetic that may be
    // loose.
    Mismatches.report(
        context,
        unit < 0.99 ? Status.FAIL : Status.WARN,
        List.of(twice),
        i -> frame.ids()[i] == 1 && Math.abs(depth(i) - 0.5) < 0.499,
        "are not resolved by an offset of " + sign + " unit",
        i ->
            "stored "
                + Mismatches.pixel(frame, i)
                + ", allowed only surface 2; a unit measures "
                + Numbers.brief(unit)
                + " steps",
        i -> new WrongPixel.SurfaceIn(List.of(2)));
  }

  private void requireSmall(Frame frame, int units, double unit) {
    // The steps in the coarser of a code and a float32 below 1.
    double grain = Math.max(1, Encoding.floatStep(0.9) / storage.stepAt(0));
    Claims claims = context.device().claims();
    for (Tolerance tolerance : List.of(Tolerance.spec(claims), Tolerance.strict(claims))) {
      double widest = tolerance.offsetSteps() * grain;
      double most = widest * units + slack(tolerance.raster());
      Mismatches.report(
          context,
          tolerance.strict() ? Status.WARN : Status.FAIL,
          List.of(scene, offset(units)),
          i -> plain.ids()[i] != 0 && unit * units > most && shift(frame, i) > most,
          "move by more than " + Numbers.brief(widest) + " steps for each unit",
          i ->
              "one unit is "
                  + Numbers.brief(unit)
                  + " steps"
                  + (tolerance.strict()
                      ? ", which pushes surfaces through their neighbours"
                      : ", more than the API allows"),
          i -> new WrongPixel.ChangeIn(0, most * storage.stepAt(0)));
    }
  }
}
