package dev.depthgauge.cli;

import dev.depthgauge.api.Api;
import dev.depthgauge.cases.Suite;
import dev.depthgauge.cases.fight.FightScene;
import dev.depthgauge.cli.advise.ClipDepth;
import dev.depthgauge.device.DeviceRequest;
import dev.depthgauge.projection.Projection;
import dev.depthgauge.projection.Transform;
import dev.depthgauge.reports.gate.Threshold;
import dev.depthgauge.result.Shard;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.text.InputException;
import dev.depthgauge.text.Names;
import dev.depthgauge.text.Numbers;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.function.Function;
import picocli.CommandLine;

/** How the text of each type of option is read. */
final class Converters {
  private Converters() {}

  static void register(CommandLine line) {
    convert(line, Double.class, Numbers::parse);
    convert(line, double.class, Numbers::parse);
    convert(line, Size.class, Size::parse);
    convert(line, Shard.class, Shard::parse);
    convert(line, Threshold.class, Threshold::parse);
    convert(line, Path.class, Converters::path);
    named(line, DepthFormat.class, "format");
    named(line, Projection.class, "projection");
    named(line, ClipDepth.class, "clip depth");
    named(line, Transform.class, "transform");
    named(line, FightScene.class, "scene");
    named(line, Suite.class, "suite");
    named(line, Api.class, "API");
    named(line, DeviceRequest.Context.class, "context");
  }

  private static Path path(String text) {
    if (text.isEmpty()) {
      throw new InputException("the path is empty");
    }
    return Path.of(text);
  }

  private static <E extends Enum<E>> void named(CommandLine line, Class<E> type, String what) {
    convert(line, type, text -> Names.parse(type, what, text));
  }

  private static <T> void convert(CommandLine line, Class<T> type, Function<String, T> parser) {
    line.registerConverter(
        type,
        text -> {
          try {
            return parser.apply(text);
          } catch (InputException | InvalidPathException e) {
            throw new CommandLine.TypeConversionException(e.getMessage());
          }
        });
  }
}
