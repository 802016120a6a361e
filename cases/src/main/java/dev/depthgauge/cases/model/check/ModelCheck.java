package dev.depthgauge.cases.model.check;

import dev.depthgauge.cases.CaseContext;
import dev.depthgauge.cases.audit.DeviceAudit;
import dev.depthgauge.cases.audit.WrongDepth;
import dev.depthgauge.cases.fight.FinerBuffer;
import dev.depthgauge.cases.fight.Settings;
import dev.depthgauge.cases.model.Model;
import dev.depthgauge.cases.model.check.classify.PartPairFights;
import dev.depthgauge.cases.model.check.classify.ViewFights;
import dev.depthgauge.cases.model.check.remedy.Remedies;
import dev.depthgauge.cases.model.check.views.DistanceRange;
import dev.depthgauge.cases.model.check.views.Framing;
import dev.depthgauge.cases.model.check.views.ModelSettings;
import dev.depthgauge.cases.model.check.views.View;
import dev.depthgauge.cases.model.check.views.ViewPose;
import dev.depthgauge.cases.model.check.views.ViewPoses;
import dev.depthgauge.cases.model.check.views.Views;
import dev.depthgauge.measure.fight.Cause;
import dev.depthgauge.result.FightingPair;
import dev.depthgauge.result.Metric;
import dev.depthgauge.result.Status;
import dev.depthgauge.text.InputException;
import dev.depthgauge.text.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.ToDoubleFunction;

/** Inspects a model in all its views, and records the figures, pairs, pictures and verdict. */
final class ModelCheck {
  /** The most pairs that a result names. */
  private static final int MOST_PAIRS = 1000;

  /** With more of a view than this unjudged, finding no fight means little. */
  private static final double MOST_UNDECIDED = 0.25;

  private final CaseContext context;
  private final DeviceAudit audit;
  private final Model model;
  private final ModelSettings settings;
  private final Set<String> notes;
  private final ViewPoses poses;
  private final Views initialViews;
  private final ViewInspector inspector;

  /**
   * Whether the views are the file's cameras only because the user chose none. Such cameras may be
   * leftovers that show little, and the orbit is then added.
   */
  private final boolean usesFileCamerasByDefault;

  private final String initialViewsInWords;

  /** The fights of each pair of parts in each view, grouped by the views' depth setup. */
  private final Map<DepthSetup, List<PartPairFights>> fights = new LinkedHashMap<>();

  private final Map<ViewFights, DepthSetup> setups = new HashMap<>();

  /** What a remedy would change, and the distances that its planes must not cut into. */
  private record DepthSetup(Settings settings, DistanceRange distances) {}

  ModelCheck(CaseContext context, Model model, ModelSettings settings) {
    this.context = context;
    audit = new DeviceAudit(context);
    this.model = model;
    this.settings = settings;
    notes = new LinkedHashSet<>(model.notes());
    poses = new ViewPoses(model, settings, context.size(), notes);
    List<ViewPose> chosen = poses.chosen();
    Framing framing = settings.framing();
    usesFileCamerasByDefault =
        !chosen.isEmpty() && framing.eye() == null && framing.camera() == null;
    initialViews =
        new Views(
            model,
            settings,
            context.size(),
            chosen.isEmpty() ? poses.orbit() : chosen,
            false,
            notes);
    initialViewsInWords =
        chosen.isEmpty()
            ? orbitInWords(initialViews)
            : chosen.size() == 1
                ? chosen.get(0).name()
                : "the file's " + chosen.size() + " cameras";
    inspector = new ViewInspector(context.renderer(), initialViews.all().get(0));
  }

  private static String orbitInWords(Views orbit) {
    return "an orbit of " + orbit.all().size() + " views";
  }

