package dev.depthgauge.measure;

import dev.depthgauge.device.Frame;
import dev.depthgauge.reference.Outcome;
import dev.depthgauge.scene.Encoding;
import dev.depthgauge.text.Numbers;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The pixels of a frame that lie outside their expectation, and the worst of them. */
public final class Violations {
  private final Frame frame;
  private final BitSet pixels = new BitSet();
  private int wrongSurfaces;
  private int wrongDepths;
  private int surfaceAt;
  private Outcome surfaceExpected = Outcome.UNDECIDED;
  private int depthAt;
  private double depthExact;
  private double depthAllowed;
  private double depthExcess = -1;

  Violations(Frame frame) {
    this.frame = frame;
  }

  void wrongSurface(int from, int to, Outcome expected) {
    if (wrongSurfaces == 0) {
      surfaceAt = from;
      surfaceExpected = expected;
    }
    wrongSurfaces += to - from;
    pixels.set(from, to);
  }

  void wrongDepth(int pixel, double exact, double allowed, double excessSteps) {
    if (excessSteps > depthExcess) {
      depthExcess = excessSteps;
      depthAt = pixel;
      depthExact = exact;
      depthAllowed = allowed;
    }
    wrongDepths++;
    pixels.set(pixel);
  }

  public int count() {
    return wrongSurfaces + wrongDepths;
  }

  boolean has(int x, int y) {
    return pixels.get(y * frame.size().width() + x);
  }

  /** Says how many pixels are wrong, and on a second line names the worst. */
  public String describe(long judged, String interval) {
    String of = " of " + Numbers.count(judged) + " judged pixels ";
    List<String> lines = new ArrayList<>();
    if (wrongDepths > 0) {
      lines.add(Numbers.count(wrongDepths) + of + "are outside the " + interval + " interval");
      lines.add(
          "worst at "
              + place(depthAt)
              + ": "
              + values(frame.depth()[depthAt], depthExact, depthAllowed));
    }
    if (wrongSurfaces > 0) {
      Set<String> allowed = new LinkedHashSet<>();
      for (int i = 0; i < surfaceExpected.count(); i++) {
        allowed.add(surface(surfaceExpected.get(i).id()));
      }
      lines.add(Numbers.count(wrongSurfaces) + of + "show the wrong surface");
      lines.add(
          "first at "
              + place(surfaceAt)
              + ": stored "
              + surface(frame.ids()[surfaceAt])
              + " at depth "
              + code(frame.encoding(), frame.depth()[surfaceAt])
              + ", allowed "
              + String.join(" or ", allowed));
    }
    return String.join("\n", lines);
  }

  private String values(int stored, double exact, double allowed) {
    Encoding encoding = frame.encoding();
    if (encoding.floating()) {
      return String.format(
          Locale.ROOT,
          "stored %s, exact %.10g, allowed %.9g..%.9g",
          code(encoding, stored),
          exact,
          Math.max(0, exact - allowed),
          Math.min(1, exact + allowed));
    }
    double max = encoding.maxCode();
    return String.format(
        Locale.ROOT,
        "stored %s, exact %.1f, allowed %.0f..%.0f",
        code(encoding, stored),
        exact * max,
        Math.max(0, Math.floor((exact - allowed) * max) + 1),
        Math.min(max, Math.ceil((exact + allowed) * max) - 1));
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
    return id == 0 ? "background" : "surface " + Integer.toUnsignedString(id);
  }
}
