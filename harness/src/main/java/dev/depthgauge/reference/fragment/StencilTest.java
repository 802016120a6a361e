package dev.depthgauge.reference.fragment;

import dev.depthgauge.reference.pixel.AllowedDepths;
import dev.depthgauge.reference.pixel.DepthPlane;
import dev.depthgauge.reference.pixel.Row;
import dev.depthgauge.reference.pixel.SliceState;
import dev.depthgauge.scene.draw.DepthFunc;
import dev.depthgauge.scene.draw.Stencil;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The stencil test and operations of one draw, around its depth test. */
final class StencilTest {
  private final Stencil state;
  private final short[] values;
  private final int width;

  StencilTest(Stencil state, SliceState slice) {
    this.state = state;
    values = slice.stencil();
    width = slice.size().width();
  }

  /**
   * Appends what some columns hold after a fragment, and updates their stencil.
   *
   * @param facet null for a fragment that may or may not exist, at a depth not bounded
   * @param sure whether the fragments surely exist
   */
  void apply(
      DepthTest test,
      AllowedDepths old,
      @Nullable DepthPlane facet,
      boolean sure,
      int y,
      int from,
      int to,
      Row result) {
    int first = y * width;
    for (int x = from, end = from; x < to; x = end) {
      short stored = values[first + x];
      while (end < to && values[first + end] == stored) {
        end++;
      }
      boolean known =
          stored != SliceState.UNKNOWN
              || state.func() == DepthFunc.ALWAYS
              || state.func() == DepthFunc.NEVER;
      boolean passes =
          state
              .func()
              .passes(
                  Integer.compare(state.reference() & state.readMask(), stored & state.readMask()));
      Update update =
          state.writeMask() == 0 ? null : new Update(first, stored, sure, !known || !passes);
      boolean tested = passes || !known;
      if (facet != null && tested) {
        test.apply(old, facet, sure && known, y, x, end, result, update);
      } else {
        result.append(end, tested ? test.afterUnknown(old) : old);
        if (update != null) {
          update.tested(x, end, tested, tested);
        }
      }
    }
  }

  /** Writes what becomes of one stored value in a row. */
  private final class Update implements DepthTest.Listener {
    private final int first;
    private final short stored;
    private final boolean sure;
    private final boolean mayFailStencil;

    Update(int first, short stored, boolean sure, boolean mayFailStencil) {
      this.first = first;
      this.stored = stored;
      this.sure = sure;
      this.mayFailStencil = mayFailStencil;
    }

    @Override
    public void tested(int from, int to, boolean mayPass, boolean mayFail) {
      short value = after(stored, sure, mayFailStencil, mayFail, mayPass);
      if (value != stored) {
        Arrays.fill(values, first + from, first + to, value);
      }
    }
  }

  /** The value that all the operations that may happen agree on, or else unknown. */
  private short after(short stored, boolean sure, boolean fail, boolean depthFail, boolean pass) {
    short agreed =
        operate(fail ? state.fail() : depthFail ? state.depthFail() : state.pass(), stored);
    boolean agree =
        (sure || agreed == stored)
            && (!depthFail || agreed == operate(state.depthFail(), stored))
            && (!pass || agreed == operate(state.pass(), stored));
    return agree ? agreed : SliceState.UNKNOWN;
  }

  private short operate(Stencil.Op op, short stored) {
    int value =
        switch (op) {
          case KEEP -> stored;
          case ZERO -> 0;
          case REPLACE -> state.reference();
          case INCREMENT -> Math.min(255, stored + 1);
          case DECREMENT -> Math.max(0, stored - 1);
          case INVERT -> stored ^ 255;
          case INCREMENT_WRAP -> (stored + 1) & 255;
          case DECREMENT_WRAP -> (stored - 1) & 255;
        };
    boolean known =
        stored != SliceState.UNKNOWN || op == Stencil.Op.ZERO || op == Stencil.Op.REPLACE;
    return SliceState.masked(stored, known ? value : SliceState.UNKNOWN, state.writeMask());
  }
}
