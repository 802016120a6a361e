package dev.depthgauge.measure;

import dev.depthgauge.device.Frame;
import dev.depthgauge.reference.pixel.AllowedDepths;
import dev.depthgauge.reference.pixel.DepthPlane;
import dev.depthgauge.reference.pixel.Span;
import dev.depthgauge.scene.buffer.Encoding;
import dev.depthgauge.text.Numbers;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The pixels of a frame that lie outside their expectation, and the worst of them. */
public final class Violations {
  private final Frame frame;
  private final BitSet pixels = new BitSet();
  private int wrongSurfaces;
  private int wrongDepths;

  // The first pixel of a wrong surface, and what it may hold.
  private int surfaceAt;
  private AllowedDepths surfaceExpected = AllowedDepths.UNDECIDED;

  /** Until there is one, a stand-in that any real one exceeds. */
  private WrongDepth worstDepth = new WrongDepth(0, 0, 0, -1);

  /**
   * A pixel whose depth is outside its interval.
   *
   * @param allowed half the width of the interval, in depth
   * @param excessSteps how far outside it lies
   */
  record WrongDepth(int pixel, double exact, double allowed, double excessSteps) {}

  Violations(Frame frame) {
    this.frame = frame;
  }

  void addWrongSurface(Span span, AllowedDepths expected) {
    int first = span.y() * frame.size().width() + span.from();
    if (wrongSurfaces == 0) {
      surfaceAt = first;
      surfaceExpected = expected;
    }
    wrongSurfaces += span.length();
    pixels.set(first, first + span.length());
  }

  void add(WrongDepth wrong) {
    if (wrong.excessSteps > worstDepth.excessSteps) {
      worstDepth = wrong;
    }
    wrongDepths++;
    pixels.set(wrong.pixel);
  }

  public int count() {
    return wrongSurfaces + wrongDepths;
  }

  boolean anyWrongDepth() {
    return wrongDepths > 0;
  }

  public boolean has(int x, int y) {
    return pixels.get(y * frame.size().width() + x);
  }

  /** The index of the pixel that is furthest off in depth, or else the first of a wrong surface. */
  public int worstPixel() {
    return wrongDepths > 0 ? worstDepth.pixel : surfaceAt;
  }

  /** The ids that the worst pixel may hold; empty if its depth is what is wrong. */
  public List<Integer> allowedSurfaces() {
    return wrongDepths > 0 ? List.of() : surfaces().boxed().toList();
  }

  private IntStream surfaces() {
    return IntStream.range(0, surfaceExpected.count())
        .map(i -> surfaceExpected.get(i).id())
        .distinct();
  }

  /** The lowest depth that may be read at the worst pixel, if its depth is what is wrong. */
  public double leastAllowed() {
    double least = worstDepth.exact - worstDepth.allowed;
    double max = frame.encoding().maxCode();
    return Math.max(0, frame.encoding().floating() ? least : (Math.floor(least * max) + 1) / max);
  }

  /** The highest such depth. */
  public double mostAllowed() {
    double most = worstDepth.exact + worstDepth.allowed;
    double max = frame.encoding().maxCode();
    return Math.min(1, frame.encoding().floating() ? most : (Math.ceil(most * max) - 1) / max);
  }

  /** Says how many pixels are wrong, and on a second line names the worst. */
  public String describe(long judged, String interval) {
    String of = " of " + Numbers.count(judged) + " judged pixels ";
    List<String> lines = new ArrayList<>();
    if (wrongDepths > 0) {
      lines.add(Numbers.count(wrongDepths) + of + "are outside the " + interval + " interval");
      lines.add(
          "worst at "
              + place(worstDepth.pixel)
              + ": "
              + values(frame.depth()[worstDepth.pixel], worstDepth.exact));
    }
    if (wrongSurfaces > 0) {
      lines.add(Numbers.count(wrongSurfaces) + of + "show the wrong surface");
      lines.add(
          "first at "
              + place(surfaceAt)
              + ": stored "
              + surface(frame.ids()[surfaceAt])
              + " at depth "
              + code(frame.encoding(), frame.depth()[surfaceAt])
              + ", allowed "
              + surfaces().mapToObj(Violations::surface).collect(Collectors.joining(" or ")));
    }
    return String.join("\n", lines);
  }

  private String values(int stored, double exact) {
    Encoding encoding = frame.encoding();
    if (encoding.floating()) {
      return String.format(
          Locale.ROOT,
          "stored %s, exact %.10g, allowed %.9g..%.9g",
          code(encoding, stored),
          exact,
          leastAllowed(),
          mostAllowed());
    }
    double max = encoding.maxCode();
    return String.format(
        Locale.ROOT,
        "stored %s, exact %.1f, allowed %.0f..%.0f",
        code(encoding, stored),
        exact * max,
        leastAllowed() * max,
        mostAllowed() * max);
  }

  /** A stored value in hexadecimal, with its code or float beside it. */
  public static String code(Encoding encoding, int stored) {
    String value =
        encoding.floating()
            ? String.format(Locale.ROOT, "%.9g", Float.intBitsToFloat(stored))
            : Integer.toUnsignedString(stored);
    return "0x" + Integer.toHexString(stored) + " (" + value + ")";
  }

  private String place(int pixel) {
    return "(" + pixel % frame.size().width() + ", " + pixel / frame.size().width() + ")";
  }

  private static String surface(int id) {
    if (id == DepthPlane.ANY_ID) {
      return "any surface";
    }
    return id == 0 ? "background" : "surface " + Integer.toUnsignedString(id);
  }
}
