package dev.depthgauge.cases.legal;

import dev.depthgauge.cases.legal.PlainTriangle.Cover;
import dev.depthgauge.reference.pixel.DepthPlane;
import dev.depthgauge.reference.pixel.SampleGrid;
import dev.depthgauge.reference.tolerance.Tolerance;
import dev.depthgauge.scene.draw.Blend;
import dev.depthgauge.scene.draw.Shader;
import dev.depthgauge.scene.draw.Stencil;
import dev.depthgauge.scene.step.Draw;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Takes one fragment at a time through a draw's discard, stencil test, depth test and masks. */
record PlainFragments(Draw draw, boolean hasIds, SampleGrid grid, Tolerance tolerance) {
  /** A pixel that may hold more surfaces than this is left undecided. */
  private static final int MOST_PLANES = 8;

  private static final Set<Integer> ANY_SIGN = Set.of(-1, 0, 1);

  /** What a pixel holds after a fragment that covers it in some way. */
  PlainPixel after(PlainPixel old, DepthPlane fragment, Cover cover, int x, int y) {
    int cell = draw.fragmentState().discardCell();
    boolean discarded = cell > 0 && (x / cell + y / cell) % 2 == 1;
    if (discarded && draw.shader() != Shader.EARLY_TESTS) {
      return old;
    }
    Set<Boolean> stencilResults = stencilResults(old.stencil());
    Set<Boolean> depthResults = new HashSet<>();
    if (stencilResults.contains(true)) {
      for (int sign : cover == Cover.DOUBTFUL ? ANY_SIGN : signs(fragment, old.planes(), x, y)) {
        depthResults.add(draw.has(Draw.Flag.NO_DEPTH_TEST) || draw.func().passes(sign));
      }
    }
    PlainPixel pixel =
        old.withStencil(stencilAfter(old, cover, stencilResults, depthResults))
            .widenedIf(old.planes().size() > 1);
    if (!depthResults.contains(true)) {
      return pixel;
    } else if (cover == Cover.DOUBTFUL) {
      return pixel.holding(List.of());
    }
    List<DepthPlane> written = written(old.planes(), fragment, discarded);
    if (cover == Cover.SURE && !stencilResults.contains(false) && !depthResults.contains(false)) {
      return pixel.holding(written);
    }
    List<DepthPlane> either = Stream.concat(old.planes().stream(), written.stream()).toList();
    return pixel.holding(
        old.planes().isEmpty() || either.size() > MOST_PLANES ? List.of() : either);
  }

  private Set<Integer> signs(DepthPlane fragment, List<DepthPlane> stored, int x, int y) {
    boolean endsAreExact = !grid.storage().floating() || tolerance.strict();
    return signs(fragment, stored, x, y, 2 * grid.storageStep(), endsAreExact);
  }

  /**
   * The signs that a fragment's depth minus the stored depth may have.
   *
   * @param slack what storing may add to the difference
   * @param endsAreExact whether no depth can pass 0 or 1, even by a rounding
   */
  static Set<Integer> signs(
      DepthPlane fragment,
      List<DepthPlane> stored,
      int x,
      int y,
      double slack,
      boolean endsAreExact) {
    if (stored.isEmpty()) {
      return ANY_SIGN;
    }
    Set<Integer> signs = new HashSet<>();
    for (DepthPlane other : stored) {
      double difference = fragment.depthAt(x, y) - other.depthAt(x, y);
      double margin = fragment.radius() + other.radius() + slack;
      int fragmentEnd = endsAreExact ? endOfRange(fragment, x, y) : 0;
      int otherEnd = endsAreExact ? endOfRange(other, x, y) : 0;
      if (Math.abs(difference) > margin) {
        signs.add(difference > 0 ? 1 : -1);
      } else if (margin == 0 || drawnAgain(fragment, other)) {
        signs.add(0);
      } else if (fragmentEnd != 0 || otherEnd != 0) {
        signs.add(0);
        signs.add(Integer.compare(fragmentEnd, otherEnd));
      } else {
        signs.addAll(ANY_SIGN);
      }
    }
    return signs;
  }

  private static boolean drawnAgain(DepthPlane one, DepthPlane other) {
    return one.triangle() == other.triangle()
        && one.source() != null
        && one.source().equals(other.source());
  }

