package dev.depthgauge.cases.catalogue.probes;

import dev.depthgauge.cases.CaseContext;
import dev.depthgauge.cases.Probes;
import dev.depthgauge.cases.catalogue.builder.SceneBuilder;
import dev.depthgauge.cases.fight.Settings;
import dev.depthgauge.device.Frame;
import dev.depthgauge.projection.Camera;
import dev.depthgauge.projection.Lens;
import dev.depthgauge.projection.Pose;
import dev.depthgauge.projection.Transform;
import dev.depthgauge.projection.Vec3;
import dev.depthgauge.result.Metric;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Encoding;
import dev.depthgauge.scene.draw.DepthFunc;
import dev.depthgauge.scene.draw.Mesh;
import dev.depthgauge.scene.step.Draw;
import java.util.stream.IntStream;

/**
 * The experiment of Nathan Reed's "Depth Precision Visualized": evenly spaced distances, and the
 * share of neighbours that get the same depth.
 */
public final class ReedExperiment {
  private static final int COUNT = 10_001;
  private static final double FIRST = 0.1;
  private static final double LAST = 10_000;

  private ReedExperiment() {}

  public static void run(SceneBuilder builder, CaseContext context) {
    Settings settings = builder.params().settings();
    Probes probes = Probes.holding(COUNT);
    boolean separate = settings.transform() == Transform.SEPARATE;
    // With the camera at the origin there would be nothing to compose.
    Pose pose = separate ? Pose.ORIGIN : Pose.lookAt(new Vec3(3, 2, 5), new Vec3(3.3, 1.8, 4));
    Camera camera = new Camera(settings.lens(1, 1), pose, settings.transform());
    Mesh mesh = probes.mesh(COUNT, (i, x, y, above) -> camera.worldPoint(x, y, distance(i)));
    // The first and last distances lie on the planes, where clipping could go either way.
    Draw draw =
        Draw.of(mesh, 1, settings.projection()).with(DepthFunc.ALWAYS).with(Draw.Flag.DEPTH_CLAMP);
    Frame frame =
        context.judgeAndKeep("", Scene.of(probes.size(), settings.format(), camera, draw));
    int[] codes = IntStream.range(0, COUNT).map(i -> frame.depth()[probes.pixel(i)]).toArray();
    int nearer = settings.projection().reversed() ? 1 : -1;
    context.record().metric(Metric.TIE_RATE, share(codes, 0));
    context.record().metric(Metric.SWAP_RATE, share(codes, nearer));
    Encoding encoding = settings.format().encoding();
    context
        .record()
        .metric(
            Metric.IDEAL_TIE_RATE,
            share(
                IntStream.range(0, COUNT)
                    .map(
                        i ->
                            encoding.encode(
                                Math.max(0, Math.min(1, camera.lens().depthAt(distance(i))))))
                    .toArray(),
                0));
    if (separate) {
      context.record().metric(Metric.MODEL_TIE_RATE, modelTieRate(camera.lens(), encoding));
    }
  }

  /** The share of ties when z·A, the sum with B and the divide each round to nearest in float32. */
  static double modelTieRate(Lens lens, Encoding encoding) {
    float[] matrix = lens.matrix().toFloats();
    int[] codes = new int[COUNT];
    for (int i = 0; i < COUNT; i++) {
      float z = (float) -distance(i);
      float depth = (z * matrix[10] + matrix[14]) / -z;
      codes[i] =
          encoding.encode(
              Math.max(
                  0, Math.min(1, lens.projection().zeroToOne() ? depth : depth * 0.5f + 0.5f)));
    }
    return share(codes, 0);
  }

  private static double distance(int index) {
    return FIRST + (LAST - FIRST) * index / (COUNT - 1);
  }

  /** The share of neighbours in which the farther one's code less the nearer one's has a sign. */
  private static double share(int[] codes, int sign) {
    return IntStream.range(1, COUNT)
            .filter(i -> Integer.signum(Integer.compareUnsigned(codes[i], codes[i - 1])) == sign)
            .count()
        / (COUNT - 1.0);
  }
}
