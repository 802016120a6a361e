package dev.depthgauge.device;

import dev.depthgauge.scene.Scene;
import java.util.function.Supplier;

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

  /**
   * Does, or has the driver's thread do, the part of {@link #render} that needs the driver. Some
   * thread must then ask for the frame, once, while the driver goes on to the next.
   */
  default Supplier<Frame> begin(Scene scene) {
    Frame frame = render(scene);
    return () -> frame;
  }

  /** Takes back a frame that nothing will read again. Any thread may call this. */
  default void recycle(Frame frame) {}

  @Override
  default void close() {}
}
