package dev.depthgauge.cases.model.check.views;

import dev.depthgauge.cases.model.Model;
import dev.depthgauge.cases.model.Optics;
import dev.depthgauge.projection.Camera;
import dev.depthgauge.projection.Lens;
import dev.depthgauge.projection.Projection;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.text.InputException;
import dev.depthgauge.text.Numbers;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A set of views, such as the file's cameras or the orbit, made by giving each pose its near and
 * far planes: the user's, else its camera's own, else planes fitted to the model.
 */
public final class Views {
  /** The lowest fitted near, as a share of the model's size. */
  private static final double LOWEST_NEAR = 1e-5;

  /** Exporters write the largest float32, or the like, for a far that is infinite. */
  private static final double AS_GOOD_AS_INFINITE = 1e30;

  private final Model model;
  private final ModelSettings settings;
  private final Size size;
  private final List<View> views = new ArrayList<>();
  private final Set<String> notes;
  private final Set<String> planeSources = new LinkedHashSet<>();
  private final DistanceRange distances;

  /**
   * What the user should know of the planes is added to the notes.
   *
   * @param addedUnasked whether the user's planes were meant for other views, and give way to
   *     fitted ones where they would cut the model
   */
  public Views(
      Model model,
      ModelSettings settings,
      Size size,
      List<ViewPose> poses,
      boolean addedUnasked,
      Set<String> notes) {
    this.model = model;
    this.size = size;
    this.notes = notes;
    List<DistanceRange> ranges =
        poses.stream()
            .map(
                viewPose ->
                    DistanceRange.of(
                        model.mesh(),
                        viewPose.pose(),
                        viewPose.projection().perspective(),
                        viewPose.zoom(),
                        size.aspect()))
            .toList();
    distances =
        ranges.stream()
            .filter(each -> each.farthest() > 0)
            .reduce(DistanceRange::union)
            .orElse(ranges.get(0));
    Double near = settings.near();
    Double far = settings.far();
    this.settings =
        addedUnasked
            ? settings.withPlanes(
                near != null && near < distances.nearest() ? near : null,
                far != null && far > distances.farthest() ? far : null)
            : settings;
    for (int i = 0; i < poses.size(); i++) {
      View view = view(poses.get(i));
      views.add(view);
      DistanceRange own = ranges.get(i);
      if (own.nearest() > 0
          && (own.nearest() < view.lens().near() || own.farthest() > view.lens().far())) {
        notes.add("the near or far plane cuts off some of the model in a view");
      }
    }
  }

  public List<View> all() {
    return views;
  }

  /**
   * The distances at which the model lies in any view, so that a plane suggested for one suits all.
   */
  public DistanceRange distances() {
    return distances;
  }

  /** The planes and where they come from, such as "near 0.1, far 40, as given and fitted". */
  public String planes() {
    return "near "
        + span(Lens::near)
        + ", far "
        + span(Lens::far)
        + ", "
        + String.join(" and ", planeSources);
  }

  private String span(ToDoubleFunction<Lens> plane) {
    DoubleSummaryStatistics all =
        views.stream().map(View::lens).mapToDouble(plane).summaryStatistics();
    return Numbers.brief(all.getMin())
        + (all.getMin() == all.getMax() ? "" : " to " + Numbers.brief(all.getMax()));
  }

  private View view(ViewPose viewPose) {
    Optics source =
        viewPose.source() != null && viewPose.source().hasPlanes() ? viewPose.source() : null;
    if (source == null && viewPose.source() != null && !Double.isNaN(viewPose.source().near())) {
      notes.add("the planes of a camera make no projection, and are not used");
    }
    Double near = plane(settings.near(), source == null ? null : source.near());
    Double far =
        plane(
            settings.far(),
            source == null || settings.far() != null ? null : far(source, viewPose.projection()));
    boolean perspective = viewPose.projection().perspective();
    if (near == null) {
      double highest = far == null ? Double.POSITIVE_INFINITY : far - Math.abs(far) / 2;
      near =
          Math.min(
              Double.isNaN(highest) ? Double.POSITIVE_INFINITY : highest,
              perspective
                  ? DistanceRange.round(
                      Math.max(
                          distances.nearest() / 2, LOWEST_NEAR * model.bounds().extent().length()),
                      RoundingMode.FLOOR)
                  : distances.safeNear());
    }
    if (far == null) {
      far =
          Math.max(
              near + Math.abs(near), perspective ? 2 * distances.safeFar() : distances.safeFar());
    }
    try {
      Lens lens = new Lens(viewPose.projection(), near, far, size.aspect(), viewPose.zoom());
      return new View(
          viewPose.name(),
          model,
          new Camera(lens, viewPose.pose(), settings.transform()),
          settings.format(),
          size,
          settings.culling().culledBelow(model));
    } catch (InputException e) {
      throw new InputException(viewPose.name() + ": " + e.getMessage());
    }
  }

  /** Null for a plane that is to be fitted. */
  private @Nullable Double plane(@Nullable Double given, @Nullable Double inFile) {
    planeSources.add(given != null ? "as given" : inFile != null ? "from the file" : "fitted");
    return given != null ? given : inFile;
  }

  private @Nullable Double far(Optics source, Projection projection) {
    if (source.far() <= AS_GOOD_AS_INFINITE) {
      return source.far();
    } else if (projection.allowsInfiniteFar()) {
      return Double.POSITIVE_INFINITY;
    }
    notes.add("the file's far is infinite, which this projection cannot be, so far is fitted");
    return null;
  }
}
