package dev.depthgauge.cases.catalogue.probes;

import dev.depthgauge.cases.CaseContext;
import dev.depthgauge.cases.WrongPixel;
import dev.depthgauge.device.Frame;
import dev.depthgauge.measure.Violations;
import dev.depthgauge.measure.picture.Pictures;
import dev.depthgauge.result.Status;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.text.Numbers;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.ObjIntConsumer;

/** Pixels that break an exact rule, where no interval is needed to see it. */
public final class Mismatches {
  private Mismatches() {}

  /**
   * Reports the pixels for which a test holds, if there are any, with a picture.
   *
   * @param what completes "3 of 65,536 pixels ..."
   * @param values describes one pixel, given its index
   */
  static void report(
      CaseContext context,
      Status status,
      Size size,
      IntPredicate broken,
      String what,
      IntFunction<String> values) {
    find(
        context,
        size,
        broken,
        what,
        values,
        (message, pixel) -> context.record().report(status, message));
  }

  /**
   * The same from within {@link CaseContext#check}, so that the finding can be shrunk.
   *
   * @param scenes those whose frames were compared
   * @param allowed what a pixel may hold, given its index
   */
  public static void report(
      CaseContext context,
      Status status,
      List<Scene> scenes,
      IntPredicate broken,
      String what,
      IntFunction<String> values,
      IntFunction<WrongPixel.Allowed> allowed) {
    find(
        context,
        scenes.get(0).size(),
        broken,
        what,
        values,
        (message, pixel) ->
            context.report(
                status, message, WrongPixel.at(what, scenes, pixel, allowed.apply(pixel))));
  }

  private static void find(
      CaseContext context,
      Size size,
      IntPredicate broken,
      String what,
      IntFunction<String> values,
      ObjIntConsumer<String> found) {
    BitSet pixels = new BitSet();
    for (int i = 0; i < size.pixels(); i++) {
      if (broken.test(i)) {
        pixels.set(i);
      }
    }
    int first = pixels.nextSetBit(0);
    if (first >= 0) {
      found.accept(
          Numbers.count(pixels.cardinality())
              + " of "
              + Numbers.count(size.pixels())
              + " pixels "
              + what
              + "\nfirst at ("
              + first % size.width()
              + ", "
              + first / size.width()
              + "): "
              + values.apply(first),
          first);
      context.record().picture("error", Pictures.marks(size, pixels));
    }
  }

  /** Fails unless the frames of the first and the last scene hold the same bits. */
  public static void requireIdentical(
      CaseContext context, List<Scene> scenes, Frame first, Frame last, String what) {
    if (!Arrays.equals(first.depth(), last.depth()) || !Arrays.equals(first.ids(), last.ids())) {
      report(
          context,
          Status.FAIL,
          scenes,
          i -> first.depth()[i] != last.depth()[i] || first.ids()[i] != last.ids()[i],
          what,
          i -> "stored " + pixel(last, i) + ", allowed only " + pixel(first, i),
          i ->
              first.depth()[i] != last.depth()[i]
                  ? WrongPixel.ChangeIn.NONE
                  : new WrongPixel.SameSurface());
    }
  }

  /** Fails unless two scenes leave the same depth, whichever surface won a tie. */
  public static void requireSameDepth(CaseContext context, Scene first, Scene last, String what) {
    Frame before = context.renderer().render(first);
    Frame after = context.renderer().render(last);
    if (!Arrays.equals(before.depth(), after.depth())) {
      report(
          context,
          Status.FAIL,
          List.of(first, last),
          i -> before.depth()[i] != after.depth()[i],
          what,
          i ->
              "stored "
                  + Violations.code(after.encoding(), after.depth()[i])
                  + ", allowed only "
                  + Violations.code(before.encoding(), before.depth()[i]),
          i -> WrongPixel.ChangeIn.NONE);
    }
  }

  static String pixel(Frame frame, int index) {
    return Violations.code(frame.encoding(), frame.depth()[index])
        + " of surface "
        + frame.ids()[index];
  }
}
