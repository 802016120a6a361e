package dev.depthgauge.cases.fight;

import dev.depthgauge.cases.CaseContext;

/**
 * One gap tried on a device, by probes and by a close-up, as large triangles have errors of their
 * own.
 *
 * @param fightRate the share of phases, or of pixels, at which it fights, whichever is greater
 * @param resolvableGap infinite if none resolves. It is above a gap that fights, so that the two
 *     figures never disagree.
 */
public record GapReading(double fightRate, double resolvableGap, CloseUp closeUp) {
  public static GapReading of(CaseContext context, Settings settings, Layout layout) {
    CloseUp closeUp = new CloseUp(context, settings, layout);
    double rate = Math.max(closeUp.fightRate(), ResolvableGap.fightRate(context, settings, layout));
    double gap = ResolvableGap.measure(context, settings, layout).orElse(Double.POSITIVE_INFINITY);
    return new GapReading(
        rate,
        rate > 0 && gap <= layout.gap() ? nextThatResolves(context, settings, layout) : gap,
        closeUp);
  }

  /** A gap above the layout's that resolves. The strides grow, as the answer is mostly close by. */
  private static double nextThatResolves(CaseContext context, Settings settings, Layout layout) {
    double from = layout.gap() > 0 ? layout.gap() : ResolvableGap.ideal(settings, layout);
    for (double more = 0.05; more < 0x1p30; more *= 2) {
      Layout wider = layout.withGap(Math.min(from * (1 + more), Layout.LARGEST));
      if (wider.obstacle(settings).isPresent()) {
        break;
      } else if (ResolvableGap.fightRate(context, settings, wider) == 0
          && new CloseUp(context, settings, wider).fightRate() == 0) {
        return wider.gap();
      }
    }
    return Double.POSITIVE_INFINITY;
  }
}
