package dev.depthgauge.cases.model.check.classify;

import static dev.depthgauge.reference.authored.EyeSpaceError.boundAlong;

import dev.depthgauge.api.Claims;
import dev.depthgauge.cases.model.Box;
import dev.depthgauge.cases.model.Model;
import dev.depthgauge.cases.model.Part;
import dev.depthgauge.cases.model.check.classify.FightCandidate.Lengths;
import dev.depthgauge.cases.model.check.classify.FightCandidate.Meeting;
import dev.depthgauge.cases.model.check.views.View;
import dev.depthgauge.measure.fight.FightFacts;
import dev.depthgauge.measure.fight.FightFacts.Fact;
import dev.depthgauge.projection.Lens;
import dev.depthgauge.projection.Vec3;
import dev.depthgauge.reference.authored.EyeSpaceError;
import dev.depthgauge.reference.authored.EyeTriangle;
import dev.depthgauge.reference.authored.NearestSurfaces;
import dev.depthgauge.scene.buffer.Encoding;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether another triangle showing in place of the true front is z-fighting, and why. It is
 * not at an edge, where coverage is the driver's to decide, nor on a line of intersection, nor
 * where a closed part meets its own far wall. Each thread needs one of its own.
 */
final class FightClassifier {

  /** Within this many pixels of where two surfaces cross, a wrong winner only bends their line. */
  private static final double LINE_PIXELS = 2;

  /**
   * Where they cross at an angle, it takes a wrong winner this far from the line to show a band.
   */
  private static final double BAND_PIXELS = 3;

  /** Surfaces at more than 5° to each other cross, where flatter ones lie on each other. */
  private static final double CROSSING_COSINE = StrictMath.cos(Math.toRadians(5));

  /**
   * A surface that ranges the far plane within this share of the picture's height may vanish by
   * clipping, which is no fight.
   */
  private static final double MEETING_FAR = 0.03;

  /** Surfaces coincide within this share of their parts' size: what exporters round away. */
  private static final double EXPORT_NOISE = 0x1p-19;

  private final View view;
  private final Encoding storage;
  private final EyeSpaceError error;
  private final DriverBlame blame;
  private final double largestCoordinate;
  private final TriangleCache fronts;
  private final TriangleCache backs;
  private final EyeTriangle frontUploaded;
  private final EyeTriangle backUploaded;

  FightClassifier(View view, Claims claims, Encoding storage) {
    this.view = view;
    this.storage = storage;
    error = new EyeSpaceError(view.camera(), view.size(), claims.subpixelBits());
    blame = new DriverBlame(view, claims, storage);
    Vec3 origin = view.camera().origin();
    Vec3 eye = view.camera().pose().eye().minus(origin);
    Box bounds = view.model().bounds();
    largestCoordinate =
        eye.length() + bounds.centre().minus(origin).length() + bounds.extent().length() / 2;
    fronts = new TriangleCache(view);
    backs = new TriangleCache(view);
    frontUploaded = view.uploadedTriangle();
    backUploaded = view.uploadedTriangle();
  }

  /** A quick test of whether two surfaces are so close that they might fight after a tiny move. */
  boolean closeEnoughToFight(double frontNearness, double backNearness) {
    double distance = frontUploaded.distanceOf(frontNearness);
    return frontUploaded.distanceOf(backNearness) - distance
        < view.step(storage, distance) + 8 * error.depthRounding(distance, largestCoordinate);
  }

  /** Whether float32 may move a triangle's edges by more than half a pixel. */
  boolean edgesUndecided(int pixel, int triangle) {
    EyeTriangle front = fronts.of(triangle);
    return error.edgeMargin(
            front.largestCoordinates(), front.distance(view.u(pixel), view.v(pixel)))
        > 0.5;
  }

  /**
   * Classifies a pixel that the front has lost to a rival, and holds the loss against the
   * reference.
   *
   * @param rival the triangle that showed, or {@link NearestSurfaces#NONE} for the background
   * @param frontShown whether the driver is known to cover the pixel with the front
   * @return null if the loss is not z-fighting
   */
  @Nullable FightCandidate classifyLoss(int pixel, int triangle, int rival, boolean frontShown) {
    FightCandidate candidate = classify(pixel, triangle, rival, frontShown);
    if (candidate == null || !blame.confirmFight(candidate, frontShown)) {
      return null;
    }
    boolean lineAtClear = rival == NearestSurfaces.NONE && candidate.meeting == Meeting.LINE;
    return lineAtClear && !candidate.facts.has(Fact.DISJOINT) ? null : candidate;
  }

