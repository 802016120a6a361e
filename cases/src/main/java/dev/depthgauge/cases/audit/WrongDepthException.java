package dev.depthgauge.cases.audit;

/** Ends a measurement whose answer would rest on wrong depth. */
public final class WrongDepthException extends RuntimeException {
  private final WrongDepth evidence;

  public WrongDepthException(WrongDepth evidence) {
    super(evidence.summary() + ": " + evidence.finding());
    this.evidence = evidence;
  }

  public WrongDepth evidence() {
    return evidence;
  }
}
