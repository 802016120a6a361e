package dev.depthgauge.cli.advise;

import dev.depthgauge.api.Api;
import dev.depthgauge.cases.fight.Settings;
import dev.depthgauge.cli.common.CameraHelp;
import dev.depthgauge.projection.Lens;
import dev.depthgauge.projection.Projection;
import dev.depthgauge.projection.Transform;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.text.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of {@code advise} that describe the camera: its planes, or its matrix. */
final class AdviseCamera {
  @Option(names = "--near", paramLabel = "N", description = "The near plane.")
  @Nullable Double near;

  @Option(names = "--far", paramLabel = "F", description = "The far plane; inf for none.")
  @Nullable Double far;

  @Option(
      names = "--matrix",
      arity = "1..*",
      paramLabel = "NUMBERS",
      description =
          "In place of the planes: the 16 numbers of your projection matrix, in quotes, by rows or by columns.")
  List<String> matrix = new ArrayList<>();

  @Option(
      names = "--clip-depth",
      paramLabel = "RANGE",
      description =
          "The depth that the matrix is made for: minus-one-to-one or zero-to-one. Default: that of --api, if it fits.")
  @Nullable ClipDepth clipDepth;

  @Option(names = "--format", paramLabel = "X", description = CameraHelp.FORMATS)
  DepthFormat format = DepthFormat.D24;

  @Option(
      names = "--projection",
      paramLabel = "P",
      description =
          "standard (default; zero-to-one with --api vulkan), " + CameraHelp.OTHER_PROJECTIONS)
  @Nullable Projection projection;

  @Option(
      names = "--transform",
      paramLabel = "T",
      description = "separate (default), precomposed or camera-relative.")
  Transform transform = Transform.SEPARATE;

  @Option(
      names = "--fov",
      paramLabel = "DEGREES",
      description = "The vertical field of view. Default: 60.")
  @Nullable Double fov;

  @Option(names = "--height", paramLabel = "H", description = CameraHelp.HEIGHT)
  @Nullable Double height;

  /** Null without {@code --matrix}. */
  @Nullable MatrixCamera recovered(double distance, Api api) {
    if (matrix.isEmpty()) {
      if (clipDepth != null) {
        throw new InputException(
            "--clip-depth is for --matrix; with --near and --far, --projection says it");
      }
      return null;
    } else if (Stream.of(near, far, projection, fov, height).anyMatch(Objects::nonNull)) {
      throw new InputException(
          "--matrix gives the camera, so it takes none of --near, --far, --projection, --fov and --height");
    }
    return MatrixCamera.of(String.join(" ", matrix), distance, clipDepth, api);
  }

  Settings settings(@Nullable MatrixCamera recovered, Api api) {
    if (recovered != null) {
      return recovered.settings(format).with(transform);
    } else if (near == null || far == null) {
      throw new InputException(
          (near == null ? "--near" : "--far") + " is missing: give --near and --far, or --matrix");
    }
    Projection usual =
        ClipDepth.of(api) == ClipDepth.ZERO_TO_ONE ? Projection.ZERO_TO_ONE : Projection.STANDARD;
    Settings settings =
        Settings.of(projection == null ? usual : projection, format, near, far)
            .with(transform)
            .withFov(fov == null ? Lens.DEFAULT_FOV_DEGREES : fov);
    if (height != null && settings.projection().perspective()) {
      throw new InputException(
          "--height is for an orthographic --projection; a perspective takes --fov");
    }
    return height == null ? settings : settings.withHeight(height);
  }
}
