package dev.depthgauge.cases.catalogue.probes;

import dev.depthgauge.cases.CaseContext;
import dev.depthgauge.cases.catalogue.builder.SceneBuilder;
import dev.depthgauge.device.Frame;
import dev.depthgauge.projection.Projection;
import dev.depthgauge.projection.Vec3;
import dev.depthgauge.reference.tolerance.Tolerance;
import dev.depthgauge.result.Metric;
import dev.depthgauge.result.Status;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.scene.draw.Mesh;
import dev.depthgauge.scene.step.Draw;
import dev.depthgauge.text.Numbers;
import java.util.HashSet;
import java.util.Set;

/**
 * Measures sub-pixel bits. A nearly vertical edge crosses a column of pixel centres at a height
 * that magnifies where its upper end lies. As that end slides, the height changes only when the end
 * snaps to another place.
 */
public final class SubpixelProbe {
  /** A power of two, so that every position is exact in float32. */
  private static final int SIDE = 1024;

  private static final int SLIDES = 128;
  private static final int PITCH = 7;

  /** Sliding over a sixteenth of a pixel in 128 moves tells up to this many bits apart. */
  private static final int MOST_BITS = 11;

  private record Reading(Scene scene, Frame frame, double bits) {}

  private SubpixelProbe() {}

  public static void run(SceneBuilder builder, CaseContext context) {
    Reading fine = measure(builder, context, 1 / 16.0);
    Reading reading =
        fine.bits > Tolerance.LEAST_SUBPIXEL_BITS ? fine : measure(builder, context, 1);
    double bits = reading.bits;
    context.record().metric(Metric.SUBPIXEL_BITS, bits);
    int claimed = context.device().subpixelBits();
    if (claimed < Tolerance.LEAST_SUBPIXEL_BITS || bits < Math.min(claimed, MOST_BITS)) {
      context
          .record()
          .report(
              Status.FAIL,
              "vertices keep "
                  + Numbers.brief(bits)
                  + " sub-pixel bits; the driver claims "
                  + claimed
                  + ", and 4 are required");
    }
    context.requireLegal(reading.scene, reading.frame);
  }

  private static Reading measure(SceneBuilder builder, CaseContext context, double slide) {
    Mesh.Builder mesh = Mesh.builder();
    for (int i = 0; i <= SLIDES; i++) {
      double centre = PITCH * i + 2.5;
      mesh.triangle(
          point(centre - slide, 1),
          point(centre + 3, 1),
          point(centre + slide * (1 + (i + 0.25) / SLIDES), SIDE - 1));
    }
    Scene scene =
        Scene.of(
            new Size(SIDE, SIDE),
            builder.params().format(),
            GivenDepths.CAMERA,
            Draw.of(mesh.build(), 1, Projection.ORTHOGRAPHIC));
    Frame frame = context.renderer().render(scene);
    Set<Integer> heights = new HashSet<>();
    for (int i = 0; i <= SLIDES; i++) {
      int height = SIDE / 4;
      while (height < SIDE && frame.idAt(PITCH * i + 2, height) != 0) {
        height++;
      }
      heights.add(height);
    }
    double bits = Math.rint(Math.log(Math.max(1, heights.size() - 1) / slide) / Math.log(2));
    return new Reading(scene, frame, bits);
  }

  private static Vec3 point(double x, double y) {
    return new Vec3(2 * x / SIDE - 1, 2 * y / SIDE - 1, 0);
  }
}
