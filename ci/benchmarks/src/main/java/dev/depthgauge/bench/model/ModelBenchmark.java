package dev.depthgauge.bench.model;

import dev.depthgauge.cases.CaseContext;
import dev.depthgauge.cases.model.Model;
import dev.depthgauge.cases.model.check.ModelCase;
import dev.depthgauge.cases.model.check.views.Framing;
import dev.depthgauge.cases.model.check.views.ModelSettings;
import dev.depthgauge.cases.model.file.ModelFile;
import dev.depthgauge.device.Device;
import dev.depthgauge.device.DeviceRequest;
import dev.depthgauge.projection.Camera;
import dev.depthgauge.projection.Lens;
import dev.depthgauge.projection.Pose;
import dev.depthgauge.projection.Projection;
import dev.depthgauge.projection.Transform;
import dev.depthgauge.projection.Vec3;
import dev.depthgauge.result.Metric;
import dev.depthgauge.runner.Supervisor;
import dev.depthgauge.runner.Task;
import dev.depthgauge.runner.Workload;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.scene.draw.Mesh;
import dev.depthgauge.scene.step.Draw;
import dev.depthgauge.text.Numbers;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Prints what one 1920×1080 view of a model costs, each size in a worker of its own, as {@code
 * check} runs it. Arguments: the sizes in millions of triangles; by default 1, 2, 5 and 10.
 */
public final class ModelBenchmark {
  private static final int ROUNDS = 3;
  private static final double NEAR = 0.1;
  private static final double FAR = 1e4;
  private static final String ROW = "%11s %9s %9s %9s %9s %7s %9s %12s %13s%n";

  private ModelBenchmark() {}

  /** Seconds, and the worker's peak resident memory; that is NaN where the system does not tell. */
  private record Cost(
      int triangles, double fightRate, double read, double driver, double check, double megabytes)
      implements Serializable {}

  private record Measure(ModelCase item) implements Task<Cost> {
    @Override
    public Cost run(Device device) {
      long start = System.nanoTime();
      Model model = ModelFile.read(Path.of(item.path()));
      double read = (System.nanoTime() - start) / 1e9;
      CaseContext context = new CaseContext(device, ModelCase.USUAL_SIZE);
      item.run(context, model);
      double megabytes = peakMegabytes();
      double check = fastest(() -> item.run(new CaseContext(device, ModelCase.USUAL_SIZE), model));
      return new Cost(
          model.mesh().triangles(),
          context.record().metric(Metric.FIGHT_RATE).orElseThrow(),
          read,
          driverSeconds(device, model.mesh()),
          check,
          megabytes);
    }
  }

  public static void main(String[] arguments) throws IOException {
    List<String> millions =
        arguments.length > 0 ? List.of(arguments) : List.of("1", "2", "5", "10");
    System.out.printf(
        Locale.ROOT,
        ROW,
        "triangles",
        "fighting",
        "import s",
        "driver s",
        "check s",
        "ratio",
        "peak MB",
        "s / million",
        "MB / million");
    for (String size : millions) {
      print(measure(size, 0.1));
    }
    // The worst case: two skins everywhere, so that every pixel fights.
    print(measure(millions.get(0), 1));
    System.out.println(
        "driver: both orders drawn and read back, vertices already uploaded. ratio: check over driver.");
  }

  private static Cost measure(String millions, double skinned) throws IOException {
    Path file = Files.createTempFile("depthgauge-terrain", ".glb");
    try (Supervisor supervisor =
        new Supervisor(
            DeviceRequest.DEFAULT,
            new Workload(ModelCase.USUAL_SIZE, Duration.ofHours(1), false))) {
      Terrain.write(file, (int) (Numbers.parse(millions) * 1e6), skinned);
      ModelSettings settings =
          ModelSettings.DEFAULT
              .withPlanes(NEAR, FAR)
              .with(new Framing(null, Terrain.EYE, Vec3.ZERO, false));
      return supervisor.call(new Measure(ModelCase.of(file, settings, 0)));
    } finally {
      Files.delete(file);
    }
  }

  private static void print(Cost cost) {
    double millions = cost.triangles / 1e6;
    System.out.printf(
        Locale.ROOT,
        ROW,
        Numbers.count(cost.triangles),
        Numbers.percent(cost.fightRate),
        Numbers.brief(cost.read),
        Numbers.brief(cost.driver),
        Numbers.brief(cost.check),
        Numbers.brief(cost.check / cost.driver),
        Numbers.brief(cost.megabytes),
        Numbers.brief((cost.read + cost.check) / millions),
        Numbers.brief(cost.megabytes / millions));
  }

  private static double driverSeconds(Device device, Mesh mesh) {
    Size size = ModelCase.USUAL_SIZE;
    Camera camera =
        new Camera(
            Lens.of(Projection.STANDARD, NEAR, FAR, size.aspect()),
            Pose.lookAt(Terrain.EYE, Vec3.ZERO),
            Transform.SEPARATE);
    Mesh reversed =
        mesh.picking(
            IntStream.range(0, mesh.triangles()).map(i -> mesh.triangles() - 1 - i).toArray());
    List<Scene> scenes =
        Stream.of(mesh, reversed)
            .map(
                order ->
                    Scene.of(
                        size,
                        DepthFormat.D24,
                        camera,
                        Draw.of(order, 1, Projection.STANDARD)
                            .numbered(1, 1)
                            .with(Draw.Flag.CULL_BACK_FACES)))
            .toList();
    return fastest(() -> scenes.forEach(device::render));
  }

  private static double fastest(Runnable work) {
    long least = Long.MAX_VALUE;
    for (int round = 0; round < ROUNDS; round++) {
      long start = System.nanoTime();
      work.run();
      least = Math.min(least, System.nanoTime() - start);
    }
    return least / 1e9;
  }

  private static double peakMegabytes() {
    try (Stream<String> status = Files.lines(Path.of("/proc/self/status"))) {
      return status
          .filter(line -> line.startsWith("VmHWM:"))
          .mapToDouble(line -> Double.parseDouble(line.replaceAll("\\D", "")) / 1024)
          .findFirst()
          .orElse(Double.NaN);
    } catch (IOException e) {
      return Double.NaN;
    }
  }
}
