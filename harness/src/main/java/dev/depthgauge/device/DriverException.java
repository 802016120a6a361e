package dev.depthgauge.device;

/** The driver refused valid commands. */
public final class DriverException extends RuntimeException {
  public DriverException(String message) {
    super(message);
  }
}
