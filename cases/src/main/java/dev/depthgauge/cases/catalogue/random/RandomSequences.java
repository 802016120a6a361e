package dev.depthgauge.cases.catalogue.random;

import dev.depthgauge.api.Topic;
import dev.depthgauge.cases.catalogue.builder.Family;
import dev.depthgauge.cases.catalogue.builder.Params;
import dev.depthgauge.projection.Projection;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.text.InputException;
import dev.depthgauge.text.Numbers;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Names and lists the random sequences. A sequence's id alone gives all of it. */
public final class RandomSequences {
  public static final String FAMILY = "random/sequence";
  private static final long LARGEST_SEED = 999_999_999_999_999L;
  private static final int MOST_SCENES = 100_000;
  private static final Pattern ID =
      Pattern.compile(FAMILY + "/seed(0|[1-9]\\d{0,14})-([1-9]\\d{0,8})");

  // What an id picks from is part of its scene, so these lists never change.
  private static final List<DepthFormat> FORMATS =
      List.of(
          DepthFormat.D16,
          DepthFormat.D24,
          DepthFormat.D24S8,
          DepthFormat.D32F,
          DepthFormat.D32FS8);
  private static final List<Projection> PROJECTIONS =
      List.of(
          Projection.STANDARD,
          Projection.STANDARD,
          Projection.REVERSED_GL,
          Projection.ORTHOGRAPHIC,
          Projection.ZERO_TO_ONE,
          Projection.REVERSED);

  private RandomSequences() {}

  /** The suites take the first sequences of seed 0. */
  public static Family family() {
    return Family.family(FAMILY)
        .rule(
            "Any sequence of clears, draws, uploads, copies, samples and passes stays within the intervals.",
            Topic.DEPTH_TEST)
        .over(() -> points(0, 16))
        .fullOver(() -> points(0, 400))
        .smoke("seed0-1", "seed0-2")
        .ownSize()
        .check(RandomSteps::run);
  }

  /** The first sequences of a seed. */
  public static List<Params> soak(long seed, int count) {
    if (seed < 0 || seed > LARGEST_SEED) {
      throw new InputException("--seed takes a whole number of up to 15 digits, not " + seed);
    } else if (count < 1 || count > MOST_SCENES) {
      throw new InputException(
          "--random takes 1 to "
              + Numbers.count(MOST_SCENES)
              + " scenes, not "
              + count
              + "; for more, run again with another --seed");
    }
    return points(seed, count);
  }

  /** The sequence with exactly this id, in a suite or not. */
  public static Optional<Params> named(String id) {
    Matcher parts = ID.matcher(id);
    return parts.matches()
        ? Optional.of(point(Long.parseLong(parts.group(1)), Integer.parseInt(parts.group(2))))
        : Optional.empty();
  }

  private static List<Params> points(long seed, int count) {
    return IntStream.rangeClosed(1, count).mapToObj(number -> point(seed, number)).toList();
  }

  private static Params point(long seed, int number) {
    // Random's first numbers are alike for seeds that are alike, so the seed is stirred first.
    Random random = new Random(((seed * 1_000_003 + number) * 0x9e3779b97f4a7c15L) >>> 16);
    int most = random.nextInt(8) == 0 ? 20 : 160;
    return Params.of(
        "seed" + seed + "-" + number,
        "seed",
        (double) seed,
        "projection",
        PROJECTIONS.get(random.nextInt(PROJECTIONS.size())),
        "format",
        FORMATS.get(random.nextInt(FORMATS.size())),
        "size",
        random.nextInt(4) == 0
            ? new Size(128, 64)
            : new Size(most / 4 + random.nextInt(most), most / 4 + random.nextInt(most)),
        "option",
        RandomSteps.Option.values()[random.nextInt(RandomSteps.Option.values().length)]);
  }
}
