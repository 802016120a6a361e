package dev.depthgauge.cases.catalogue.probes;

import dev.depthgauge.api.Claims;
import dev.depthgauge.cases.CaseContext;
import dev.depthgauge.cases.Probes;
import dev.depthgauge.cases.WrongPixel;
import dev.depthgauge.cases.catalogue.builder.SceneBuilder;
import dev.depthgauge.device.Frame;
import dev.depthgauge.projection.Camera;
import dev.depthgauge.projection.Lens;
import dev.depthgauge.projection.Projection;
import dev.depthgauge.projection.Vec3;
import dev.depthgauge.reference.Expectation;
import dev.depthgauge.reference.authored.Authored;
import dev.depthgauge.reference.pixel.DepthPlane;
import dev.depthgauge.reference.tolerance.Arithmetic;
import dev.depthgauge.reference.tolerance.Tolerance;
import dev.depthgauge.result.Status;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Encoding;
import dev.depthgauge.scene.draw.DepthFunc;
import dev.depthgauge.scene.draw.Mesh;
import dev.depthgauge.scene.draw.PolygonOffset;
import dev.depthgauge.scene.step.Draw;
import dev.depthgauge.text.Numbers;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * In a float buffer, a unit of offset is 2^(e - 23), with e that of a triangle's greatest depth.
 */
public final class OffsetExponent {
  private static final Probes PROBES = new Probes(12, 12);

  /** A thirty-second of the binade: more than any interval here, and clear of the clamp. */
  private static final int UNITS = 1 << 18;

  private OffsetExponent() {}

  /**
   * Probes down to 2^-14. One, two or none of a probe's corners lie below a power of two and the
   * rest above it, so the exponent is not that of the pixel, of any one corner, or of a difference.
   */
  public static void run(SceneBuilder builder, CaseContext context) {
    Camera camera = Camera.atOrigin(Lens.of(builder.params().projection(), -1, 1, 1));
    int[] corner = {0};
    Mesh mesh =
        PROBES.mesh(
            PROBES.capacity(),
            (probe, x, y, above) -> {
              boolean low = (probe % 7 >> (corner[0]++ % 3) & 1) != 0;
              double high = 0.6 + 0.05 * (probe % 5);
              return new Vec3(x, y, 1 - 2 * Math.scalb(low ? 0.4 : high, -(probe / 7 % 14)));
            });
    Draw draw = Draw.of(mesh, 1, Projection.ORTHOGRAPHIC).with(DepthFunc.ALWAYS);
    context.check(
        Scene.of(PROBES.size(), builder.params().format(), camera, draw),
        (scene, within) -> {
          if (scene.draws().size() != 1
              || scene.draws().get(0).func() != DepthFunc.ALWAYS
              || !scene.target().format().encoding().floating()) {
            within.skip();
          } else {
            Frame plain = within.renderer().render(scene);
            within.requireLegal(scene, plain);
            for (int units : new int[] {UNITS, -UNITS}) {
              require(within, scene, plain, units, within.renderer().render(offset(scene, units)));
            }
          }
        });
  }

  static Scene offset(Scene scene, int units) {
    return scene.eachDraw(draw -> draw.with(new PolygonOffset(0, units, 0)));
  }

  /**
   * Holds the frame with an offset against the plain one, at each pixel of the scene's one draw.
   */
  static void require(CaseContext context, Scene scene, Frame plain, int units, Frame moved) {
    Claims claims = context.device().claims();
    for (boolean strict : new boolean[] {false, true}) {
      // Snapping is the same in both frames, so only the arithmetic counts.
      Expectation exact =
          Expectation.of(scene, new Tolerance(claims, strict, 0), plain.storage(), List.of());
      int width = scene.size().width();
      WrongPixel.ChangeIn[] allowed = new WrongPixel.ChangeIn[scene.size().pixels()];
      for (int i = 0; i < allowed.length; i++) {
        if (plain.storage().floating()
            && plain.ids()[i] != 0
            && exact.at(i % width, i / width) instanceof DepthPlane plane
            && !plane.cleared()) {
          allowed[i] = brokenAt(scene, plane, units, change(plain, moved, i), strict);
        }
      }
      Mismatches.report(
          context,
          strict ? Status.WARN : Status.FAIL,
          List.of(scene, offset(scene, units)),
          i -> allowed[i] != null,
          "move wrongly under an offset of " + units + " units",
          i ->
              "depth "
                  + Numbers.brief(plain.depthAt(i % width, i / width))
                  + " moved by "
                  + Numbers.brief(change(plain, moved, i))
                  + ", allowed "
                  + Numbers.brief(allowed[i].least())
                  + ".."
                  + Numbers.brief(allowed[i].most())
                  + "; a unit is 2^(e - 23), with the exponent of the triangle's greatest depth",
          i -> allowed[i]);
    }
  }

  private static double change(Frame plain, Frame moved, int pixel) {
    return moved.encoding().decode(moved.depth()[pixel])
        - plain.encoding().decode(plain.depth()[pixel]);
  }

  /** What was allowed, if the change is not; else null. */
  private static WrongPixel.@Nullable ChangeIn brokenAt(
      Scene scene, DepthPlane plane, int units, double change, boolean strict) {
    DoubleSummaryStatistics depths =
        Authored.corners(scene, scene.draws().get(0), plane.triangle()).stream()
            .mapToDouble(Vec3::z)
            .summaryStatistics();
    double greatest = depths.getMax();
    double expected = units * Encoding.floatStep(greatest);
    double slack =
        2 * plane.radius()
            + 4
                * (strict ? Arithmetic.BINARY32 : Arithmetic.LOOSE)
                    .round(greatest + Math.abs(expected));
    boolean decided =
        Encoding.floatStep(greatest - plane.radius())
                == Encoding.floatStep(greatest + plane.radius())
            && greatest + 2 * Math.abs(expected) < 1
            && depths.getMin() > 2 * Math.abs(expected);
    // No specification says how the mantissa is normalised. If it runs from 1/2 to 1, e is one
    // greater.
    boolean doubled = !strict && Math.abs(change - 2 * expected) <= slack;
    if (!decided || doubled || Math.abs(change - expected) <= slack) {
      return null;
    }
    double farthest = strict || Math.abs(change) < 2 * Math.abs(expected) ? expected : 2 * expected;
    return new WrongPixel.ChangeIn(
        Math.min(expected, farthest) - slack, Math.max(expected, farthest) + slack);
  }
}