  /**
   * Describes how the front and a rival stand at a pixel, from geometry alone, whichever has won.
   *
   * @return null if the rival showing there would not be z-fighting
   */
  @Nullable FightCandidate classify(int pixel, int triangle, int rival, boolean frontShown) {
    double u = view.u(pixel);
    double v = view.v(pixel);
    EyeTriangle front = fronts.of(triangle);
    EyeTriangle back = rival == NearestSurfaces.NONE ? front : backs.of(rival);
    double clearance = front.clearance(u, v);
    double rivalClearance = back.clearance(u, v);
    if (!(clearance > error.snap() && rivalClearance > error.snap())) {
      return null;
    }
    double distance = front.distance(u, v);
    Vec3 largestCoordinates = larger(front.largestCoordinates(), back.largestCoordinates());
    double margin = error.edgeMargin(largestCoordinates, distance);
    if (!frontShown && clearance <= margin) {
      return null;
    }
    double step = view.step(storage, distance);
    double fixedStep = storage.floating() ? 0 : step;
    double rounding =
        error.depthRounding(distance, boundAlong(view.camera().pose().back(), largestCoordinates));
    double edgeClearance = (clearance < rivalClearance ? clearance : rivalClearance) - margin;
    if (rival == NearestSurfaces.NONE) {
      return againstBackground(
          pixel, triangle, distance, edgeClearance, step + rounding, fixedStep);
    }
    double depthGap = back.distance(u, v) - distance;
    double du = back.nearnessU() - front.nearnessU();
    double dv = back.nearnessV() - front.nearnessV();
    // How much the gap opens from one pixel to the next.
    double opening = front.distancePerNearness(distance) * Math.sqrt(du * du + dv * dv);
    double lineGap = LINE_PIXELS * opening;
    if (depthGap < -rounding || (lineGap > depthGap && lineGap > step + rounding)) {
      return null;
    }
    depthGap = depthGap > 1e-12 * (largestCoordinates.length() + Math.abs(distance)) ? depthGap : 0;
    double gap = depthGap * front.gapPerDistance(u, v);
    Vec3 normal = front.normal();
    Meeting meeting =
        Math.abs(normal.dot(back.normal())) > CROSSING_COSINE
            ? Meeting.LAYERS
            : depthGap < BAND_PIXELS * opening ? Meeting.LINE : Meeting.BAND;
    boolean coincident =
        meeting != Meeting.LINE && gap <= exportNoise(triangle, rival, normal, distance);
    if (!coincident
        && (front.facing() > 0) != (back.facing() > 0)
        && inOneClosedPart(triangle, rival)) {
      return null;
    }
    boolean collapsed =
        !coincident
            && meeting != Meeting.LINE
            && gap < EyeSpaceError.vertexRounding(normal, largestCoordinates)
            && backUploaded.load(rival).distance(u, v) - frontUploaded.load(triangle).distance(u, v)
                < depthGap / 2;
    boolean mayBeDisjoint =
        depthGap
            > error.narrowestIntervals(fixedStep, front.slope(distance) + back.slope(distance));
    FightCandidate candidate =
        new FightCandidate(
            pixel,
            triangle,
            rival,
            new Lengths(distance, depthGap, gap, edgeClearance, lineGap),
            meeting,
            mayBeDisjoint);
    candidate.facts =
        FightFacts.NONE.and(Fact.COINCIDENT, coincident).and(Fact.COLLAPSED, collapsed);
    return candidate;
  }

  /** A surface vanishes when its depth rounds to that of the cleared buffer. */
  private @Nullable FightCandidate againstBackground(
      int pixel,
      int triangle,
      double distance,
      double edgeClearance,
      double resolution,
      double fixedStep) {
    Lens lens = view.lens();
    double slope = fronts.of(triangle).slope(distance);
    if (lens.far() - distance <= slope * MEETING_FAR * view.size().height()) {
      return null;
    }
    double depth = lens.depthAt(distance);
    double toClear =
        (lens.projection().reversed() ? depth : 1 - depth) * lens.worldPerDepth(distance);
    double lineGap = LINE_PIXELS * slope;
    return new FightCandidate(
        pixel,
        triangle,
        NearestSurfaces.NONE,
        new Lengths(distance, toClear, 0, edgeClearance, lineGap),
        lineGap > resolution ? Meeting.LINE : Meeting.LAYERS,
        toClear > error.narrowestIntervals(fixedStep, slope));
  }

  private boolean inOneClosedPart(int triangle, int rival) {
    Model model = view.model();
    return model.owners()[triangle] == model.owners()[rival] && model.partOf(triangle).closed();
  }

  /**
   * The gap that an exporter's rounding may leave between faces that were modelled as coincident.
   */
  private double exportNoise(int triangle, int rival, Vec3 normal, double distance) {
    Part part = view.model().partOf(triangle);
    Part other = view.model().partOf(rival);
    double size = Math.max(boundAlong(normal, part.extent()), boundAlong(normal, other.extent()));
    return EXPORT_NOISE * Math.min(size, Math.abs(distance))
        + boundAlong(normal, part.rounding())
        + boundAlong(normal, other.rounding());
  }

  private static Vec3 larger(Vec3 a, Vec3 b) {
    // Math.max is slower, for its care of NaN and of -0.
    return new Vec3(
        a.x() > b.x() ? a.x() : b.x(),
        a.y() > b.y() ? a.y() : b.y(),
        a.z() > b.z() ? a.z() : b.z());
  }
}
