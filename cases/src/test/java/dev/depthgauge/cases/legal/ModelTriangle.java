package dev.depthgauge.cases.legal;

import dev.depthgauge.scene.buffer.Rect;

/** The model's triangle set-up: coverage in integers from snapped corners, planes in float32. */
final class ModelTriangle {
  /** The sign of the snapped area: 1 for counter-clockwise. */
  final long turn;

  final Attribute depth;
  final Attribute inverseW;

  /** The clip distance over w, which has the sign of the distance. */
  final Attribute distance;

  final float largestDepth;

  private final Choices choices;
  private final Alu alu;
  private final long grid;
  private final long[] x = new long[3];
  private final long[] y = new long[3];

  /**
   * Sets up a triangle.
   *
   * @param plane the corners that depth is set up from, which may be those from before clipping
   */
  ModelTriangle(Choices choices, float[][] corners, float[][] plane) {
    this.choices = choices;
    alu = choices.alu();
    grid = 1L << choices.subpixelBits();
    for (int i = 0; i < 3; i++) {
      x[i] = (long) snap(corners[i][0]);
      y[i] = (long) snap(corners[i][1]);
    }
    turn = Long.signum((x[1] - x[0]) * (y[2] - y[0]) - (x[2] - x[0]) * (y[1] - y[0]));
    boolean snapped = choices.has(Trait.SETS_UP_SNAPPED);
    Attribute wanted = new Attribute(plane, 2, snapped || choices.has(Quirk.UNCLIPPED_PLANES));
    // A corner at w = 0 has no place in the window.
    depth = Float.isFinite(wanted.atOrigin) ? wanted : new Attribute(corners, 2, true);
    inverseW = new Attribute(corners, 3, snapped);
    distance = new Attribute(corners, 4, snapped);
    largestDepth = Math.max(corners[0][2], Math.max(corners[1][2], corners[2][2]));
  }

  private double snap(float position) {
    return Math.floor((double) position * grid + (choices.has(Trait.SNAPS_DOWN) ? 0 : 0.5));
  }

  /** Holds every pixel with a covered sample. */
  Rect box() {
    int left = (int) Math.floorDiv(Math.min(x[0], Math.min(x[1], x[2])), grid);
    int bottom = (int) Math.floorDiv(Math.min(y[0], Math.min(y[1], y[2])), grid);
    int right = (int) Math.floorDiv(Math.max(x[0], Math.max(x[1], x[2])), grid);
    int top = (int) Math.floorDiv(Math.max(y[0], Math.max(y[1], y[2])), grid);
    return new Rect(left, bottom, right - left + 1, top - bottom + 1);
  }

  boolean covers(float atX, float atY) {
    long px = (long) (atX * grid);
    long py = (long) (atY * grid);
    for (int i = 0; i < 3; i++) {
      int next = i == 2 ? 0 : i + 1;
      long dx = turn * (x[next] - x[i]);
      long dy = turn * (y[next] - y[i]);
      long side = dx * (py - y[i]) - dy * (px - x[i]);
      if (side < 0 || (side == 0 && (dy > 0 || (dy == 0 && dx > 0)))) {
        return false;
      }
    }
    return true;
  }

  private float cross(float a, float b, float c, float d) {
    return alu.mad(a, b, -alu.mul(c, d));
  }

  /** One component of the corners, linear over the window. */
  final class Attribute {
    private final float x0;
    private final float y0;
    private final float dx1;
    private final float dy1;
    private final float dx2;
    private final float dy2;
    private final float area;
    private final float start;
    private final float rise1;
    private final float rise2;
    private final float alongX;
    private final float alongY;
    private final float atOrigin;

    private Attribute(float[][] corners, int component, boolean snapped) {
      x0 = place(corners[0][0], snapped);
      y0 = place(corners[0][1], snapped);
      dx1 = alu.sub(place(corners[1][0], snapped), x0);
      dy1 = alu.sub(place(corners[1][1], snapped), y0);
      dx2 = alu.sub(place(corners[2][0], snapped), x0);
      dy2 = alu.sub(place(corners[2][1], snapped), y0);
      area = cross(dx1, dy2, dx2, dy1);
      start = corners[0][component];
      rise1 = alu.sub(corners[1][component], start);
      rise2 = alu.sub(corners[2][component], start);
      alongX = alu.div(cross(rise1, dy2, rise2, dy1), area);
      alongY = alu.div(cross(rise2, dx1, rise1, dx2), area);
      atOrigin = alu.mad(-alongY, y0, alu.mad(-alongX, x0, start));
    }

    private float place(float position, boolean snapped) {
      return snapped ? (float) (snap(position) / grid) : position;
    }

    float slope() {
      return choices.has(Trait.SLOPE_IS_LENGTH)
          ? alu.round(Math.hypot(alongX, alongY))
          : Math.max(Math.abs(alongX), Math.abs(alongY));
    }

    float at(float px, float py) {
      if (choices.origin() == Choices.Origin.WINDOW) {
        return alu.mad(alongY, py, alu.mad(alongX, px, atOrigin));
      }
      float dx = alu.sub(px, x0);
      float dy = alu.sub(py, y0);
      return choices.origin() == Choices.Origin.VERTEX
          ? alu.mad(alongY, dy, alu.mad(alongX, dx, start))
          : alu.mad(
              alu.div(cross(dx1, dy, dx, dy1), area),
              rise2,
              alu.mad(alu.div(cross(dx, dy2, dx2, dy), area), rise1, start));
    }
  }
}