  void run(double maxFightRate) {
    DeviceAudit.refuse(audit.ofFacingSurfaces(initialViews.all().get(0).settings()));
    SeenSurface seenSurface = inspector.seenSurface();
    inspect(initialViews);
    String seen =
        initialViewsInWords + " (" + initialViews.planes() + ") saw " + seenSurface.inWords();
    Views advised = initialViews;
    if (usesFileCamerasByDefault && !seenSurface.thorough()) {
      if (worst().filter(inView -> inView.fightRate() > maxFightRate).isPresent()) {
        seen += "; --orbit looks at the rest";
      } else {
        Views orbit = new Views(model, settings, context.size(), poses.orbit(), true, notes);
        advised = worst().isPresent() ? initialViews : orbit;
        inspect(orbit);
        seen +=
            ", so "
                + orbitInWords(orbit)
                + " was added ("
                + orbit.planes()
                + "); together they saw "
                + seenSurface.inWords();
      }
    }
    ViewFights worst = worst().orElseThrow(this::nothingInView);
    recordFigures(worst, advised);
    context.record().fact("views", seen);
    recordPairs();
    if (!notes.isEmpty()) {
      context.record().fact("notes", String.join("; ", notes));
    }
    conclude(worst, maxFightRate);
  }

  private void inspect(Views views) {
    DistanceRange distances = views.distances();
    for (View view : views.all()) {
      ViewFights inView = inspector.inspect(view);
      DepthSetup setup = new DepthSetup(view.settings(), distances);
      setups.put(inView, setup);
      fights.computeIfAbsent(setup, key -> new ArrayList<>()).addAll(inView.pairs());
      context
          .record()
          .fact(
              "view-" + inView.number(),
              inWords(view)
                  + ": "
                  + Numbers.count(inView.fights())
                  + " of "
                  + Numbers.count(inView.covered())
                  + " pixels fight");
    }
  }

  private static String inWords(View view) {
    return view.name()
        + ", near "
        + Numbers.brief(view.lens().near())
        + ", far "
        + Numbers.brief(view.lens().far());
  }

  /** Of the views that show anything, the first with the highest fight rate. */
  private Optional<ViewFights> worst() {
    return inspector.inspected().stream()
        .filter(inView -> inView.covered() > 0)
        .reduce((one, other) -> other.fightRate() > one.fightRate() ? other : one);
  }

  private double highest(ToDoubleFunction<ViewFights> figure) {
    return inspector.inspected().stream().mapToDouble(figure).max().orElse(0);
  }

  private void recordFigures(ViewFights worst, Views advised) {
    context.record().metric(Metric.FIGHT_RATE, worst.fightRate());
    context.record().metric(Metric.TIE_RATE, worst.tieRate());
    context.record().metric(Metric.SWAP_RATE, worst.swapRate());
    for (Cause cause : Cause.values()) {
      context.record().metric(cause.metric(), worst.rate(cause));
    }
    context.record().metric(Metric.FIGHT_PIXELS, worst.fights());
    context.record().metric(Metric.MODEL_PIXELS, worst.covered());
    context.record().metric(Metric.WORST_VIEW, worst.number());
    context.record().metric(Metric.FLICKER_RATE, highest(ViewFights::flickerRate));
    context.record().metric(Metric.TRIANGLES, model.mesh().triangles());
    context.record().metric(Metric.VIEWS, inspector.inspected().size());
    context.record().metric(Metric.SEEN_SHARE, inspector.seenSurface().share());
    DistanceRange distances = advised.distances();
    context.record().metric(Metric.NEAREST_DISTANCE, distances.nearest());
    if (advised.all().stream().anyMatch(view -> view.lens().near() < distances.safeNear())) {
      context.record().metric(Metric.ADVISED_NEAR, distances.safeNear());
    }
  }

