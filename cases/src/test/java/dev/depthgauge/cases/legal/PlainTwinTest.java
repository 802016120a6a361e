package dev.depthgauge.cases.legal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.depthgauge.api.Api;
import dev.depthgauge.cases.legal.PlainComparison.Measured;
import dev.depthgauge.device.DeviceInfo;
import dev.depthgauge.device.Frame;
import dev.depthgauge.measure.Comparison;
import dev.depthgauge.measure.ErrorStats;
import dev.depthgauge.measure.Judgement;
import dev.depthgauge.measure.RoundingNoise;
import dev.depthgauge.reference.Expectation;
import dev.depthgauge.reference.pixel.AllowedDepths;
import dev.depthgauge.reference.pixel.DepthPlane;
import dev.depthgauge.reference.tolerance.Tolerance;
import dev.depthgauge.result.Bin;
import dev.depthgauge.result.Status;
import dev.depthgauge.scene.Readback;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Size;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * The judge works on runs of pixels and counts in bulk. Its plain twin takes one pixel at a time,
 * and the two must agree. {@code -Dscenes} sets how many scenes of each kind are tried.
 */
class PlainTwinTest {
  private static final int SCENES = Integer.getInteger("scenes", 60);

  /** Small errors are counted to the nearest 1/128 of a step; the rest is rounding in double. */
  private static final double HALF_BIN = 1.0 / 256 + 1e-5;

  /** The generators of scenes, with how many times the usual number each is asked for. */
  enum Kind {
    TRIANGLES(1),
    MESHES(2),
    STEPS(8);

    private final int weight;

    Kind(int weight) {
      this.weight = weight;
    }
  }

  /** A random scene, and the frame that a random legal GPU makes of it. */
  private record Trial(long seed, Scene scene, Frame frame, DeviceInfo device) {
    static Trial of(Kind kind, long seed) {
      SplittableRandom random = new SplittableRandom(seed);
      Api api = Api.values()[random.nextInt(Api.values().length)];
      ModelGpu gpu = new ModelGpu(Choices.random(api, seed));
      Scene scene;
      do {
        scene =
            switch (kind) {
              case TRIANGLES -> new WildTriangles(random).scene();
              case MESHES -> new WildMeshes(random).scene();
              case STEPS -> new WildSteps(random, gpu.info()).scene();
            };
      } while (!gpu.info().has(scene.target().format()));
      if (kind != Kind.STEPS && api == Api.GL && random.nextBoolean()) {
        scene =
            scene.with(
                List.of(Readback.INTEGER, Readback.SHORT, Readback.FLOAT).get(random.nextInt(3)));
      }
      return new Trial(seed, scene, gpu.render(scene), gpu.info());
    }

    List<Tolerance> grades() {
      return List.of(Tolerance.strict(device.claims()), Tolerance.spec(device.claims()));
    }

    Expectation expectation(Tolerance grade) {
      return Expectation.of(scene, grade, frame.storage(), frame.samples());
    }
  }

  /**
   * Each pixel allows the same surfaces with the same intervals. Only where the twin marks it as
   * {@linkplain PlainPixel#widened widened} may the fast reference allow more, and nowhere less.
   */
  @ParameterizedTest
  @EnumSource
  void bothReferencesAllowTheSameAtEachPixel(Kind kind) {
    long pixels = 0;
    long equal = 0;
    long drawn = 0;
    for (int seed = 0; seed < kind.weight * SCENES; seed++) {
      Trial trial = Trial.of(kind, seed);
      Frame frame = trial.frame();
      for (Tolerance grade : trial.grades()) {
        Expectation fast = trial.expectation(grade);
        PlainReference plain =
            new PlainReference(trial.scene(), grade, frame.storage(), frame.samples());
        for (int y = 0; y < frame.size().height(); y++) {
          for (int x = 0; x < frame.size().width(); x++) {
            AllowedDepths allowed = fast.at(x, y);
            List<DepthPlane> planes =
                IntStream.range(0, allowed.count()).mapToObj(allowed::get).toList();
            PlainPixel twin = plain.at(x, y);
            boolean same = same(planes, twin.planes(), x, y);
            if (!same && !(twin.widened() && allowsAll(planes, twin.planes(), x, y))) {
              throw new AssertionError(
                  "seed %d, %s, (%d, %d)%nfast: %s%nplain: %s"
                      .formatted(seed, grade, x, y, planes, twin));
            }
            pixels++;
            equal += same ? 1 : 0;
            drawn += same && planes.stream().anyMatch(plane -> !plane.cleared()) ? 1 : 0;
          }
        }
        assertThat(fast.decidedShare()).as("seed %d", seed).isEqualTo(plain.decidedShare());
      }
    }
    assertThat((double) equal / pixels).as("the share of exact agreement").isGreaterThan(0.99);
    assertThat((double) drawn / pixels).as("the share that shows a surface").isGreaterThan(0.05);
  }

