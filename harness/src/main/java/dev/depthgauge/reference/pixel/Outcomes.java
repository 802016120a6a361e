package dev.depthgauge.reference.pixel;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.function.UnaryOperator;

/** Operations on all the facets of an {@link AllowedDepths}. */
public final class Outcomes {
  private Outcomes() {}

  public static AllowedDepths map(AllowedDepths outcome, UnaryOperator<DepthPlane> change) {
    if (outcome.count() <= 1) {
      return outcome instanceof DepthPlane facet ? change.apply(facet) : outcome;
    }
    DepthPlane[] facets = new DepthPlane[outcome.count()];
    Arrays.setAll(facets, i -> change.apply(outcome.get(i)));
    return new AllowedDepths.Several(facets);
  }

  public static AllowedDepths withId(AllowedDepths outcome, int id) {
    return map(outcome, facet -> facet.id() == id ? facet : facet.withId(id));
  }

  /** The id that the pixel surely holds, or else {@link DepthPlane#ANY_ID}. */
  static int onlyId(AllowedDepths outcome) {
    for (int i = 1; i < outcome.count(); i++) {
      if (outcome.get(i).id() != outcome.get(0).id()) {
        return DepthPlane.ANY_ID;
      }
    }
    return outcome.count() == 0 ? DepthPlane.ANY_ID : outcome.get(0).id();
  }

  /** The same function, but giving one object for one argument, so that runs merge. */
  public static UnaryOperator<AllowedDepths> remembering(UnaryOperator<AllowedDepths> change) {
    IdentityHashMap<AllowedDepths, AllowedDepths> known = new IdentityHashMap<>();
    return old -> known.computeIfAbsent(old, change);
  }
}
