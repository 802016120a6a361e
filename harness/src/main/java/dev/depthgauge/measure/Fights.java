package dev.depthgauge.measure;

import dev.depthgauge.device.DeviceInfo;
import dev.depthgauge.device.Frame;
import dev.depthgauge.projection.Camera;
import dev.depthgauge.reference.Expectation;
import dev.depthgauge.reference.Facet;
import dev.depthgauge.reference.Grid;
import dev.depthgauge.reference.Plane;
import dev.depthgauge.reference.Row;
import dev.depthgauge.reference.Tolerance;
import dev.depthgauge.scene.Encoding;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.Size;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Counts ties, swaps and flicker where a pair overlaps, beside those of an ideal buffer. */
public final class Fights {
  /**
   * The camera's moves for flicker, along the view axis and as shares of the distance. They shift
   * the picture by a small part of a pixel, and depth by unrelated parts of a step.
   */
  public static final List<Double> MOVES = List.of(-1.53e-4, 0.95e-4, 2.5e-4);

  /** The state of a pixel. */
  public enum Pixel {
    OUTSIDE,
    RESOLVED,
    TIE,
    SWAP,
    FLICKER
  }

  private static final Pixel[] PIXELS = Pixel.values();

  private final Pair pair;
  private final Frame baseFirst;
  private final Frame decalFirst;
  private final List<Frame> moved;
  private final Encoding storage;
  private final double storageSteps;
  private final int nearer;
  private final int clearCode;
  private final byte[] states;
  private final long[] causes = new long[Cause.values().length];
  private final IdentityHashMap<Facet, Facet[]> poses = new IdentityHashMap<>();
  private long overlap;
  private long ties;
  private long swaps;
  private long flickers;
  private long idealFights;
  private long idealFlickers;

  /**
   * Measures a pair.
   *
   * @param moved the pair in its own order, from each of {@link #movedScenes}
   */
  public Fights(
      Pair pair, Frame baseFirst, Frame decalFirst, List<Frame> moved, DeviceInfo device) {
    this.pair = pair;
    this.baseFirst = baseFirst;
    this.decalFirst = decalFirst;
    this.moved = moved;
    Scene scene = pair.scene();
    Size size = scene.size();
    storage = baseFirst.storage();
    Grid grid = Grid.centres(storage);
    storageSteps = 2 * grid.storageStep();
    nearer = scene.camera().lens().projection().reversed() ? 1 : -1;
    clearCode = storage.encode(scene.clearDepth());
    states = new byte[size.pixels()];
    // Wide enough that no move takes an edge across a pixel that is counted.
    double shift = Collections.max(MOVES) * Math.max(size.width(), size.height());
    Tolerance tolerance =
        Tolerance.strict(device.subpixelBits()).withEdgeMargin(Math.min(shift, 0.25));
    Expectation[] layers = {
      Expectation.authored(scene, pair.base(), grid),
          Expectation.authored(scene, pair.decal(), grid),
      Expectation.uploaded(scene, pair.base(), tolerance, grid),
          Expectation.uploaded(scene, pair.decal(), tolerance, grid)
    };
    for (int y = 0; y < size.height(); y++) {
      countRow(layers, y);
    }
  }

  public static List<Scene> movedScenes(Pair pair) {
    Camera camera = pair.scene().camera();
    return MOVES.stream()
        .map(move -> pair.scene().with(camera.with(camera.pose().dolly(move * pair.distance()))))
        .toList();
  }

  private void countRow(Expectation[] layers, int y) {
    int[] runs = new int[layers.length];
    Facet[] facets = new Facet[layers.length];
    for (int x = 0, end; x < baseFirst.size().width(); x = end) {
      end = Integer.MAX_VALUE;
      boolean covered = true;
      for (int i = 0; i < layers.length; i++) {
        Row row = layers[i].row(y);
        runs[i] += row.end(runs[i]) <= x ? 1 : 0;
        end = Math.min(end, row.end(runs[i]));
        if (row.outcome(runs[i]) instanceof Facet facet && !facet.cleared()) {
          facets[i] = facet;
        } else {
          covered = false;
        }
      }
      if (covered) {
        countRun(facets, y, x, end);
      }
    }
  }

  /** The facets are the base and the decal as authored, then both as uploaded. */
  private void countRun(Facet[] facets, int y, int from, int to) {
    Facet[] base = poses.computeIfAbsent(facets[0], facet -> poses(facet));
    Facet[] decal = poses.computeIfAbsent(facets[1], facet -> poses(facet));
    Plane slope = facets[1].plane();
    double offset =
        facets[1].logScale() != 0
            ? 0
            : pair.decal()
                .offset()
                .amount(
                    Math.max(Math.abs(slope.a()), Math.abs(slope.b())),
                    storage.stepAt(facets[1].depthAt(from, y)));
    boolean level =
        facets[0].plane().a() == 0
            && facets[1].plane().a() == 0
            && facets[2].plane().a() == 0
            && facets[3].plane().a() == 0;
    int row = y * baseFirst.size().width();
    for (int x = from, end; x < to; x = end) {
      end = level ? sameUntil(row + x, row + to) - row : x + 1;
      int pixels = end - x;
      double baseDepth = facets[0].depthAt(x, y);
      double decalDepth = facets[1].depthAt(x, y);
      // The margin is for the rounding of double, where two surfaces are all but coincident.
      int front =
          pair.coincident() || (decalDepth - baseDepth) * nearer > -1e-14 * baseDepth
              ? Pair.DECAL
              : Pair.BASE;
      overlap += pixels;
      int ideal = idealWinner(baseDepth, decalDepth + offset);
      boolean idealTie = storage.encode(baseDepth) == storage.encode(clamp(decalDepth + offset));
      idealFights += ideal != front || idealTie ? pixels : 0;
      for (int move = 0; move < base.length; move++) {
        if (idealWinner(base[move].depthAt(x, y), decal[move].depthAt(x, y) + offset) != ideal) {
          idealFlickers += pixels;
          break;
        }
      }
      Arrays.fill(states, row + x, row + end, (byte) count(facets, front, x, y, pixels).ordinal());
    }
  }