  private static boolean same(List<DepthPlane> fast, List<DepthPlane> plain, int x, int y) {
    return fast.size() == plain.size()
        && IntStream.range(0, fast.size())
            .allMatch(
                i ->
                    fast.get(i).cleared() == plain.get(i).cleared()
                        && contains(fast.get(i), plain.get(i), x, y)
                        && contains(plain.get(i), fast.get(i), x, y));
  }

  private static boolean allowsAll(List<DepthPlane> fast, List<DepthPlane> plain, int x, int y) {
    return fast.isEmpty()
        || (!plain.isEmpty()
            && plain.stream()
                .allMatch(inner -> fast.stream().anyMatch(outer -> contains(outer, inner, x, y))));
  }

  /** Whether one interval holds another, but for rounding in double. */
  private static boolean contains(DepthPlane outer, DepthPlane inner, int x, int y) {
    return outer.allows(inner.id())
        && Math.abs(outer.depthAt(x, y) - inner.depthAt(x, y)) + inner.radius()
            <= outer.radius() + 1e-14;
  }

  /** Both comparisons are given the same expectation, which the test above vouches for. */
  @ParameterizedTest
  @EnumSource
  void bothComparisonsFindTheSameInEachFrame(Kind kind) {
    Set<Status> seen = EnumSet.noneOf(Status.class);
    for (int seed = 0; seed < SCENES * (kind == Kind.TRIANGLES ? 1 : 2); seed++) {
      Trial trial = Trial.of(kind, ~seed);
      SplittableRandom random = new SplittableRandom(seed);
      for (Damage damage : Damage.values()) {
        Tolerance aimedAt = trial.grades().get(random.nextInt(3) / 2);
        Expectation expectation = trial.expectation(aimedAt);
        PlainComparison sound =
            new PlainComparison(trial.scene(), trial.frame(), aimedAt, expectation);
        try {
          seen.add(
              requireSameVerdict(trial, damage.applyTo(trial.frame(), expectation, sound, random)));
        } catch (AssertionError e) {
          throw new AssertionError(
              "seed " + trial.seed() + ", " + damage + ": " + e.getMessage(), e);
        }
      }
    }
    assertThat(seen).contains(Status.PASS, Status.WARN, Status.FAIL);
  }

  private static Status requireSameVerdict(Trial trial, Frame frame) {
    List<PlainComparison> plains = new ArrayList<>();
    for (Tolerance grade : trial.grades()) {
      Comparison fast = new Comparison(trial.scene(), frame, grade);
      PlainComparison plain = new PlainComparison(trial.scene(), frame, grade, fast.expectation());
      requireSameViolations(fast, plain);
      requireSameErrors(fast.errors(), plain);
      requireSameIntervals(fast, plain);
      // With more fixed bits than a float has, the noise is taken at a run's largest depth.
      if (frame.storage().floating() || frame.storage().bits() <= 24) {
        requireSameNoise(fast.errors().noise(), plain.counted());
      }
      plains.add(plain);
    }
    Judgement judgement = Judgement.of(trial.scene(), frame, trial.device());
    PlainComparison strict = plains.get(0);
    Status expected = Status.PASS;
    if (strict.violations() > 0) {
      expected = plains.get(1).violations() > 0 ? Status.FAIL : Status.WARN;
    } else if (5 * strict.judged() < frame.size().pixels()
        || judgement.strict().expectation().decidedShare() < 0.2) {
      expected = Status.SKIP;
    }
    assertThat(judgement.status()).isEqualTo(expected);
    return expected;
  }

  private static void requireSameViolations(Comparison fast, PlainComparison plain) {
    Size size = fast.frame().size();
    BitSet found = new BitSet();
    for (int pixel = 0; pixel < size.pixels(); pixel++) {
      found.set(pixel, fast.violations().has(pixel % size.width(), pixel / size.width()));
    }
    found.xor(plain.wrongDepths);
    found.xor(plain.wrongSurfaces);
    assertThat(found).as("the pixels that only one of them finds wrong").isEqualTo(new BitSet());
    assertThat(fast.violations().count()).as("violations").isEqualTo(plain.violations());
    assertThat(fast.judged()).as("judged").isEqualTo(plain.judged());
    int worst = fast.violations().worstPixel();
    if (!plain.wrongDepths.isEmpty()) {
      List<Measured> wrong = plain.all().filter(at -> plain.wrongDepths.get(at.pixel())).toList();
      double atWorst =
          wrong.stream().filter(at -> at.pixel() == worst).findAny().orElseThrow().excess();
      requireClose("the worst pixel's excess", atWorst, most(wrong, Measured::excess), 1e-5);
    } else if (!plain.wrongSurfaces.isEmpty()) {
      assertThat(worst).as("the first wrong surface").isEqualTo(plain.wrongSurfaces.nextSetBit(0));
    }
  }

