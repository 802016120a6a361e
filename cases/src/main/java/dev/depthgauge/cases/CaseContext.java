package dev.depthgauge.cases;

import dev.depthgauge.device.Device;
import dev.depthgauge.device.DeviceInfo;
import dev.depthgauge.device.DriverException;
import dev.depthgauge.device.Frame;
import dev.depthgauge.device.MissingFeatureException;
import dev.depthgauge.measure.Emptiness;
import dev.depthgauge.measure.Judgement;
import dev.depthgauge.result.Metric;
import dev.depthgauge.result.Status;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Size;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * What a case is given to run with: a {@link CaseRenderer}, a {@link CaseRecord}, and the judging
 * of frames, which joins the two.
 */
public class CaseContext {
  private final Device device;
  private final Size size;
  private final CaseRenderer renderer;
  private final CaseRecord record = new CaseRecord();
  private final FrameFigures figures = new FrameFigures();
  private @Nullable FailingScene failingScene;
  private @Nullable Running running;

  /** How the first empty frame was empty; null if there was none. */
  private @Nullable Emptiness emptiness;

  /** Whether this context judges the control scene, which needs no control of its own. */
  private boolean isControl;

  /** The call of {@link #check} that has not returned yet. */
  private record Running(Scene scene, SceneCheck check) {}

  public CaseContext(Device device, Size size) {
    this.device = device;
    this.size = size;
    renderer = new CaseRenderer(device);
  }

  /** Runs a case to its result. A missing feature is a skip, and a driver's error a failure. */
  public static CaseOutput run(Case item, Device device, Size size) {
    long start = System.nanoTime();
    CaseContext context = new CaseContext(device, item.size(size));
    try {
      context.perform(item);
    } catch (MissingFeatureException e) {
      context.record.report(Status.SKIP, String.valueOf(e.getMessage()));
    } catch (DriverException e) {
      context.record.report(Status.FAIL, String.valueOf(e.getMessage()));
    }
    context.figures.addTo(
        context.record, item.showcase() || context.record.status().isFinding(true));
    double seconds = Math.round((System.nanoTime() - start) / 1e3) / 1e6;
    CaseOutput output = context.record.output(item, context.renderer, context.figures, seconds);
    context.renderer.recycleAll();
    return output;
  }

  /**
   * Runs a case's body. If none of its frames showed surfaces at two depths, it may have passed, or
   * failed for another reason, only because the device's frames are empty. A control scene then
   * tells.
   */
  public void perform(CaseBody body) {
    body.run(this);
    Optional<Scene> unseen = renderer.firstSceneIfDepthNeverVaried();
    if (unseen.isEmpty() || record.isVoid()) {
      return;
    }
    CaseContext control = control(unseen.get());
    if (control.emptiness != null) {
      record.reportVoid("in a plain scene, drawn as a control: " + control.record.message());
      failingScene = control.failingScene;
    }
  }

  /** Judges the control scene in a context of its own, so that it is no part of the case. */
  private CaseContext control(Scene like) {
    CaseContext control = another(size);
    control.isControl = true;
    control.judge(ControlScene.like(like));
    return control;
  }

  /** The size that the user chose. Probes that need a layout of their own may ignore it. */
  public Size size() {
    return size;
  }

  public DeviceInfo device() {
    return device.info();
  }

  public CaseRenderer renderer() {
    return renderer;
  }

  public CaseRecord record() {
    return record;
  }

  /** A figure so far: one that the case has recorded, or one of the frames that it has judged. */
  public OptionalDouble figure(Metric metric) {
    OptionalDouble own = record.metric(metric);
    if (own.isPresent()) {
      return own;
    }
    CaseRecord ofFrames = new CaseRecord();
    figures.addTo(ofFrames, /* withPictures= */ false);
    return ofFrames.metric(metric);
  }

  /** An empty context on the same device. */
  public CaseContext another(Size other) {
    return new CaseContext(device, other);
  }

  /** Renders a scene and holds every pixel against the reference. */
  public void judge(Scene scene) {
    judge("", scene);
  }

  /** Judges one of several frames, which a message then names, as in "layer 2". */
  public void judge(String name, Scene scene) {
    judgeAndKeep(name, scene);
  }

  /** The same, for a case that goes on to look at the frame itself. */
  public Frame judgeAndKeep(String name, Scene scene) {
    Frame frame = renderer.render(scene);
    keepIfWorst(scene, judge(name, scene, frame));
    return frame;
  }

  /**
   * Fails the case if a frame that a probe measures is outside what the API allows. A legal frame
   * adds nothing to the verdict or the figures.
   */
  public void requireLegal(Scene scene, Frame frame) {
    Judgement judgement = Judgement.of(scene, frame, device.info());
    if (judgement.status() == Status.FAIL) {
      keepIfWorst(scene, reportFrame("", scene, judgement));
    }
  }

  private void keepIfWorst(Scene scene, Judgement judgement) {
    if (judgement.status().isFinding(true) && isWorstSoFar(judgement.status())) {
      failingScene =
          new FailingScene(
              scene,
              (other, context) -> context.judge(other),
              judgement.status(),
              judgement.message(),
              WrongPixel.of(scene, judgement.decisive().violations()));
    }
  }

  /** Judges a frame that was not read back from the scene in the usual way. */
  public Judgement judge(String name, Scene scene, Frame frame) {
    Judgement judgement = Judgement.of(scene, frame, device.info());
    figures.add(judgement);
    return reportFrame(name, scene, judgement);
  }

  /** Records a frame's verdict, and returns it with a message that says if the frame is empty. */
  private Judgement reportFrame(String name, Scene scene, Judgement judgement) {
    String prefix = name.isEmpty() ? "" : name + ": ";
    Optional<Emptiness> empty =
        Emptiness.of(scene, judgement, device.info().claims())
            .filter(
                kind ->
                    isControl
                        || !ControlScene.isNeededFor(scene, kind)
                        || control(scene).emptiness == kind);
    if (empty.isEmpty()) {
      record.report(judgement.status(), prefix + judgement.message());
      return judgement;
    }
    Judgement named = judgement.saying(empty.get().words() + ": " + judgement.message());
    emptiness = emptiness == null ? empty.get() : emptiness;
    record.reportVoid(prefix + named.message());
    return named;
  }

  /** Tries a rule on a scene. What it reports with a wrong pixel can then be shrunk. */
  public void check(Scene scene, SceneCheck check) {
    Running outer = running;
    running = new Running(scene, check);
    try {
      check.test(scene, this);
    } finally {
      running = outer;
    }
  }

  /** Gives a verdict from within {@link #check}, with the pixel that shows it. */
  public void report(Status verdict, String why, WrongPixel wrongPixel) {
    record.report(verdict, why);
    if (running != null && isWorstSoFar(verdict)) {
      failingScene = new FailingScene(running.scene, running.check, verdict, why, wrongPixel);
    }
  }

  /** Says, from within {@link #check}, that the rule does not cover this scene. */
  public void skip() {
    record.report(Status.SKIP, "the rule does not cover this scene");
  }

  private boolean isWorstSoFar(Status verdict) {
    return failingScene == null || verdict.compareTo(failingScene.status()) > 0;
  }

  /** What lies behind the worst verdict that a single pixel shows, if there is any. */
  public Optional<FailingScene> failingScene() {
    return Optional.ofNullable(failingScene);
  }
}
