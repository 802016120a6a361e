package dev.depthgauge.device.vulkan.command;

import dev.depthgauge.device.DeviceInfo;
import dev.depthgauge.device.Feature;
import dev.depthgauge.device.MissingFeatureException;
import dev.depthgauge.device.vulkan.description.Conversions;
import dev.depthgauge.device.vulkan.description.Requirement;
import dev.depthgauge.scene.Readback;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Aspect;
import dev.depthgauge.scene.buffer.Encoding;
import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.buffer.SamplePosition;
import dev.depthgauge.scene.buffer.Target;
import dev.depthgauge.scene.step.Clear;
import dev.depthgauge.scene.step.Copy;
import dev.depthgauge.scene.step.Draw;
import dev.depthgauge.scene.step.EndPass;
import dev.depthgauge.scene.step.Sample;
import dev.depthgauge.scene.step.Upload;
import dev.depthgauge.text.Names;
import java.util.List;

/** Decides all the commands of one scene, and hands them to a player in order. */
public final class SceneCommands<B> {
  /** Reading back takes a draw for depth and one for ids, at most. */
  private static final int READBACK_DRAWS = 2;

  private final Scene scene;
  private final Commands commands;
  private final SceneImages images;
  private final Passes passes;
  private final Transfers<B> transfers;

  private SceneCommands(
      Scene scene, DeviceInfo device, Commands commands, TransferCommands<B> transferCommands) {
    this.scene = scene;
    this.commands = commands;
    images = new SceneImages(commands);
    passes = new Passes(scene, device.has(Feature.MINUS_ONE_TO_ONE), commands, images);
    transfers = new Transfers<>(commands, transferCommands, images);
  }

  /**
   * Plays a scene, up to its last submit. The caller waits for the queue before it reads the frame.
   *
   * @throws MissingFeatureException if Vulkan has no way to do what the scene asks
   */
  public static <B> Readout<B> play(
      Scene scene, DeviceInfo device, Commands commands, TransferCommands<B> transfers) {
    return new SceneCommands<>(scene, device, commands, transfers).play();
  }

  private Readout<B> play() {
    if (scene.samples() > 1) {
      commands.require(Requirement.STANDARD_SAMPLE_LOCATIONS);
    }
    List<SamplePosition> samples = Conversions.standardPositions(scene.samples());
    scene.targets().forEach(images::add);
    PassGrouping.play(scene, new Steps());
    Readout<B> readout = read(samples);
    commands.submit();
    return readout;
  }

  /** A bound on how often a scene binds uniforms, and on how often it binds an image. */
  public static int mostDraws(Scene scene) {
    return scene.steps().size() + READBACK_DRAWS;
  }

  /** A copy gives depth as it is stored, and a shader gives it as a float. */
  private Readout<B> read(List<SamplePosition> samples) {
    boolean fetched = scene.readback() == Readback.TEXTURE;
    if (!fetched && scene.readback() != Readback.NATIVE) {
      throw new MissingFeatureException(
          "an API with the " + Names.of(scene.readback()) + " readback");
    }
    Target target = scene.target();
    Encoding storage = target.format().encoding();
    Readout.Plane<B> depth = read(Aspect.DEPTH, fetched);
    Readout.Plane<B> ids = target.has(Aspect.IDS) ? read(Aspect.IDS, target.samples() > 1) : null;
    return new Readout<>(
        scene.size(), storage, fetched ? Encoding.FLOAT32 : storage, depth, ids, samples);
  }

  private Readout.Plane<B> read(Aspect aspect, boolean throughShader) {
    return throughShader
        ? transfers.download(Aspect.IDS, passes.fetch(aspect))
        : transfers.download(aspect, scene.read().slice());
  }

  /** Sends each step to what decides its commands. */
  private final class Steps implements PassGrouping.Player {
    @Override
    public void beginPass(Pass pass) {
      passes.begin(pass);
    }

    @Override
    public void clearAttachments(Clear clear, Rect rect) {
      passes.clearAttachments(clear, rect);
    }

    @Override
    public void draw(Draw draw, Rect scissor) {
      passes.draw(draw, scissor);
    }

    @Override
    public void sample(Sample sample) {
      passes.sample(sample);
    }

    @Override
    public void endPass() {
      commands.endRenderPass();
    }

    @Override
    public void clearImage(Clear clear) {
      transfers.clear(clear);
    }

    @Override
    public void upload(Upload upload) {
      transfers.upload(upload);
    }

    @Override
    public void copy(Copy copy) {
      passes.bindMasks(copy.slice(), new Clear.Masks(false, 0));
      commands.setScissor(images.whole(copy.slice()).within(copy.scissor()));
      transfers.copy(copy);
    }

    @Override
    public void submit(EndPass end) {
      if (end.kind() == EndPass.Kind.READBACK) {
        transfers.downloadAndDrop(end.slice());
      }
      commands.submit();
      if (end.kind() != EndPass.Kind.FLUSH) {
        commands.waitIdle();
      }
    }
  }
}
