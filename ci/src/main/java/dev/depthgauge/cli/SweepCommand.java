package dev.depthgauge.cli;

import dev.depthgauge.cases.Case;
import dev.depthgauge.cases.fight.FightScene;
import dev.depthgauge.cases.fight.Sweep;
import dev.depthgauge.projection.Lens;
import dev.depthgauge.projection.Projection;
import dev.depthgauge.projection.Transform;
import dev.depthgauge.scene.DepthFormat;
import dev.depthgauge.scene.PolygonOffset;
import dev.depthgauge.scene.Size;
import dev.depthgauge.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code depthgauge sweep}. */
@Command(
    name = "sweep",
    description = "Measures z-fighting for every combination of comma-separated lists.",
    footer = {
      "  depthgauge sweep --near 0.01,0.1,1,10 --far 1000,1e4,inf",
      "  depthgauge sweep --near 0.1 --far 1e4 --projection standard,reversed --format d24,d32f",
      "  depthgauge sweep --near 0.1,1 --far 500 --distance 50,200 --gap 0.001 --scene ground"
    })
final class SweepCommand implements Callable<Integer> {
  private final Console console;

  @Option(
      names = "--near",
      required = true,
      split = ",",
      paramLabel = "N",
      description = "Near planes.")
  List<Double> nears = new ArrayList<>();

  @Option(
      names = "--far",
      required = true,
      split = ",",
      paramLabel = "F",
      description = "Far planes; inf for none.")
  List<Double> fars = new ArrayList<>();

  @Option(
      names = "--format",
      split = ",",
      defaultValue = "d24",
      paramLabel = "X",
      description = "d16, d24 (default), d24s8, d32, d32f, d32fs8.")
  List<DepthFormat> formats = new ArrayList<>();

  @Option(
      names = "--projection",
      split = ",",
      defaultValue = "standard",
      paramLabel = "P",
      description = "standard (default), zero-to-one, reversed, reversed-gl, orthographic, log.")
  List<Projection> projections = new ArrayList<>();

  @Option(
      names = "--transform",
      split = ",",
      defaultValue = "separate",
      paramLabel = "T",
      description = "separate (default), precomposed, camera-relative.")
  List<Transform> transforms = new ArrayList<>();

  @Option(
      names = "--distance",
      split = ",",
      paramLabel = "D",
      description = "Distances to the surfaces. Default: 600, or one that all the planes hold.")
  List<Double> distances = new ArrayList<>();

  @Option(
      names = "--gap",
      split = ",",
      paramLabel = "G",
      description = "Gaps between the surfaces. Default: 0.01.")
  List<Double> gaps = new ArrayList<>();

  @Option(
      names = "--scene",
      split = ",",
      defaultValue = "parallel",
      paramLabel = "S",
      description =
          "parallel (default), tilted, ground, crossing, coplanar, shells, ladder, far-origin.")
  List<FightScene> scenes = new ArrayList<>();

  @Option(
      names = "--tilt",
      split = ",",
      paramLabel = "DEGREES",
      description = "Tilts of the tilted, crossing and coplanar scenes.")
  List<Double> tilts = new ArrayList<>();

  @Option(
      names = "--world-offset",
      split = ",",
      paramLabel = "W",
      description = "Distances of the surfaces from the world's origin.")
  List<Double> worldOffsets = new ArrayList<>();

  @Option(
      names = "--fov",
      paramLabel = "DEGREES",
      description = "The vertical field of view. Default: 60.")
  double fov = Lens.DEFAULT_FOV_DEGREES;

  @Option(
      names = "--offset-factor",
      paramLabel = "X",
      description = "Polygon offset of the front surface; negative pulls it nearer.")
  double offsetFactor;

  @Option(
      names = "--offset-units",
      paramLabel = "X",
      description = "Polygon offset of the front surface, in the driver's units.")
  double offsetUnits;

  @Mixin RunOptions options = new RunOptions();

  SweepCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    List<Case> cases =
        new Sweep(
                scenes,
                projections,
                formats,
                transforms,
                nears,
                fars,
                distances,
                gaps,
                tilts,
                worldOffsets,
                fov,
                PolygonOffset.of(offsetFactor, offsetUnits))
            .cases();
    return new Run(
            console,
            options,
            cases,
            "sweep --near " + join(nears) + " --far " + join(fars),
            Size.DEFAULT)
        .execute();
  }

  private static String join(List<Double> values) {
    return values.stream().map(Numbers::exact).collect(Collectors.joining(","));
  }
}
