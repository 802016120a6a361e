package dev.depthgauge.cli.advise;

import dev.depthgauge.api.Api;
import dev.depthgauge.cases.fight.Settings;
import dev.depthgauge.projection.Lens;
import dev.depthgauge.projection.RecoveredLens;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.text.InputException;
import dev.depthgauge.text.Names;
import dev.depthgauge.text.Numbers;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The camera that {@code --matrix} was taken for.
 *
 * @param reason why its convention for depth was chosen
 * @param other what the matrix is under the other convention; null if that does not fit
 */
record MatrixCamera(RecoveredLens taken, String reason, @Nullable RecoveredLens other) {
  static MatrixCamera of(String text, double distance, @Nullable ClipDepth asked, Api api) {
    List<RecoveredLens> all = RecoveredLens.from(text, distance);
    ClipDepth wanted = asked == null ? ClipDepth.of(api) : asked;
    if (all.size() == 2) {
      int index = clipDepth(all.get(0)) == wanted ? 0 : 1;
      return new MatrixCamera(
          all.get(index),
          asked == null ? "as is usual in " + api.title() : "as --clip-depth says",
          all.get(1 - index));
    } else if (asked != null && clipDepth(all.get(0)) != asked) {
      throw new InputException(
          "the matrix does not fit depth over "
              + asked.range()
              + "; over "
              + clipDepth(all.get(0)).range()
              + " it is "
              + describe(all.get(0)));
    }
    return new MatrixCamera(all.get(0), "the only range that fits", null);
  }

  private static ClipDepth clipDepth(RecoveredLens camera) {
    return ClipDepth.of(camera.lens().projection());
  }

  ClipDepth clipDepth() {
    return clipDepth(taken);
  }

  Settings settings(DepthFormat format) {
    Lens lens = taken.lens();
    Settings planes = Settings.of(lens.projection(), format, lens.near(), lens.far());
    return lens.projection().perspective()
        ? planes.withFov(taken.fov())
        : planes.withHeight(taken.height());
  }

  String text() {
    return "The matrix is "
        + describe(taken)
        + (taken.lens().projection().perspective()
            ? ", field of view " + Numbers.exact(taken.fov())
            : ", height " + Numbers.exact(taken.height()))
        + ", aspect "
        + Numbers.brief(taken.lens().aspect())
        + (taken.leftHanded() ? ", left-handed" : ", right-handed")
        + ".\nIts depth is taken to run over "
        + clipDepth().range()
        + ", "
        + reason
        + "."
        + (other == null
            ? ""
            : "\nIt fits "
                + clipDepth(other).range()
                + " too: with --clip-depth "
                + Names.of(clipDepth(other))
                + " it is "
                + describe(other)
                + ".");
  }

  private static String describe(RecoveredLens camera) {
    Lens lens = camera.lens();
    return Names.of(lens.projection())
        + ", near "
        + Numbers.exact(lens.near())
        + ", far "
        + Numbers.exact(lens.far());
  }
}
