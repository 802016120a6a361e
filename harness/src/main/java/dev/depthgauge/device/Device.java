package dev.depthgauge.device;

import dev.depthgauge.scene.Scene;

/** A driver under test. Use it only on the thread that opened it. */
public interface Device extends AutoCloseable {
  DeviceInfo info();

  /**
   * Renders a scene and reads it back.
   *
   * @throws MissingFeatureException if the scene needs something that the driver does not offer
   * @throws DriverException if the driver reports an error
   */
  Frame render(Scene scene);

  /** Takes back a frame that nothing will read again. Any thread may call this. */
  default void recycle(Frame frame) {}

  @Override
  default void close() {}
}
