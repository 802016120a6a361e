package dev.depthgauge.device;

/** The driver legally lacks something that a case needs, so the case is skipped. */
public final class MissingFeatureException extends RuntimeException {
  public MissingFeatureException(String feature) {
    super("needs " + feature);
  }
}
