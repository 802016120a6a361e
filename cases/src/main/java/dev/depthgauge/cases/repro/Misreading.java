package dev.depthgauge.cases.repro;

import dev.depthgauge.cases.catalogue.probes.GivenDepths;
import dev.depthgauge.device.Device;
import dev.depthgauge.device.DriverException;
import dev.depthgauge.device.Frame;
import dev.depthgauge.device.MissingFeatureException;
import dev.depthgauge.device.ReadCalibration;
import dev.depthgauge.measure.Judgement;
import dev.depthgauge.measure.Violations;
import dev.depthgauge.reference.tolerance.Arithmetic;
import dev.depthgauge.result.Status;
import dev.depthgauge.scene.Readback;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.SceneValidity;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.buffer.Encoding;
import dev.depthgauge.text.Names;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Proof that a way of reading depth is wrong, and not what was stored. A scene fails when it is
 * read by one path and passes by another, the two differ by more than a conversion can, and both do
 * the same again. Where drawing or storing is at fault, the paths agree.
 *
 * @param evidence a sentence on the pixel where they differ most, with no full stop
 */
record Misreading(DepthFormat format, String evidence) {
  /** Tries a small scene of depths that a shader writes, from 2^-12 to 1. */
  static Optional<Misreading> ofFormat(Device device, DepthFormat format, Readback path) {
    Scene plain =
        GivenDepths.scene(
            format, GivenDepths.draw(GivenDepths.values(ReadCalibration::probeDepth), 1));
    return in(device, plain.with(path), "a plain scene");
  }

  /**
   * Tries one scene.
   *
   * @param name what the evidence calls it
   */
  static Optional<Misreading> in(Device device, Scene scene, String name) {
    Scene other = byOtherPath(scene);
    Judgement wrong = judge(device, scene).filter(one -> one.status() == Status.FAIL).orElse(null);
    Judgement right =
        wrong == null
            ? null
            : judge(device, other).filter(one -> one.status() == Status.PASS).orElse(null);
    if (wrong == null || right == null) {
      return Optional.empty();
    }
    Frame bad = wrong.decisive().frame();
    Frame good = right.decisive().frame();
    int width = bad.size().width();
    return IntStream.range(0, bad.size().pixels())
        .filter(i -> wrong.decisive().violations().has(i % width, i / width))
        .filter(i -> !(difference(bad, good, i) <= conversionError(bad, good, i)))
        .boxed()
        .max(Comparator.comparingDouble(i -> difference(bad, good, i)))
        .filter(
            i ->
                Arrays.equals(bad.ids(), good.ids())
                    && repeats(device, scene, bad)
                    && repeats(device, other, good))
        .map(
            i ->
                new Misreading(
                    scene.target().format(),
                    ("pixel (" + i % width + ", " + i / width + ") of " + name)
                        + (" reads as " + reading(scene, bad, i))
                        + (", and rightly as " + reading(other, good, i))));
  }

  /** The verdict on a scene when it is read by the other path; empty if that cannot read it. */
  static Optional<Status> statusByOtherPath(Device device, Scene scene) {
    return judge(device, byOtherPath(scene)).map(Judgement::status);
  }

  /** Only sampling in a shader shares no code with the driver's copies to the host. */
  static Scene byOtherPath(Scene scene) {
    return scene.with(scene.readback() == Readback.TEXTURE ? Readback.NATIVE : Readback.TEXTURE);
  }

  private static Optional<Judgement> judge(Device device, Scene scene) {
    return render(device, scene).map(frame -> Judgement.of(scene, frame, device.info()));
  }

  private static Optional<Frame> render(Device device, Scene scene) {
    try {
      return SceneValidity.firstMisuse(scene).isPresent()
          ? Optional.empty()
          : Optional.of(device.render(scene));
    } catch (MissingFeatureException | DriverException | DriverDeath e) {
      // A path that gives no frame is no evidence either way.
      return Optional.empty();
    }
  }

  private static boolean repeats(Device device, Scene scene, Frame first) {
    return render(device, scene)
        .filter(again -> Arrays.equals(again.depth(), first.depth()))
        .isPresent();
  }

  private static double difference(Frame one, Frame other, int pixel) {
    return Math.abs(depth(one, pixel) - depth(other, pixel));
  }

  /** Each side may round its own way, and one may have passed through a division. */
  private static double conversionError(Frame one, Frame other, int pixel) {
    double depth = depth(other, pixel);
    return one.readError()
        + other.readError()
        + one.encoding().stepAt(depth)
        + other.encoding().stepAt(depth)
        + Arithmetic.BINARY32.divide(depth);
  }

  /** Both readings are given as the buffer would hold them, so that their bits can be compared. */
  private static String reading(Scene scene, Frame frame, int pixel) {
    Encoding storage = frame.storage();
    double depth = depth(frame, pixel);
    return (storage.floating() || (depth >= 0 && depth <= 1)
            ? Violations.code(storage, storage.encode(depth))
            : Violations.code(frame.encoding(), frame.depth()[pixel]))
        + " by the path '"
        + Names.of(scene.readback())
        + "'";
  }

  private static double depth(Frame frame, int pixel) {
    return frame.encoding().decode(frame.depth()[pixel]);
  }
}
