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
 * authored, how the two stand as uploaded, and what an ideal buffer would show. An ideal buffer
 * stores the code nearest to the exact depth.
 *
 * <p>{@link #select} chooses a triangle of each surface. Then {@link #uniformBits} gives the bits
 * of a whole run of pixels at once if it can, and otherwise {@link #fill} works them out pixel by
 * pixel.
 */
final class Prediction {
  /** As authored, the base is the nearer one. */
  static final int BASE_IN_FRONT = 1;

  /** As uploaded, the surface that ought to be in front is level with the other, or behind it. */
  static final int COLLAPSED = 2;

  /** As uploaded, the front one is nearer by more than both intervals and the error of storing. */
  static final int DISJOINT = 4;

  static final int IDEAL_TIE = 8;
  static final int IDEAL_SWAP = 16;
  static final int IDEAL_FLICKER = 32;

  /** As authored, one of the two lies outside near and far. */
  static final int CLIPPED = 64;

  /** The lowest bit that is not used here. */
  static final int FIRST_FREE_BIT = 128;

  /** What {@link #uniformBits} returns for a run whose pixels may differ. */
  static final int VARIES = -1;

  // How an ideal buffer orders the two. The lowest bit says that it is a tie. The bits above say
  // what shows with the base drawn first: 0 for the base, 1 for the decal, and 2 for the
  // background.
  private static final int BASE_WINS = 0;
  private static final int TIE = 1;
  private static final int DECAL_WINS = 2;
  private static final int TIE_WITH_CLEAR = 5;

  /** Stands for the planes of a triangle that is edge on as authored. */
  private static final DepthPlane[] UNSEEN = {};

  private final Pair pair;
  private final Encoding storage;
  private final double storingError;

  /** The sign of a change of depth toward the eye. */
  private final int towardEye;

  private final long clearCode;

  /** For each triangle as authored: its depth from the camera, and then from each moved camera. */
  private final DepthPlane[][] bases;

  private final DepthPlane[][] decals;

  // A cache by the base's triangle. If it and a triangle of the decal both face the camera
  // squarely, all their pixels have the same bits. These are the last such triangle of the decal,
  // and the bits.
  private final DepthPlane[] facingDecals;
  private final int[] facingBits;

  // Room for one row, by column.
  private final double[] baseDepths;
  private final double[] decalDepths;
  private final byte[] winners;

  // The selected triangles: as authored, from each camera, and as uploaded.
  private DepthPlane[] base = UNSEEN;
  private DepthPlane[] decal = UNSEEN;
  private DepthPlane uploadedBase = DepthPlane.ANYTHING;
  private DepthPlane uploadedDecal = DepthPlane.ANYTHING;

  Prediction(Pair pair, SampleGrid grid) {
    this.pair = pair;
    storage = grid.storage();
    storingError = 2 * grid.storageStep();
    towardEye = pair.scene().camera().lens().projection().reversed() ? 1 : -1;
    clearCode = code(pair.scene().clearDepth());
    bases = planesByCamera(pair.base(), grid);
    decals = planesByCamera(pair.decal(), grid);
    facingDecals = new DepthPlane[bases.length];
    facingBits = new int[bases.length];
    int width = pair.scene().size().width();
    baseDepths = new double[width];
    decalDepths = new double[width];
    winners = new byte[width];
  }

  private DepthPlane[][] planesByCamera(Draw surface, SampleGrid grid) {
    Scene scene = pair.scene();
    DepthPlane[][] all = new DepthPlane[surface.mesh().triangles()][];
    Arrays.fill(all, UNSEEN);
    for (DepthPlane plane : Authored.depthPlanes(scene, surface, grid)) {
      DepthPlane[] planes = new DepthPlane[1 + Fights.MOVES.size()];
      planes[0] = plane;
      for (int i = 1; i < planes.length; i++) {
        planes[i] =
            plane.afterDolly(
                scene.camera().lens(), scene.size(), Fights.MOVES.get(i - 1) * pair.distance());
      }
      all[plane.triangle()] = planes;
    }
    return all;
  }

  /**
   * Chooses the two triangles that later calls are about.
   *
   * @return false if either is edge on as authored, and so has no depth to compare
   */
  boolean select(DepthPlane uploadedBase, DepthPlane uploadedDecal) {
    this.uploadedBase = uploadedBase;
    this.uploadedDecal = uploadedDecal;
    base = bases[uploadedBase.triangle()];
    decal = decals[uploadedDecal.triangle()];
    return base.length > 0 && decal.length > 0;
  }

  /** The bits of a run if all its pixels surely have the same, or else {@link #VARIES}. */
  @SuppressWarnings("ReferenceEquality") // A cache.
  int uniformBits(int y, int from, int to) {
    int triangle = uploadedBase.triangle();
    if (facingDecals[triangle] == uploadedDecal) {
      return facingBits[triangle];
    } else if (allPlanes(plane -> plane.a() == 0)) {
      int bits = bitsAt(from, y);
      if (allPlanes(Plane::level)) {
        facingDecals[triangle] = uploadedDecal;
        facingBits[triangle] = bits;
      }
      return bits;
    }
    // Differences are monotonic along a row, so what holds clearly at both ends holds between.
    int bits = geometryBits(from, y);
    return bits == geometryBits(to - 1, y)
            && (bits & CLIPPED) == 0
            && clearlyApart(bits, from, y)
            && clearlyApart(bits, to - 1, y)
        ? bits
        : VARIES;
  }

  private boolean allPlanes(Predicate<Plane> test) {
    return test.test(base[0].plane())
        && test.test(decal[0].plane())
        && test.test(uploadedBase.plane())
        && test.test(uploadedDecal.plane());
  }

  /** All the bits of one pixel. */
  private int bitsAt(int x, int y) {
    int bits = geometryBits(x, y);
    double offset = offset(x, y);
    int winner = winner(base[0].depthAt(x, y), decal[0].depthAt(x, y) + offset);
    for (int camera = 1; camera < base.length; camera++) {
      bits |=
          idealFlickerBit(
              winner, winner(base[camera].depthAt(x, y), decal[camera].depthAt(x, y) + offset));
    }
    return bits | idealFightBits(bits, winner);
  }

  /** Whether the front one leads by over two steps from every camera, so no ideal buffer fights. */
  private boolean clearlyApart(int bits, int x, int y) {
    int sign = (bits & BASE_IN_FRONT) == 0 ? towardEye : -towardEye;
    double offset = offset(x, y);
    for (int camera = 0; camera < base.length; camera++) {
      double depth = base[camera].depthAt(x, y);
      if ((clamp(decal[camera].depthAt(x, y) + offset) - clamp(depth)) * sign
          <= 2 * storage.stepAt(1)) {
        return false;
      }
    }
    return true;
  }

  /** Writes the bits of each pixel of a run to the states, in which the row begins at an index. */
  void fill(int y, int from, int to, short[] states, int rowStart) {
    int start = geometryBits(from, y);
    boolean same = start == geometryBits(to - 1, y) && (start & CLIPPED) == 0;
    double offset = offset(from, y);
    depths(0, y, from, to);
    for (int x = from; x < to; x++) {
      int bits = same ? start : geometryBits(x, y);
      winners[x] = (byte) winner(baseDepths[x], decalDepths[x] + offset);
      states[rowStart + x] = (short) (bits | idealFightBits(bits, winners[x]));
    }
    for (int camera = 1; camera < base.length; camera++) {
      depths(camera, y, from, to);
      for (int x = from; x < to; x++) {
        states[rowStart + x] |=
            (short) idealFlickerBit(winners[x], winner(baseDepths[x], decalDepths[x] + offset));
      }
    }
  }

  private void depths(int camera, int y, int from, int to) {
    base[camera].depthsAlong(y, from, to, baseDepths);
    decal[camera].depthsAlong(y, from, to, decalDepths);
  }

  /** The bits that do not depend on how an ideal buffer rounds. */
  private int geometryBits(int x, int y) {
    double baseDepth = base[0].depthAt(x, y);
    double decalDepth = decal[0].depthAt(x, y);
    if (!(baseDepth >= 0 && baseDepth <= 1 && decalDepth >= 0 && decalDepth <= 1)) {
      return CLIPPED;
    }
    // The margin is for the rounding of double, where two surfaces are all but coincident.
    boolean decalInFront =
        pair.coincident() || (decalDepth - baseDepth) * towardEye > -1e-14 * baseDepth;
    DepthPlane front = decalInFront ? uploadedDecal : uploadedBase;
    DepthPlane back = decalInFront ? uploadedBase : uploadedDecal;
    // From the planes, since rounding may have moved both past far, where depth is clamped.
    double lead =
        (front.plane().at(x, y) - back.plane().at(x, y)) * (front.logScale() != 0 ? 1 : towardEye);
    boolean disjoint =
        (front.depthAt(x, y) - back.depthAt(x, y)) * towardEye
            > front.radius() + back.radius() + storingError;
    return (decalInFront ? 0 : BASE_IN_FRONT)
        | (lead <= 0 ? COLLAPSED : 0)
        | (disjoint ? DISJOINT : 0);
  }

  /** The decal's polygon offset in an ideal buffer, whose unit is one step. */
  private double offset(int x, int y) {
    PolygonOffset offset = pair.decal().offset();
    if (!offset.enabled() || decal[0].logScale() != 0) {
      return 0;
    }
    Plane plane = decal[0].plane();
    return offset.amount(
        Math.max(Math.abs(plane.a()), Math.abs(plane.b())), storage.stepAt(decal[0].depthAt(x, y)));
  }

  /** How an ideal buffer orders two depths, from {@link #BASE_WINS} to {@link #TIE_WITH_CLEAR}. */
  private int winner(double baseDepth, double decalDepth) {
    long baseCode = code(baseDepth);
    long decalCode = code(decalDepth);
    return baseCode == clearCode && decalCode == clearCode
        ? TIE_WITH_CLEAR
        : TIE + Long.signum(decalCode - baseCode) * towardEye;
  }

  private static int idealFightBits(int bits, int winner) {
    // Rounding is monotonic, so only a polygon offset can make an ideal buffer swap.
    int wrongWinner = (bits & BASE_IN_FRONT) == 0 ? BASE_WINS : DECAL_WINS;
    return ((winner & TIE) * IDEAL_TIE) | (winner == wrongWinner ? IDEAL_SWAP : 0);
  }

  /** {@link #IDEAL_FLICKER} if a move changes what shows, and else 0, without a branch. */
  private static int idealFlickerBit(int winner, int moved) {
    return (-((winner ^ moved) >> 1) >> 31) & IDEAL_FLICKER;
  }

  private long code(double depth) {
    return Integer.toUnsignedLong(storage.encode(clamp(depth)));
  }

  private static double clamp(double depth) {
    return depth < 0 ? 0 : depth > 1 ? 1 : depth;
  }
}
