package dev.depthgauge.cases.advice;

import dev.depthgauge.cases.CaseContext;
import dev.depthgauge.cases.audit.DeviceAudit;
import dev.depthgauge.cases.audit.WrongDepthException;
import dev.depthgauge.cases.fight.GapReading;
import dev.depthgauge.cases.fight.Layout;
import dev.depthgauge.cases.fight.ResolvableGap;
import dev.depthgauge.cases.fight.Settings;
import dev.depthgauge.measure.fight.Cause;
import dev.depthgauge.measure.fight.FightFacts;
import dev.depthgauge.measure.fight.FightFacts.Fact;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Works out an {@link Advice}. Every remedy is rendered if there is a device. */
public final class Advisor {
  /** With no gap given, remedies aim at one this many times smaller than what resolves now. */
  public static final int AIM = 100;

  private final @Nullable DeviceAudit audit;
  private final Question question;
  private final Settings settings;
  private final Layout layout;
  private final GapTrials trials;
  private final GapTrial now;

  private Advisor(Question question, @Nullable CaseContext context) {
    audit = context == null ? null : new DeviceAudit(context);
    this.question = question;
    settings = question.settings();
    Layout asked = question.layout();
    layout =
        question.hasGap()
            ? asked
            : asked.withGap(
                Math.min(
                        GapTrial.of(audit, settings, asked).reliable(),
                        settings.far() - asked.distance())
                    / AIM);
    trials = new GapTrials(audit, settings, layout, question.hasGap());
    now = trials.now();
  }

  /**
   * With no context, the figures are those of an ideal buffer fed with float32.
   *
   * @throws WrongDepthException if the device's depth is wrong under the question's own settings
   */
  public static Advice advise(Question question, @Nullable CaseContext context) {
    return new Advisor(question, context).advice();
  }

  private Advice advice() {
    List<Remedy> helping = new ArrayList<>();
    List<Remedy> useless = new ArrayList<>();
    if (!now.resolves()) {
      RemedyWriter writer = new RemedyWriter(question);
      for (RankedChange change : RemedyRanking.of(trials)) {
        (change.helps() ? helping : useless).add(writer.of(change, trials.with(change.after())));
      }
      separated()
          .map(writer::separation)
          .ifPresent(remedy -> (remedy.cures() ? helping : useless).add(remedy));
    }
    return new Advice(
        ResolvableGap.ideal(settings, layout),
        now.reading() != null,
        now.measured(),
        audit == null ? null : GapTrial.lacking(audit.context().device(), settings).orElse(null),
        now.finer(),
        layout.gap(),
        ResolvableGap.vertexSpacing(settings, layout),
        question.hasGap() ? verdict() : null,
        helping,
        useless,
        trials.wrongUnderRemedies());
  }

  private Advice.AtGap verdict() {
    GapReading reading = now.reading();
    return new Advice.AtGap(
        !now.resolvesHere(),
        !now.resolves(),
        now.resolvesHere() ? null : cause(),
        reading == null ? Map.of() : reading.closeUp().rates(),
        trials.farthestSafeDistance(),
        trials.lowestSafeNear());
  }

  /** A driver that is to blame gets no advice, so that is never the cause. */
  private Cause cause() {
    return FightFacts.NONE
        .and(Fact.COINCIDENT, layout.gap() == 0)
        .and(Fact.COLLAPSED, trials.collapses())
        .and(Fact.TIED, layout.gap() < ResolvableGap.ideal(settings, layout))
        .cause();
  }

  /** Faces that coincide, moved apart by half as much again as resolves. */
  private Optional<GapTrial> separated() {
    if (layout.gap() > 0) {
      return Optional.empty();
    }
    Layout apart =
        layout.withGap(
            new BigDecimal(1.5 * now.reliable())
                .round(new MathContext(2, RoundingMode.CEILING))
                .doubleValue());
    return apart.obstacle(settings).isPresent()
        ? Optional.empty()
        : Optional.of(GapTrial.of(audit, settings, apart));
  }
}
