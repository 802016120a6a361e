package dev.depthgauge.cli;

/** The exit codes. */
final class Exit {
  static final int FINE = 0;
  static final int FINDING = 1;
  static final int BAD_INPUT = 2;
  static final int NO_DEVICE = 3;
  static final int BUG = 4;

  private Exit() {}
}
