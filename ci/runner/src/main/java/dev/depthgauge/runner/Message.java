package dev.depthgauge.runner;

import dev.depthgauge.device.DeviceInfo;
import dev.depthgauge.device.DeviceRequest;
import java.io.Serializable;

/** What a worker and its supervisor say to each other. */
sealed interface Message extends Serializable {
  /** Asks for the device, with this many tasks at a time. */
  record Open(DeviceRequest request, int threads) implements Message {}

  /**
   * Asks for a {@link Rehearsal}. Its job is never run; it is there because reading one loads the
   * classes that real jobs need.
   */
  record Rehearse(Job example) implements Message {}

  /** The device is open, and {@code --device INDEX} can name this many. */
  record Ready(DeviceInfo device, int indexed) implements Message {}

  record NoDevice(String why) implements Message {}

  record Job(int ticket, Task<?> task) implements Message {}

  record Done(int ticket, Serializable value) implements Message {}

  /** The job threw, because of bad input, a feature that the driver lacks, or our own bug. */
  record Threw(int ticket, Throwable cause) implements Message {}

  /** The driver has given up the device, in this job, and the worker ends. */
  record DeviceLost(int ticket, String why) implements Message {}

  /** Made by the supervisor itself when the connection ends. */
  record Gone() implements Message {}
}
