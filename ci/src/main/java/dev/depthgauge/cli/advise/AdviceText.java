package dev.depthgauge.cli.advise;

import dev.depthgauge.cases.advice.Advice;
import dev.depthgauge.cases.advice.Advisor;
import dev.depthgauge.cases.advice.ApiWords;
import dev.depthgauge.cases.advice.Question;
import dev.depthgauge.cases.advice.Remedy;
import dev.depthgauge.cases.advice.SafeLimit;
import dev.depthgauge.cases.fight.FinerBuffer;
import dev.depthgauge.cases.fight.Settings;
import dev.depthgauge.device.DeviceInfo;
import dev.depthgauge.measure.fight.Cause;
import dev.depthgauge.reports.terminal.TextTable;
import dev.depthgauge.result.Metric;
import dev.depthgauge.text.Names;
import dev.depthgauge.text.Numbers;
import org.jspecify.annotations.Nullable;

/** An advice in sentences. */
record AdviceText(Question question, Advice advice, @Nullable DeviceInfo device) {
  String text() {
    Settings settings = question.settings();
    StringBuilder text =
        new StringBuilder(
            String.join(
                ", ",
                Names.of(settings.projection()),
                Names.of(settings.format()),
                "near " + Numbers.exact(settings.near()),
                "far " + Numbers.exact(settings.far()),
                "at distance " + Numbers.exact(question.layout().distance())));
    text.append("\n\nResolvable gap, in world units")
        .append(
            settings.projection().perspective() || settings.format().encoding().floating()
                ? ""
                : ", the same at any distance")
        .append(":\n");
    text.append(
        new TextTable(2)
            .row("ideal buffer", Numbers.brief(advice.idealGap()))
            .row("measured", measured()));
    if (advice.vertexSpacing() > advice.idealGap()) {
      text.append("  Float32 positions there are ")
          .append(Numbers.brief(advice.vertexSpacing()))
          .append(" apart, and no depth format resolves less.\n");
    }
    FinerBuffer finer = advice.finer();
    if (finer != null) {
      text.append("  ")
          .append(finer.caveat())
          .append("\n  Reckon with the ideal buffer's gap, as the limits and remedies do.\n");
    }
    Advice.AtGap verdict = advice.verdict();
    if (verdict != null) {
      verdict(text, verdict);
    }
    if (!advice.remedies().isEmpty()) {
      text.append(
          verdict == null
              ? "\nFor a gap "
                  + Advisor.AIM
                  + " times smaller, "
                  + Numbers.brief(advice.aim())
                  + " (give --gap to aim at yours), best first:\n"
              : "\nRemedies, best first:\n");
      for (int i = 0; i < advice.remedies().size(); i++) {
        Remedy remedy = advice.remedies().get(i);
        text.append("  ")
            .append(i + 1)
            .append(". ")
            .append(name(remedy))
            .append(": ")
            .append(effect(remedy))
            .append("\n     cost: ")
            .append(remedy.cost())
            .append('\n');
      }
    }
    text.append(advice.useless().isEmpty() ? "" : "\n");
    advice
        .useless()
        .forEach(
            remedy ->
                text.append(name(remedy))
                    .append(" does not help")
                    .append(
                        remedy.expectedGap() == null
                                || (verdict != null && question.layout().gap() == 0)
                            ? ""
                            : ": the smallest gap would still be "
                                + Numbers.brief(remedy.expectedGap()))
                    .append(".\n"));
    return text.toString();
  }

  private String measured() {
    if (device == null || !advice.measured()) {
      return device == null
          ? "no device was used, so all figures are ideal ones"
          : "nothing: "
              + device.label()
              + " lacks "
              + advice.lacking()
              + ", so these figures are ideal ones";
    }
    return (advice.measuredGap() == null ? "no gap resolves" : Numbers.brief(advice.measuredGap()))
        + " on "
        + device.label();
  }

  private void verdict(StringBuilder text, Advice.AtGap verdict) {
    text.append("\nA gap of ").append(Numbers.exact(question.layout().gap()));
    Cause cause = verdict.cause();
    text.append(
        cause != null
            ? " FIGHTS: " + cause.description() + ".\n"
            : verdict.fightsElsewhere()
                ? " resolves on this device only: it FIGHTS on GPUs with a true "
                    + Names.of(question.settings().format())
                    + ".\n"
                : " does not fight.\n");
    if (cause == Cause.COINCIDENT) {
      text.append("No camera setting helps: separate them, or use ")
          .append(new ApiWords(question.api()).offset())
          .append(".\n");
    }
    TextTable table = new TextTable(2);
    if (verdict.rates().getOrDefault(Metric.FIGHT_RATE, 0.0) > 0) {
      table.row(
          "fighting pixels",
          rate(verdict, Metric.FIGHT_RATE)
              + " (ties "
              + rate(verdict, Metric.TIE_RATE)
              + ", swaps "
              + rate(verdict, Metric.SWAP_RATE)
              + ")");
      table.row(
          "flickering pixels",
          rate(verdict, Metric.FLICKER_RATE) + " as the camera moves through a depth step");
    }
    table.row(
        "farthest safe distance",
        limit(verdict.farthestSafeDistance(), "any, up to the far plane"));
    text.append(
        table.row(
            "lowest safe near",
            limit(verdict.lowestSafeNear(), "any: near hardly matters to this camera")));
  }

  private static String limit(SafeLimit limit, String unlimited) {
    return switch (limit.kind()) {
      case FOUND -> Numbers.exact(limit.value());
      case NONE_SAFE -> "none";
      case ALL_SAFE -> unlimited;
    };
  }

  private static String rate(Advice.AtGap verdict, Metric metric) {
    return Numbers.percent(verdict.rates().getOrDefault(metric, 0.0));
  }

  private static String name(Remedy remedy) {
    String value =
        remedy.value() instanceof Double number ? Numbers.exact(number) : remedy.value().toString();
    String near =
        remedy.withNear() == null ? "" : ", with near " + Numbers.exact(remedy.withNear());
    return switch (remedy.setting()) {
      case CAMERA_RELATIVE, POLYGON_OFFSET -> value;
      case REVERSED_Z -> "reversed-Z (" + value + ")" + near;
      case SEPARATE -> "separate the faces by " + value;
      case NEAR, FAR, FORMAT -> Names.of(remedy.setting()) + " " + value + near;
    };
  }

  private static String effect(Remedy remedy) {
    Double gap = remedy.reliableGap();
    String resolves = gap == null ? "" : "resolves " + Numbers.brief(gap) + ", ";
    return resolves
        + (!remedy.cures()
            ? "which is not enough alone"
            : remedy.confirmed() == null
                ? "a cure by calculation, not rendered"
                : "a cure, confirmed by a render");
  }
}
