package dev.depthgauge.cases.file;

import dev.depthgauge.cases.Case;
import dev.depthgauge.cases.CaseBody;
import dev.depthgauge.cases.fight.Sweep;
import dev.depthgauge.cases.file.scene.SceneLimits;
import dev.depthgauge.cases.file.scene.SceneReader;
import dev.depthgauge.cases.file.toml.Section;
import dev.depthgauge.cases.file.toml.TomlFile;
import dev.depthgauge.cases.model.check.ModelCase;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.text.Numbers;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Reads one case file, as {@code docs/case-files.md} describes it. */
final class CaseFile {
  static final int LIMIT_MEGABYTES = 4;
  private static final int FORMAT_VERSION = 1;
  private static final List<String> TOP_KEYS =
      List.of("format-version", "name", "camera", "limits", "case");

  private final Path file;
  private final Section top;
  private final Section camera;
  private final Section limits;
  private final String prefix;
  private final SceneLimits sceneLimits = new SceneLimits();

  CaseFile(Path file, String text) {
    this.file = file;
    top = TomlFile.parse(file, text);
    // Before the keys are checked, since a newer version may have others.
    top.one("format-version", Numbers::parse).ifPresent(this::requireKnownVersion);
    top.allowing(TOP_KEYS);
    camera = top.table("camera", CaseKind.CAMERA_KEYS);
    limits = top.table("limits", Limit.KEYS);
    String stem = String.valueOf(file.getFileName()).replaceFirst("(?i)\\.toml$", "");
    prefix = CaseFiles.PREFIX + top.one("name", CaseFile::slug).orElseGet(() -> slug(stem));
  }

  private void requireKnownVersion(double version) {
    if (version != FORMAT_VERSION) {
      throw top.error(
          "format-version",
          version > FORMAT_VERSION && version == Math.rint(version)
              ? "format version "
                  + Numbers.exact(version)
                  + " is newer than this depthgauge reads; upgrade depthgauge"
              : "format-version must be " + FORMAT_VERSION);
    }
  }

  List<Case> cases() {
    List<Section> tables = top.tables("case");
    if (tables.isEmpty()) {
      throw top.error("case", "there is no [[case]] table, so there is nothing to run");
    }
    Map<String, Case> cases = new LinkedHashMap<>();
    for (Section table : tables) {
      for (Case item : casesOf(table)) {
        if (cases.put(item.id(), item) != null) {
          throw table.error(
              "name", "an earlier case also gives " + item.id() + "; give this one another name");
        } else if (cases.size() > Sweep.MOST_COMBINATIONS) {
          throw table.error(
              "",
              "the file gives more cases than the limit of "
                  + Numbers.count(Sweep.MOST_COMBINATIONS));
        }
      }
    }
    return List.copyOf(cases.values());
  }

  private List<Case> casesOf(Section table) {
    Section own = table.inheriting(table.table("limits", Limit.KEYS));
    CaseKind kind = CaseKind.of(own);
    Section whole = own.inheriting(limits).inheriting(camera);
    Map<Limit, Double> ceilings = Limit.read(whole);
    ceilings.keySet().retainAll(kind.limits());
    Size size =
        kind == CaseKind.MODEL ? whole.one("size", Size::parse).orElse(ModelCase.USUAL_SIZE) : null;
    String family =
        prefix
            + own.one("name", CaseFile::slug)
                .map(name -> "/" + name)
                .orElse(kind == CaseKind.STEPS ? "/scene" : "");
    Stream<Map.Entry<String, ? extends CaseBody>> labelled =
        switch (kind) {
          case FIGHT -> FightTable.cases(whole).stream().map(CaseFile::labelled);
          case MODEL -> ModelTable.cases(whole, file).stream().map(CaseFile::labelled);
          case STEPS ->
              SceneReader.cases(own, camera, sceneLimits).entrySet().stream().map(each -> each);
        };
    return labelled
        .<Case>map(
            each ->
                new UserCase(
                    family, each.getKey(), file.toString(), each.getValue(), ceilings, size))
        .toList();
  }

  /** A built-in measurement, by its own id without the first word. */
  private static Map.Entry<String, Case> labelled(Case inner) {
    return Map.entry(inner.id().substring(inner.id().indexOf('/') + 1), inner);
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
