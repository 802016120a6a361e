package dev.depthgauge.cases.legal;

import dev.depthgauge.device.Frame;
import dev.depthgauge.reference.Expectation;
import dev.depthgauge.reference.pixel.AllowedDepths;
import dev.depthgauge.reference.pixel.Row;
import java.util.Arrays;
import java.util.SplittableRandom;

/** The ways in which a sound frame is spoilt, to see that both judges make the same of it. */
enum Damage {
  NONE,
  /** Every pixel is off by up to some steps, which may or may not leave the interval. */
  NOISE,
  /** A few pixels are off by up to 100 steps, across the limit of the bulk counting. */
  OUTLIERS,
  /** A few pixels hold one of the codes on either side of an end of their interval. */
  AT_THE_LIMIT,
  WRONG_SURFACE,
  /** A few pixels, or long stretches, hold any bits at all, NaN and infinities too. */
  GARBAGE;

  private static final float[] ODD_FLOATS = {
    Float.NaN, Float.POSITIVE_INFINITY, Float.NEGATIVE_INFINITY, -0f, -1, Float.MIN_VALUE
  };

  /** A spoilt copy of a frame. */
  Frame applyTo(
      Frame sound, Expectation expectation, PlainComparison intervals, SplittableRandom random) {
    int[] depth = sound.depth().clone();
    int[] ids = sound.ids().clone();
    if (this == NOISE) {
      int most = 1 << random.nextInt(8);
      Arrays.setAll(depth, i -> shifted(sound, depth[i], random.nextInt(-most, most + 1)));
    }
    for (int count = random.nextInt(1, 6); count > 0; count--) {
      int pixel = somePixel(expectation, random);
      AllowedDepths allowed =
          expectation.at(pixel % sound.size().width(), pixel / sound.size().width());
      int end = Math.min(depth.length, pixel + (random.nextBoolean() ? 1 : random.nextInt(400)));
      int side = random.nextBoolean() ? 1 : -1;
      if (this == OUTLIERS) {
        depth[pixel] =
            shifted(sound, depth[pixel], side * random.nextInt(1, random.nextBoolean() ? 5 : 100));
      } else if (this == AT_THE_LIMIT && allowed.count() > 0) {
        PlainComparison.Measured at =
            intervals.measure(pixel, allowed.get(random.nextInt(allowed.count())));
        double limit = Math.max(0, Math.min(1, at.exact() + side * at.allowed()));
        depth[pixel] = shifted(sound, sound.encoding().encode(limit), random.nextInt(-1, 2));
      } else if (this == WRONG_SURFACE) {
        Arrays.fill(
            ids,
            pixel,
            end,
            random.nextBoolean() ? ids[pixel] + 1 : ids[random.nextInt(ids.length)]);
      } else if (this == GARBAGE) {
        int odd = Float.floatToRawIntBits(ODD_FLOATS[random.nextInt(ODD_FLOATS.length)]);
        Arrays.fill(depth, pixel, end, random.nextBoolean() ? odd : random.nextInt());
      }
    }
    return new Frame(
        sound.size(),
        sound.storage(),
        sound.encoding(),
        depth,
        ids,
        sound.samples(),
        sound.readError());
  }

  /** Mostly the first or the last pixel of a run, where mistakes in counting would show. */
  private static int somePixel(Expectation expectation, SplittableRandom random) {
    int y = random.nextInt(expectation.size().height());
    Row row = expectation.row(y);
    int run = random.nextInt(row.runs());
    int[] columns = {
      row.start(run), row.end(run) - 1, random.nextInt(row.start(run), row.end(run))
    };
    return y * expectation.size().width() + columns[random.nextInt(columns.length)];
  }

  /** Another code, which is still that of a depth from 0 to 1. */
  private static int shifted(Frame frame, int code, int steps) {
    long most = Integer.toUnsignedLong(frame.encoding().encode(1));
    return (int) Math.max(0, Math.min(most, Integer.toUnsignedLong(code) + steps));
  }
}
