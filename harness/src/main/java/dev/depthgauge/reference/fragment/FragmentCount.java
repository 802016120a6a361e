package dev.depthgauge.reference.fragment;

/**
 * How much of what was drawn can be judged.
 *
 * @param possible all the fragments that may exist
 * @param decided those whose coverage and depth are pinned down
 */
public record FragmentCount(long possible, long decided) {
  public static final FragmentCount NONE = new FragmentCount(0, 0);

  public FragmentCount plus(FragmentCount other) {
    return new FragmentCount(possible + other.possible, decided + other.decided);
  }

  /** 1 if there is no fragment at all. */
  public double decidedShare() {
    return possible == 0 ? 1 : (double) decided / possible;
  }
}
