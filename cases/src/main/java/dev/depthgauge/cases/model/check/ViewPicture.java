package dev.depthgauge.cases.model.check;

import dev.depthgauge.cases.model.check.classify.PixelVerdicts;
import dev.depthgauge.cases.model.check.views.View;
import dev.depthgauge.measure.fight.Cause;
import dev.depthgauge.measure.picture.Picture;
import dev.depthgauge.projection.Pose;
import dev.depthgauge.projection.Vec3;
import dev.depthgauge.reference.authored.EyeTriangle;
import dev.depthgauge.reference.authored.NearestSurfaces;
import dev.depthgauge.result.FightingPair;
import java.util.Arrays;

/** A view of the model in grey, with its fights in colour and its pairs marked by number. */
final class ViewPicture {
  private static final int LONGEST_SIDE = 960;
  private static final int GREYS = 32;

  // In the palette after the background and the greys, so that reducing a picture loses no fight.
  private static final int BACKGROUND = 0;
  private static final int PRECISION = GREYS + 1;
  private static final int COINCIDENT = GREYS + 2;
  private static final int MARK = GREYS + 3;

  private static final int RING_RADIUS = 9;

  /** Each digit as five rows of three dots, the top row first: a headless JVM may have no fonts. */
  private static final int[] DIGITS = {
    0b111_101_101_101_111, 0b010_110_010_010_111, 0b111_001_111_100_111, 0b111_001_111_001_111,
        0b101_101_111_001_001,
    0b111_100_111_001_111, 0b111_100_111_101_111, 0b111_001_001_001_001, 0b111_101_111_101_111,
        0b111_101_111_001_111
  };

  /** The side of a dot, in pixels. */
  private static final int DOT = 2;

  private final Picture picture;
  private int lastTriangle = NearestSurfaces.NONE;
  private int lastGrey;

  ViewPicture(View view, NearestSurfaces nearest, PixelVerdicts verdicts) {
    EyeTriangle eyeTriangle = view.authoredTriangle();
    Pose pose = view.camera().pose();
    Vec3 light = pose.back().plus(pose.up().times(0.5)).minus(pose.right().times(0.3)).unit();
    int width = view.size().width();
    picture =
        Picture.reduced(
            view.size(),
            LONGEST_SIDE,
            (x, y) -> {
              int pixel = y * width + x;
              if (verdicts.fights(pixel)) {
                return verdicts.cause(pixel) == Cause.COINCIDENT ? COINCIDENT : PRECISION;
              }
              return grey(nearest.front(pixel), eyeTriangle, light);
            });
  }

  private int grey(int triangle, EyeTriangle eyeTriangle, Vec3 light) {
    if (triangle == NearestSurfaces.NONE) {
      return BACKGROUND;
    } else if (triangle != lastTriangle) {
      lastTriangle = triangle;
      lastGrey = 1 + (int) ((GREYS - 1) * Math.abs(eyeTriangle.normalOf(triangle).dot(light)));
    }
    return lastGrey;
  }

  /** Draws a ring around a place, and a number beside it on the side that has room. */
  void mark(int number, FightingPair.Place place) {
    int x = (int) (place.left() * picture.width());
    int y = (int) (place.top() * picture.height());
    for (int dy = -RING_RADIUS - 2; dy <= RING_RADIUS + 2; dy++) {
      for (int dx = -RING_RADIUS - 2; dx <= RING_RADIUS + 2; dx++) {
        double off = Math.abs(Math.hypot(dx, dy) - RING_RADIUS);
        if (off < 2) {
          picture.set(x + dx, y + dy, off < 1 ? MARK : BACKGROUND);
        }
      }
    }
    String digits = String.valueOf(number);
    int width = DOT * (4 * digits.length() + 1);
    int left =
        x + RING_RADIUS + 2 + width <= picture.width()
            ? x + RING_RADIUS + 2
            : x - RING_RADIUS - 1 - width;
    int top = Math.max(0, Math.min(picture.height() - 7 * DOT, y - 7 * DOT / 2));
    for (int row = 0; row < 7 * DOT; row++) {
      for (int column = 0; column < width; column++) {
        picture.set(
            left + column,
            top + row,
            inked(digits, column / DOT - 1, row / DOT - 1) ? BACKGROUND : MARK);
      }
    }
  }

  private static boolean inked(String digits, int column, int row) {
    return column >= 0
        && column % 4 < 3
        && row >= 0
        && row < 5
        && (DIGITS[digits.charAt(column / 4) - '0'] >> (14 - 3 * row - column % 4) & 1) != 0;
  }

  byte[] png() {
    int[] palette = new int[MARK + 1];
    Arrays.setAll(palette, i -> 0x010101 * (70 + 4 * i));
    palette[BACKGROUND] = 0x14181f;
    palette[PRECISION] = 0xff7a00;
    palette[COINCIDENT] = 0xe020ff;
    palette[MARK] = 0xffffff;
    return picture.png(palette);
  }
}
