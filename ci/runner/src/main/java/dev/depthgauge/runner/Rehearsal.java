package dev.depthgauge.runner;

import dev.depthgauge.api.Claims;
import dev.depthgauge.cases.catalogue.Catalogue;
import dev.depthgauge.device.Frame;
import dev.depthgauge.measure.Comparison;
import dev.depthgauge.measure.Judgement;
import dev.depthgauge.measure.picture.Pictures;
import dev.depthgauge.reference.tolerance.Tolerance;
import dev.depthgauge.result.Status;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Encoding;
import java.util.List;

/**
 * Judges a blank frame and drops the verdict. A worker does so while its driver opens, as the first
 * cases would else wait a fifth of a second for classes to load.
 */
final class Rehearsal {
  private Rehearsal() {}

  static void run() {
    Catalogue.load();
    Scene scene = OneTriangle.scene();
    Encoding encoding = scene.target().format().encoding();
    int[] zeros = new int[scene.size().pixels()];
    Frame blank = new Frame(scene.size(), encoding, encoding, zeros, zeros, List.of(), 0);
    Comparison comparison = new Comparison(scene, blank, Tolerance.strict(Claims.gl(8)));
    Pictures.of(new Judgement(Status.WARN, "", comparison, comparison, false));
  }
}
