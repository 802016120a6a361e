package dev.depthgauge.measure.picture;

import dev.depthgauge.device.Frame;
import dev.depthgauge.measure.Comparison;
import dev.depthgauge.measure.Judgement;
import dev.depthgauge.measure.StepScale;
import dev.depthgauge.measure.fight.FightOutcome;
import dev.depthgauge.measure.fight.Fights;
import dev.depthgauge.reference.Expectation;
import dev.depthgauge.reference.pixel.AllowedDepths;
import dev.depthgauge.reference.pixel.DepthPlane;
import dev.depthgauge.reference.pixel.Row;
import dev.depthgauge.scene.buffer.Size;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.Map;

/** The pictures that a case keeps. Their colours are from Okabe and Ito's colour-blind-safe set. */
public final class Pictures {
  private static final int LONGEST_SIDE = 256;
  private static final int BACKGROUND = 0x1b1f27;
  private static final int GREYS = 64;

  /** In the order of {@link FightOutcome}. */
  private static final int[] FIGHT_COLOURS = {BACKGROUND, 0x9aa5b1, 0xe69f00, 0xd55e00, 0x56b4e9};

  /**
   * The colours of the error picture, in order: not judged; within one step; three pairs for too
   * low and too high, by up to 4 steps, up to 32, and more; outside the strict interval; and
   * outside the spec's.
   */
  private static final int[] ERROR_COLOURS = {
    BACKGROUND,
    0xf0f0f0,
    0xbcdff5,
    0xf7dfa8,
    0x56b4e9,
    0xe69f00,
    0x0072b2,
    0xa85a00,
    0x4b2991,
    0xe0218a
  };

  private static final int POOR = ERROR_COLOURS.length - 2;
  private static final int ILLEGAL = ERROR_COLOURS.length - 1;

  private Pictures() {}

  public static byte[] fights(Fights fights) {
    // One pixel of each block, which keeps the proportions that the rates state.
    int block = Picture.block(fights.size(), LONGEST_SIDE);
    Picture picture =
        new Picture(
            Math.max(1, fights.size().width() / block),
            Math.max(1, fights.size().height() / block));
    for (int y = 0; y < picture.height(); y++) {
      for (int x = 0; x < picture.width(); x++) {
        picture.set(x, picture.height() - 1 - y, fights.at(x * block, y * block).ordinal());
      }
    }
    return picture.png(FIGHT_COLOURS);
  }

  /** The expected depth, the rendered depth on the same scale, and the signed error. */
  public static Map<String, byte[]> of(Judgement judgement) {
    Comparison comparison = judgement.strict();
    Frame frame = comparison.frame();
    Expectation expectation = comparison.expectation();
    Backdrop backdrop = Backdrop.of(expectation);
    DoubleSummaryStatistics range = drawnRange(expectation, backdrop);
    int[] greys = new int[GREYS + 1];
    Arrays.setAll(greys, i -> i == 0 ? BACKGROUND : 0x010101 * (66 + 3 * (i - 1)));
    Map<String, byte[]> pictures = new LinkedHashMap<>();
    pictures.put(
        "expected",
        Picture.png(
            frame.size(),
            LONGEST_SIDE,
            greys,
            (x, y) -> {
              AllowedDepths allowed = expectation.at(x, y);
              DepthPlane plane = allowed.count() == 0 ? null : allowed.get(allowed.count() - 1);
              return plane == null || backdrop.is(plane) ? 0 : grey(plane.depthAt(x, y), range);
            }));
    pictures.put(
        "rendered",
        Picture.png(
            frame.size(),
            LONGEST_SIDE,
            greys,
            (x, y) -> backdrop.shows(frame, x, y) ? 0 : grey(frame.depthAt(x, y), range)));
    pictures.put(
        "error",
        Picture.png(
            frame.size(),
            LONGEST_SIDE,
            ERROR_COLOURS,
            (x, y) -> errorColour(judgement, backdrop, x, y)));
    return pictures;
  }

  /** Marks pixels that break a rule, on a plain ground. */
  public static byte[] marks(Size size, BitSet pixels) {
    return Picture.png(
        size,
        LONGEST_SIDE,
        ERROR_COLOURS,
        (x, y) -> pixels.get(y * size.width() + x) ? ILLEGAL : 1);
  }

  private static int errorColour(Judgement judgement, Backdrop backdrop, int x, int y) {
    Comparison comparison = judgement.strict();
    if (judgement.illegalPixels() > 0 && judgement.decisive().violations().has(x, y)) {
      return ILLEGAL;
    } else if (comparison.violations().has(x, y)) {
      return POOR;
    }
    DepthPlane plane = comparison.shown(comparison.expectation().at(x, y), x, y);
    if (plane == null || backdrop.is(plane)) {
      return 0;
    }
    Frame frame = comparison.frame();
    StepScale scale = comparison.scale();
    double exact = plane.depthAt(x, y);
    double steps = scale.errorSteps(frame.depth()[y * frame.size().width() + x], exact);
    double size = Math.abs(steps) - plane.choice() * scale.stepsPerDepth(exact);
    return size <= 1 ? 1 : (size <= 4 ? 2 : size <= 32 ? 4 : 6) + (steps > 0 ? 1 : 0);
  }

  private static int grey(double depth, DoubleSummaryStatistics range) {
    double span = range.getMax() - range.getMin();
    double share = span > 0 ? (depth - range.getMin()) / span : 0.5;
    return 1 + Math.max(0, Math.min(GREYS - 1, (int) (share * GREYS)));
  }

  private static DoubleSummaryStatistics drawnRange(Expectation expectation, Backdrop backdrop) {
    DoubleSummaryStatistics range = new DoubleSummaryStatistics();
    for (int y = 0; y < expectation.size().height(); y++) {
      Row row = expectation.row(y);
      for (int run = 0; run < row.runs(); run++) {
        AllowedDepths allowed = row.allowed(run);
        for (int i = 0; i < allowed.count(); i++) {
          if (!backdrop.is(allowed.get(i))) {
            range.accept(allowed.get(i).depthAt(row.start(run), y));
            range.accept(allowed.get(i).depthAt(row.end(run) - 1, y));
          }
        }
      }
    }
    return range;
  }
}
