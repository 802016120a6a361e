package dev.depthgauge.cli;

import dev.depthgauge.cases.advice.Advice;
import dev.depthgauge.cases.advice.Advisor;
import dev.depthgauge.cases.advice.Question;
import dev.depthgauge.cases.advice.Remedy;
import dev.depthgauge.cases.fight.Settings;
import dev.depthgauge.device.DeviceInfo;
import dev.depthgauge.measure.Cause;
import dev.depthgauge.reports.terminal.TextTable;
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
    Advice.AtGap verdict = advice.verdict();
    if (verdict != null) {
      verdict(text, verdict);
    }
    if (!advice.remedies().isEmpty()) {
      text.append(
          verdict == null
              ? "\nFor a gap "
                  + Advisor.AIM
                  + " times smaller (give --gap to aim at yours), best first:\n"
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
          : "the device lacks clip control, so these figures are ideal ones";
    }
    return (advice.measuredGap() == null ? "no gap resolves" : Numbers.brief(advice.measuredGap()))
        + " on "
        + device.label();
  }

  private void verdict(StringBuilder text, Advice.AtGap verdict) {
    text.append("\nA gap of ").append(Numbers.exact(question.layout().gap()));
    Cause cause = verdict.cause();
    text.append(cause == null ? " does not fight.\n" : " FIGHTS: " + cause.description() + ".\n");
    if (cause == Cause.COINCIDENT) {
      text.append("No camera setting helps: separate them, or use polygon offset.\n");
    }
    TextTable table = new TextTable(2);
    if (verdict.rates().getOrDefault("fightRate", 0.0) > 0) {
      table.row(
          "fighting pixels",
          rate(verdict, "fightRate")
              + " (ties "
              + rate(verdict, "tieRate")
              + ", swaps "
              + rate(verdict, "swapRate")
              + ")");
      table.row(
          "flickering pixels",
          rate(verdict, "flickerRate") + " as the camera moves; the other fights are stable");
    }
    table.row(
        "farthest safe distance",
        verdict.farthestSafeDistance() == null
            ? "none"
            : Numbers.exact(verdict.farthestSafeDistance()));
    text.append(
        table.row(
            "lowest safe near",
            verdict.lowestSafeNear() == null ? "none" : Numbers.exact(verdict.lowestSafeNear())));
  }

  private static String rate(Advice.AtGap verdict, String name) {
    return Numbers.percent(verdict.rates().getOrDefault(name, 0.0));
  }

  private static String name(Remedy remedy) {
    String value =
        remedy.value() instanceof Double number ? Numbers.exact(number) : remedy.value().toString();
    return switch (remedy.setting()) {
      case "camera-relative", "polygon-offset" -> value;
      case "reversed-z" -> "reversed-Z (" + value + ")";
      case "separate" -> "separate the faces by " + value;
      default -> remedy.setting() + " " + value;
    };
  }

  private static String effect(Remedy remedy) {
    Double gap = remedy.measuredGap() != null ? remedy.measuredGap() : remedy.expectedGap();
    String resolves = gap == null ? "" : "resolves " + Numbers.brief(gap) + ", ";
    return resolves
        + (!remedy.cures()
            ? "which is not enough alone"
            : remedy.confirmed() == null
                ? "a cure by calculation, not rendered"
                : "a cure, confirmed by a render");
  }
}
