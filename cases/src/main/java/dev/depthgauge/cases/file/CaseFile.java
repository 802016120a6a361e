package dev.depthgauge.cases.file;

import dev.depthgauge.cases.Case;
import dev.depthgauge.cases.fight.FightScene;
import dev.depthgauge.cases.fight.Sweep;
import dev.depthgauge.cases.model.check.ModelCase;
import dev.depthgauge.projection.Lens;
import dev.depthgauge.projection.Projection;
import dev.depthgauge.projection.Transform;
import dev.depthgauge.result.ResultsReader;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.scene.draw.PolygonOffset;
import dev.depthgauge.text.InputException;
import dev.depthgauge.text.Names;
import dev.depthgauge.text.Numbers;
import dev.depthgauge.text.TextFile;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tomlj.Toml;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;

/** Reads one case file, as {@code docs/case-files.md} describes it. */
final class CaseFile {
  private static final int FORMAT_VERSION = 1;
  private static final int LIMIT_MEGABYTES = 1;
  private static final Pattern PASTED = Pattern.compile("[\\xa0\\x{2010}-\\x{201f}\\x{2212}]");
  private static final Pattern COMMA_IN_NUMBER = Pattern.compile("=\\s*-?[\\d.]+,\\d|\\d,0\\d");
  private static final Pattern BARE_PERCENTAGE = Pattern.compile("=\\s*[\\d.]+\\s*%");
  private static final List<String> TOP_KEYS =
      List.of("format-version", "name", "camera", "limits", "case");
  private static final List<String> CAMERA_KEYS =
      List.of("near", "far", "format", "projection", "transform", "fov", "height");
  private static final List<String> SCENE_KEYS =
      List.of(
          "scene",
          "distance",
          "gap",
          "tilt",
          "world-offset",
          "offset-factor",
          "offset-units",
          "height");
  private static final List<String> CASE_KEYS =
      Stream.of(List.of("name", "limits"), CAMERA_KEYS, SCENE_KEYS, ModelTable.KEYS, Limit.KEYS)
          .flatMap(List::stream)
          .distinct()
          .toList();

  private final Path file;
  private final Section top;

  CaseFile(Path file) {
    this.file = file;
    TomlParseResult toml = parse(file);
    // Before the keys are checked, since a newer version may have others.
    if (toml.get(List.of("format-version")) instanceof Long version && version > FORMAT_VERSION) {
      throw new InputException(
          file
              + ":"
              + Objects.requireNonNull(toml.inputPositionOf(List.of("format-version"))).line()
              + ": format version "
              + version
              + " is newer than this depthgauge reads; upgrade depthgauge");
    }
    top = new Section(file, 1, toml, TOP_KEYS);
    if (top.one("format-version", Numbers::parse)
        .filter(version -> version != FORMAT_VERSION)
        .isPresent()) {
      throw top.error("format-version", "format-version must be " + FORMAT_VERSION);
    }
  }

  private static TomlParseResult parse(Path file) {
    String text = TextFile.read(file, LIMIT_MEGABYTES);
    try {
      TomlParseResult toml = Toml.parse(text);
      if (toml.hasErrors()) {
        TomlParseError error = toml.errors().get(0);
        String line =
            text.lines().skip(error.position().line() - 1L).findFirst().orElse("").strip();
        throw new InputException(
            file
                + ":"
                + error.position().line()
                + ":"
                + error.position().column()
                + ": "
                + cause(line, error));
      }
      return toml;
    } catch (StackOverflowError e) {
      throw new InputException(file + ": lists or tables are nested too deeply");
    }
  }

  private static String cause(String line, TomlParseError error) {
    if (ResultsReader.isConflictMarker(line)) {
      return "a merge conflict is not resolved";
    }
    return "not valid TOML: "
        + error.getMessage()
        + hint(line)
        + "\n  "
        + line.substring(0, Math.min(line.length(), 100));
  }

  private static String hint(String line) {
    if (PASTED.matcher(line).find()) {
      return "; the line holds a no-break space or a typographic quote or dash, as pasted text often does";
    } else if (COMMA_IN_NUMBER.matcher(line).find()) {
      return "; " + Numbers.NO_COMMA + "; a list needs brackets";
    }
    return BARE_PERCENTAGE.matcher(line).find() ? "; a percentage needs quotes, as in \"1%\"" : "";
  }

