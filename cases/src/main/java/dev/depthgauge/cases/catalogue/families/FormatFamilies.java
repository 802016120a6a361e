package dev.depthgauge.cases.catalogue.families;

import static dev.depthgauge.cases.catalogue.builder.Axes.FORMATS;
import static dev.depthgauge.cases.catalogue.builder.Family.family;

import dev.depthgauge.api.Topic;
import dev.depthgauge.cases.CaseContext;
import dev.depthgauge.cases.catalogue.builder.Family;
import dev.depthgauge.cases.catalogue.builder.SceneBuilder;
import dev.depthgauge.cases.catalogue.probes.GivenDepths;
import dev.depthgauge.cases.catalogue.probes.UnresolvedPair;
import dev.depthgauge.result.Metric;
import dev.depthgauge.result.Status;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.buffer.Encoding;
import dev.depthgauge.scene.draw.DepthFunc;
import dev.depthgauge.scene.step.Draw;
import dev.depthgauge.text.Numbers;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** What a depth buffer really holds, against what the driver claims. */
public final class FormatFamilies {
  private static final String[] REQUIRED_FORMATS = {"d24", "d16", "d24s8", "d32f", "d32fs8"};

  /** The bits of a float32 between 0.5 and 1, and so all that a buffer can be fed everywhere. */
  private static final int FLOAT_BITS = 24;

  private FormatFamilies() {}

  public static List<Family> all() {
    return List.of(
        family("format/granted")
            .rule(
                "A required format has at least the bits asked for, and the same type.",
                Topic.FORMATS)
            .over(FORMATS)
            .smoke(REQUIRED_FORMATS)
            .ownSize()
            .check(FormatFamilies::granted),
        family("format/storage")
            .rule(
                "A depth is stored as one of the two codes beside it, or unchanged in a float buffer.",
                Topic.CONVERSION)
            .over(FORMATS)
            .smoke(REQUIRED_FORMATS)
            .smoke("d32")
            .ownSize()
            .check(FormatFamilies::storage),
        family("format/resolution")
            .rule(
                "The buffer, and the depth test, tell apart as many values as the claimed bits do.",
                Topic.VIEWPORT)
            .over(FORMATS)
            .smoke(REQUIRED_FORMATS)
            .ownSize()
            .check(FormatFamilies::resolution));
  }

  private static void granted(SceneBuilder builder, CaseContext context) {
    DepthFormat format = builder.params().format();
    Encoding granted = GivenDepths.granted(context, format);
    context.record().metric(Metric.GRANTED_BITS, granted.bits());
    context.record().fact("granted", granted.toString());
    if (context.device().api().rules().required().contains(format)
        && (granted.bits() < format.encoding().bits()
            || granted.floating() != format.encoding().floating())) {
      context
          .record()
          .report(Status.FAIL, "asked for " + format.encoding() + ", granted " + granted);
    }
  }

  /**
   * Values over the whole range and down to 2^-30, both ends, and each power of two's neighbours.
   */
  private static void storage(SceneBuilder builder, CaseContext context) {
    DepthFormat format = builder.params().format();
    float[] values =
        GivenDepths.values(
            i -> {
              float power = Math.scalb(1f, -(i / 3));
              return i < 90
                  ? (i % 3 == 0 ? power : i % 3 == 1 ? Math.nextDown(power) : 1 - power)
                  : i % 2 == 0 ? builder.random(0, 1) : StrictMath.pow(2, builder.random(-30, 0));
            });
    int[] codes = GivenDepths.store(context, format, values);
    context
        .record()
        .fact("rounding", rounding(GivenDepths.granted(context, format), values, codes));
  }

  /** Only small values count, whose product with the largest code is all but exact in float32. */
  private static String rounding(Encoding encoding, float[] values, int[] codes) {
    if (encoding.floating()) {
      return IntStream.range(0, codes.length).allMatch(i -> codes[i] == encoding.encode(values[i]))
          ? "exact"
          : "inexact";
    }
    DoubleSummaryStatistics errors =
        IntStream.range(0, codes.length)
            .filter(i -> values[i] * encoding.maxCode() < 0x1p16)
            .mapToDouble(i -> Integer.toUnsignedLong(codes[i]) - values[i] * encoding.maxCode())
            .summaryStatistics();
    double slack = 0x1p-6;
    if (errors.getMin() >= -0.5 - slack && errors.getMax() <= 0.5 + slack) {
      return "nearest";
    }
    return errors.getMax() <= slack && errors.getMin() >= -1 - slack
        ? "toward zero"
        : errors.getMin() >= -slack && errors.getMax() <= 1 + slack ? "upward" : "other";
  }

  private static void resolution(SceneBuilder builder, CaseContext context) {
    DepthFormat format = builder.params().format();
    Encoding granted = GivenDepths.granted(context, format);
    context.record().metric(Metric.EFFECTIVE_BITS, countCodes(context, format, granted, 0.625));
    context
        .record()
        .metric(Metric.EFFECTIVE_BITS_NEAR_ZERO, countCodes(context, format, granted, 0x1.4p-12));
    // The least gap that two roundings in opposite directions cannot close.
    float[] back =
        GivenDepths.values(
            i ->
                i % 2 == 0 ? builder.random(0.1, 0.9) : StrictMath.pow(2, builder.random(-12, -1)));
    float[] front =
        GivenDepths.values(
            i ->
                Math.nextDown(
                    (float) (back[i] - (granted.floating() ? 0 : 2 * granted.stepAt(0)))));
    Draw first = GivenDepths.draw(back, 1);
    Draw second = GivenDepths.draw(front, 2);
    context.judge(GivenDepths.scene(format, first, second.with(DepthFunc.LESS)));
    context.judge(GivenDepths.scene(format, second, first.with(DepthFunc.LEQUAL)));
  }

  /**
   * Writes a fine ramp, and gives the bits of a fixed-point buffer with as many codes along it. A
   * single code says only that there are few, and gives NaN.
   */
  private static double countCodes(
      CaseContext context, DepthFormat format, Encoding granted, double start) {
    double spacing = Math.max(granted.stepAt(start) / 2, Encoding.floatStep(start));
    float[] ramp = GivenDepths.values(i -> start + i * spacing);
    int[] codes = GivenDepths.store(context, format, ramp);
    long distinct = Arrays.stream(codes).distinct().count();
    double bits = Math.rint(10 * log2(distinct / (GivenDepths.COUNT * spacing))) / 10;
    double claimed = Math.rint(-log2(Math.max(granted.stepAt(start), Encoding.floatStep(start))));
    if (bits < claimed - 0.5) {
      // Bits past those of a float32 depend on the arithmetic of the conversion, which may be
      // loose.
      Status status = granted.floating() || bits < FLOAT_BITS + 0.5 ? Status.FAIL : Status.WARN;
      context
          .record()
          .report(
              status,
              "near depth "
                  + Numbers.brief(start)
                  + " the buffer resolves "
                  + Numbers.brief(bits)
                  + " bits, where "
                  + granted
                  + " gives "
                  + Numbers.brief(claimed));
      UnresolvedPair.find(context, format, granted, ramp, codes, status);
    }
    return distinct > 1 ? bits : Double.NaN;
  }

  private static double log2(double value) {
    return Math.log(value) / Math.log(2);
  }
}