  /** Each pair is listed from the view in which it has most pixels. */
  private void recordPairs() {
    Map<PartPairFights.Key, PartPairFights> largest = new LinkedHashMap<>();
    for (ViewFights inView : inspector.inspected()) {
      inView
          .pairs()
          .forEach(
              pair ->
                  largest.merge(
                      pair.key(),
                      pair,
                      (one, other) -> other.pixels() > one.pixels() ? other : one));
    }
    List<PartPairFights> listed =
        largest.values().stream()
            .sorted(Comparator.comparingInt(PartPairFights::pixels).reversed())
            .limit(MOST_PAIRS)
            .toList();
    // On another core, while the driver tries remedies.
    CompletableFuture<List<FightingPair>> described =
        CompletableFuture.supplyAsync(() -> listed.stream().map(PartPairFights::toResult).toList());
    CompletableFuture<Map<Integer, byte[]>> pictures =
        described.thenApplyAsync(inspector::pictures);
    Map<DepthSetup, Remedies> remedies = new HashMap<>();
    List<String> cures = new ArrayList<>();
    for (PartPairFights pair : listed) {
      Remedies own =
          remedies.computeIfAbsent(
              setups.get(pair.inView()),
              setup ->
                  new Remedies(
                      fights.getOrDefault(setup, List.of()),
                      setup.distances,
                      context.device(),
                      this::isTrusted));
      cures.add(own.of(pair));
    }
    context.record().metric(Metric.FIGHTING_PAIRS, largest.size());
    remedies.values().stream()
        .flatMapToDouble(each -> each.lowestNear().stream())
        .max()
        .ifPresent(near -> context.record().metric(Metric.LOWEST_NEAR, near));
    for (int i = 0; i < cures.size(); i++) {
      context.record().pair(described.join().get(i).withRemedy(cures.get(i)));
    }
    pictures.join().forEach((number, png) -> context.record().picture("view-" + number, png));
  }

  /** Whether a remedy can be tried. The model's own frames vouch for its own settings. */
  private boolean isTrusted(Settings changed) {
    if (changed.format() == settings.format() && changed.projection() == settings.projection()) {
      return true;
    }
    Optional<WrongDepth> wrong = audit.ofAllSurfaces(changed);
    wrong.ifPresent(found -> notes.add(found.summary() + ", so no remedy with those is offered"));
    return wrong.isEmpty();
  }

  /** Float32 gains most on fixed point where depth is nearest to 0, at one end of the model. */
  private Optional<FinerBuffer> finerBuffer(DepthSetup setup) {
    Settings used = setup.settings;
    double end =
        used.projection().reversed() ? setup.distances.farthest() : setup.distances.nearest();
    double distance = Math.max(used.near(), Math.min(used.far(), end));
    return FinerBuffer.find(context, used.format(), used.lens(1, 1), distance);
  }

  private void conclude(ViewFights worst, double maxFightRate) {
    fights.keySet().stream()
        .map(this::finerBuffer)
        .flatMap(Optional::stream)
        .findFirst()
        .ifPresent(finer -> finer.record(context));
    double undecidedShare = highest(ViewFights::undecidedShare);
    if (worst.fightRate() > maxFightRate) {
      context
          .record()
          .report(
              Status.FAIL,
              Numbers.count(worst.fights())
                  + " of the model's "
                  + Numbers.count(worst.covered())
                  + " pixels fight ("
                  + Numbers.percent(worst.fightRate())
                  + ") in view "
                  + worst.number()
                  + ": "
                  + inWords(worst.view())
                  + "\nties "
                  + Numbers.percent(worst.tieRate())
                  + ", swaps "
                  + Numbers.percent(worst.swapRate())
                  + ", flicker "
                  + Numbers.percent(worst.flickerRate())
                  + "; the highest fight rate allowed is "
                  + Numbers.exact(maxFightRate));
    } else if (undecidedShare > MOST_UNDECIDED) {
      context
          .record()
          .report(
              Status.WARN,
              Numbers.percent(undecidedShare)
                  + " of a view could not be judged: so far from the origin, float32 moves the triangles"
                  + " off their pixels; recentre the model or render camera-relative");
    }
  }

  private InputException nothingInView() {
    View view = initialViews.all().get(0);
    return new InputException(
        "no view shows any of it: "
            + (inspector.showsBackFaces(view)
                ? "its faces point away from the camera and are culled; look from the other side, or cull none"
                : "it lies from "
                    + Numbers.brief(initialViews.distances().nearest())
                    + " to "
                    + Numbers.brief(initialViews.distances().farthest())
                    + " along the view axis, with near "
                    + Numbers.brief(view.lens().near())
                    + " and far "
                    + Numbers.brief(view.lens().far())
                    + "; change the planes or the camera, or use an orbit"));
  }
}
