package dev.depthgauge.cli.run;

import dev.depthgauge.cases.Case;
import dev.depthgauge.cases.fight.FightScene;
import dev.depthgauge.cases.fight.Sweep;
import dev.depthgauge.cli.common.CameraHelp;
import dev.depthgauge.cli.common.Console;
import dev.depthgauge.projection.Lens;
import dev.depthgauge.projection.Projection;
import dev.depthgauge.projection.Transform;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.scene.draw.PolygonOffset;
import dev.depthgauge.text.InputException;
import dev.depthgauge.text.NumberList;
import dev.depthgauge.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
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
public final class SweepCommand implements Callable<Integer> {
  /** Lists that are valid, and yet are as likely to be one number: 0,5 and 1,500. */
  private static final Pattern LIKELY_ONE_NUMBER =
      Pattern.compile("--gap 0,.*|--(far|distance) [1-9],\\d{3}");

  private final Console console;

  /** The lists of numbers that have been read. */
  private final List<NumberList> lists = new ArrayList<>();

  @Option(names = "--near", required = true, paramLabel = "N", description = "Near planes.")
  List<String> nears = new ArrayList<>();

  @Option(
      names = "--far",
      required = true,
      paramLabel = "F",
      description = "Far planes; inf for none.")
  List<String> fars = new ArrayList<>();

  @Option(
      names = "--format",
      split = ",",
      defaultValue = "d24",
      paramLabel = "X",
      description = CameraHelp.FORMATS)
  List<DepthFormat> formats = new ArrayList<>();

  @Option(
      names = "--projection",
      split = ",",
      defaultValue = "standard",
      paramLabel = "P",
      description = "standard (default), " + CameraHelp.OTHER_PROJECTIONS)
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
      paramLabel = "D",
      description = "Distances to the surfaces. Default: 600, or one that all the planes hold.")
  List<String> distances = new ArrayList<>();

  @Option(
      names = "--gap",
      paramLabel = "G",
      description = "Gaps between the surfaces. Default: 0.01.")
  List<String> gaps = new ArrayList<>();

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
      paramLabel = "DEGREES",
      description = "Tilts of the tilted, crossing and coplanar scenes.")
  List<String> tilts = new ArrayList<>();

  @Option(
      names = "--world-offset",
      paramLabel = "W",
      description = "Distances of the surfaces from the world's origin.")
  List<String> worldOffsets = new ArrayList<>();

  @Option(
      names = "--fov",
      paramLabel = "DEGREES",
      description = "The vertical field of view. Default: 60.")
  double fov = Lens.DEFAULT_FOV_DEGREES;

  @Option(names = "--height", paramLabel = "H", description = CameraHelp.HEIGHT)
  @Nullable Double height;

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

  public SweepCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    Sweep sweep =
        new Sweep(
            scenes,
            projections,
            formats,
            transforms,
            numbers("--near", nears),
            numbers("--far", fars),
            numbers("--distance", distances),
            numbers("--gap", gaps),
            numbers("--tilt", tilts),
            numbers("--world-offset", worldOffsets),
            fov,
            height,
            PolygonOffset.of(offsetFactor, offsetUnits));
    List<Case> cases = cases(sweep);
    lists.stream()
        .filter(list -> LIKELY_ONE_NUMBER.matcher(list.flag() + " " + list.text()).matches())
        .flatMap(list -> list.doubt().stream())
        .forEach(doubt -> console.say("Note: " + doubt + "."));
    return new Run(
            console,
            options,
            () -> cases,
            "sweep --near " + join(sweep.nears()) + " --far " + join(sweep.fars()),
            Size.DEFAULT)
        .execute();
  }

  private List<Double> numbers(String flag, List<String> texts) {
    List<NumberList> given = texts.stream().map(text -> new NumberList(flag, text)).toList();
    lists.addAll(given);
    return given.stream().flatMap(list -> list.values().stream()).toList();
  }

  /** A comma that was meant to be part of a number may be what is wrong with a value. */
  private List<Case> cases(Sweep sweep) {
    try {
      return sweep.cases();
    } catch (InputException e) {
      String message = String.valueOf(e.getMessage());
      throw new InputException(
          message
              + lists.stream()
                  .filter(list -> message.contains(list.flag().substring(2).replace('-', ' ')))
                  .flatMap(list -> list.doubt().stream())
                  .map(doubt -> "\nNote: " + doubt + ".")
                  .collect(Collectors.joining()));
    }
  }

  private static String join(List<Double> values) {
    return values.stream().map(Numbers::exact).collect(Collectors.joining(","));
  }
}