  private static void requireSameErrors(ErrorStats fast, PlainComparison plain) {
    List<Measured> pixels = plain.counted();
    assertThat(fast.count()).as("count").isEqualTo(pixels.size());
    if (pixels.isEmpty()) {
      return;
    }
    double max = most(pixels, Measured::size);
    requireClose("max", fast.max(), max, HALF_BIN);
    requireClose("bias", fast.bias(), mean(pixels, Measured::error), HALF_BIN + 1e-12 * max);
    requireClose(
        "rms", fast.rms(), Math.sqrt(mean(pixels, at -> at.error() * at.error())), HALF_BIN);
    // The histogram rounds up by a sixteenth, and its ends take what is below 2^-8 or above 2^55.
    double[] sizes = pixels.stream().mapToDouble(Measured::size).sorted().toArray();
    double p99 = sizes[(int) Math.ceil(0.99 * sizes.length) - 1];
    requireBetween(
        "p99", fast.p99(), p99 - HALF_BIN, p99 > 0x1p55 ? max : (p99 + HALF_BIN) * 17 / 16);
    assertThat(fast.bins().stream().mapToLong(Bin::count).sum()).isEqualTo(pixels.size());
    for (Bin bin : max < 0x1p55 ? fast.bins() : List.<Bin>of()) {
      assertThat(bin.count())
          .as("%s", bin)
          .isBetween(countIn(pixels, bin, -HALF_BIN), countIn(pixels, bin, HALF_BIN));
    }
    // A run is searched for a larger error in world units only if that could be 2% more.
    double world = plain.maxWorldError();
    requireBetween("world", fast.maxWorld(), world / 1.0201, world * 1.0001 + 1e-300);
  }

  private static long countIn(List<Measured> pixels, Bin bin, double margin) {
    return pixels.stream()
        .filter(at -> at.error() >= bin.from() - margin && at.error() <= bin.to() + margin)
        .count();
  }

  /**
   * The divide of a readback that converts grows with depth, and the fast judge takes it at one end
   * of a run. Other readbacks have none, and then only the rounding of small errors is left.
   */
  private static void requireSameIntervals(Comparison fast, PlainComparison plain) {
    requireBetween(
        "the widest interval",
        fast.errors().widestInterval(),
        most(plain.counted(), at -> (at.allowed() - plain.conversion(at.exact())) / at.step()),
        most(plain.counted(), at -> at.allowed() / at.step()));
    List<Measured> all = plain.all().toList();
    double least =
        most(
            all,
            at ->
                at.used(
                    at.size() - HALF_BIN,
                    at.allowed() - plain.conversion(at.exact()) + plain.conversion(1)));
    double most =
        most(
            all,
            at -> at.used(at.size() + HALF_BIN, at.allowed() - plain.conversion(at.exact()) / 2));
    if (plain.wrongDepths.isEmpty()) {
      requireBetween("interval used", fast.intervalUsed(), Math.min(1, least), Math.min(1, most));
    } else {
      requireBetween("interval used", fast.intervalUsed(), Math.max(1, least), Math.max(1, most));
    }
  }

  private static void requireSameNoise(RoundingNoise fast, List<Measured> pixels) {
    ToDoubleFunction<Measured> excess =
        at -> Math.max(0, at.noiseSteps() - RoundingNoise.STEADY_STEPS);
    List<Measured> steady = pixels.stream().filter(at -> excess.applyAsDouble(at) == 0).toList();
    requireClose("the widest noise", fast.widest(), most(pixels, excess), 0);
    requireClose(
        "the error beyond noise",
        fast.maxErrorBeyond(),
        most(pixels, at -> at.size() - excess.applyAsDouble(at)),
        HALF_BIN);
    assertThat(fast.anySteady()).as("any steady").isEqualTo(!steady.isEmpty());
    if (!pixels.isEmpty()) {
      requireClose("the mean noise", fast.mean(), mean(pixels, excess), 0);
    }
    if (!steady.isEmpty()) {
      double max = most(steady, Measured::size);
      requireClose("the steady max", fast.steadyMaxError(), max, HALF_BIN);
      requireClose(
          "the steady bias",
          fast.steadyBias(),
          mean(steady, Measured::error),
          HALF_BIN + 1e-12 * max);
    }
  }

  private static double most(List<Measured> pixels, ToDoubleFunction<Measured> figure) {
    return pixels.stream().mapToDouble(figure).reduce(0, Math::max);
  }

  private static double mean(List<Measured> pixels, ToDoubleFunction<Measured> figure) {
    return pixels.stream().mapToDouble(figure).average().orElseThrow();
  }

  private static void requireClose(String what, double fast, double plain, double margin) {
    requireBetween(what, fast, plain - margin, plain + margin);
  }

  /** The two add and divide in another order, so each limit gives by one part in 10^9. */
  private static void requireBetween(String what, double fast, double least, double most) {
    assertThat(fast)
        .as(what)
        .isBetween(least - 1e-9 * Math.abs(least), most + 1e-9 * Math.abs(most));
  }
}
