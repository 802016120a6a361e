package dev.depthgauge.cases.catalogue.probes;

import dev.depthgauge.cases.CaseContext;
import dev.depthgauge.cases.SceneCheck;
import dev.depthgauge.cases.WrongPixel;
import dev.depthgauge.device.Frame;
import dev.depthgauge.measure.Violations;
import dev.depthgauge.projection.Vec3;
import dev.depthgauge.result.Status;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.buffer.Encoding;
import dev.depthgauge.scene.draw.Mesh;
import dev.depthgauge.scene.draw.Shader;
import dev.depthgauge.scene.step.Draw;
import dev.depthgauge.text.Numbers;
import java.util.List;

/**
 * Shows a lack of effective bits at one pixel: two depths that are at least two codes apart, which
 * no rounding may bring together, are stored as one.
 *
 * @param higher the probe with the greater depth; the scene has the lesser
 */
public record UnresolvedPair(Mesh higher, Status status) implements SceneCheck {
  /** Looks for such a pair along a rising ramp, given the code that was stored for each depth. */
  public static void find(
      CaseContext context,
      DepthFormat format,
      Encoding granted,
      float[] ramp,
      int[] codes,
      Status status) {
    for (int low = 0, high = 0; high < ramp.length; high++) {
      if (codes[high] != codes[low]) {
        low = high;
      } else if (ramp[high] - ramp[low] >= 2 * granted.stepAt(ramp[high])) {
        context.check(
            GivenDepths.scene(format, probe(ramp[low])),
            new UnresolvedPair(probe(ramp[high]).mesh(), status));
        return;
      }
    }
  }

  /** One triangle over the whole target. */
  private static Draw probe(float depth) {
    return GivenDepths.draw(
        Mesh.builder()
            .triangle(new Vec3(-1, -1, depth), new Vec3(3, -1, depth), new Vec3(-1, 3, depth))
            .build(),
        1);
  }

  @Override
  public boolean keepsVertices() {
    return true;
  }

  @Override
  public void test(Scene scene, CaseContext context) {
    List<Draw> draws = scene.draws();
    if (draws.size() != 1
        || draws.get(0).shader() != Shader.GIVEN_DEPTH
        || draws.get(0).mesh().triangles() != 1) {
      return;
    }
    Scene raised = scene.eachDraw(draw -> draw.with(higher));
    // In a context of their own, so that these frames stay out of the case's digest.
    CaseContext aside = context.another(scene.size());
    Frame low = aside.renderer().render(scene);
    Frame high = aside.renderer().render(raised);
    double depth = draws.get(0).mesh().coordinate(0, 2);
    double step = low.storage().stepAt(depth);
    double gap = higher.coordinate(0, 2) - depth;
    if (low.ids()[0] != 0
        && high.ids()[0] != 0
        && gap >= 2 * (step + low.readError())
        && low.depth()[0] == high.depth()[0]) {
      context.report(
          status,
          "two depths "
              + Numbers.brief(gap / step)
              + " steps apart are both stored as "
              + Violations.code(low.encoding(), low.depth()[0]),
          new WrongPixel(
              "are not resolved",
              List.of(scene, raised),
              0,
              0,
              new WrongPixel.ChangeIn(step / 2, 1)));
    }
  }
}
