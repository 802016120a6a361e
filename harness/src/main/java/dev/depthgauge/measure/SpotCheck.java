package dev.depthgauge.measure;

import dev.depthgauge.api.Claims;
import dev.depthgauge.device.Frame;
import dev.depthgauge.reference.Expectation;
import dev.depthgauge.reference.pixel.AllowedDepths;
import dev.depthgauge.reference.pixel.DepthPlane;
import dev.depthgauge.reference.tolerance.Tolerance;
import dev.depthgauge.scene.Scene;

/**
 * Holds single pixels of a frame against the spec's interval. The frame may be of a mesh too large
 * for the reference, if the scene given here has the triangles that matter at those pixels.
 */
public final class SpotCheck {
  private final Frame frame;
  private final Expectation expectation;
  private final StepScale scale;

  public SpotCheck(Scene scene, Frame frame, Claims claims) {
    Tolerance tolerance = Tolerance.spec(claims);
    this.frame = frame;
    expectation = Expectation.of(scene, tolerance, frame.storage(), frame.samples());
    scale = new StepScale(frame, tolerance);
  }

  /**
   * Whether the API allows a pixel's depth, with the surface that it shows.
   *
   * @param id of that surface, as the scene numbers it
   */
  public boolean allows(int pixel, int id) {
    int x = pixel % frame.size().width();
    int y = pixel / frame.size().width();
    AllowedDepths allowed = expectation.at(x, y);
    for (int i = 0; i < allowed.count(); i++) {
      DepthPlane plane = allowed.get(i);
      double exact = plane.depthAt(x, y);
      if (plane.allows(id)
          && !scale.outside(
              scale.errorSteps(frame.depth()[pixel], exact),
              scale.allowedError(plane, exact) * scale.stepsPerDepth(exact))) {
        return true;
      }
    }
    return allowed.count() == 0;
  }
}
