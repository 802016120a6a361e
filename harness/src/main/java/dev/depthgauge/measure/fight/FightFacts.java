package dev.depthgauge.measure.fight;

/**
 * What is known about two surfaces that fight at a pixel. {@link #cause} is the one place where a
 * fight's cause is decided. The fight scenes, the model check and the advice each establish the
 * facts in their own way, and then ask here.
 *
 * @param bits one bit for each {@link Fact} that holds, by its ordinal, so that the facts of each
 *     pixel of a frame can be kept in {@link #BIT_COUNT} bits
 */
public record FightFacts(int bits) {
  public static final FightFacts NONE = new FightFacts(0);

  /** How many of the low bits of {@link #bits} are in use. */
  public static final int BIT_COUNT = Fact.values().length;

  /** Something that may be true of the two surfaces at the pixel. */
  public enum Fact {
    /** As authored, they lie in one plane. */
    COINCIDENT,
    /** As authored they have a gap, which is lost when their vertices are rounded to float32. */
    COLLAPSED,
    /** As uploaded, their strict intervals are disjoint, so any sound driver shows the front. */
    DISJOINT,
    /** The depth test found their depths equal. Otherwise, it put them in the wrong order. */
    TIED
  }

  /** These facts, and one more if it holds. */
  public FightFacts and(Fact fact, boolean holds) {
    return holds ? and(fact) : this;
  }

  public FightFacts and(Fact fact) {
    return new FightFacts(bits | 1 << fact.ordinal());
  }

  public boolean has(Fact fact) {
    return (bits & 1 << fact.ordinal()) != 0;
  }

  /**
   * The earliest stage at which the gap was lost: in the author's scene, in the upload, or on the
   * GPU. That is the stage to mend, since nothing later can bring the gap back. So the driver is
   * never blamed for surfaces that coincide or collapse.
   */
  public Cause cause() {
    if (has(Fact.COINCIDENT)) {
      return Cause.COINCIDENT;
    } else if (has(Fact.COLLAPSED)) {
      return Cause.VERTICES;
    } else if (has(Fact.DISJOINT)) {
      return Cause.DRIVER;
    }
    return has(Fact.TIED) ? Cause.SHARED_CODE : Cause.ARITHMETIC;
  }
}
