package dev.depthgauge.cli.common;

/** The exit codes. */
public final class Exit {
  public static final int FINE = 0;
  public static final int FINDING = 1;
  public static final int BAD_INPUT = 2;
  public static final int NO_DEVICE = 3;
  public static final int BUG = 4;

  private Exit() {}
}
