package dev.depthgauge.cases.legal;

import dev.depthgauge.api.ApiRules;
import dev.depthgauge.device.DeviceInfo;
import dev.depthgauge.projection.Camera;
import dev.depthgauge.projection.Vec3;
import dev.depthgauge.scene.Read;
import dev.depthgauge.scene.Readback;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.SceneValidity;
import dev.depthgauge.scene.buffer.Aspect;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.scene.buffer.Slice;
import dev.depthgauge.scene.buffer.Target;
import dev.depthgauge.scene.draw.Blend;
import dev.depthgauge.scene.draw.ClipPlane;
import dev.depthgauge.scene.draw.DepthFunc;
import dev.depthgauge.scene.draw.FragmentState;
import dev.depthgauge.scene.draw.Mesh;
import dev.depthgauge.scene.draw.RasterState;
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
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/**
 * Random scenes of every kind of step and target. Meshes and depths come back again and again, so
 * that tests meet ties.
 */
final class WildSteps {
  private final SplittableRandom random;
  private final ApiRules rules;
  private final WildTriangles triangles;
  private final List<Slice> slices = new ArrayList<>();
  private final List<Draw> draws = new ArrayList<>();
  private final List<Double> depths;
  private final Scene empty;

  WildSteps(SplittableRandom random, DeviceInfo device) {
    this.random = random;
    rules = device.api().rules();
    triangles = new WildTriangles(random);
    depths = List.of(0.0, 1.0, 0.5, random.nextDouble(), random.nextDouble());
    DepthFormat format = any(Stream.of(DepthFormat.values()).filter(device::has).toList());
    int side = random.nextInt(5) == 0 ? random.nextInt(1, 12) : random.nextInt(12, 50);
    Size size = new Size(side, random.nextBoolean() ? side : random.nextInt(1, 50));
    List<Target> targets = new ArrayList<>();
    for (int t = random.nextInt(1, 4); t > 0; t--) {
      Target target = target(size, format);
      for (int k = 0; k < Math.min(2, target.layers() * target.levels()); k++) {
        slices.add(
            new Slice(
                targets.size(), random.nextInt(target.layers()), random.nextInt(target.levels())));
      }
      targets.add(target);
    }
    Slice read = any(slices);
    int samples = targets.get(read.target()).samples();
    empty =
        new Scene(
            targets,
            triangles.camera,
            List.of(),
            random.nextInt(6) == 0,
            new Read(
                read, samples > 1 ? Readback.TEXTURE : Readback.NATIVE, random.nextInt(samples)));
  }

  Scene scene() {
    List<Step> steps = new ArrayList<>();
    for (Slice slice : slices) {
      if (random.nextInt(12) != 0) {
        steps.add(Clear.of(slice, triangles.camera.lens().projection().reversed() ? 0 : 1));
      }
    }
    for (int count = random.nextInt(4, 24); steps.size() < count; ) {
      Step step = step(random.nextBoolean() ? empty.read().slice() : any(slices));
      if (SceneValidity.firstMisuse(empty.then(step)).isEmpty()) {
        steps.add(step);
      }
    }
    return empty.withSteps(steps);
  }

  private Target target(Size size, DepthFormat format) {
    Target plain = new Target(size, format, 1).with(any(Target.Colour.values()));
    int levels = size.width() > 1 ? random.nextInt(1, 3) : 1;
    return switch (random.nextInt(12)) {
      case 0, 1 -> plain.with(Target.Kind.ARRAY, 3, levels);
      case 2 -> plain.with(new Size(size.width(), size.width())).with(Target.Kind.CUBE, 6, levels);
      case 3 -> plain.with(Target.Kind.RENDERBUFFER, 1, 1);
      case 4 ->
          plain.with(new Size(2 * size.width(), 2 * size.height())).with(Target.Kind.TEXTURE, 1, 2);
      case 5, 6 -> plain.withSamples(4);
      case 7 -> rules.windows() && random.nextInt(8) == 0 ? Target.window() : plain;
      default -> plain;
    };
  }

  private Step step(Slice slice) {
    return switch (random.nextInt(20)) {
      case 0, 1, 2 -> clear(slice);
      case 3 -> new Upload(slice, rect(slice), depth(), slope(), slope(), random.nextInt(256));
      case 4, 5, 6 -> copy(any(slices), slice);
      case 7, 8 -> new Resolve(any(slices), slice, any(Resolve.Mode.values()));
      case 9, 10, 11 ->
          new Sample(
              any(slices),
              slice,
              rect(slice),
              sometimes(3) ? null : any(DepthFunc.values()),
              (float) (sometimes(4) ? random.nextDouble(-1, 2) : depth()),
              random.nextInt(100, 200));
      case 12 ->
          sometimes(3)
              ? new Invalidate(slice, any(Aspect.values()))
              : new EndPass(slice, any(EndPass.Kind.values()));
      default -> draw(slice);
    };
  }

  private Clear clear(Slice slice) {
    double depth = rules.clampsDepth() && sometimes(8) ? random.nextDouble(-1, 2) : depth();
    Clear clear = Clear.of(slice, depth).to(depth, stencilValue()).with(any(Clear.Route.values()));
    clear = sometimes(2) ? clear.within(rect(slice)) : clear;
    clear = sometimes(2) ? clear.only(any(Aspect.values()), any(Aspect.values())) : clear;
    return sometimes(4) ? clear.with(new Clear.Masks(random.nextBoolean(), mask())) : clear;
  }

