package dev.depthgauge.cases.model.check.classify;

import static dev.depthgauge.reference.authored.EyeSpaceError.along;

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

  /** A surface meets the far plane here if it does so within this share of the picture's height. */
  private static final double MEETING_FAR = 0.03;

  /** Surfaces coincide within this share of their parts' size: what exporters round away. */
  private static final double EXPORT_NOISE = 0x1p-19;

  private final View view;
  private final Encoding storage;
  private final EyeSpaceError error;
  private final DriverBlame blame;
  private final double largestCoordinate;
  private final LoadedTriangles fronts;
  private final LoadedTriangles backs;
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
    fronts = new LoadedTriangles(view);
    backs = new LoadedTriangles(view);
    frontUploaded = view.triangles(true);
    backUploaded = view.triangles(true);
  }

  /** Whether two nearest are so close that they might fight after a tiny move. A quick test. */
  boolean close(double frontNearness, double backNearness) {
    double distance = frontUploaded.flip(frontNearness);
    return frontUploaded.flip(backNearness) - distance
        < view.step(storage, distance) + 8 * error.rounding(distance, largestCoordinate);
  }

  /** Whether float32 may move a triangle's edges by more than half a pixel. */
  boolean blurred(int pixel, int triangle) {
    EyeTriangle front = fronts.of(triangle);
    return error.margin(front.magnitude(), front.distance(view.u(pixel), view.v(pixel))) > 0.5;
  }

  /**
   * The candidate of the true front and a rival that has won a pixel; null if that is no fight.
   *
   * @param rival a triangle, or {@link NearestSurfaces#NONE} for the background
   * @param frontShown whether the driver is known to cover the pixel with the front
   */
  @Nullable FightCandidate lost(int pixel, int triangle, int rival, boolean frontShown) {
    FightCandidate candidate = judge(pixel, triangle, rival, frontShown);
    if (candidate == null || !blame.settle(candidate, frontShown)) {
      return null;
    }
    boolean lineAtClear = rival == NearestSurfaces.NONE && candidate.meeting == Meeting.LINE;
    return lineAtClear && !candidate.facts.has(Fact.DISJOINT) ? null : candidate;
  }

  /** The same for a rival that may win later. The driver is not blamed. */
  @Nullable FightCandidate judge(int pixel, int triangle, int rival, boolean frontShown) {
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
    Vec3 magnitude = larger(front.magnitude(), back.magnitude());
    double margin = error.margin(magnitude, distance);
    if (!frontShown && clearance <= margin) {
      return null;
    }
    double step = view.step(storage, distance);
    double fixedStep = storage.floating() ? 0 : step;
    double rounding = error.rounding(distance, along(view.camera().pose().back(), magnitude));
    double room = (clearance < rivalClearance ? clearance : rivalClearance) - margin;
    if (rival == NearestSurfaces.NONE) {
      return againstBackground(pixel, triangle, distance, room, step + rounding, fixedStep);
    }
    double depthGap = back.distance(u, v) - distance;
    double du = back.nearnessU() - front.nearnessU();
    double dv = back.nearnessV() - front.nearnessV();
    // How much the gap opens from one pixel to the next.
    double opening = front.stretch(distance) * Math.sqrt(du * du + dv * dv);
    double lineGap = LINE_PIXELS * opening;
    if (depthGap < -rounding || (lineGap > depthGap && lineGap > step + rounding)) {
      return null;
    }
    depthGap = depthGap > 1e-12 * (magnitude.length() + Math.abs(distance)) ? depthGap : 0;
    double gap = depthGap * front.squareness(u, v);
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
            && gap < EyeSpaceError.narrowing(normal, magnitude)
            && backUploaded.of(rival).distance(u, v) - frontUploaded.of(triangle).distance(u, v)
                < depthGap / 2;
    boolean wide =
        depthGap
            > error.narrowestIntervals(fixedStep, front.slope(distance) + back.slope(distance));
    FightCandidate candidate =
        new FightCandidate(
            pixel,
            triangle,
            rival,
            new Lengths(distance, depthGap, gap, room, lineGap),
            meeting,
            wide);
    candidate.facts =
        FightFacts.NONE.and(Fact.COINCIDENT, coincident).and(Fact.COLLAPSED, collapsed);
    return candidate;
  }

  /** A surface vanishes when its depth rounds to that of the cleared buffer. */
  private @Nullable FightCandidate againstBackground(
      int pixel, int triangle, double distance, double room, double resolution, double fixedStep) {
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
        new Lengths(distance, toClear, 0, room, lineGap),
        lineGap > resolution ? Meeting.LINE : Meeting.LAYERS,
        toClear > error.narrowestIntervals(fixedStep, slope));
  }

  private boolean inOneClosedPart(int triangle, int rival) {
    Model model = view.model();
    return model.owners()[triangle] == model.owners()[rival] && model.partOf(triangle).closed();
  }

  private double exportNoise(int triangle, int rival, Vec3 normal, double distance) {
    Part part = view.model().partOf(triangle);
    Part other = view.model().partOf(rival);
    double size = Math.max(along(normal, part.extent()), along(normal, other.extent()));
    return EXPORT_NOISE * Math.min(size, Math.abs(distance))
        + along(normal, part.rounding())
        + along(normal, other.rounding());
  }

  private static Vec3 larger(Vec3 a, Vec3 b) {
    // Math.max is slower, for its care of NaN and of -0.
    return new Vec3(
        a.x() > b.x() ? a.x() : b.x(),
        a.y() > b.y() ? a.y() : b.y(),
        a.z() > b.z() ? a.z() : b.z());
  }
}
