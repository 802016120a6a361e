package dev.depthgauge.runner;

import dev.depthgauge.device.Device;
import java.io.Serializable;

/** Work to do on a device, in the worker. The task and its result travel by serialisation. */
public interface Task<T extends Serializable> extends Serializable {
  T run(Device device);
}
