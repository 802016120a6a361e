package dev.depthgauge.cli;

import dev.depthgauge.api.Api;
import dev.depthgauge.cases.Case;
import dev.depthgauge.cases.CaseContext;
import dev.depthgauge.cases.Suite;
import dev.depthgauge.cases.catalogue.Catalogue;
import dev.depthgauge.cli.FramesInC.Drawn;
import dev.depthgauge.device.Device;
import dev.depthgauge.device.DeviceInfo;
import dev.depthgauge.device.DeviceRequest;
import dev.depthgauge.device.Frame;
import dev.depthgauge.device.MissingFeatureException;
import dev.depthgauge.device.open.Devices;
import dev.depthgauge.device.vulkan.description.Conversions;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Aspect;
import dev.depthgauge.scene.buffer.Encoding;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.scene.buffer.Slice;
import dev.depthgauge.scene.buffer.Target;
import dev.depthgauge.scene.draw.FragmentState;
import dev.depthgauge.scene.draw.Shader;
import dev.depthgauge.scene.draw.Stencil;
import dev.depthgauge.scene.step.Clear;
import dev.depthgauge.scene.step.Copy;
import dev.depthgauge.scene.step.Draw;
import dev.depthgauge.scene.step.EndPass;
import dev.depthgauge.scene.step.Invalidate;
import dev.depthgauge.scene.step.Resolve;
import dev.depthgauge.scene.step.Sample;
import dev.depthgauge.scene.step.Step;
import dev.depthgauge.scene.step.Upload;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Chooses scenes that between them have every trait, and has the Vulkan back end draw them. */
final class VulkanScenes {
  private static final long SEED = 19;
  private static final int SEQUENCES = 14;
  private static final int MOST_TRIANGLES = 2000;
  private static final int MOST_STEPS = 100;

  /** Ends the part of the layer's output that is about choosing, which tries scenes in vain too. */
  private static final String CHOSEN = "chosen";

  /**
   * What a back end did.
   *
   * @param calls the lines of the layer's mode "calls", for opening the device and for these scenes
   */
  record Recording(DeviceInfo device, List<Drawn> drawn, List<String> calls)
      implements Serializable {}

  private final Device device;
  private final List<Scene> chosen = new ArrayList<>();
  private final Set<Object> covered = new HashSet<>();

  private VulkanScenes(Device device) {
    this.device = device;
  }

  static DeviceRequest request(String driver) {
    return DeviceRequest.DEFAULT.with(Api.VULKAN).withDevice(driver);
  }

  /** Runs the back end in a new JVM, whose environment must have the layer print its calls. */
  static Recording record(String driver, Map<String, String> environment, Path file)
      throws IOException, ClassNotFoundException {
    List<String> lines =
        VulkanSetup.runMain(VulkanScenes.class, environment, driver, file).err().lines().toList();
    List<String> calls =
        Stream.concat(
                lines.stream().filter(line -> line.matches("(instance|device) .*")),
                lines.stream().dropWhile(line -> !line.equals(CHOSEN)).skip(1))
            .toList();
    try (ObjectInputStream in = new ObjectInputStream(Files.newInputStream(file))) {
      Recording saved = (Recording) in.readObject();
      return new Recording(saved.device(), saved.drawn(), calls);
    }
  }

  public static void main(String[] arguments) throws IOException {
    try (Device device = Devices.open(request(arguments[0]));
        ObjectOutputStream out =
            new ObjectOutputStream(Files.newOutputStream(Path.of(arguments[1])))) {
      List<Scene> scenes = new VulkanScenes(device).choose();
      System.err.println(CHOSEN);
      List<Drawn> drawn =
          scenes.stream().map(scene -> new Drawn(scene, device.render(scene))).toList();
      out.writeObject(new Recording(device.info(), drawn, List.of()));
    }
  }

  /** Some random sequences, and each scene of the smoke suite that adds a trait. */
  private List<Scene> choose() {
    for (Case sequence : Catalogue.soak(SEED, SEQUENCES)) {
      // The first frame reads the first target, and the last one another, or else shows stencil.
      List<Scene> scenes = scenesOf(sequence);
      add(scenes.get(0));
      add(scenes.get(scenes.size() - 1));
    }
    List<Case> cases = new ArrayList<>(Catalogue.cases(Suite.SMOKE, Api.VULKAN));
    // To save time, as these add no trait: most cases of d24 have a twin of another format.
    cases.removeIf(
        item -> item.id().matches("(fight|precision|coverage|hierarchy|random|.*/d24)/.*"));
    cases.forEach(item -> scenesOf(item).forEach(this::addIfNew));
    // The smoke suite has no draw that promises to leave depth unchanged.
    addIfNew(
        chosen
            .get(0)
            .eachDraw(draw -> draw.with(Shader.SHIFT_DEPTH_UNCHANGED).with(FragmentState.USUAL)));
    return chosen;
  }

