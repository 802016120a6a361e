package dev.depthgauge.cases.legal;

import dev.depthgauge.scene.buffer.Aspect;
import dev.depthgauge.scene.buffer.Rect;
import java.util.Set;

/** The depth, stencil and ids of a rectangle: an image in memory, or a tile on the chip. */
final class Pixels {
  final Rect rect;
  final double[] depth;
  final byte[] stencil;
  final int[] ids;

  Pixels(Rect rect) {
    this.rect = rect;
    depth = new double[rect.width() * rect.height()];
    stencil = new byte[depth.length];
    ids = new int[depth.length];
  }

  int index(int x, int y) {
    return (y - rect.y()) * rect.width() + x - rect.x();
  }

  /** Calls for each pixel of a part, with its place and its index. */
  void each(Rect part, Visit visit) {
    Rect own = rect.within(part);
    for (int y = own.y(); y < own.top(); y++) {
      for (int x = own.x(); x < own.right(); x++) {
        visit.at(x, y, index(x, y));
      }
    }
  }

  /** Takes some aspects of the pixels that the two have in common. */
  void take(Pixels other, Set<Aspect> aspects) {
    Rect common = rect.within(other.rect);
    for (Aspect aspect : aspects) {
      for (int y = common.y(); y < common.top(); y++) {
        System.arraycopy(
            other.plane(aspect),
            other.index(common.x(), y),
            plane(aspect),
            index(common.x(), y),
            common.width());
      }
    }
  }

  void writeStencil(int index, int value, int mask) {
    stencil[index] = (byte) ((stencil[index] & ~mask) | (value & mask));
  }

  private Object plane(Aspect aspect) {
    return switch (aspect) {
      case IDS -> ids;
      case DEPTH -> depth;
      case STENCIL -> stencil;
    };
  }

  interface Visit {
    void at(int x, int y, int index);
  }
}
