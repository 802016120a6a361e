package dev.depthgauge.reference.raster;

import dev.depthgauge.reference.fragment.DrawPainter;
import dev.depthgauge.reference.fragment.RowCoverage;
import dev.depthgauge.reference.pixel.Plane;
import dev.depthgauge.reference.pixel.Span;
import dev.depthgauge.scene.buffer.Rect;
import org.jspecify.annotations.Nullable;

/**
 * The region inside up to three half-planes. It cuts each row into pixels that are surely inside,
 * perhaps inside, and outside. One object serves a draw, and is {@link #reset} for each primitive.
 */
final class HalfPlanes {
  private final Line[] pool = {new Line(), new Line(), new Line()};
  private int used;
  private Rect box = new Rect(0, 0, 0, 0);

  // The lines that bound the region on the left, and on the right. Linked lists are quicker than
  // arrays here, as a loop over one or two entries would cost more to set up than to run.
  private @Nullable Line leftBounds;
  private @Nullable Line rightBounds;

  /** The pixels of a row that may be inside, and those of them that surely are. */
  record Inside(Span possibly, Span surely) {}

  /** The line x = start + slope × y, with its margin along x. */
  private static final class Line {
    double start;
    double slope;
    double margin;
    @Nullable Line next;

    /** The first column that may lie to its right. */
    int firstPossiblyRight(double y) {
      return (int) (start + slope * y - margin + 1);
    }

    /** The first column that surely lies to its right. */
    int firstSurelyRight(double y) {
      return (int) (start + slope * y + margin + 1);
    }
  }

  /** Removes all half-planes. Only pixels of the box are asked about from now on. */
  void reset(Rect newBox) {
    used = 0;
    leftBounds = rightBounds = null;
    box = newBox;
  }

  /** Adds a half-plane, given as the two parts of a {@link HalfPlane}. */
  void add(Plane function, double margin) {
    if (function.least(box) > margin) {
      return; // It cuts nothing off.
    }
    // A line along the row is tilted far too little to matter, and then needs no special case.
    double leastTilt = 1e-20 * (Math.abs(function.b()) + Math.abs(function.c()) + margin);
    if (leastTilt > 0 || function.a() != 0) {
      double a = Math.abs(function.a()) > leastTilt ? function.a() : leastTilt;
      double inverse = 1 / a;
      Line line = pool[used++];
      line.start = -function.c() * inverse;
      line.slope = -function.b() * inverse;
      line.margin = margin * Math.abs(inverse);
      if (a > 0) {
        line.next = leftBounds;
        leftBounds = line;
      } else {
        line.next = rightBounds;
        rightBounds = line;
      }
    }
  }

  /** Which pixels of a span are inside. */
  Inside cut(Span span) {
    int y = span.y();
    int possibleFrom = span.from();
    int sureFrom = span.from();
    for (Line line = leftBounds; line != null; line = line.next) {
      possibleFrom = Math.max(possibleFrom, line.firstPossiblyRight(y));
      sureFrom = Math.max(sureFrom, line.firstSurelyRight(y));
    }
    int possibleTo = span.to();
    int sureTo = span.to();
    for (Line line = rightBounds; line != null; line = line.next) {
      possibleTo = Math.min(possibleTo, line.firstSurelyRight(y));
      sureTo = Math.min(sureTo, line.firstPossiblyRight(y));
    }
    Span possibly = span.within(possibleFrom, possibleTo);
    return new Inside(possibly, possibly.within(sureFrom, sureTo));
  }

  /**
   * Fast path: paints all rows of the box, for a primitive that nothing but these half-planes
   * bounds. In most rows no sample lies within a line's margin, and one span says it all.
   */
  void paintInside(DrawPainter painter) {
    int left = box.x();
    int right = box.right();
    for (int y = box.y(), top = box.top(); y < top; y++) {
      int from = left;
      int to = right;
      // Not 0 once the two columns of any line differ. Bits spare the loops a branch.
      int doubt = 0;
      for (Line line = leftBounds; line != null; line = line.next) {
        int column = line.firstPossiblyRight(y);
        doubt |= column ^ line.firstSurelyRight(y);
        from = Math.max(from, column);
      }
      for (Line line = rightBounds; line != null; line = line.next) {
        int column = line.firstPossiblyRight(y);
        doubt |= column ^ line.firstSurelyRight(y);
        to = Math.min(to, column);
      }
      if (doubt != 0) {
        paintRowInDoubt(y, painter);
      } else if (from < to) {
        painter.paint(y, from, to);
      }
    }
  }

  private void paintRowInDoubt(int y, DrawPainter painter) {
    Inside inside = cut(Span.of(box, y));
    painter.paint(new RowCoverage(inside.possibly(), inside.surely(), inside.surely()));
  }
}