  private Pixel count(Facet[] facets, int front, int x, int y, int pixels) {
    int first = baseFirst.idAt(x, y);
    int second = decalFirst.idAt(x, y);
    // Surfaces that both vanish have tied with the cleared background.
    Pixel state =
        first != second || first == 0 ? Pixel.TIE : first == front ? Pixel.RESOLVED : Pixel.SWAP;
    if (state != Pixel.RESOLVED) {
      ties += state == Pixel.TIE ? pixels : 0;
      swaps += state == Pixel.SWAP ? pixels : 0;
      causes[cause(facets[2], facets[3], front, state, x, y).ordinal()] += pixels;
    }
    for (int move = 0; move < moved.size(); move++) {
      if (moved.get(move).idAt(x, y) != first) {
        flickers += pixels;
        return Pixel.FLICKER;
      }
    }
    return state;
  }

  private Cause cause(Facet base, Facet decal, int front, Pixel state, int x, int y) {
    double lead =
        (decal.depthAt(x, y) - base.depthAt(x, y)) * (front == Pair.DECAL ? nearer : -nearer);
    // Unclamped, since rounding may have moved both surfaces past the far plane.
    double rawLead =
        (decal.plane().at(x, y) - base.plane().at(x, y))
            * (front == Pair.DECAL ? 1 : -1)
            * (base.logScale() != 0 ? 1 : nearer);
    if (pair.coincident()) {
      return Cause.COINCIDENT;
    } else if (rawLead <= 0) {
      return Cause.VERTICES;
    } else if (lead > base.radius() + decal.radius() + storageSteps
        && baseFirst.idAt(x, y) != 0
        && !pair.decal().offset().enabled()) {
      return Cause.DRIVER;
    }
    return state == Pixel.TIE ? Cause.SHARED_CODE : Cause.ARITHMETIC;
  }

  /** Who wins, base drawn first, in a buffer that stores the nearest code to the exact depth. */
  private int idealWinner(double baseDepth, double decalDepth) {
    int base = storage.encode(baseDepth);
    int decal = storage.encode(clamp(decalDepth));
    return Integer.compareUnsigned(decal, base) * nearer > 0
        ? Pair.DECAL
        : base == clearCode ? 0 : Pair.BASE;
  }

  private static double clamp(double depth) {
    return depth < 0 ? 0 : depth > 1 ? 1 : depth;
  }

  private Facet[] poses(Facet facet) {
    Facet[] all = new Facet[MOVES.size()];
    Arrays.setAll(
        all,
        i ->
            facet.afterDolly(
                pair.scene().camera().lens(), pair.scene().size(), MOVES.get(i) * pair.distance()));
    return all;
  }

  private int sameUntil(int from, int to) {
    int end =
        Comparison.sameUntil(
            decalFirst.ids(), from, Comparison.sameUntil(baseFirst.ids(), from, to));
    for (int move = 0; move < moved.size(); move++) {
      end = Comparison.sameUntil(moved.get(move).ids(), from, end);
    }
    return end;
  }

  public Size size() {
    return baseFirst.size();
  }

  public Pixel at(int x, int y) {
    return PIXELS[states[y * baseFirst.size().width() + x]];
  }

  public long overlap() {
    return overlap;
  }

  /** The figures as a result holds them. There are no rates without overlap. */
  public Map<String, Double> metrics() {
    Map<String, Double> metrics = new LinkedHashMap<>();
    metrics.put("overlapPixels", (double) overlap);
    if (overlap > 0) {
      double all = (double) overlap;
      metrics.put("fightRate", (ties + swaps) / all);
      metrics.put("tieRate", ties / all);
      metrics.put("swapRate", swaps / all);
      metrics.put("flickerRate", flickers / all);
      // Rounding to the nearest code is monotonic, so an ideal buffer ties but never swaps.
      metrics.put("idealFightRate", idealFights / all);
      metrics.put("idealTieRate", idealFights / all);
      metrics.put("idealSwapRate", 0.0);
      metrics.put("idealFlickerRate", idealFlickers / all);
      for (Cause cause : Cause.values()) {
        metrics.put(cause.metric(), causes[cause.ordinal()] / all);
      }
    }
    return metrics;
  }
}