  /** 1 if every driver has exactly 1 here, -1 if exactly 0, and else 0. */
  private static int endOfRange(DepthPlane plane, int x, int y) {
    double depth = plane.unclampedAt(x, y);
    if (plane.clamp(depth - plane.radius()) >= 1 && depth - plane.radius() >= 1) {
      return 1;
    }
    return plane.clamp(depth + plane.radius()) <= 0 && depth + plane.radius() <= 0 ? -1 : 0;
  }

  /** What the pixel may hold if the fragment passes. */
  private List<DepthPlane> written(List<DepthPlane> old, DepthPlane fragment, boolean discarded) {
    Blend blend = draw.fragmentState().blend();
    boolean writesDepth = !draw.has(Draw.Flag.NO_DEPTH_WRITE) && !draw.has(Draw.Flag.NO_DEPTH_TEST);
    boolean keepsId =
        discarded || (hasIds && (draw.has(Draw.Flag.NO_ID_WRITE) || blend == Blend.TRANSPARENT));
    if (writesDepth && !keepsId && blend != Blend.ADD) {
      return List.of(fragment);
    }
    List<DepthPlane> written = new ArrayList<>();
    for (DepthPlane stored : old) {
      int id =
          keepsId
              ? stored.id()
              : blend == Blend.ADD ? added(stored.id(), fragment.id()) : fragment.id();
      written.add((writesDepth ? fragment : stored).withId(id));
    }
    return written;
  }

  private static int added(int stored, int id) {
    if (stored == DepthPlane.ANY_ID) {
      return stored;
    }
    int red = Math.min(255, stored % 256 + id % 256);
    int green = Math.min(255, stored / 256 % 256 + id / 256 % 256);
    int blue = Math.min(255, stored / 65536 % 256 + id / 65536 % 256);
    return red + 256 * green + 65536 * blue;
  }

  private Set<Boolean> stencilResults(int stored) {
    Stencil state = draw.fragmentState().stencil();
    if (state == null) {
      return Set.of(true);
    } else if (stored == PlainPixel.UNKNOWN) {
      return ANY_SIGN.stream().map(state.func()::passes).collect(Collectors.toSet());
    }
    return Set.of(
        state.func().passes((state.reference() & state.readMask()) - (stored & state.readMask())));
  }

  /** The value that every course of events leaves, or else unknown. */
  private int stencilAfter(
      PlainPixel old, Cover cover, Set<Boolean> stencilResults, Set<Boolean> depthResults) {
    Stencil state = draw.fragmentState().stencil();
    if (state == null) {
      return old.stencil();
    }
    // For the stencil, a doubtful fragment counts as passing or failing any depth test.
    boolean eitherWay = cover == Cover.DOUBTFUL && stencilResults.contains(true);
    Set<Integer> values = new HashSet<>();
    if (cover != Cover.SURE) {
      values.add(old.stencil());
    }
    if (stencilResults.contains(false)) {
      values.add(operated(old, state, state.fail()));
    }
    if (eitherWay || depthResults.contains(false)) {
      values.add(operated(old, state, state.depthFail()));
    }
    if (eitherWay || depthResults.contains(true)) {
      values.add(operated(old, state, state.pass()));
    }
    return values.size() == 1 ? values.iterator().next() : PlainPixel.UNKNOWN;
  }

  private static int operated(PlainPixel old, Stencil state, Stencil.Op op) {
    int stored = old.stencil();
    int value =
        switch (op) {
          case KEEP -> stored;
          case ZERO -> 0;
          case REPLACE -> state.reference();
          case INCREMENT -> stored == 255 ? 255 : stored + 1;
          case DECREMENT -> stored == 0 ? 0 : stored - 1;
          case INVERT -> 255 - stored;
          case INCREMENT_WRAP -> stored == 255 ? 0 : stored + 1;
          case DECREMENT_WRAP -> stored == 0 ? 255 : stored - 1;
        };
    boolean known =
        stored != PlainPixel.UNKNOWN || op == Stencil.Op.ZERO || op == Stencil.Op.REPLACE;
    return old.stencilAfterWriting(known ? value : PlainPixel.UNKNOWN, state.writeMask());
  }
}
