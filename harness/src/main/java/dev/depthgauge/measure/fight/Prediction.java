package dev.depthgauge.measure.fight;

import dev.depthgauge.reference.authored.Authored;
import dev.depthgauge.reference.pixel.DepthPlane;
import dev.depthgauge.reference.pixel.Plane;
import dev.depthgauge.reference.pixel.SampleGrid;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Encoding;
import dev.depthgauge.scene.draw.PolygonOffset;
import dev.depthgauge.scene.step.Draw;
import java.util.Arrays;
import java.util.function.Predicate;

/**
 * What is known of a pair at a pixel without a driver, as bits: which surface is in front as
 * authored, how the two stand as uploaded, and what an ideal buffer would show.
 */
final class Prediction {
  static final int BASE_IN_FRONT = 1;
  static final int COLLAPSED = 2;
  static final int DISJOINT = 4;
  static final int IDEAL_TIE = 8;
  static final int IDEAL_SWAP = 16;
  static final int IDEAL_FLICKER = 32;

  /** As authored, one of the two lies outside near and far. */
  static final int CLIPPED = 64;

  /** The first bit above these. */
  static final int BITS = 128;

  /** In place of bits, for a run whose pixels differ. */
  static final int VARIES = -1;

  private static final DepthPlane[] UNSEEN = {};

  private final Pair pair;
  private final Encoding storage;
  private final double storageSteps;
  private final int nearer;
  private final long clearCode;

  /** For each triangle as authored: its facet, and then the same from each moved camera. */
  private final DepthPlane[][] bases;

  private final DepthPlane[][] decals;

  // For each triangle of the base: the last of the decal that faced the camera with it, and their
  // bits, which then hold in every row.
  private final DepthPlane[] facingDecals;
  private final int[] facingBits;

  private final double[] baseDepths;
  private final double[] decalDepths;
  private final byte[] winners;
  private DepthPlane[] base = UNSEEN;
  private DepthPlane[] decal = UNSEEN;
  private final DepthPlane[] uploaded = new DepthPlane[2];

  Prediction(Pair pair, SampleGrid grid) {
    this.pair = pair;
    storage = grid.storage();
    storageSteps = 2 * grid.storageStep();
    nearer = pair.scene().camera().lens().projection().reversed() ? 1 : -1;
    clearCode = code(pair.scene().clearDepth());
    bases = poses(pair.base(), grid);
    decals = poses(pair.decal(), grid);
    facingDecals = new DepthPlane[bases.length];
    facingBits = new int[bases.length];
    int width = pair.scene().size().width();
    baseDepths = new double[width];
    decalDepths = new double[width];
    winners = new byte[width];
  }

  private DepthPlane[][] poses(Draw surface, SampleGrid grid) {
    Scene scene = pair.scene();
    DepthPlane[][] all = new DepthPlane[surface.mesh().triangles()][];
    Arrays.fill(all, UNSEEN);
    for (DepthPlane facet : Authored.facets(scene, surface, grid)) {
      DepthPlane[] poses = new DepthPlane[1 + Fights.MOVES.size()];
      poses[0] = facet;
      for (int i = 1; i < poses.length; i++) {
        poses[i] =
            facet.afterDolly(
                scene.camera().lens(), scene.size(), Fights.MOVES.get(i - 1) * pair.distance());
      }
      all[facet.triangle()] = poses;
    }
    return all;
  }

  /** Turns to two triangles, given as uploaded; false if either is unseen as authored. */
  boolean select(DepthPlane uploadedBase, DepthPlane uploadedDecal) {
    uploaded[0] = uploadedBase;
    uploaded[1] = uploadedDecal;
    base = bases[uploadedBase.triangle()];
    decal = decals[uploadedDecal.triangle()];
    return base.length > 0 && decal.length > 0;
  }

  /** The bits of a run if all its pixels surely have the same, or else {@link #VARIES}. */
  @SuppressWarnings("ReferenceEquality") // A cache.
  int uniform(int y, int from, int to) {
    int triangle = uploaded[0].triangle();
    if (facingDecals[triangle] == uploaded[1]) {
      return facingBits[triangle];
    } else if (allPlanes(plane -> plane.a() == 0)) {
      int bits = levelBits(from, y);
      if (allPlanes(Plane::level)) {
        facingDecals[triangle] = uploaded[1];
        facingBits[triangle] = bits;
      }
      return bits;
    }
    // Differences are monotonic along a row, so what holds clearly at both ends holds between.
    int bits = geometry(from, y);
    return bits == geometry(to - 1, y)
            && (bits & CLIPPED) == 0
            && clearlyApart(bits, from, y)
            && clearlyApart(bits, to - 1, y)
        ? bits
        : VARIES;
  }

  private boolean allPlanes(Predicate<Plane> test) {
    return test.test(base[0].plane())
        && test.test(decal[0].plane())
        && test.test(uploaded[0].plane())
        && test.test(uploaded[1].plane());
  }

