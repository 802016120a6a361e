package dev.depthgauge.reference.pixel;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.function.UnaryOperator;

/**
 * What a pixel may hold: any one of some depth planes, or anything at all if there are none.
 *
 * <p>A {@link Row} compares these by identity: neighbouring pixels form one run only if they hold
 * the same object.
 */
public sealed interface AllowedDepths permits DepthPlane, AllowedDepths.Several {
  /** A pixel whose coverage a driver may decide either way. It is counted and left out. */
  AllowedDepths UNDECIDED = new Several(new DepthPlane[0]);

  /** The number of planes; 0 for an undecided pixel. */
  int count();

  DepthPlane get(int index);

  /** The same choice with each plane changed. An undecided pixel stays undecided. */
  AllowedDepths map(UnaryOperator<DepthPlane> change);

  /** The same depths under one id. A single plane that has this id already is returned as it is. */
  AllowedDepths allWithId(int id);

  /** The id that the pixel surely holds, or else {@link DepthPlane#ANY_ID}. */
  int commonId();

  /** Wraps a function so that it gives one object for one argument, which lets runs merge. */
  static UnaryOperator<AllowedDepths> memoised(UnaryOperator<AllowedDepths> change) {
    IdentityHashMap<AllowedDepths, AllowedDepths> known = new IdentityHashMap<>();
    return old -> known.computeIfAbsent(old, change);
  }

  /** The surfaces that may be stored where a test, or clipping, may legally go either way. */
  record Several(DepthPlane[] planes) implements AllowedDepths {
    @Override
    public int count() {
      return planes.length;
    }

    @Override
    public DepthPlane get(int index) {
      return planes[index];
    }

    @Override
    public AllowedDepths map(UnaryOperator<DepthPlane> change) {
      if (planes.length == 0) {
        return this;
      }
      DepthPlane[] changed = new DepthPlane[planes.length];
      Arrays.setAll(changed, i -> change.apply(planes[i]));
      return new Several(changed);
    }

    @Override
    public AllowedDepths allWithId(int id) {
      return map(plane -> plane.allWithId(id));
    }

    @Override
    public int commonId() {
      for (DepthPlane plane : planes) {
        if (plane.id() != planes[0].id()) {
          return DepthPlane.ANY_ID;
        }
      }
      return planes.length == 0 ? DepthPlane.ANY_ID : planes[0].id();
    }
  }
}