  List<Case> cases() {
    String stem = String.valueOf(file.getFileName()).replaceFirst("(?i)\\.toml$", "");
    String fileName = top.one("name", CaseFile::slug).orElseGet(() -> slug(stem));
    Section camera = top.table("camera", CAMERA_KEYS);
    Section limits = top.table("limits", Limit.KEYS);
    List<Section> sections = top.tables("case", CASE_KEYS);
    if (sections.isEmpty()) {
      throw top.error("case", "there is no [[case]] table, so there is nothing to run");
    }
    Map<String, Case> cases = new LinkedHashMap<>();
    for (Section section : sections) {
      section.inherit(section.table("limits", Limit.KEYS));
      boolean model = section.has("model");
      for (String key :
          model
              ? Stream.concat(SCENE_KEYS.stream(), Limit.SCENES_ONLY.stream().map(Names::of))
                  .toList()
              : ModelTable.KEYS) {
        if (section.has(key)) {
          throw section.error(
              key,
              "'"
                  + key
                  + "' is for a case "
                  + (model
                      ? "with a built-in scene, and this one has a model"
                      : "with a model, and this one has none"));
        }
      }
      Map<Limit, Double> own = Limit.read(section.inherit(limits).inherit(camera));
      own.keySet().removeAll(model ? Limit.SCENES_ONLY : Set.of());
      Size size = model ? section.one("size", Size::parse).orElse(ModelCase.USUAL_SIZE) : null;
      String family =
          CaseFiles.PREFIX
              + fileName
              + section.one("name", CaseFile::slug).map(name -> "/" + name).orElse("");
      for (Case inner : model ? ModelTable.cases(section, file) : scenes(section)) {
        // The id of the measurement, without its first word.
        UserCase item =
            new UserCase(
                family,
                inner.id().substring(inner.id().indexOf('/') + 1),
                file.toString(),
                inner,
                own,
                size);
        if (cases.put(item.id(), item) != null) {
          throw section.error(
              "name", "an earlier case also gives " + item.id() + "; give this one another name");
        } else if (cases.size() > Sweep.MOST_COMBINATIONS) {
          throw section.error(
              "",
              "the file gives more cases than the limit of "
                  + Numbers.count(Sweep.MOST_COMBINATIONS));
        }
      }
    }
    return List.copyOf(cases.values());
  }

  private static List<Case> scenes(Section section) {
    for (String key : List.of("near", "far")) {
      if (!section.has(key)) {
        throw section.error(key, "this case needs '" + key + "', here or in [camera]");
      }
    }
    List<FightScene> scenes = section.names("scene", FightScene.PARALLEL);
    double factor = section.one("offset-factor", Numbers::parse).orElse(0.0);
    double units = section.one("offset-units", Numbers::parse).orElse(0.0);
    Sweep sweep =
        new Sweep(
            scenes,
            section.names("projection", Projection.STANDARD),
            section.names("format", DepthFormat.D24),
            section.names("transform", Transform.SEPARATE),
            section.list("near", Numbers::parse),
            section.list("far", Numbers::parse),
            section.list("distance", Numbers::parse),
            section.list("gap", Numbers::parse),
            section.list("tilt", Numbers::parse),
            section.list("world-offset", Numbers::parse),
            section.one("fov", Numbers::parse).orElse(Lens.DEFAULT_FOV_DEGREES),
            section.one("height", Numbers::parse).orElse(null),
            section.checked(() -> PolygonOffset.of(factor, units)));
    return section.checked(sweep::cases);
  }

  /** A name as part of an id. One with no ASCII letter or digit is known by its checksum. */
  private static String slug(String name) {
    String slug =
        Normalizer.normalize(name, Normalizer.Form.NFKD)
            .replaceAll("\\p{M}", "")
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^a-z0-9._]+", "-")
            .replaceAll("^-|-$", "");
    return slug.isEmpty() || slug.length() > 80
        ? HexFormat.of().toHexDigits(name.hashCode())
        : slug;
  }
}
