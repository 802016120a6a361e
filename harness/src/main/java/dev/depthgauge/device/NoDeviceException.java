package dev.depthgauge.device;

/** There is no usable device or container engine, or not the one demanded. */
public final class NoDeviceException extends RuntimeException {
  public NoDeviceException(String message) {
    super(message);
  }
}
