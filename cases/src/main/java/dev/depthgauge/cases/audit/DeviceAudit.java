package dev.depthgauge.cases.audit;

import dev.depthgauge.cases.CaseContext;
import dev.depthgauge.cases.catalogue.builder.Axes;
import dev.depthgauge.cases.catalogue.builder.Family;
import dev.depthgauge.cases.catalogue.builder.Params;
import dev.depthgauge.cases.catalogue.families.FormatFamilies;
import dev.depthgauge.cases.catalogue.probes.GivenDepths;
import dev.depthgauge.cases.fight.CloseUp;
import dev.depthgauge.cases.fight.FightCase;
import dev.depthgauge.cases.fight.FightScene;
import dev.depthgauge.cases.fight.FightSetup;
import dev.depthgauge.cases.fight.GapReading;
import dev.depthgauge.cases.fight.Layout;
import dev.depthgauge.cases.fight.Settings;
import dev.depthgauge.measure.fight.Pair;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.buffer.Size;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Finds out whether a device's depth is legal under a projection and a format. It tries only what
 * an answer about z-fighting rests on, so a defect elsewhere does not count, and neither does a
 * warning. Each probe has a context of its own, and its outcome is remembered.
 */
public final class DeviceAudit {
  private static final Size SIZE = new Size(64, 64);

  // With these, the ladder spans most of the depth range, and d16 resolves the gap at every rung.
  private static final double NEAR = 1;
  private static final double FAR = 100;
  private static final double DISTANCE = 10;
  private static final double GAP = 0.5;

  private final CaseContext context;
  private final Map<FightSetup, Optional<WrongDepth>> pairs = new HashMap<>();
  private final Map<DepthFormat, Optional<WrongDepth>> formats = new HashMap<>();

  public DeviceAudit(CaseContext context) {
    this.context = context;
  }

  public CaseContext context() {
    return context;
  }

  /** What is wrong with the buffer, the depth test, or the depth of surfaces that face the eye. */
  public Optional<WrongDepth> ofFacingSurfaces(Settings settings) {
    Optional<WrongDepth> storage =
        formats
            .computeIfAbsent(settings.format(), format -> ofStorage(settings))
            .map(wrong -> new WrongDepth(plain(settings), wrong.finding(), wrong.command()));
    // Last, so that the driver is left in the state that the answer's frames need.
    return ofPair(FightScene.LADDER, settings).or(() -> storage);
  }

  /** The same, or what is wrong with the depth of slopes. */
  public Optional<WrongDepth> ofAllSurfaces(Settings settings) {
    return ofFacingSurfaces(settings).or(() -> ofPair(FightScene.SHELLS, settings));
  }

  /**
   * Measures a gap. Its close-up is held against the reference too, which covers the user's own
   * planes, tilt and offset.
   *
   * @throws WrongDepthException if the device's depth is wrong under these settings
   */
  public GapReading read(Settings settings, Layout layout) {
    refuse(ofFacingSurfaces(settings));
    GapReading reading = GapReading.of(context, settings, layout);
    CloseUp closeUp = reading.closeUp();
    refuse(
        closeUp
            .failure()
            .map(why -> new WrongDepth(settings, why, sweep(closeUp.setup(), CloseUp.SIZE))));
    return reading;
  }

  /** Throws a {@link WrongDepthException}, if there is evidence for one. */
  public static void refuse(Optional<WrongDepth> evidence) {
    if (evidence.isPresent()) {
      throw new WrongDepthException(evidence.get());
    }
  }

  private static Settings plain(Settings settings) {
    return Settings.of(settings.projection(), settings.format(), NEAR, FAR);
  }

  /** Two surfaces a wide gap apart, drawn in both orders. */
  private Optional<WrongDepth> ofPair(FightScene scene, Settings settings) {
    return pairs.computeIfAbsent(
        new FightSetup(scene, plain(settings), Layout.of(scene, DISTANCE, GAP)),
        setup -> {
          Pair pair = setup.pair(SIZE);
          return repeatedFailure(
                  probe -> {
                    for (Scene order : List.of(pair.scene(), pair.otherOrder())) {
                      probe.requireLegal(order, probe.renderer().render(order));
                    }
                  })
              .map(why -> new WrongDepth(setup.settings(), why, sweep(setup, SIZE)));
        });
  }

  /**
   * The catalogue's cases of the format. What an API allows a rasteriser is hundreds of steps of
   * d24, so only depth written by a shader shows an offset of a few steps, or lost bits. Where the
   * shader's depth does not arrive at all, they say nothing about the buffer.
   */
  private Optional<WrongDepth> ofStorage(Settings settings) {
    Params point = Axes.of("format", settings.format()).get(0);
    for (Family family : FormatFamilies.all()) {
      Optional<String> failure = repeatedFailure(probe -> family.run(point, probe));
      if (failure.isPresent()) {
        List<String> command = List.of("run", family.name() + "/" + point.label());
        return failure
            .filter(why -> GivenDepths.arrive(context.another(SIZE), settings.format()))
            .map(why -> new WrongDepth(settings, why, command));
      }
    }
    return Optional.empty();
  }

  /**
   * The message of a probe that fails twice in a row. One that fails only after other frames says
   * nothing about the frames of the answer, which are held against the reference themselves.
   */
  private Optional<String> repeatedFailure(Consumer<CaseContext> probe) {
    return failure(probe).flatMap(first -> failure(probe));
  }

  private Optional<String> failure(Consumer<CaseContext> probe) {
    CaseContext own = context.another(Size.DEFAULT);
    probe.accept(own);
    return own.record().failure();
  }

  private static List<String> sweep(FightSetup setup, Size size) {
    List<String> words = new ArrayList<>(new FightCase(setup, false).command());
    words.add("--size=" + size);
    return words;
  }
}
