package dev.depthgauge.cases.fight;

import dev.depthgauge.cases.CaseContext;
import dev.depthgauge.cases.Probes;
import dev.depthgauge.measure.fight.Pair;
import dev.depthgauge.projection.Camera;
import dev.depthgauge.projection.Lens;
import dev.depthgauge.projection.Transform;
import dev.depthgauge.projection.Vec3;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Encoding;
import dev.depthgauge.scene.draw.Mesh;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** The smallest gap that a depth buffer resolves at a distance, in world units along the normal. */
public final class ResolvableGap {
  private static final int GAPS = 32;
  private static final int PHASES = 64;
  private static final int WIDEST_GRID = 64;

  /** The search ends when neighbouring gaps differ by less than this factor. */
  private static final double FINEST = 1.02;

  /** How far down the next ladder reaches when a whole one resolves. */
  private static final double DESCENT = 0x1p-16;

  private final CaseContext context;
  private final Settings settings;
  private final Layout layout;
  private final Probes probes;
  private final Camera camera;
  private final double[] distances;

  /** The front surfaces, by the first probe of their frame. They are the same for all gaps. */
  private final Map<Integer, Mesh> decals = new HashMap<>();

  private ResolvableGap(CaseContext context, Settings settings, Layout layout) {
    this.context = context;
    this.settings = settings;
    this.layout = layout;
    // Far from the origin, rounded vertices wander on screen; a small grid keeps them on their
    // pixel.
    int columns =
        (int)
            Math.max(
                1,
                Math.min(
                    WIDEST_GRID, layout.scale() / Encoding.floatStep(layout.worldOffset()) / 16));
    probes = new Probes(columns, Math.min(columns, GAPS * PHASES / columns));
    camera = layout.camera(settings, probes.size().aspect());
    distances =
        Phases.around(camera.lens(), settings.format().encoding(), layout.withGap(0), PHASES);
  }

  /** The length of one step at the distance: the gap that an ideal buffer always resolves. */
  public static double ideal(Settings settings, Layout layout) {
    Lens lens = settings.lens(1, layout.scale());
    double step = settings.format().encoding().stepAt(lens.depthAt(layout.distance()));
    return step * lens.worldPerDepth(layout.distance()) * cosine(layout);
  }

  /** The spacing of the float32 positions that are uploaded for the surfaces. */
  public static double vertexSpacing(Settings settings, Layout layout) {
    return Encoding.floatStep(
            asUploaded(settings, layout).worldOffset() > 0 ? layout.worldOffset() : layout.scale())
        * cosine(layout);
  }

  /** The ideal gap, or more where float32 positions or depths are coarser than the buffer. */
  public static double floor(Settings settings, Layout layout) {
    return Phases.grain(
            settings.lens(1, layout.scale()),
            settings.format().encoding(),
            asUploaded(settings, layout))
        * cosine(layout);
  }

  static Layout asUploaded(Settings settings, Layout layout) {
    return settings.transform() == Transform.CAMERA_RELATIVE
        ? new Layout(layout.distance(), layout.gap(), layout.tilt(), 0)
        : layout;
  }

  /**
   * The smallest tried gap from which on every tried gap resolves, at every phase and in both
   * orders. Resolution is not monotonic in the gap, so each round tries a whole ladder of gaps, and
   * the next one looks closely above the largest that failed. A buffer may be finer than its
   * format, so until a gap fails, the next ladder reaches lower.
   *
   * @return empty if even the largest gap that fits fails; 0 if a polygon offset parts surfaces
   *     that coincide
   */
  public static OptionalDouble measure(CaseContext context, Settings settings, Layout layout) {
    ResolvableGap search = new ResolvableGap(context, settings, layout);
    double grain = Phases.grain(search.camera.lens(), settings.format().encoding(), layout);
    double most =
        Math.min(settings.far() - layout.distance(), Math.max(layout.scale(), 1024 * grain))
            * cosine(layout);
    double least = Math.min(ideal(settings, layout), most) / 8;
    boolean bracketed = false;
    for (boolean first = true; ; first = false) {
      double factor = StrictMath.pow(most / least, 1.0 / (GAPS - 1));
      double[] gaps = new double[GAPS];
      for (int i = 0; i < GAPS; i++) {
        gaps[i] = least * StrictMath.pow(factor, i);
      }
      int failed = search.largestFailure(gaps);
      if (failed == GAPS - 1) {
        return first ? OptionalDouble.empty() : OptionalDouble.of(most * factor);
      } else if (failed < 0 && !bracketed) {
        if (search.fightRate(0) == 0) {
          return OptionalDouble.of(0);
        }
        most = gaps[1];
        least *= DESCENT;
      } else if (failed < 0 || factor < FINEST) {
        return OptionalDouble.of(gaps[failed + 1]);
      } else {
        bracketed = true;
        least = gaps[failed];
        most = gaps[Math.min(GAPS - 1, failed + 2)];
      }
    }
  }

  /** The share of phases at which the layout's own gap fights. */
  static double fightRate(CaseContext context, Settings settings, Layout layout) {
    return new ResolvableGap(context, settings, layout).fightRate(layout.gap());
  }

  private double fightRate(double gap) {
    double[] gaps = new double[GAPS];
    Arrays.fill(gaps, gap);
    return (double) failures(gaps).cardinality() / (GAPS * PHASES);
  }

  private int largestFailure(double[] gaps) {
    return Math.floorDiv(failures(gaps).length() - 1, PHASES);
  }

  private BitSet failures(double[] gaps) {
    BitSet failed = new BitSet();
    double cosine = cosine(layout);
    double tangent = StrictMath.tan(Math.toRadians(layout.tilt()));
    for (int start = 0; start < GAPS * PHASES; start += probes.capacity()) {
      int first = start;
      int count = Math.min(probes.capacity(), GAPS * PHASES - first);
      // Tilted surfaces get different corners, as real ones have, so that snapping can part them.
      Mesh base =
          probes.mesh(
              count,
              tangent == 0 ? 0 : 0.15,
              (i, x, y, above) ->
                  point(
                      x,
                      y,
                      above * tangent,
                      distances[(first + i) % PHASES] + gaps[(first + i) / PHASES] / cosine));
      Mesh decal =
          decals.computeIfAbsent(
              first,
              key ->
                  probes.mesh(
                      count,
                      (i, x, y, above) ->
                          point(x, y, above * tangent, distances[(first + i) % PHASES])));
      Pair pair =
          new Pair(
              PairBuilder.scene(settings, probes.size(), camera, base, decal),
              false,
              layout.scale());
      for (Scene order : List.of(pair.scene(), pair.otherOrder())) {
        int[] ids = context.renderer().render(order).ids();
        for (int i = 0; i < count; i++) {
          if (ids[probes.pixel(i)] != Pair.DECAL) {
            failed.set(first + i);
          }
        }
      }
    }
    return failed;
  }

  /** Each tile is tilted as it would be at the centre of a view of the user's size. */
  private Vec3 point(double x, double y, double risePixels, double distance) {
    double rise = risePixels * 2 / context.size().height() / camera.lens().zoom();
    return camera.worldPoint(
        x,
        y,
        settings.projection().perspective() ? distance / Math.max(0.1, 1 - rise) : distance + rise);
  }

  private static double cosine(Layout layout) {
    return StrictMath.cos(Math.toRadians(layout.tilt()));
  }
}
