package dev.depthgauge.reference;

/** What a pixel may hold: one of some facets, or anything at all if there are none. */
public sealed interface Outcome permits Facet, Outcome.Several {
  /** A pixel whose coverage a driver may decide either way. It is counted and left out. */
  Outcome UNDECIDED = new Several(new Facet[0]);

  int count();

  Facet get(int index);

  /** Facets whose intervals overlap, so that the depth test may legally go either way. */
  record Several(Facet[] facets) implements Outcome {
    @Override
    public int count() {
      return facets.length;
    }

    @Override
    public Facet get(int index) {
      return facets[index];
    }
  }
}
