package dev.depthgauge.cases.file.scene;

import dev.depthgauge.api.Api;
import dev.depthgauge.api.ApiValidity;
import dev.depthgauge.cases.NamedScene;
import dev.depthgauge.cases.WrongPixel;
import dev.depthgauge.cases.file.toml.Section;
import dev.depthgauge.text.Plain;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Reads a {@code [[case]]} table that has steps. */
public final class SceneReader {
  public static final List<String> KEYS =
      Stream.concat(Stream.of("rule", "mesh", "frame", "pixel"), FrameReader.KEYS.stream())
          .toList();

  private static final List<String> FRAME_KEYS =
      Stream.concat(Stream.of("name"), FrameReader.KEYS.stream()).toList();

  private final List<Section> commonSteps;
  private final List<Section> frames;
  private final Map<Section, List<Section>> stepsOfFrames = new HashMap<>();
  private final MeshTables meshes;
  private final SceneLimits limits;

  private SceneReader(Section table, SceneLimits limits) {
    this.limits = limits;
    commonSteps = table.tables("step");
    frames = table.tables("frame");
    frames.forEach(frame -> stepsOfFrames.put(frame, frame.allowing(FRAME_KEYS).tables("step")));
    meshes = new MeshTables(table.tables("mesh"));
  }

  /** Whether a case spells out its scene, and does not name a built-in one or a model. */
  public static boolean takes(Section table) {
    return table.has("step") || table.has("frame");
  }

  /**
   * The cases of a table, by the part of their ids that tells them apart. That is empty if there is
   * just one.
   *
   * @param defaults the file's {@code [camera]}
   */
  public static Map<String, SceneCase> cases(Section table, Section defaults, SceneLimits limits) {
    Section whole = table.inheriting(defaults);
    SceneReader reader = new SceneReader(table, limits);
    if (reader.frames.stream().noneMatch(CameraKeys::hasCamera)) {
      requireNoIdleCameraKeys(table, whole);
    }
    reader.frames.forEach(frame -> requireNoIdleCameraKeys(frame, frame.inheriting(whole)));
    Map<String, SceneCase> cases = new LinkedHashMap<>();
    for (Combination each : Combination.all(whole)) {
      cases.put(each.label(), reader.read(each.table(), each.choices()));
    }
    return cases;
  }

  private static void requireNoIdleCameraKeys(Section own, Section withInherited) {
    for (String key : CameraKeys.LENS_AND_POSE) {
      if (own.has(key) && !CameraKeys.hasCamera(withInherited)) {
        throw own.error(
            key,
            "'" + key + "' needs 'near' and 'far'; without them, vertices are clip coordinates");
      }
    }
  }

  private SceneCase read(Section table, Map<String, Object> choices) {
    List<FrameReader> readers = new ArrayList<>();
    List<NamedScene> scenes = new ArrayList<>();
    Map<Api, String> refusals = new EnumMap<>(Api.class);
    for (Section frame : frames.isEmpty() ? List.of(table) : frames) {
      List<Section> steps = new ArrayList<>(commonSteps);
      steps.addAll(stepsOfFrames.getOrDefault(frame, List.of()));
      FrameReader reader = new FrameReader(frame.inheriting(table), steps, meshes, limits);
      String name =
          frames.isEmpty() ? "" : frame.one("name", Plain::line).orElse(usualName(scenes.size()));
      readers.add(reader);
      scenes.add(new NamedScene(name, reader.scene()));
      for (Api api : Api.values()) {
        ApiValidity.firstMisuse(reader.scene(), api.rules())
            .ifPresent(misuse -> refusals.putIfAbsent(api, reader.errorFor(misuse).getMessage()));
      }
    }
    PixelRule pixel =
        table.has("pixel") ? PixelTable.read(table.table("pixel", PixelTable.KEYS), scenes) : null;
    boolean testsFragCoord = pixel != null && pixel.allowed() instanceof WrongPixel.ShownIn;
    readers.subList(0, readers.size() - (testsFragCoord ? 1 : 0)).forEach(FrameReader::requireIds);
    String rule = table.one("rule", Plain::line).orElse("");
    return new SceneCase(new SceneFrames(scenes, rule, pixel), choices, refusals);
  }

  /** What messages call a frame that has no name. */
  static String usualName(int index) {
    return "frame " + (index + 1);
  }
}
