package dev.depthgauge.reference.pixel;

/** What a pixel may hold: one of some facets, or anything at all if there are none. */
public sealed interface AllowedDepths permits DepthPlane, AllowedDepths.Several {
  /** A pixel whose coverage a driver may decide either way. It is counted and left out. */
  AllowedDepths UNDECIDED = new Several(new DepthPlane[0]);

  int count();

  DepthPlane get(int index);

  /** Facets whose intervals overlap, so that the depth test may legally go either way. */
  record Several(DepthPlane[] facets) implements AllowedDepths {
    @Override
    public int count() {
      return facets.length;
    }

    @Override
    public DepthPlane get(int index) {
      return facets[index];
    }
  }
}
