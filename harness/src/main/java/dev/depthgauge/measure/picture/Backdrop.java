package dev.depthgauge.measure.picture;

import dev.depthgauge.device.Frame;
import dev.depthgauge.reference.Expectation;
import dev.depthgauge.reference.pixel.DepthPlane;
import dev.depthgauge.reference.pixel.Row;
import java.util.Map;
import java.util.TreeMap;

/**
 * What a picture leaves dark: the clear that covers the most pixels. An id of 0 does not tell, as a
 * target without colour has no other.
 *
 * @param depth NaN if no pixel is sure to keep a clear
 */
record Backdrop(double depth) {
  static Backdrop of(Expectation expectation) {
    Map<Double, Integer> pixelsByDepth = new TreeMap<>();
    for (int y = 0; y < expectation.size().height(); y++) {
      Row row = expectation.row(y);
      for (int run = 0; run < row.runs(); run++) {
        if (row.allowed(run) instanceof DepthPlane plane && plane.cleared()) {
          pixelsByDepth.merge(plane.depthAt(0, 0), row.end(run) - row.start(run), Integer::sum);
        }
      }
    }
    return new Backdrop(
        pixelsByDepth.entrySet().stream()
            .max(Map.Entry.comparingByValue())
            .map(Map.Entry::getKey)
            .orElse(Double.NaN));
  }

  boolean is(DepthPlane plane) {
    return plane.cleared() && plane.id() <= 0 && plane.depthAt(0, 0) == depth;
  }

  boolean shows(Frame frame, int x, int y) {
    return frame.idAt(x, y) == 0
        && Math.abs(frame.depthAt(x, y) - depth)
            <= Math.max(frame.storage().stepAt(depth), Math.ulp((float) depth)) + frame.readError();
  }
}