  private int levelBits(int x, int y) {
    int bits = geometry(x, y);
    double offset = offset(x, y);
    int winner = winner(base[0].depthAt(x, y), decal[0].depthAt(x, y) + offset);
    for (int pose = 1; pose < base.length; pose++) {
      bits |= flicker(winner, winner(base[pose].depthAt(x, y), decal[pose].depthAt(x, y) + offset));
    }
    return bits | ideal(bits, winner);
  }

  private boolean clearlyApart(int bits, int x, int y) {
    int sign = (bits & BASE_IN_FRONT) == 0 ? nearer : -nearer;
    double offset = offset(x, y);
    for (int pose = 0; pose < base.length; pose++) {
      double depth = base[pose].depthAt(x, y);
      if ((clamp(decal[pose].depthAt(x, y) + offset) - clamp(depth)) * sign
          <= 2 * storage.stepAt(1)) {
        return false;
      }
    }
    return true;
  }

  /** Writes the bits of each pixel of a run. */
  void fill(int y, int from, int to, short[] states, int first) {
    int start = geometry(from, y);
    boolean same = start == geometry(to - 1, y) && (start & CLIPPED) == 0;
    double offset = offset(from, y);
    depths(0, y, from, to);
    for (int x = from; x < to; x++) {
      int bits = same ? start : geometry(x, y);
      winners[x] = (byte) winner(baseDepths[x], decalDepths[x] + offset);
      states[first + x] = (short) (bits | ideal(bits, winners[x]));
    }
    for (int pose = 1; pose < base.length; pose++) {
      depths(pose, y, from, to);
      for (int x = from; x < to; x++) {
        states[first + x] |=
            (short) flicker(winners[x], winner(baseDepths[x], decalDepths[x] + offset));
      }
    }
  }

  private void depths(int pose, int y, int from, int to) {
    base[pose].depthsAlong(y, from, to, baseDepths);
    decal[pose].depthsAlong(y, from, to, decalDepths);
  }

  private int geometry(int x, int y) {
    double baseDepth = base[0].depthAt(x, y);
    double decalDepth = decal[0].depthAt(x, y);
    if (!(baseDepth >= 0 && baseDepth <= 1 && decalDepth >= 0 && decalDepth <= 1)) {
      return CLIPPED;
    }
    // The margin is for the rounding of double, where two surfaces are all but coincident.
    boolean decalInFront =
        pair.coincident() || (decalDepth - baseDepth) * nearer > -1e-14 * baseDepth;
    DepthPlane front = uploaded[decalInFront ? 1 : 0];
    DepthPlane back = uploaded[decalInFront ? 0 : 1];
    // From the planes, since rounding may have moved both past far, where depth is clamped.
    double lead =
        (front.plane().at(x, y) - back.plane().at(x, y)) * (front.logScale() != 0 ? 1 : nearer);
    boolean disjoint =
        (front.depthAt(x, y) - back.depthAt(x, y)) * nearer
            > front.radius() + back.radius() + storageSteps;
    return (decalInFront ? 0 : BASE_IN_FRONT)
        | (lead <= 0 ? COLLAPSED : 0)
        | (disjoint ? DISJOINT : 0);
  }

  /** The offset of a buffer whose unit is one step. */
  private double offset(int x, int y) {
    PolygonOffset offset = pair.decal().offset();
    if (!offset.enabled() || decal[0].logScale() != 0) {
      return 0;
    }
    Plane plane = decal[0].plane();
    return offset.amount(
        Math.max(Math.abs(plane.a()), Math.abs(plane.b())), storage.stepAt(decal[0].depthAt(x, y)));
  }

  /**
   * How an ideal buffer orders the two: 0 if the base is nearer, 1 if they tie, 2 if the decal is,
   * and 5 if both also tie with the cleared background.
   */
  private int winner(double baseDepth, double decalDepth) {
    long baseCode = code(baseDepth);
    long decalCode = code(decalDepth);
    return baseCode == clearCode && decalCode == clearCode
        ? 5
        : 1 + Long.signum(decalCode - baseCode) * nearer;
  }

  private static int ideal(int bits, int winner) {
    // Rounding is monotonic, so only a polygon offset can make an ideal buffer swap.
    return ((winner & 1) * IDEAL_TIE) | (winner == 2 * (bits & BASE_IN_FRONT) ? IDEAL_SWAP : 0);
  }

  /** With the base drawn first, a tie shows the base. */
  private static int flicker(int winner, int moved) {
    return (-((winner ^ moved) >> 1) >> 31) & IDEAL_FLICKER;
  }

  private long code(double depth) {
    return Integer.toUnsignedLong(storage.encode(clamp(depth)));
  }

  private static double clamp(double depth) {
    return depth < 0 ? 0 : depth > 1 ? 1 : depth;
  }
}
