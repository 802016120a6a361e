package dev.depthgauge.cases.file.scene;

import dev.depthgauge.cases.CaseContext;
import dev.depthgauge.cases.WrongPixel;
import dev.depthgauge.device.Frame;
import dev.depthgauge.result.Status;
import dev.depthgauge.scene.Scene;
import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * An exact rule for one pixel of the last frame: the test that {@code repro.c} makes. It keeps a
 * finding that lies where the reference allows several results, such as on a shared edge.
 *
 * @param verdict what a pixel that breaks it makes of the case
 * @param symptom completes "Some pixels ...", as in "are covered twice"
 */
record PixelRule(int x, int y, WrongPixel.Allowed allowed, Status verdict, String symptom)
    implements Serializable {
  /** Reports the pixel if it breaks the rule. Call it from within {@link CaseContext#check}. */
  void test(CaseContext context, List<Scene> scenes, Frame first, Frame last) {
    objection(first, last)
        .ifPresent(
            values ->
                context.report(
                    verdict,
                    "some pixels " + symptom + "\nat (" + x + ", " + y + "): " + values,
                    new WrongPixel(symptom, scenes, x, y, allowed)));
  }

  /** What is stored and what is allowed, if they differ. */
  private Optional<String> objection(Frame first, Frame last) {
    int id = last.idAt(x, y);
    if (allowed instanceof WrongPixel.DepthIn range) {
      return outside("stored depth", last.depthAt(x, y), range.least(), range.most());
    } else if (allowed instanceof WrongPixel.ChangeIn range) {
      double change = last.depthAt(x, y) - first.depthAt(x, y);
      return outside("stored depth changes by", change, range.least(), range.most());
    } else if (allowed instanceof WrongPixel.ShownIn range) {
      return outside("gl_FragCoord.z is", Float.intBitsToFloat(id), range.least(), range.most());
    }
    List<Integer> ids =
        allowed instanceof WrongPixel.SurfaceIn surfaces
            ? surfaces.ids()
            : List.of(first.idAt(x, y));
    return ids.contains(id)
        ? Optional.empty()
        : Optional.of(
            "stored surface "
                + id
                + ", allowed "
                + ids.stream().map(String::valueOf).collect(Collectors.joining(" or ")));
  }

  private static Optional<String> outside(String what, double value, double least, double most) {
    return value >= least && value <= most
        ? Optional.empty()
        : Optional.of(
            String.format(Locale.ROOT, "%s %.9g, allowed %.9g..%.9g", what, value, least, most));
  }
}
