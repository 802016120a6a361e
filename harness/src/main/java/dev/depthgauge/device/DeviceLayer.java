package dev.depthgauge.device;

/**
 * Stands between the harness and the driver. A worker applies each layer that {@link
 * java.util.ServiceLoader} finds; the product ships none, and its tests plant faults with one.
 */
public interface DeviceLayer {
  Device wrap(Device device);
}
