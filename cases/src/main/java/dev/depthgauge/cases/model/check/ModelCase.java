package dev.depthgauge.cases.model.check;

import dev.depthgauge.api.Api;
import dev.depthgauge.cases.Case;
import dev.depthgauge.cases.CaseContext;
import dev.depthgauge.cases.audit.WrongDepth;
import dev.depthgauge.cases.audit.WrongDepthException;
import dev.depthgauge.cases.model.Model;
import dev.depthgauge.cases.model.check.views.ModelSettings;
import dev.depthgauge.cases.model.file.ModelFile;
import dev.depthgauge.cases.model.file.input.InputFiles;
import dev.depthgauge.device.DeviceInfo;
import dev.depthgauge.result.Rule;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.text.InputException;
import dev.depthgauge.text.Names;
import dev.depthgauge.text.Numbers;
import dev.depthgauge.text.Shell;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32C;

/**
 * One model under one set of settings, in all its views. The model is read when the case runs.
 *
 * @param path the model's file; a relative one starts from the working folder
 * @param maxFightRate the highest share of the model's pixels that may fight in any view
 * @param command the arguments of {@code depthgauge} that run this case again
 * @param maySkip whether a device that lacks the format skips it, as in a case file, or is refused
 */
public record ModelCase(
    String id,
    String path,
    ModelSettings settings,
    double maxFightRate,
    List<String> command,
    boolean maySkip)
    implements Case {
  public static final Size USUAL_SIZE = new Size(1920, 1080);

  private static final Rule RULE =
      new Rule(
          "check", "No more of a model's pixels fight, in any view, than the limit allows.", "");

  public ModelCase {
    if (!(maxFightRate >= 0 && maxFightRate <= 1)) {
      throw new InputException(
          "the highest fight rate is a share from 0 to 1, not " + Numbers.exact(maxFightRate));
    }
    command = List.copyOf(command);
  }

  /** The case as {@code depthgauge check} makes it: named after the file. */
  public static ModelCase of(Path model, ModelSettings settings, double maxFightRate) {
    return of("check/" + slug(InputFiles.stem(model)), model, settings, maxFightRate);
  }

  /**
   * A case whose id is a prefix and then the settings, such as {@code
   * check/engine/standard/d24/n0.1-f1e4}. Only what is not the default is added.
   */
  public static ModelCase of(
      String prefix, Path model, ModelSettings settings, double maxFightRate) {
    String path = model.toString();
    List<String> command =
        new ArrayList<>(List.of("check", path.startsWith("-") ? "./" + path : path));
    StringJoiner rest = new StringJoiner("-", "/", "").setEmptyValue("");
    settings
        .params()
        .forEach(
            (name, value) -> {
              String text =
                  value instanceof Double number
                      ? Numbers.exact(number)
                      : value instanceof Enum<?> constant ? Names.of(constant) : value.toString();
              if (name.equals("exclude")) {
                settings.excluded().forEach(glob -> command.add("--exclude=" + glob.text()));
              } else {
                command.add("--" + name + (value instanceof Boolean ? "" : "=" + text));
              }
              switch (name) {
                case "projection", "format" -> {}
                case "near", "far" -> rest.add(name.charAt(0) + text);
                case "orbit" -> rest.add(name);
                case "transform" -> rest.add(text);
                case "camera", "cull", "up", "exclude" -> rest.add(name + "-" + slug(text));
                default -> rest.add(name + text.replace(',', '_'));
              }
            });
    if (maxFightRate != 0) {
      command.add("--max-fight-rate=" + Numbers.exact(maxFightRate));
    }
    String id =
        String.join("/", prefix, Names.of(settings.projection()), Names.of(settings.format()))
            + rest;
    return new ModelCase(id, path, settings, maxFightRate, command, true);
  }

  /**
   * This case, but a device that lacks the format is an error and not a skip. That is for a command
   * whose only case this is, where a skip would pass a model that nobody looked at.
   */
  public ModelCase demanded() {
    return new ModelCase(id, path, settings, maxFightRate, command, false);
  }

  /** A name as part of an id. If that loses anything, a checksum keeps different names apart. */
  private static String slug(String name) {
    String safe = name.replaceAll("[^A-Za-z0-9._-]+", "-");
    CRC32C crc = new CRC32C();
    crc.update(name.getBytes(StandardCharsets.UTF_8));
    return safe.equals(name)
        ? name
        : safe + "-" + HexFormat.of().toHexDigits((short) crc.getValue());
  }

  @Override
  public Rule rule(Api api) {
    return RULE;
  }

  @Override
  public Map<String, Object> params() {
    Map<String, Object> params = new LinkedHashMap<>();
    params.put("model", String.valueOf(Path.of(path).getFileName()));
    params.putAll(settings.params());
    params.put("maxFightRate", maxFightRate);
    return params;
  }

  @Override
  public Optional<Path> model() {
    return Optional.of(Path.of(path));
  }

  @Override
  public void run(CaseContext context) {
    DeviceInfo device = context.device();
    DepthFormat format = settings.format();
    // A format that the API demands is left to the device, whose lack of it is a failure.
    if (!maySkip && !device.has(format) && !device.api().rules().required().contains(format)) {
      throw new InputException(
          "this device has no "
              + Names.of(format)
              + " format; give --format with one of "
              + Stream.of(DepthFormat.values())
                  .filter(device::has)
                  .map(Names::of)
                  .collect(Collectors.joining(", ")));
    }
    run(context, ModelFile.read(Path.of(path), settings.excluded()));
  }

  /** Checks a model that is already read. */
  public void run(CaseContext context, Model model) {
    try {
      new ModelCheck(context, model, settings).run(maxFightRate);
    } catch (InputException e) {
      throw new InputException(path + ": " + e.getMessage());
    } catch (WrongDepthException e) {
      context.record().reportVoid(refusal(e.evidence()));
    }
  }

  private static String refusal(WrongDepth wrong) {
    return "not checked, as "
        + wrong.summary()
        + ": "
        + wrong.finding()
        + (wrong.command().isEmpty()
            ? "\n`depthgauge run` tests the device, and may find a simpler case"
            : "\nto see it, with the same device flags: depthgauge " + Shell.join(wrong.command()));
  }
}
