package dev.depthgauge.cases.catalogue.random;

import dev.depthgauge.api.Topic;
import dev.depthgauge.cases.catalogue.builder.Family;
import dev.depthgauge.cases.catalogue.builder.Params;
import dev.depthgauge.cases.catalogue.random.RandomSteps.Option;
import dev.depthgauge.projection.Projection;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.text.InputException;
import dev.depthgauge.text.Names;
import dev.depthgauge.text.Numbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Names and lists the random sequences. A sequence's id alone gives all of it, on any device. In
 * {@code seed7-123} the numbers choose the projection, the format and the option. Where a soak must
 * do without one of those, it takes a stand-in, whose id names its own, as in {@code
 * seed7-123/standard/d32f/raw-copy}.
 */
public final class RandomSequences {
  public static final String FAMILY = "random/sequence";
  private static final long LARGEST_SEED = 999_999_999_999_999L;
  private static final int MOST_SCENES = 100_000;
  private static final Pattern ID =
      Pattern.compile(FAMILY + "/seed(0|[1-9]\\d{0,14})-([1-9]\\d{0,8})(/.+)?");

  // What an id picks from is part of its scene, so these lists never change.
  static final List<DepthFormat> FORMATS =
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
  private static final List<Option> OPTIONS = List.of(Option.values());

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

  /** The first sequences of a seed, with a stand-in for each that needs what is lacking. */
  public static List<Params> soak(long seed, int count, Lacks lacks) {
    if (seed < 0 || seed > LARGEST_SEED) {
      throw new InputException("--seed takes a whole number of up to 15 digits, not " + seed);
    } else if (count < 1 || count > MOST_SCENES) {
      throw new InputException(
          "--random takes 1 to "
              + Numbers.count(MOST_SCENES)
              + " scenes, not "
              + count
              + "; for more, run again with another --seed");
    } else if (FORMATS.stream().noneMatch(lacks::allows)) {
      throw new InputException("a soak needs a depth format, and cannot do without them all");
    }
    return points(seed, count).stream().map(point -> fitted(point, lacks)).toList();
  }

  /** The sequence with exactly this id, in a suite or not. */
  public static Optional<Params> named(String id) {
    Matcher parts = ID.matcher(id);
    if (!parts.matches()) {
      return Optional.empty();
    }
    Params point = point(Long.parseLong(parts.group(1)), Integer.parseInt(parts.group(2)));
    return parts.group(3) == null
        ? Optional.of(point)
        : standIns(point).filter(other -> id.equals(FAMILY + "/" + other.label())).findFirst();
  }

  private static Stream<Params> standIns(Params point) {
    return PROJECTIONS.stream()
        .flatMap(
            projection ->
                FORMATS.stream()
                    .flatMap(
                        format ->
                            OPTIONS.stream()
                                .map(option -> standIn(point, projection, format, option))));
  }

  private static Params standIn(
      Params point, Projection projection, DepthFormat format, Option option) {
    String label = Names.of(projection) + "/" + Names.of(format) + "/" + Names.of(option);
    return point.and(
        Params.of(label, "projection", projection, "format", format, "option", option));
  }

  /**
   * Each sequence has its own order of second choices, whatever is lacking. So two devices get the
   * same stand-in unless one of them lacks something of it. A format gives way to one that is like
   * it in having stencil, if there is any.
   */
  private static Params fitted(Params point, Lacks lacks) {
    Random random = stirred(point.label().hashCode());
    DepthFormat wanted = point.format();
    Projection projection =
        choices(point.projection(), PROJECTIONS, random)
            .filter(lacks::allows)
            .findFirst()
            .orElseThrow();
    DepthFormat format =
        choices(wanted, FORMATS, random)
            .filter(lacks::allows)
            .sorted(Comparator.comparing(other -> other.hasStencil() != wanted.hasStencil()))
            .findFirst()
            .orElseThrow();
    Option option =
        choices(point.get(Option.class), OPTIONS, random)
            .filter(other -> lacks.allows(other, format))
            .findFirst()
            .orElseThrow();
    return projection == point.projection() && format == wanted && option == point.get(Option.class)
        ? point
        : standIn(point, projection, format, option);
  }

  private static <T> Stream<T> choices(T first, List<T> all, Random random) {
    List<T> others = new ArrayList<>(all);
    Collections.shuffle(others, random);
    return Stream.concat(Stream.of(first), others.stream());
  }

  /** Random's first numbers are alike for seeds that are alike, so the seed is stirred first. */
  private static Random stirred(long seed) {
    return new Random((seed * 0x9e3779b97f4a7c15L) >>> 16);
  }

  private static List<Params> points(long seed, int count) {
    return IntStream.rangeClosed(1, count).mapToObj(number -> point(seed, number)).toList();
  }

  private static Params point(long seed, int number) {
    Random random = stirred(seed * 1_000_003 + number);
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
        OPTIONS.get(random.nextInt(OPTIONS.size())));
  }
}
