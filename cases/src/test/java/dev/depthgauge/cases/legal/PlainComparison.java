package dev.depthgauge.cases.legal;

import dev.depthgauge.device.Frame;
import dev.depthgauge.projection.Lens;
import dev.depthgauge.reference.Expectation;
import dev.depthgauge.reference.pixel.AllowedDepths;
import dev.depthgauge.reference.pixel.DepthPlane;
import dev.depthgauge.reference.tolerance.Tolerance;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.draw.DepthRange;
import dev.depthgauge.scene.draw.Shader;
import dev.depthgauge.scene.step.Draw;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/**
 * The plain twin of {@code Comparison}: holds each pixel against its own interval, and keeps a
 * record of each, from which any figure can be worked out.
 */
final class PlainComparison {
  final List<Measured> drawn = new ArrayList<>();
  final List<Measured> cleared = new ArrayList<>();
  final BitSet wrongDepths = new BitSet();
  final BitSet wrongSurfaces = new BitSet();
  private final Scene scene;
  private final Frame frame;
  private final Tolerance tolerance;

  /**
   * A pixel that shows an allowed surface.
   *
   * @param step the size of a step at the exact depth
   * @param error stored minus exact, in steps
   * @param allowed half the width of the interval, in depth
   */
  record Measured(
      int pixel, DepthPlane plane, double exact, double step, double error, double allowed) {
    double size() {
      return Math.abs(error);
    }

    double excess() {
      return size() - allowed / step;
    }

    /** The share that an error takes of an interval, with the driver's choice taken off both. */
    double used(double errorSteps, double interval) {
      double room = interval - plane.choice();
      return (errorSteps * step - plane.choice()) / (room > 0 ? room : step / 2);
    }

    double noiseSteps() {
      return Math.max(plane.vertexError() / 8, (plane.radius() - plane.choice()) / 256) / step;
    }
  }

  PlainComparison(Scene scene, Frame frame, Tolerance tolerance, Expectation expectation) {
    this.scene = scene;
    this.frame = frame;
    this.tolerance = tolerance;
    int width = frame.size().width();
    for (int pixel = 0; pixel < frame.size().pixels(); pixel++) {
      AllowedDepths allowed = expectation.at(pixel % width, pixel / width);
      if (allowed.count() > 0) {
        judge(pixel, allowed);
      }
    }
  }

  private void judge(int pixel, AllowedDepths allowed) {
    Measured best = null;
    double bestDistance = 0;
    boolean inside = false;
    for (int i = 0; i < allowed.count(); i++) {
      DepthPlane plane = allowed.get(i);
      if (plane.id() == frame.ids()[pixel] || plane.id() == DepthPlane.ANY_ID) {
        Measured measured = measure(pixel, plane);
        double distance =
            Math.abs(frame.encoding().decode(frame.depth()[pixel]) - measured.exact())
                - plane.radius();
        if (best == null || distance < bestDistance) {
          best = measured;
          bestDistance = distance;
        }
        inside |= inside(measured);
      }
    }
    if (best == null) {
      wrongSurfaces.set(pixel);
    } else {
      (best.plane().cleared() ? cleared : drawn).add(best);
      wrongDepths.set(pixel, !inside);
    }
  }

  Measured measure(int pixel, DepthPlane plane) {
    double exact = plane.depthAt(pixel % frame.size().width(), pixel / frame.size().width());
    double stored = frame.encoding().decode(frame.depth()[pixel]);
    double step = frame.storage().stepAt(exact);
    double error = ((Double.isFinite(stored) ? stored : 2) - exact) / step;
    return new Measured(
        pixel, plane, exact, step, error, plane.radius() + rounding() + conversion(exact));
  }

  /** Either neighbouring code of the buffer and of the readback, and the readback's own error. */
  private double rounding() {
    double stored = frame.storage().floating() ? 0 : frame.storage().stepAt(0);
    double read = converted() && !frame.encoding().floating() ? frame.encoding().stepAt(0) : 0;
    return stored + frame.readError() + read;
  }

  /** The divide of a readback that converts. */
  double conversion(double depth) {
    return converted() ? tolerance.raster().divide(depth) : 0;
  }

  private boolean converted() {
    return !frame.encoding().equals(frame.storage());
  }

  /** A code a whole step beyond the interval neighbours no depth in it, so that bound is open. */
  private boolean inside(Measured measured) {
    return rounding() > 0 ? measured.excess() < -1e-9 : measured.excess() <= 0;
  }

  int judged() {
    return drawn.size() + cleared.size() + wrongSurfaces.cardinality();
  }

  int violations() {
    return wrongDepths.cardinality() + wrongSurfaces.cardinality();
  }

  /** The pixels that the error figures are of. */
  List<Measured> counted() {
    return drawn.isEmpty() ? cleared : drawn;
  }

  Stream<Measured> all() {
    return Stream.concat(drawn.stream(), cleared.stream());
  }

  /** The largest error along the view axis; 0 if the scene's depth stands for no distance. */
  double maxWorldError() {
    for (Draw draw : scene.draws()) {
      if (!draw.range().equals(DepthRange.FULL)
          || draw.shader().shiftsDepth()
          || draw.shader() == Shader.GIVEN_DEPTH) {
        return 0;
      }
    }
    Lens lens = scene.camera().lens();
    return drawn.stream()
        .mapToDouble(at -> at.size() * at.step() * lens.worldPerDepth(lens.distanceAt(at.exact())))
        .filter(Double::isFinite)
        .max()
        .orElse(0);
  }
}