  /** The scenes that a case asks for, when it is given blank frames. */
  private List<Scene> scenesOf(Case item) {
    List<Scene> scenes = new ArrayList<>();
    Device collector =
        new Device() {
          @Override
          public DeviceInfo info() {
            return device.info();
          }

          @Override
          public Frame render(Scene scene) {
            scenes.add(scene);
            Size size = scene.size();
            Encoding encoding = scene.target().format().encoding();
            int[] blank = new int[size.pixels()];
            return new Frame(
                size,
                encoding,
                encoding,
                blank,
                blank,
                Conversions.standardPositions(scene.samples()),
                0);
          }
        };
    CaseContext.run(item, collector, new Size(32, 32));
    return scenes;
  }

  private void addIfNew(Scene scene) {
    if (!covered.containsAll(traits(scene))) {
      add(scene);
    }
  }

  /** Takes a scene unless it is large, or the driver lacks something for it. */
  private void add(Scene scene) {
    int triangles = scene.draws().stream().mapToInt(draw -> draw.mesh().triangles()).sum();
    if (triangles > MOST_TRIANGLES || scene.steps().size() > MOST_STEPS) {
      return;
    }
    Scene defined = withEveryPixelDefined(scene);
    try {
      device.render(defined);
    } catch (MissingFeatureException e) {
      return;
    }
    chosen.add(defined);
    covered.addAll(traits(defined));
  }

  /**
   * Adds clears wherever a driver may leave anything, and two programs could differ: in a slice
   * that is not first cleared whole, in an invalidated aspect, and in the stencil after a resolve.
   */
  private static Scene withEveryPixelDefined(Scene scene) {
    List<Step> steps = new ArrayList<>();
    Set<Slice> defined = new HashSet<>();
    for (Step step : scene.steps()) {
      for (Slice slice : List.of(step.slice(), step.source())) {
        if (defined.add(slice) && !clearsAll(step)) {
          steps.add(Clear.of(slice, 0.5));
        }
      }
      steps.add(step);
      if (step instanceof Invalidate invalidate) {
        steps.add(Clear.of(step.slice(), 0.5).only(invalidate.aspect()));
      } else if (step instanceof Resolve && scene.target(step.slice()).has(Aspect.STENCIL)) {
        steps.add(Clear.of(step.slice(), 0.5).only(Aspect.STENCIL));
      }
    }
    if (defined.add(scene.read().slice())) {
      steps.add(0, Clear.of(scene.read().slice(), 0.5));
    }
    return scene.withSteps(steps);
  }

  private static boolean clearsAll(Step step) {
    return step instanceof Clear clear
        && clear.rect() == null
        && clear.aspects().equals(Aspect.all());
  }

  /**
   * What a scene has that changes its commands: classes of steps, constants of enums, and words.
   */
  static Set<Object> traits(Scene scene) {
    Set<Object> traits = new HashSet<>();
    traits.add(scene.readback());
    traits.add(scene.upperLeft() ? "upper left" : "lower left");
    traits.add(scene.zeroToOne() ? "zero to one" : "minus one to one");
    // Each of these is read back in a way of its own.
    traits.add(List.of(scene.target().format(), scene.readback()));
    traits.add(List.of(scene.target().colour(), scene.target().samples()));
    if (scene.sample() > 0) {
      traits.add("a later sample");
    }
    for (Target target : scene.targets()) {
      traits.addAll(List.of(target.kind(), target.format(), target.colour()));
    }
    for (Step step : scene.steps()) {
      Target target = scene.target(step.slice());
      traits.add(step.getClass());
      traits.add(List.of(step.getClass(), target.samples() > 1 ? "multisampled" : "one sample"));
      traits.add(List.of(step.getClass(), step.slice().layer() > 0, step.slice().level() > 0));
      if (!step.source().equals(step.slice())) {
        Slice source = step.source();
        traits.add(List.of(step.getClass(), "from", source.layer() > 0, source.level() > 0));
      }
      if (step instanceof Draw draw) {
        traits.addAll(traits(draw));
      } else if (step instanceof Clear clear) {
        traits.add(clear.route());
      } else if (step instanceof Copy copy) {
        traits.add(copy.method());
      } else if (step instanceof Resolve resolve) {
        traits.addAll(List.of(resolve.mode(), List.of("resolve", target.format().hasStencil())));
      } else if (step instanceof Upload) {
        traits.add(List.of("upload", target.format()));
      } else if (step instanceof Sample sample) {
        traits.add(sample.compare() == null ? "sampled depth" : "shadow comparison");
      } else if (step instanceof EndPass end) {
        traits.add(end.kind());
      }
    }
    return traits;
  }

  private static List<Object> traits(Draw draw) {
    List<Object> traits = new ArrayList<>(draw.flags());
    traits.addAll(List.of(draw.shader(), draw.func(), draw.fragmentState().blend()));
    Stencil stencil = draw.fragmentState().stencil();
    if (stencil != null) {
      traits.addAll(List.of(stencil.fail(), stencil.depthFail(), stencil.pass()));
    }
    traits.add(draw.rasterState().clipPlane() == null ? "no clip plane" : "clip plane");
    traits.add(draw.fragmentState().discardCell() == 0 ? "no discard" : "discard");
    traits.add(draw.offset().clamp() == 0 ? "no offset clamp" : "offset clamp");
    return traits;
  }
}
