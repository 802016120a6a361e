package dev.depthgauge.cases.file;

import dev.depthgauge.cases.Case;
import dev.depthgauge.cases.fight.Sweep;
import dev.depthgauge.cases.file.toml.Section;
import dev.depthgauge.cases.model.UpAxis;
import dev.depthgauge.cases.model.check.ModelCase;
import dev.depthgauge.cases.model.check.views.Culling;
import dev.depthgauge.cases.model.check.views.Framing;
import dev.depthgauge.cases.model.check.views.ModelSettings;
import dev.depthgauge.cases.model.file.ModelFile;
import dev.depthgauge.projection.Projection;
import dev.depthgauge.projection.Transform;
import dev.depthgauge.projection.Vec3;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.text.Glob;
import dev.depthgauge.text.InputException;
import dev.depthgauge.text.Numbers;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** The cases of a {@code [[case]]} table that names a model. */
final class ModelTable {
  static final List<String> KEYS =
      List.of("model", "camera", "eye", "target", "orbit", "up", "exclude", "cull", "size");

  private ModelTable() {}

  /** The highest fight rate is the table's own affair, so the cases here accept any. */
  static List<Case> cases(Section section, Path caseFile) {
    Path model = section.one("model", name -> readable(caseFile, name)).orElseThrow();
    String camera = section.one("camera", name -> name).orElse(null);
    Vec3 eye = point(section, "eye");
    Vec3 target = point(section, "target");
    boolean orbit = section.flag("orbit", false);
    UpAxis up = section.constant("up", UpAxis.class).orElse(null);
    Framing framing = section.checked(() -> new Framing(camera, eye, target, orbit, up));
    List<Glob> excluded = section.list("exclude", Glob::new);
    Culling culling = section.constant("cull", Culling.AUTO);
    Double fov = section.one("fov", Numbers::parse).orElse(null);
    List<ModelSettings> all =
        List.of(
            section.checked(
                () ->
                    new ModelSettings(
                        Projection.STANDARD,
                        DepthFormat.D24,
                        Transform.SEPARATE,
                        null,
                        null,
                        fov,
                        culling,
                        framing,
                        excluded)));
    all =
        vary(
            section,
            all,
            section.constants("projection", Projection.STANDARD),
            ModelSettings::with);
    all = vary(section, all, section.constants("format", DepthFormat.D24), ModelSettings::with);
    all =
        vary(section, all, section.constants("transform", Transform.SEPARATE), ModelSettings::with);
    all =
        vary(
            section,
            all,
            section.list("near", Numbers::parse),
            (settings, near) -> settings.withPlanes(near, null));
    all =
        vary(
            section,
            all,
            section.list("far", Numbers::parse),
            (settings, far) -> settings.withPlanes(settings.near(), far));
    return all.stream().<Case>map(settings -> ModelCase.of(model, settings, 1)).toList();
  }

  /** Each of the settings with each of the values, if there are any. */
  private static <T> List<ModelSettings> vary(
      Section section,
      List<ModelSettings> all,
      List<T> values,
      BiFunction<ModelSettings, T, ModelSettings> change) {
    if ((long) all.size() * values.size() > Sweep.MOST_COMBINATIONS) {
      throw section.error(
          "",
          "the lists give more cases than the limit of " + Numbers.count(Sweep.MOST_COMBINATIONS));
    }
    return values.isEmpty()
        ? all
        : section.checked(
            () ->
                all.stream()
                    .flatMap(
                        settings -> values.stream().map(value -> change.apply(settings, value)))
                    .distinct()
                    .toList());
  }

  /** Either slash parts folders, since case files travel between systems. */
  private static Path readable(Path caseFile, String name) {
    try {
      Path model = caseFile.resolveSibling(name.replace('\\', '/'));
      ModelFile.requireReadable(model);
      return model;
    } catch (InvalidPathException e) {
      throw new InputException("not a path: " + e.getReason());
    }
  }

  private static @Nullable Vec3 point(Section section, String key) {
    String text = String.join(",", section.list(key, word -> word));
    try {
      return section.has(key) ? Framing.point(text) : null;
    } catch (InputException e) {
      throw section.error(
          key, key + " takes three numbers, such as [0, 1.5, 10], not [" + text + "]");
    }
  }
}
