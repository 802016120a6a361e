package dev.depthgauge.cases.catalogue.families;

import static dev.depthgauge.cases.catalogue.builder.Axes.INFINITE;
import static dev.depthgauge.cases.catalogue.builder.Axes.MAIN_FORMATS;
import static dev.depthgauge.cases.catalogue.builder.Family.family;

import dev.depthgauge.api.Topic;
import dev.depthgauge.cases.CaseContext;
import dev.depthgauge.cases.catalogue.builder.Axes;
import dev.depthgauge.cases.catalogue.builder.Family;
import dev.depthgauge.cases.catalogue.builder.Params;
import dev.depthgauge.cases.catalogue.builder.SceneBuilder;
import dev.depthgauge.cases.catalogue.probes.ReedExperiment;
import dev.depthgauge.cases.fight.DepthTestProbe;
import dev.depthgauge.cases.fight.FightScene;
import dev.depthgauge.cases.fight.FightSetup;
import dev.depthgauge.cases.fight.Layout;
import dev.depthgauge.cases.fight.ResolvableGap;
import dev.depthgauge.cases.fight.Settings;
import dev.depthgauge.device.Frame;
import dev.depthgauge.projection.Projection;
import dev.depthgauge.projection.Transform;
import dev.depthgauge.result.Metric;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.buffer.Encoding;
import dev.depthgauge.scene.buffer.Size;
import java.util.List;

/** How finely distance is resolved. */
public final class PrecisionFamilies {
  private PrecisionFamilies() {}

  public static List<Family> all() {
    return List.of(
        family("precision/gap")
            .rule(
                "The resolvable gap at a distance is measured; two planes of different depth are drawn where they belong.",
                Topic.DEPTH_TEST)
            .over(
                Axes.PROJECTIONS,
                MAIN_FORMATS,
                List.of(Axes.planes(0.1, 1e4)),
                Axes.numbers("distance", "d", 0.3, 3, 30, 300, 3000))
            .smoke(
                "standard/d24/n0.1-f1e4/d300",
                "standard/d24/n0.1-f1e4/d3",
                "reversed/d32f/n0.1-f1e4/d300",
                "reversed/d32f/n0.1-f1e4/d3",
                "zero-to-one/d16/n0.1-f1e4/d3")
            .ownSize()
            .check(PrecisionFamilies::gap),
        family("precision/reed")
            .rule(
                "Of 10,001 evenly spaced distances, the share of neighbours that tie is measured; each depth lies in its interval.",
                Topic.VIEWPORT)
            .over(
                Axes.of(
                    "projection",
                    Projection.STANDARD,
                    Projection.ZERO_TO_ONE,
                    Projection.REVERSED,
                    Projection.REVERSED_GL),
                Axes.of("format", DepthFormat.D24, DepthFormat.D32F),
                Axes.grid(List.of(0.1), List.of(1e4, INFINITE)),
                Axes.of("transform", Transform.SEPARATE, Transform.PRECOMPOSED))
            .smoke("standard/d24/n0.1-f1e4/separate", "zero-to-one/d32f/n0.1-f1e4/separate")
            .ownSize()
            .check(ReedExperiment::run),
        family("precision/near-zero")
            .rule(
                "Near depth 0, the depth test tells apart what the granted format does. It may be finer, which is recorded.",
                Topic.DEPTH_TEST)
            .over(Axes.FORMATS)
            .smoke("d16", "d24", "d24s8", "d32f")
            .ownSize()
            .check(PrecisionFamilies::nearZero));
  }

  private static void nearZero(SceneBuilder builder, CaseContext context) {
    Frame frame = context.judgeAndKeep("", DepthTestProbe.scene(builder.params().format()));
    Encoding granted = frame.storage();
    Encoding tested = DepthTestProbe.testsAs(frame);
    if (!granted.floating() && (tested.floating() || tested.bits() > granted.bits())) {
      context.record().fact("testsAs", tested.toString());
    }
  }

  private static void gap(SceneBuilder builder, CaseContext context) {
    Params params = builder.params();
    Settings settings = params.settings();
    Layout layout = new Layout(params.number("distance"), 0, 0, 0);
    double ideal = ResolvableGap.ideal(settings, layout);
    context.record().metric(Metric.IDEAL_GAP, ideal);
    ResolvableGap.measure(context, settings, layout)
        .ifPresent(gap -> context.record().metric(Metric.MEASURED_GAP, gap));
    // The probes only measure. This frame is judged, with a gap that may legally go either way.
    FightSetup setup =
        new FightSetup(
            FightScene.PARALLEL, settings, layout.withGap(Math.min(ideal, layout.distance())));
    context.judge(setup.pair(Size.DEFAULT).scene());
  }
}
