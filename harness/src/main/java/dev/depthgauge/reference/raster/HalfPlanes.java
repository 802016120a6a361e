package dev.depthgauge.reference.raster;

import dev.depthgauge.reference.fragment.DrawPainter;
import dev.depthgauge.reference.pixel.Plane;
import dev.depthgauge.scene.buffer.Rect;
import org.jspecify.annotations.Nullable;

/**
 * Lines with margins, which cut each row into pixels surely inside, perhaps inside, and outside.
 */
final class HalfPlanes {
  private final Line[] lines = {new Line(), new Line(), new Line()};
  private int count;

  // The lines that have the inside to their right, and to their left.
  private @Nullable Line lefts;
  private @Nullable Line rights;
  private Rect box = new Rect(0, 0, 0, 0);

  /** Set by {@link #cut}: the columns that may be inside are those from here to below the next. */
  int possibleFrom;

  int possibleTo;
  int sureFrom;
  int sureTo;

  /** The line x = start + slope × y, with its margin along x. */
  private static final class Line {
    double start;
    double slope;
    double margin;
    @Nullable Line next;

    /** The first column that may lie to its right. */
    int low(double y) {
      return (int) (start + slope * y - margin + 1);
    }

    /** The first column that surely does. */
    int high(double y) {
      return (int) (start + slope * y + margin + 1);
    }
  }

  /** Starts afresh, for rows and columns within a box. */
  void clear(Rect bounds) {
    count = 0;
    lefts = rights = null;
    box = bounds;
  }

  /** Adds the region in which a function of whole pixel coordinates is positive, give or take. */
  void add(Plane inside, double tolerance) {
    if (inside.least(box) > tolerance) {
      return; // It cuts nothing off.
    }
    // A line along the row is tilted far too little to matter, and then needs no special case.
    double least = 1e-20 * (Math.abs(inside.b()) + Math.abs(inside.c()) + tolerance);
    if (least > 0 || inside.a() != 0) {
      double a = Math.abs(inside.a()) > least ? inside.a() : least;
      double inverse = 1 / a;
      Line line = lines[count++];
      line.start = -inside.c() * inverse;
      line.slope = -inside.b() * inverse;
      line.margin = tolerance * Math.abs(inverse);
      line.next = a > 0 ? lefts : rights;
      if (a > 0) {
        lefts = line;
      } else {
        rights = line;
      }
    }
  }

  /** Cuts the columns from {@code from} to below {@code to} of a row. */
  void cut(int y, int from, int to) {
    possibleFrom = sureFrom = from;
    possibleTo = sureTo = to;
    for (Line line = lefts; line != null; line = line.next) {
      possibleFrom = Math.max(possibleFrom, line.low(y));
      sureFrom = Math.max(sureFrom, line.high(y));
    }
    for (Line line = rights; line != null; line = line.next) {
      possibleTo = Math.min(possibleTo, line.high(y));
      sureTo = Math.min(sureTo, line.low(y));
    }
    possibleFrom = Math.min(possibleFrom, to);
    possibleTo = Math.max(possibleTo, possibleFrom);
    sureFrom = Math.min(sureFrom, possibleTo);
    sureTo = Math.max(sureTo, sureFrom);
  }

  /** Paints all rows of the box. In most, no sample lies within a line's margin. */
  void scan(DrawPainter painter) {
    int left = box.x();
    int right = box.right();
    for (int y = box.y(), top = box.top(); y < top; y++) {
      int from = left;
      int to = right;
      int doubt = 0;
      for (Line line = lefts; line != null; line = line.next) {
        int column = line.low(y);
        doubt |= column ^ line.high(y);
        from = Math.max(from, column);
      }
      for (Line line = rights; line != null; line = line.next) {
        int column = line.low(y);
        doubt |= column ^ line.high(y);
        to = Math.min(to, column);
      }
      if (doubt != 0) {
        paintDoubtful(y, painter);
      } else if (from < to) {
        painter.span(y, from, to);
      }
    }
  }

  private void paintDoubtful(int y, DrawPainter painter) {
    cut(y, box.x(), box.right());
    if (possibleFrom < possibleTo) {
      painter.span(y, possibleFrom, sureFrom, sureTo, possibleTo);
    }
  }
}
