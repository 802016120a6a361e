package dev.depthgauge.cli.run;

import dev.depthgauge.cases.model.UpAxis;
import dev.depthgauge.cases.model.check.ModelCase;
import dev.depthgauge.cases.model.check.views.Culling;
import dev.depthgauge.cases.model.check.views.Framing;
import dev.depthgauge.cases.model.check.views.ModelSettings;
import dev.depthgauge.cases.model.file.ModelFile;
import dev.depthgauge.cli.common.Console;
import dev.depthgauge.projection.Projection;
import dev.depthgauge.projection.Transform;
import dev.depthgauge.projection.Vec3;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.text.Glob;
import dev.depthgauge.text.InputException;
import dev.depthgauge.text.Names;
import dev.depthgauge.text.Numbers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code depthgauge check}. */
@Command(
    name = "check",
    description = {
      "Finds z-fighting in a model: which parts fight, why, and what cures it.",
      "Looks through the file's cameras, and from 14 views around the model if it has none,",
      "or if they miss some of a model that would pass.",
      "Here --size defaults to 1920x1080, and --timeout to 900."
    },
    footer = {
      "  depthgauge check engine.glb",
      "  depthgauge check house.obj --near 0.1 --far 1e4 --eye 0,2,300 --target 0,2,0",
      "  depthgauge check city.fbx --camera Street --format d16 --max-fight-rate 0.001",
      "  depthgauge check level.glb --exclude '*collider*' --up z"
    })
public final class CheckCommand implements Callable<Integer> {

  private final Console console;

  @Parameters(
      paramLabel = "MODEL",
      description =
          "A .gltf, .glb, .vrm, .fbx, .obj, .stl, .ply, .off, .dae, .3ds, .3mf, .ifc or .dxf file.")
  Path model = Path.of("");

  @Option(
      names = "--near",
      paramLabel = "N",
      description = "The near plane. Default: the file's camera's, or else fitted.")
  @Nullable Double near;

  @Option(
      names = "--far",
      paramLabel = "F",
      description = "The far plane; inf for none. Default: as for --near.")
  @Nullable Double far;

  @Option(
      names = "--format",
      paramLabel = "X",
      description = "d16, d24 (default), d24s8, d32, d32f, d32fs8.")
  DepthFormat format = ModelSettings.DEFAULT.format();

  @Option(
      names = "--projection",
      paramLabel = "P",
      description = "standard (default), zero-to-one, reversed, reversed-gl, orthographic, log.")
  Projection projection = ModelSettings.DEFAULT.projection();

  @Option(
      names = "--transform",
      paramLabel = "T",
      description = "separate (default), precomposed, camera-relative.")
  Transform transform = ModelSettings.DEFAULT.transform();

  @Option(
      names = "--fov",
      paramLabel = "DEGREES",
      description = "The vertical field of view. Default: the file's camera's, or else 60.")
  @Nullable Double fov;

  @Option(
      names = "--camera",
      paramLabel = "NAME",
      description = "One camera of the file, by name or by number from 1.")
  @Nullable String camera;

  @Option(names = "--eye", paramLabel = "X,Y,Z", description = "Look from here.")
  @Nullable String eye;

  @Option(
      names = "--target",
      paramLabel = "X,Y,Z",
      description = "Look at this. Default: the model's centre.")
  @Nullable String target;

  @Option(
      names = "--orbit",
      description = "Look from around the model, though the file has cameras.")
  boolean orbit;

  @Option(
      names = "--up",
      paramLabel = "AXIS",
      description =
          "x, y or z: what is up in the orbit and for --eye. Default: y, or the format's own.")
  @Nullable String up;

  @Option(
      names = "--exclude",
      paramLabel = "GLOB",
      description =
          "Leave out the parts and nodes whose names match, such as '*_collider'. Repeatable.")
  List<String> exclude = new ArrayList<>();

  @Option(
      names = "--cull",
      paramLabel = "FACES",
      description = "auto (default: back faces, unless a material is double-sided), back, none.")
  String cull = Names.of(Culling.AUTO);

  @Option(
      names = "--max-fight-rate",
      paramLabel = "SHARE",
      description =
          "Exit with 1 if more of the model's pixels fight in any view; 0 (default) to 1, or such as 1%%.")
  String maxFightRate = "0";

  @Mixin RunOptions options = new RunOptions();

  public CheckCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    UpAxis axis = up == null ? null : Names.parse(UpAxis.class, "--up", up);
    Framing framing =
        new Framing(camera, point("--eye", eye), point("--target", target), orbit, axis);
    Culling culling = Names.parse(Culling.class, "--cull", cull);
    ModelCase item =
        ModelCase.of(
            model,
            new ModelSettings(
                projection,
                format,
                transform,
                near,
                far,
                fov,
                culling,
                framing,
                exclude.stream().map(Glob::new).toList()),
            read("--max-fight-rate", maxFightRate, Numbers::parseRate));
    ModelFile.requireReadable(model);
    return new Run(
            console,
            options,
            () -> List.of(item.demanded()),
            "check " + model.getFileName(),
            ModelCase.USUAL_SIZE)
        .execute();
  }

  private static @Nullable Vec3 point(String flag, @Nullable String text) {
    return text == null ? null : read(flag, text, Framing::point);
  }

  private static <T> T read(String flag, String text, Function<String, T> parser) {
    try {
      return parser.apply(text);
    } catch (InputException e) {
      throw new InputException(flag + ": " + e.getMessage());
    }
  }
}
