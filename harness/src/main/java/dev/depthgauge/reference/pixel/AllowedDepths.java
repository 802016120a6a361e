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
  default AllowedDepths map(UnaryOperator<DepthPlane> change) {
    if (count() <= 1) {
      return this instanceof DepthPlane only ? change.apply(only) : this;
    }
    DepthPlane[] planes = new DepthPlane[count()];
    Arrays.setAll(planes, i -> change.apply(get(i)));
    return new Several(planes);
  }

  /** The same depths under one id. A single plane that has this id already is returned as it is. */
  default AllowedDepths allWithId(int id) {
    return map(plane -> plane.id() == id ? plane : plane.withId(id));
  }

  /** The id that the pixel surely holds, or else {@link DepthPlane#ANY_ID}. */
  default int commonId() {
    for (int i = 1; i < count(); i++) {
      if (get(i).id() != get(0).id()) {
        return DepthPlane.ANY_ID;
      }
    }
    return count() == 0 ? DepthPlane.ANY_ID : get(0).id();
  }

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
  }
}