  private Copy copy(Slice source, Slice slice) {
    Rect from = rect(source);
    Size room = empty.size(slice);
    Copy copy =
        Copy.of(source, slice, from, any(Copy.Method.values()))
            .movedTo(
                random.nextInt(Math.max(0, room.width() - from.width()) + 1),
                random.nextInt(Math.max(0, room.height() - from.height()) + 1));
    copy = sometimes(3) ? copy.only(sometimes(3) ? Aspect.STENCIL : Aspect.DEPTH) : copy;
    return sometimes(3) ? copy.within(rect(slice)) : copy;
  }

  private Draw draw(Slice slice) {
    int id = draws.size() + 1;
    Draw draw;
    if (!draws.isEmpty() && sometimes(4)) {
      draw = any(draws).numbered(id, 0).with(any(DepthFunc.values()));
      draw = sometimes(2) ? draw : varied(draw, slice);
    } else {
      draw = varied(triangles.draw(sometimes(2) ? triangles.triangle() : sheet(), id), slice);
    }
    draws.add(draw);
    return draw.on(slice);
  }

  /** Two triangles over much of the view. */
  private Mesh sheet() {
    double distance = triangles.distance();
    double tilt = sometimes(2) ? 0 : random.nextDouble(-0.5, 0.5);
    double left = random.nextDouble(-1.6, 0);
    double bottom = random.nextDouble(-1.6, 0);
    return Mesh.builder()
        .grid(
            1,
            1,
            (u, v) ->
                triangles.camera.worldPoint(
                    left + 2.2 * u, bottom + 2.2 * v, distance * (1 + tilt * u)))
        .build();
  }

  private Draw varied(Draw draw, Slice slice) {
    RasterState place = draw.rasterState();
    place = sometimes(6) ? place.withScissor(rect(slice)) : place;
    place = sometimes(6) ? place.withViewport(viewport(slice)) : place;
    place = sometimes(6) ? place.withClipPlane(clipPlane()) : place;
    FragmentState fragments = draw.fragmentState();
    Target target = empty.target(slice);
    if (target.has(Aspect.STENCIL) && sometimes(2)) {
      fragments = fragments.withStencil(stencil());
    }
    if (target.colour() == Target.Colour.BYTES && sometimes(2)) {
      fragments = fragments.withBlend(any(Blend.values()));
    }
    fragments = sometimes(6) ? fragments.discarding(random.nextInt(1, 10)) : fragments;
    Shader shader = draw.shader();
    if (shader != Shader.LOG_DEPTH && sometimes(3)) {
      shader =
          any(
              List.copyOf(
                  EnumSet.complementOf(
                      EnumSet.of(Shader.LOG_DEPTH, Shader.SHOW_FRAG_COORD, Shader.GIVEN_DEPTH))));
      fragments = fragments.shifting(sometimes(4) ? 0 : (float) random.nextDouble(-0.3, 0.3));
    }
    return draw.with(place).with(fragments).with(shader);
  }

  private Rect viewport(Slice slice) {
    Rect rect = rect(slice);
    return new Rect(rect.x() - 5, rect.y() - 3, rect.width() + 9, rect.height() + 9);
  }

  /** Through a point in view, wherever the first matrix takes that. */
  private ClipPlane clipPlane() {
    Camera camera = triangles.camera;
    Vec3 point = camera.worldPoint(random.nextDouble(-1, 1), 0, triangles.distance());
    double[] at = camera.toEye().apply(point.minus(camera.origin()));
    float x = (float) random.nextDouble(-1, 1);
    float y = (float) random.nextDouble(-1, 1);
    float z = (float) random.nextDouble(-0.3, 0.3);
    return new ClipPlane(x, y, z, (float) -(x * at[0] + y * at[1] + z * at[2]));
  }

  private Stencil stencil() {
    Stencil.Op[] ops = Stencil.Op.values();
    return new Stencil(
        sometimes(3) ? DepthFunc.ALWAYS : any(DepthFunc.values()),
        stencilValue(),
        mask(),
        mask(),
        any(ops),
        any(ops),
        any(ops));
  }

  private Rect rect(Slice slice) {
    Size size = empty.size(slice);
    if (sometimes(3)) {
      return Rect.of(size);
    }
    int width = random.nextInt(size.width()) + 1;
    int height = random.nextInt(size.height()) + 1;
    return new Rect(
        random.nextInt(size.width() - width + 1),
        random.nextInt(size.height() - height + 1),
        width,
        height);
  }

  private double depth() {
    return any(depths);
  }

  private double slope() {
    return sometimes(2) ? 0 : random.nextDouble(-0.01, 0.01);
  }

  private int stencilValue() {
    return any(List.of(0, 1, 0xff, Clear.USUAL_STENCIL, Clear.USUAL_STENCIL + 1));
  }

  private int mask() {
    return sometimes(2) ? 0xff : random.nextInt(256);
  }

  private boolean sometimes(int oneIn) {
    return random.nextInt(oneIn) == 0;
  }

  private <T> T any(List<T> options) {
    return options.get(random.nextInt(options.size()));
  }

  private <T> T any(T[] options) {
    return any(List.of(options));
  }
}
