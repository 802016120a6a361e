package dev.depthgauge.reference;

import dev.depthgauge.reference.pixel.AllowedDepths;
import dev.depthgauge.reference.pixel.Row;
import dev.depthgauge.reference.pixel.SampleGrid;
import dev.depthgauge.reference.pixel.SliceState;
import dev.depthgauge.reference.tolerance.Tolerance;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Encoding;
import dev.depthgauge.scene.buffer.SamplePosition;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.scene.draw.DepthFunc;
import dev.depthgauge.scene.draw.PolygonOffset;
import dev.depthgauge.scene.step.Draw;
import java.util.List;

/** What each pixel of a scene may hold: exact depths with their intervals, row by row. */
public final class Expectation {
  /** An interval of more than this share of the depth range would accept nearly anything. */
  private static final double WIDEST_RADIUS = 0x1p-7;

  private final SliceState slice;
  private final double decidedShare;

  private Expectation(StepPlayer player) {
    slice = player.play();
    decidedShare = player.decidedShare();
  }

  /**
   * What a driver ought to store for the scene as uploaded.
   *
   * @param storage the encoding granted to the target that is read
   * @param samples the sample positions of multisampled targets
   */
  public static Expectation of(
      Scene scene, Tolerance tolerance, Encoding storage, List<SamplePosition> samples) {
    return new Expectation(new StepPlayer(scene, tolerance, storage, samples, WIDEST_RADIUS));
  }

  /**
   * Where one surface lies, whether or not rounding moves it past near or far. It must not overlap
   * itself on screen. This tells whether a fight is the driver's fault, so it allows for any legal
   * order of the vertex shader's arithmetic, whatever the grade.
   */
  public static Expectation alone(Scene scene, Draw surface, Tolerance tolerance, SampleGrid grid) {
    Draw plain =
        surface.with(Draw.Flag.DEPTH_CLAMP).with(DepthFunc.ALWAYS).with(PolygonOffset.NONE);
    return new Expectation(
        new StepPlayer(
            scene.drawing(plain),
            tolerance.inAnyLegalOrder(),
            grid.storage(),
            List.of(),
            Double.MAX_VALUE));
  }

  public Size size() {
    return slice.size();
  }

  public SampleGrid grid() {
    return slice.grid();
  }

  public Row row(int y) {
    return slice.row(y);
  }

  public AllowedDepths at(int x, int y) {
    return row(y).at(x);
  }

  /** The share of all possible fragments whose coverage and depth are pinned down. */
  public double decidedShare() {
    return decidedShare;
  }
}
