package dev.depthgauge.cases;

import dev.depthgauge.device.Device;
import dev.depthgauge.device.DeviceInfo;
import dev.depthgauge.device.DriverException;
import dev.depthgauge.device.Feature;
import dev.depthgauge.device.Frame;
import dev.depthgauge.device.MissingFeatureException;
import dev.depthgauge.measure.Judgement;
import dev.depthgauge.result.CaseResult;
import dev.depthgauge.result.Evidence;
import dev.depthgauge.result.Execution;
import dev.depthgauge.result.FightingPair;
import dev.depthgauge.result.Status;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Size;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Where a case renders, and what collects its verdict, figures and pictures. */
public class CaseContext {
  /** Keeping every frame of a case that draws many would cost more than it saves. */
  private static final int MOST_RECYCLED = 5;

  private final Device device;
  private final List<Frame> frames = new ArrayList<>();
  private final Size size;
  private final boolean showcase;
  private final DepthDigest digest = new DepthDigest();
  private final FrameFigures figures = new FrameFigures();
  private final Map<String, Double> metrics = new LinkedHashMap<>();
  private final Map<String, String> facts = new LinkedHashMap<>();
  private final Map<String, byte[]> pictures = new LinkedHashMap<>();
  private final List<FightingPair> pairs = new ArrayList<>();
  private Status status = Status.PASS;
  private String message = "";
  private @Nullable Witness witness;
  private @Nullable Running running;

  private record Running(Scene scene, SceneCheck check) {}

  public CaseContext(Device device, Size size, boolean showcase) {
    this.device = device;
    this.size = size;
    this.showcase = showcase;
  }

  /** Runs a case to its result. A missing feature is a skip, and a driver's error a failure. */
  public static CaseOutput run(Case item, Device device, Size size) {
    long start = System.nanoTime();
    CaseContext context = new CaseContext(device, item.size(size), item.showcase());
    try {
      item.run(context);
    } catch (MissingFeatureException e) {
      context.report(Status.SKIP, String.valueOf(e.getMessage()));
    } catch (DriverException e) {
      context.report(Status.FAIL, String.valueOf(e.getMessage()));
    }
    CaseOutput output = context.output(item, start);
    context.frames.forEach(device::recycle);
    return output;
  }

  /** The size that the user chose. Probes that need a layout of their own may ignore it. */
  public Size size() {
    return size;
  }

  /** An empty context on the same device. */
  public CaseContext another(Size other) {
    return new CaseContext(device, other, false);
  }

  public DeviceInfo device() {
    return device.info();
  }

  public Frame render(Scene scene) {
    return take(scene, device.render(scene));
  }

  /**
   * Starts to render a scene while the case goes on. The frame must be asked for, once, and counts
   * as rendered only then.
   */
  public Supplier<Frame> begin(Scene scene) {
    Supplier<Frame> coming = device.begin(scene);
    return () -> take(scene, coming.get());
  }

  private Frame take(Scene scene, Frame frame) {
    digest.add(frame);
    if (!scene.zeroToOne() && !device.info().has(Feature.MINUS_ONE_TO_ONE)) {
      fact(
          "clipDepth",
          "remapped from [-1, 1] to [0, 1] in the vertex shader, for lack of "
              + device.info().lacks().get(Feature.MINUS_ONE_TO_ONE));
    }
    if (frames.size() < MOST_RECYCLED) {
      frames.add(frame);
    }
    return frame;
  }

  /** Takes back a frame before the case ends, for the next to be read into. */
  @SuppressWarnings("ReferenceEquality") // This very frame, which must not be taken back twice.
  public void recycle(Frame frame) {
    frames.removeIf(kept -> kept == frame);
    device.recycle(frame);
  }

  /** Lends a frame that is no part of the case's digest, and takes it back at once. */
  public void renderUndigested(Scene scene, Consumer<Frame> reader) {
    Frame frame = device.render(scene);
    reader.accept(frame);
    device.recycle(frame);
  }

  /** Renders a scene and holds every pixel against the reference. */
  public Frame judge(Scene scene) {
    return judge("", scene);
  }

  /** Judges one of several frames, which a message then names, as in "layer 2". */
  public Frame judge(String name, Scene scene) {
    Frame frame = render(scene);
    Judgement judgement = judge(name, scene, frame);
    if (judgement.status().isFinding(true) && outranksWitness(judgement.status())) {
      witness =
          new Witness(
              scene,
              (other, context) -> context.judge(other),
              judgement.status(),
              judgement.message(),
              Breach.of(scene, judgement.decisive().violations()));
    }
    return frame;
  }

  /** Judges a frame that was not read back from the scene in the usual way. */
  public Judgement judge(String name, Scene scene, Frame frame) {
    Judgement judgement = Judgement.of(scene, frame, device.info());
    figures.add(judgement);
    report(judgement.status(), (name.isEmpty() ? "" : name + ": ") + judgement.message());
    return judgement;
  }

  /** Tries a rule on a scene. What it reports with a breach can then be shrunk. */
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
  public void report(Status verdict, String why, Breach breach) {
    report(verdict, why);
    if (running != null && outranksWitness(verdict)) {
      witness = new Witness(running.scene, running.check, verdict, why, breach);
    }
  }

  /** Says, from within {@link #check}, that the rule does not cover this scene. */
  public void skip() {
    report(Status.SKIP, "the rule does not cover this scene");
  }

  private boolean outranksWitness(Status verdict) {
    return witness == null || verdict.compareTo(witness.status()) > 0;
  }

  /** What lies behind the worst verdict that a single pixel shows, if there is any. */
  public Optional<Witness> witness() {
    return Optional.ofNullable(witness);
  }

  /** Gives a verdict. The worst one stands, with its first message. */
  public void report(Status verdict, String why) {
    if (verdict.compareTo(status) > 0) {
      status = verdict;
      message = why;
    }
  }

  public String message() {
    return message;
  }

  public Status status() {
    return status;
  }

  /** Records a figure, unless it is infinite or NaN. */
  public void metric(String name, double value) {
    if (Double.isFinite(value)) {
      metrics.put(name, value);
    }
  }

  public OptionalDouble metric(String name) {
    Double value = metrics.get(name);
    return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  public void fact(String name, String value) {
    facts.put(name, value);
  }

  public void pair(FightingPair pair) {
    pairs.add(pair);
  }

  /** Keeps a PNG, unless one of this kind is already kept. */
  public void picture(String kind, byte[] png) {
    pictures.putIfAbsent(kind, png);
  }

  private CaseOutput output(Case item, long start) {
    figures.record(this, showcase || status.isFinding(true));
    Evidence evidence = figures.evidence(digest.text(), facts, pairs);
    double seconds = Math.round((System.nanoTime() - start) / 1e3) / 1e6;
    return new CaseOutput(
        new CaseResult(
            item.id(),
            status,
            message,
            item.rule(device.info().api()),
            CaseOutput.plainParams(item),
            metrics,
            evidence,
            Execution.took(seconds)),
        pictures);
  }
}
