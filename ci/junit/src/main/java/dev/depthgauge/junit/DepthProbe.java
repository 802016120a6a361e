package dev.depthgauge.junit;

import dev.depthgauge.cases.fight.FightCase;
import dev.depthgauge.cases.fight.FightScene;
import dev.depthgauge.cases.fight.FightSetup;
import dev.depthgauge.cases.fight.FinerBuffer;
import dev.depthgauge.cases.fight.Layout;
import dev.depthgauge.cases.fight.ResolvableGap;
import dev.depthgauge.text.Numbers;
import java.util.Optional;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;

/**
 * Two parallel surfaces in front of a camera, from {@link DepthDevice#probe}. It is immutable.
 *
 * <p>A gap resolves if the front surface wins in both draw orders, wherever the pair falls within a
 * depth step. If the device lacks something that the camera needs, the test is aborted. If its
 * depth is outside what the API allows under this camera, every method that measures fails the
 * test. An answer that rests on a finer buffer than other GPUs have comes with a warning on
 * standard error; see {@link #isPortable}.
 */
public final class DepthProbe {
  private final Session session;
  private final DepthCamera camera;
  private final Layout layout;

  DepthProbe(
      Session session, DepthCamera camera, double distance, double tilt, double worldOffset) {
    this.session = session;
    this.camera = camera;
    layout = Arguments.checked(() -> new Layout(distance, 0, tilt, worldOffset));
  }

  /** With the surfaces tilted by 0 to 89 degrees. By default they face the camera. */
  public DepthProbe tilt(double degrees) {
    return new DepthProbe(session, camera, layout.distance(), degrees, layout.worldOffset());
  }

  /** With the surfaces this far from the world's origin. By default the camera stands there. */
  public DepthProbe worldOffset(double length) {
    return new DepthProbe(session, camera, layout.distance(), layout.tilt(), length);
  }

  /** Fails the test unless this gap, taken along the surfaces' normal, resolves. */
  public void assertResolves(double gap) {
    Layout pair = Arguments.checked(() -> layout.withGap(gap));
    GapTask.Reading reading = measure(pair);
    if (reading.fightRate() > 0) {
      Assertions.fail(explain(pair, reading));
    } else if (gap < ResolvableGap.floor(camera.settings(), pair)) {
      warnUnlessPortable(reading);
    }
  }

  /** The smallest gap from which on every tried gap resolves; infinite if none does. */
  public double resolvableGap() {
    GapTask.Reading reading = measure(layout);
    warnUnlessPortable(reading);
    return reading.resolvableGap();
  }

  /**
   * Whether this probe's answers carry over to other GPUs. They do not where the device is finer
   * than the format promises, as one is that keeps a reversed {@code d24} as float32.
   */
  public boolean isPortable() {
    return measure(layout).finer() == null;
  }

  private void warnUnlessPortable(GapTask.Reading reading) {
    FinerBuffer finer = reading.finer();
    if (finer != null) {
      System.err.println(
          "depthgauge: "
              + camera
              + ", at distance "
              + Numbers.exact(layout.distance())
              + ": "
              + finer.caveat()
              + " They need a gap of "
              + Numbers.brief(ResolvableGap.floor(camera.settings(), layout))
              + " or more.");
    }
  }

  private GapTask.Reading measure(Layout pair) {
    Optional<String> obstacle = pair.obstacle(camera.settings());
    if (obstacle.isPresent()) {
      throw new IllegalArgumentException(obstacle.get());
    }
    GapTask.Reading reading =
        session.use(worker -> worker.call(new GapTask(camera.settings(), pair, session.size())));
    return switch (reading.status()) {
      case PASS -> reading;
      case SKIP -> Assumptions.abort(reading.message());
      default -> Assertions.fail(reading.message());
    };
  }

  private String explain(Layout pair, GapTask.Reading reading) {
    FightScene scene = pair.tilt() == 0 ? FightScene.PARALLEL : FightScene.TILTED;
    return String.join(
        "\n  ",
        "a gap of "
            + Numbers.exact(pair.gap())
            + " fights at distance "
            + Numbers.exact(pair.distance())
            + " in "
            + Numbers.percent(reading.fightRate())
            + " of the probes",
        "camera: " + camera,
        "device: " + session.label(),
        "resolvable gap: "
            + (Double.isFinite(reading.resolvableGap())
                ? Numbers.brief(reading.resolvableGap())
                : "none before far")
            + "; one depth step: "
            + Numbers.brief(ResolvableGap.ideal(camera.settings(), pair)),
        "pictures and causes: "
            + session.rerun(new FightCase(new FightSetup(scene, camera.settings(), pair), false)));
  }
}
