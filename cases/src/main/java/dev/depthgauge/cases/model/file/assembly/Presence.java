package dev.depthgauge.cases.model.file.assembly;

/** Whether a node is drawn, or why it is not. */
public enum Presence {
  DRAWN(""),
  HIDDEN("hidden"),
  LOWER_DETAIL("a further level of detail"),
  TRANSPARENT("fully transparent"),
  EXCLUDED("excluded");

  final String reason;

  Presence(String reason) {
    this.reason = reason;
  }

  /** A node's presence, given its parent's: the first reason stands. */
  public Presence unless(boolean condition, Presence why) {
    return this == DRAWN && condition ? why : this;
  }
}
