package dev.depthgauge.cases.legal;

import dev.depthgauge.scene.buffer.Rect;

/** A grid of equal blocks over an image, numbered row by row. Those at its edges are cut short. */
record Blocks(Rect image, int width, int height) {
  int count() {
    return columns() * ((image.height() + height - 1) / height);
  }

  /** Calls for each block that a rectangle touches. */
  void each(Rect rect, Visit visit) {
    Rect part = image.within(rect);
    if (part.empty()) {
      return;
    }
    for (int row = part.y() / height; row * height < part.top(); row++) {
      for (int column = part.x() / width; column * width < part.right(); column++) {
        visit.at(
            row * columns() + column,
            image.within(new Rect(column * width, row * height, width, height)));
      }
    }
  }

  private int columns() {
    return (image.width() + width - 1) / width;
  }

  interface Visit {
    void at(int number, Rect block);
  }
}
